package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.calculations.ec2.PrestressInputs.FULL_FORCE;
import static org.nocciolo.core.calculations.ec2.PrestressInputs.MEAN_FORCE;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.TendonLaw;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The force of a tendon stressed in stages, and its design values in the checks that have a factor of their own. */
final class PrestressFactorsCalculation implements Ec2Calculation {
    private static final NumberInput REACHED =
            Ec2Inputs.number("strengthReached", "f_cm,t", MPA, 1, 100).required(24);
    private static final NumberInput NEEDED =
            Ec2Inputs.number("strengthNeeded", "f_cm,0", MPA, 10, 100).required(33);
    private static final NumberInput INCREASE =
            Ec2Inputs.number("computedIncrease", "Δσ_p", MPA, 0, 1000).example(140);
    private static final ChoiceInput UNCRACKED = Ec2Inputs.flag("uncrackedAnalysis");
    private static final NumberInput ELONGATION = Ec2Inputs.number("tendonElongation", "ε_uk", PER_MILLE, 20, 100);

    @Override
    public String id() {
        return "prestress-factors";
    }

    @Override
    public List<Input> inputs() {
        return List.of(FULL_FORCE, REACHED, NEEDED, MEAN_FORCE, INCREASE, UNCRACKED, ELONGATION);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        inStages(writer.about("ec2Stages"), inputs);
        SheetWriter sheet = writer.about("ec2Factors");
        Quantity mean = inputs.get(MEAN_FORCE);
        factored(sheet, "PStability", "P_d,st", AnnexValue.GAMMA_P_STABILITY, mean);
        factored(sheet, "PLocal", "P_d,loc", AnnexValue.GAMMA_P_LOCAL, inputs.get(FULL_FORCE));
        factored(sheet, "PFatigue", "P_fat", AnnexValue.FATIGUE_PRESTRESS_SHARE, mean);
        inputs.find(INCREASE).ifPresent(increase -> {
            Clause clause = AnnexValue.GAMMA_INCREASE_UPPER.clause();
            boolean linear = inputs.is(UNCRACKED);
            sheet.step("increaseUpper", "Δσ_pd,sup", MPA, clause)
                    .is((linear ? one() : AnnexValue.GAMMA_INCREASE_UPPER.expr()).times(increase));
            sheet.step("increaseLower", "Δσ_pd,inf", MPA, clause)
                    .is((linear ? one() : AnnexValue.GAMMA_INCREASE_LOWER.expr()).times(increase));
        });
        TendonLaw.limitStrain(sheet, inputs.find(ELONGATION));
    }

    private static void factored(SheetWriter sheet, String id, String symbol, AnnexValue factor, Quantity force) {
        sheet.step(id, symbol, KN, factor.clause()).is(factor.expr().times(force));
    }

    private static void inStages(SheetWriter sheet, Inputs inputs) {
        Clause clause = AnnexValue.STAGED_STRENGTH.clause();
        Quantity least = AnnexValue.STAGED_STRENGTH.write(sheet, "leastMaturity", "k_4");
        Quantity first = AnnexValue.STAGED_FORCE.write(sheet, "firstShare", "k_5");
        Quantity maturity = sheet.step("maturity", "r", PERCENT, clause)
                .is(inputs.get(REACHED).over(inputs.get(NEEDED)));
        sheet.check("maturity", least, maturity, clause);
        StepDraft step = sheet.step("stagedShare", "η", PERCENT, clause);
        Quantity share = maturity.base() < least.base()
                ? step.worded("stagedShareNone").given(0, maturity)
                : step.slip("stagesInProportion", maturity).is(share(maturity, least, first));
        sheet.step("stagedForce", "P_t", KN, clause).is(share.times(inputs.get(FULL_FORCE)));
        sheet.figure(
                "stages",
                () -> new Plot(
                        new Plot.Axis("r", PERCENT),
                        new Plot.Axis("η", PERCENT),
                        List.of(
                                Plot.Series.sampled(
                                        Message.of("plot.ec2StagedShare"),
                                        Plot.Style.LINE,
                                        least.value(),
                                        120,
                                        14,
                                        percent -> share(of(percent, PERCENT), least, first)
                                                        .base()
                                                / PERCENT.scale()),
                                Plot.Series.point(Message.of("plot.ec2Case"), maturity.value(), share.value()))));
    }

    private static Expr share(Expr maturity, Quantity least, Quantity first) {
        return min(first.plus(one().minus(first).times(maturity.minus(least)).over(one().minus(least))), one());
    }
}
