package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.calculations.ec2.ultimate.UltimateInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.shear.ShearFactors;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The longitudinal shear between the web of a T and one side of its flange, by EN 1992-1-1 6.2.4. */
final class FlangeShearCalculation implements Ec2Calculation {
    private static final Clause STRESS = EN1992.clause("6.2.4(3)");
    private static final Clause TRUSS = AnnexValue.FLANGE_COT_LEAST.clause();
    private static final Clause WITH_BENDING = EN1992.clause("6.2.4(5)");
    private static final String COMPRESSED = "flange-compressed";
    private static final String STRETCHED = "flange-stretched";

    private static final MaterialInputs MATERIALS = Ec2Inputs.ordinary("C25/30");
    private static final ChoiceInput FLANGE = FIELDS.choice("flange", COMPRESSED, STRETCHED);
    private static final NumberInput FLANGE_WIDTH =
            FIELDS.number("beff", "b_eff", MM, 100, 10_000).required(1500).when(FLANGE, COMPRESSED);
    private static final NumberInput WEB_WIDTH =
            CommonInputs.WEB_WIDTH.required(300).when(FLANGE, COMPRESSED);
    private static final NumberInput BAR_SHARE =
            FIELDS.number("overhangShare", "r", NONE, 0, 0.5).required(0.25).when(FLANGE, STRETCHED);
    private static final NumberInput THICKNESS =
            FIELDS.number("hf", "h_f", MM, 30, 1000).required(120);
    private static final NumberInput LEVER_ARM =
            FIELDS.number("z", "z", MM, 50, 10_000).required(500);
    private static final NumberInput MOMENT =
            FIELDS.number("deltaM", "ΔM", KNM, -1e6, 1e6).required(360);
    private static final NumberInput LENGTH =
            FIELDS.number("deltaX", "Δx", M, 0.1, 30).required(2);
    private static final NumberInput COT_THETA = FIELDS.number(
                    "cotThetaF",
                    "cot θ_f",
                    NONE,
                    AnnexValue.FLANGE_COT_LEAST.value(),
                    AnnexValue.FLANGE_COT_COMPRESSED.value())
            .byDefault(1);
    private static final NumberInput BENDING_BARS =
            FIELDS.number("AsSlab", "a_s,m", MM2_PER_M, 0, 20_000).byDefault(0);
    private static final NumberInput BARS =
            FIELDS.number("AsTransverse", "a_s", MM2_PER_M, 0, 20_000).example(393);

    @Override
    public String id() {
        return "flange-shear";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), MaterialInputs.STEEL, FLANGE, FLANGE_WIDTH, WEB_WIDTH, BAR_SHARE),
                List.of(THICKNESS, LEVER_ARM, MOMENT, LENGTH, COT_THETA, BENDING_BARS, BARS));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("flangeShear");
        boolean compressed = inputs.get(FLANGE).equals(COMPRESSED);
        Quantity cotangent = inputs.get(COT_THETA);
        double flattest = (compressed ? AnnexValue.FLANGE_COT_COMPRESSED : AnnexValue.FLANGE_COT_IN_TENSION).value();
        if (cotangent.value() > flattest) {
            throw InvalidInputs.at(COT_THETA.path(), "flangeStrutTooFlat", flattest, TRUSS);
        }
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        Quantity fyd = MATERIALS.steel(sheet, inputs).fyd();
        Quantity stress = stress(sheet, inputs, compressed);
        Quantity nu = ShearFactors.strutFactor(sheet, concrete, Ec2Italy.CODE.shear(concrete.grade()));
        Quantity crushing = sheet.step("vRdMax", "v_Rd,max", MPA, TRUSS)
                .slipWithout("noStrutFactor", nu)
                .is(nu.times(concrete.fcd()).times(cotangent.over(one().plus(cotangent.squared()))));
        sheet.check("struts", stress, crushing, TRUSS);
        AnnexValue factor = AnnexValue.FLANGE_SHEAR_THRESHOLD;
        Quantity threshold = sheet.step("vThreshold", "v_0", MPA, factor.clause())
                .is(factor.expr().times(concrete.fctd()));
        Expr ties = stress.times(inputs.get(THICKNESS)).over(fyd.times(cotangent));
        StepDraft step = sheet.step("Asf", "a_sf", MM2_PER_M, TRUSS);
        Quantity forShear = stress.base() > threshold.base()
                ? step.slipWithout("noCotTheta", cotangent).is(ties)
                : step.worded("noAsf").given(0, stress, threshold);
        Quantity forBending = inputs.get(BENDING_BARS);
        Quantity needed = sheet.step("AsNeeded", "a_s,req", MM2_PER_M, WITH_BENDING)
                .slip("flangeSteelAdded", forShear.plus(forBending))
                .is(max(forShear, forShear.over(2).plus(forBending)));
        inputs.find(BARS).ifPresent(bars -> sheet.check("bars", needed, bars, WITH_BENDING));
        sheet.figure(
                "againstCotTheta",
                () -> new Plot(
                        new Plot.Axis(cotangent.symbol(), NONE),
                        new Plot.Axis("a_sf", MM2_PER_M),
                        List.of(
                                Plot.Series.sampled(
                                        Message.of("plot.flangeTies"),
                                        Plot.Style.LINE,
                                        COT_THETA.least(),
                                        flattest,
                                        10,
                                        value -> ties.replacing(cotangent, of(value))
                                                        .base()
                                                / MM2_PER_M.scale()),
                                Plot.Series.point(Message.of("plot.thisCase"), cotangent.value(), forShear.value()))));
    }

    private static Quantity stress(SheetWriter sheet, Inputs inputs, boolean compressed) {
        Expr share;
        if (compressed) {
            Quantity width = inputs.get(FLANGE_WIDTH);
            InputBounds.requireAtLeast(width, inputs.get(WEB_WIDTH));
            share = width.minus(inputs.get(WEB_WIDTH)).over(of(2).times(width));
        } else {
            share = inputs.get(BAR_SHARE);
        }
        Quantity force = sheet.step("deltaFd", "ΔF_d", KN, STRESS)
                .slipWithout("flangeWholeChord", share)
                .is(abs(inputs.get(MOMENT)).over(inputs.get(LEVER_ARM)).times(share));
        return sheet.step("vEd", "v_Ed", MPA, STRESS)
                .is(force.over(inputs.get(THICKNESS).times(inputs.get(LENGTH))));
    }
}
