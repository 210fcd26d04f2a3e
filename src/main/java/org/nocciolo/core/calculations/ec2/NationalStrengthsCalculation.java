package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.ShearFactors;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Design strengths in each design situation, beside what the Eurocode's recommended values would give. */
final class NationalStrengthsCalculation implements Ec2Calculation {
    private static final String ACCIDENTAL = "accidental-situation";
    private static final String THIN = "thin-plate-cast-in-place";
    private static final String CONTROLLED = "controlled-production";
    private static final MaterialInputs MATERIALS = Ec2Inputs.ordinary("C25/30");
    private static final ChoiceInput SITUATION =
            Ec2Inputs.choice("situation", "persistent-situation", ACCIDENTAL, THIN, CONTROLLED);

    private record Strengths(Quantity concrete, Quantity recommended, Quantity strut, Quantity recommendedStrut) {}

    @Override
    public String id() {
        return "national-strengths";
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), MaterialInputs.STEEL, SITUATION);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        String situation = inputs.get(SITUATION);
        AnnexValue gammaC = switch (situation) {
            case ACCIDENTAL -> AnnexValue.GAMMA_C_ACCIDENTAL;
            case THIN -> AnnexValue.GAMMA_C_THIN;
            case CONTROLLED -> AnnexValue.GAMMA_C_CONTROLLED;
            default -> AnnexValue.GAMMA_C;
        };
        Ec2Italy code =
                new Ec2Italy(gammaC, situation.equals(ACCIDENTAL) ? AnnexValue.GAMMA_S_ACCIDENTAL : AnnexValue.GAMMA_S);
        ConcreteClass grade = ConcreteClass.named(inputs.get(MATERIALS.concrete()));
        Strengths strengths = strengths(writer, code, gammaC, grade);
        Steel steel = new Steel(writer, code, MaterialInputs.steelGrade(inputs), Optional.empty());
        steel.epsYd();
        steel.epsUd();
        SheetWriter sheet = writer.about("ec2National");
        sheet.step("concreteRatio", "r_c", NONE, AnnexValue.ALPHA_CC.clause())
                .is(strengths.concrete().over(strengths.recommended()));
        sheet.step("strutRatio", "r_w", NONE, AnnexValue.STRUT_FACTOR.clause())
                .is(strengths.strut().over(strengths.recommendedStrut()));
        if (grade.cylinder() > 70) {
            sheet.warn("authorisation", AnnexValue.GREATEST_CLASS.clause());
        }
        sheet.figure(
                "againstClass",
                () -> new Plot(
                        new Plot.Axis("f_ck", MPA),
                        new Plot.Axis("f", MPA),
                        List.of(
                                series("Concrete", Plot.Style.LINE, code, gammaC, Strengths::concrete),
                                series("ConcreteRecommended", Plot.Style.DASHED, code, gammaC, Strengths::recommended),
                                series("Strut", Plot.Style.LINE, code, gammaC, Strengths::strut),
                                series(
                                        "StrutRecommended",
                                        Plot.Style.DASHED,
                                        code,
                                        gammaC,
                                        Strengths::recommendedStrut),
                                Plot.Series.point(
                                        Message.of("plot.ec2Case"),
                                        grade.cylinder(),
                                        strengths.concrete().value()))));
    }

    private static Strengths strengths(SheetWriter writer, Ec2Italy code, AnnexValue gammaC, ConcreteClass grade) {
        Concrete concrete = new Concrete(writer, code, grade);
        Quantity fcd = concrete.fcd();
        concrete.fctd();
        SheetWriter sheet = writer.about("ec2National");
        Quantity nu = ShearFactors.strutFactor(writer, concrete, code.shear(grade));
        Quantity strut = sheet.step("strutStrength", "f_cw", MPA, AnnexValue.STRUT_FACTOR.clause())
                .slip("nationalAlphaTwice", nu.times(AnnexValue.ALPHA_CC.expr()).times(fcd))
                .is(nu.times(fcd));
        Expr alpha =
                Quantity.constant("α_cc,EN", AnnexValue.ALPHA_CC.recommended().orElseThrow(), NONE);
        Expr gamma = Quantity.constant("γ_c,EN", gammaC.recommended().orElse(AnnexValue.GAMMA_C.value()), NONE);
        Quantity recommended = sheet.step("fcdRecommended", "f_cd,EN", MPA, EN1992.clause("3.1.6(1)P"))
                .slip("nationalForRecommended", fcd)
                .is(alpha.times(concrete.fck()).over(gamma));
        Quantity recommendedStrut = sheet.step("strutRecommended", "f_cw,EN", MPA, EN1992.clause("6.2.2(6)"))
                .slip("nationalForRecommended", strut)
                .is(of(0.6).times(one().minus(concrete.fck().in(MPA).over(250))).times(recommended));
        return new Strengths(fcd, recommended, strut, recommendedStrut);
    }

    private static Plot.Series series(
            String name, Plot.Style style, Ec2Italy code, AnnexValue gammaC, Function<Strengths, Quantity> shown) {
        return new Plot.Series(
                Message.of("plot.ec2" + name),
                style,
                ConcreteClass.ORDINARY.stream()
                        .map(grade -> new Plot.Point(
                                grade.cylinder(),
                                shown.apply(strengths(SheetWriter.scratch(), code, gammaC, grade))
                                        .value()))
                        .toList());
    }
}
