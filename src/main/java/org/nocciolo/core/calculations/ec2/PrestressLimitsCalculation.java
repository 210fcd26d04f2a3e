package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.calculations.ec2.PrestressInputs.AREA;
import static org.nocciolo.core.calculations.ec2.PrestressInputs.PROOF;
import static org.nocciolo.core.calculations.ec2.PrestressInputs.STRENGTH;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.AgedConcrete;
import org.nocciolo.core.rules.ec2.TendonStressLimits;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The limits on a tendon from the jack to service, and on the concrete at transfer. */
final class PrestressLimitsCalculation implements Ec2Calculation {
    private static final String GROUTED = "grouted-tendon";
    private static final String PRE = "pre-tensioned-tendon";
    private static final String UNBONDED = "unbonded-tendon";
    private static final MaterialInputs MATERIALS = Ec2Inputs.ordinary("C40/50");
    private static final ChoiceInput TENDON = Ec2Inputs.choice("tendon", GROUTED, PRE, UNBONDED);
    private static final NumberInput AT_JACK =
            Ec2Inputs.number("sigmaJack", "σ_p,j", MPA, 0, 2200).example(1380);
    private static final NumberInput INITIAL =
            Ec2Inputs.number("sigmaInitial", "σ_pm0", MPA, 0, 2200).example(1290);
    private static final NumberInput IN_SERVICE =
            Ec2Inputs.number("sigmaService", "σ_pm,t", MPA, 0, 2200).example(1100);
    private static final NumberInput TRANSFER_AGE =
            Ec2Inputs.age("transferAge", "t").byDefault(14);
    private static final NumberInput AT_TRANSFER =
            Ec2Inputs.number("sigmaTransfer", "σ_c", MPA, 0, 90).example(17);
    private static final ChoiceInput JUSTIFIED =
            Ec2Inputs.flag("noSplittingShown").when(TENDON, PRE);
    private static final ChoiceInput MEASURED = Ec2Inputs.flag("forceMeasured");

    @Override
    public String id() {
        return "prestress-limits";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                TENDON,
                STRENGTH,
                PROOF,
                AREA,
                AT_JACK,
                INITIAL,
                IN_SERVICE,
                MEASURED,
                Ec2Inputs.CEMENT,
                TRANSFER_AGE,
                AT_TRANSFER,
                JUSTIFIED);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Quantity strength = inputs.get(STRENGTH);
        Quantity proof = inputs.get(PROOF);
        TendonStressLimits limits = PrestressInputs.limits(writer, inputs);
        SheetWriter sheet = limits.sheet();
        boolean pretensioned = inputs.get(TENDON).equals(PRE);
        AnnexValue ductility = AnnexValue.TENDON_DUCTILITY;
        sheet.check(
                "ductility",
                ductility.write(sheet, "leastHardening", "k"),
                sheet.step("hardening", "f_pk/f_p0.1k", NONE, ductility.clause())
                        .is(strength.over(proof)),
                ductility.clause());
        Clause jacking = TendonStressLimits.JACKING;
        Quantity jack = limits.atJack(pretensioned);
        sheet.step("PMax", "P_max", KN, jacking).is(inputs.get(AREA).times(jack));
        inputs.find(AT_JACK).ifPresent(stress -> sheet.check("jack", stress, jack, jacking));
        sheet.step("sigmaOverstress", "σ_p,over", MPA, AnnexValue.OVERSTRESS.clause())
                .is(AnnexValue.OVERSTRESS.expr().times(proof));
        Quantity initial = limits.initial();
        inputs.find(INITIAL).ifPresent(stress -> sheet.check("initial", stress, initial, TendonStressLimits.ANCHORED));
        inService(sheet, inputs);
        sheet.figure(
                "limits",
                () -> new Plot(
                        new Plot.Axis("f_p0.1k", MPA),
                        new Plot.Axis("σ_p,max", MPA),
                        List.of(
                                limit("plot.ec2Pretensioned", true, strength, proof),
                                limit("plot.ec2PostTensioned", false, strength, proof),
                                Plot.Series.point(Message.of("plot.ec2Case"), proof.value(), jack.value()))));
        atTransfer(writer, inputs, pretensioned && inputs.is(JUSTIFIED));
    }

    private static Plot.Series limit(String label, boolean pretensioned, Quantity strength, Quantity proof) {
        return Plot.Series.sampled(
                Message.of(label),
                Plot.Style.LINE,
                Math.min(0.8 * strength.value(), proof.value()),
                strength.value(),
                40,
                stress -> TendonStressLimits.atJack(pretensioned, strength, of(stress, MPA))
                        .base());
    }

    private static void inService(SheetWriter sheet, Inputs inputs) {
        AnnexValue share = AnnexValue.STRESS_TENDONS;
        Quantity limit = sheet.step("sigmaServiceLimit", "σ_p,lim", MPA, share.clause())
                .slip(
                        "recommendedForNational",
                        of(share.recommended().orElseThrow()).times(inputs.get(STRENGTH)))
                .is(share.expr().times(inputs.get(STRENGTH)));
        Quantity design = TendonStressLimits.designStrength(
                sheet.step("fpd", "f_pd", MPA, AnnexValue.GAMMA_S_TENDON.clause())
                        .slip("tendonStrengthForProof", inputs.get(PROOF), inputs.get(STRENGTH)),
                inputs.get(PROOF));
        inputs.find(IN_SERVICE).ifPresent(stress -> {
            sheet.check("service", stress, limit, share.clause());
            String tendon = inputs.get(TENDON);
            boolean grouted = tendon.equals(GROUTED);
            AnnexValue upper =
                    grouted ? AnnexValue.SCATTER_UPPER_POST_TENSIONED : AnnexValue.SCATTER_UPPER_PRETENSIONED;
            AnnexValue lower =
                    grouted ? AnnexValue.SCATTER_LOWER_POST_TENSIONED : AnnexValue.SCATTER_LOWER_PRETENSIONED;
            Quantity mean = sheet.step("Pm", "P_m,t", KN, EN1992.clause("5.10.3"))
                    .is(inputs.get(AREA).times(stress));
            sheet.step("PkSup", "P_k,sup", KN, upper.clause())
                    .is((inputs.is(MEASURED) ? one() : upper.expr()).times(mean));
            sheet.step("PkInf", "P_k,inf", KN, lower.clause())
                    .is((inputs.is(MEASURED) ? one() : lower.expr()).times(mean));
            sheet.step("Pd", "P_d,t", KN, AnnexValue.GAMMA_P_FAVOURABLE.clause())
                    .is(AnnexValue.GAMMA_P_FAVOURABLE.expr().times(mean));
            if (tendon.equals(UNBONDED)) {
                sheet.step("sigmaUltimate", "σ_p,ULS", MPA, AnnexValue.UNBONDED_INCREASE.clause())
                        .is(min(stress.plus(AnnexValue.UNBONDED_INCREASE.expr()), design));
            }
        });
    }

    private static void atTransfer(SheetWriter writer, Inputs inputs, boolean justified) {
        Concrete concrete = MATERIALS.concrete(writer, inputs);
        Quantity young = new AgedConcrete(writer, concrete, Ec2Inputs.cement(inputs), inputs.get(TRANSFER_AGE)).fck();
        SheetWriter sheet = writer.about("ec2Transfer");
        Clause clause = justified ? AnnexValue.TRANSFER_PRETENSIONED.clause() : EN1992.clause("5.10.2.2(5)");
        Quantity limit = sheet.step("sigmaCLimit", "σ_c,lim", MPA, clause)
                .slip("tendonMatureStrength", young, concrete.fck())
                .is((justified ? AnnexValue.TRANSFER_PRETENSIONED.expr() : of(0.6)).times(young));
        inputs.find(AT_TRANSFER).ifPresent(stress -> sheet.check("transfer", stress, limit, clause));
        sheet.step("sigmaCLinear", "σ_c,lin", MPA, EN1992.clause("5.10.2.2(5)"))
                .slip("tendonMatureStrength", young, concrete.fck())
                .is(of(0.45).times(young));
        PrestressInputs.checkClass(sheet, concrete);
    }
}
