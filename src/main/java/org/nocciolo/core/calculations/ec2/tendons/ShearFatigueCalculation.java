package org.nocciolo.core.calculations.ec2.tendons;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.calculations.ec2.FatigueInputs;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.SimplifiedFatigue;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.ShearFactors;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The stirrups and the struts of a web under a shear that comes and goes on top of the basic combination. */
final class ShearFatigueCalculation implements Ec2Calculation {
    private static final Clause CYCLE = EN1992.clause("6.8.3(3)");
    private static final Clause ANGLE = EN1992.clause("6.8.2(3)");
    private static final Clause STRUTS = EN1992.clause("6.8.7(3)");
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(750);
    private static final NumberInput PERMANENT = shear("shearPermanent", "V_G").required(110);
    private static final NumberInput LEADING = shear("shearLeading", "V_Q1");
    private static final NumberInput FREQUENT = Ec2Inputs.number("shearPsi1", "ψ_1", NONE, 0, 1);
    private static final NumberInput OTHER = shear("shearAccompanying", "V_Q2");
    private static final NumberInput LASTING = Ec2Inputs.number("shearPsi2", "ψ_2", NONE, 0, 1);
    private static final NumberInput CYCLIC_MOST =
            shear("shearCyclicMax", "V_fat,max").required(45);
    private static final NumberInput CYCLIC_LEAST =
            shear("shearCyclicMin", "V_fat,min").byDefault(0);

    private static NumberInput shear(String path, String symbol) {
        return Ec2Inputs.number(path, symbol, KN, -20_000, 20_000);
    }

    /** The greatest shear of the cycle and the least, in size. */
    private record Cycle(Quantity peak, Quantity trough) {}

    @Override
    public String id() {
        return "fatigue-shear";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(
                        FatigueInputs.MATERIALS.concrete(),
                        MaterialInputs.STEEL,
                        Ec2Inputs.CEMENT,
                        FatigueInputs.FIRST_CYCLE,
                        WIDTH,
                        DEPTH),
                List.of(
                        StirrupInputs.LEGS,
                        StirrupInputs.DIAMETER.required(10),
                        StirrupInputs.SPACING,
                        StirrupInputs.ANGLE,
                        StirrupInputs.COT_THETA.required(2)),
                List.of(FatigueInputs.WELDED, PERMANENT, LEADING, FREQUENT, OTHER, LASTING, CYCLIC_MOST, CYCLIC_LEAST));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Truss truss = StirrupInputs.truss(inputs, inputs.get(WIDTH), inputs.get(DEPTH), Optional.empty());
        Cycle cycle = cycle(writer.about("ec2ShearCycle"), inputs);
        SheetWriter sheet = writer.about("ec2StirrupFatigue");
        Quantity leverArm = sheet.step("z", "z", MM, EN1992.clause("6.2.3(1)")).is(of(0.9).times(truss.depth()));
        stirrups(sheet, inputs, truss, leverArm, cycle);
        struts(writer, inputs, truss, leverArm, cycle);
    }

    private static Cycle cycle(SheetWriter sheet, Inputs inputs) {
        List<Expr> terms = new ArrayList<>(List.of(inputs.get(PERMANENT)));
        if (inputs.hasAll(LEADING, FREQUENT)) {
            terms.add(inputs.get(FREQUENT).times(inputs.get(LEADING)));
        }
        if (inputs.hasAll(OTHER, LASTING)) {
            terms.add(inputs.get(LASTING).times(inputs.get(OTHER)));
        }
        Quantity basic =
                sheet.step("VBasic", "V_0", KN, EN1992.clause("6.8.3(2)")).is(sum(terms));
        Expr most = basic.plus(inputs.get(CYCLIC_MOST));
        Expr least = basic.plus(FatigueInputs.trough(inputs, CYCLIC_LEAST, CYCLIC_MOST));
        StepDraft peak = sheet.step("VMax", "V_max", KN, CYCLE);
        StepDraft trough = sheet.step("VMin", "V_min", KN, CYCLE);
        if (least.base() >= 0) {
            return new Cycle(peak.is(most), trough.is(least));
        }
        if (most.base() <= 0) {
            return new Cycle(peak.is(abs(least)), trough.is(abs(most)));
        }
        sheet.warn("reversal", CYCLE);
        return new Cycle(
                peak.is(max(most, abs(least))), trough.worded("VMinReversed").given(0, basic));
    }

    private static void stirrups(SheetWriter sheet, Inputs inputs, Truss truss, Quantity leverArm, Cycle cycle) {
        Steel steel = FatigueInputs.MATERIALS.steel(sheet, inputs);
        steel.warnOfDiameter(truss.diameter());
        Quantity area = Steel.barArea(sheet.step("Asw", "A_sw", MM2, ANGLE), truss.legs(), truss.diameter(), "oneLeg");
        Quantity slope = sheet.step("cotThetaFat", "cot θ_fat", NONE, ANGLE)
                .slip("fatigueUltimateAngle", truss.cotTheta())
                .is(sqrt(truss.cotTheta()));
        Expr crossing =
                area.times(leverArm).times(truss.slope().upright(truss.slope().reach(slope)));
        Quantity peak = sheet.step("sigmaSwMax", "σ_sw,max", MPA, ANGLE)
                .slip("fatigueUltimateAngle", slope, truss.cotTheta())
                .is(cycle.peak().times(truss.spacing()).over(crossing));
        Expr swing = cycle.peak().minus(cycle.trough()).times(truss.spacing()).over(crossing);
        Quantity range = sheet.step("stressRange", "Δσ_sw", MPA, ANGLE)
                .slip("fatigueUltimateAngle", slope, truss.cotTheta())
                .slip("fatiguePeakForRange", peak)
                .is(swing);
        AnnexValue allowed = FatigueInputs.allowedRange(inputs);
        Quantity limit = allowed.write(sheet, "rangeLimit", "Δσ_s,lim");
        sheet.check("stirrups", range, limit, allowed.clause());
        sheet.check("peak", peak, steel.fyd(), EN1992.clause("6.8.4(3)"));

        sheet.figure("againstAngle", () -> againstAngle(swing, slope, limit, truss.cotTheta(), range));
    }

    /** The clause gives θfat for the stirrups alone. The struts keep the flatter θ, which loads them more. */
    private static void struts(SheetWriter writer, Inputs inputs, Truss truss, Quantity leverArm, Cycle cycle) {
        Concrete concrete = FatigueInputs.MATERIALS.concrete(writer, inputs);
        Quantity whole = FatigueInputs.strength(writer, inputs, concrete);
        Quantity nu = ShearFactors.strutFactor(writer, concrete, Ec2Italy.CODE.shear(concrete.grade()));
        SheetWriter sheet = writer.about("ec2StrutFatigue");
        Quantity strength = sheet.step("fStrutFat", "f_cw,fat", MPA, STRUTS)
                .slipWithout("noStrutFactor", nu)
                .is(nu.times(whole));
        Expr leaning = one().plus(truss.cotTheta().squared()).over(truss.slope().reach(truss.cotTheta()));
        Expr web = truss.width().times(leverArm);
        Quantity peak = sheet.step("sigmaStrutMax", "σ_cw,max", MPA, STRUTS)
                .is(cycle.peak().over(web).times(leaning));
        Quantity trough = sheet.step("sigmaStrutMin", "σ_cw,min", MPA, STRUTS)
                .is(cycle.trough().over(web).times(leaning));
        sheet.check(
                "struts",
                peak,
                sheet.step("sigmaStrutLimit", "σ_cw,lim", MPA, STRUTS)
                        .slip("noStrutFactor", strength, whole)
                        .is(SimplifiedFatigue.peak(trough, strength, concrete)),
                STRUTS);
    }

    private static Plot againstAngle(Expr swing, Quantity slope, Quantity limit, Quantity cotTheta, Quantity range) {
        double flattest = AnnexValue.COT_THETA_GREATEST.value();
        return new Plot(
                new Plot.Axis("cot θ", NONE),
                new Plot.Axis("Δσ_sw", MPA),
                List.of(
                        Plot.Series.sampled(
                                Message.of("plot.ec2WithFatigueAngle"),
                                Plot.Style.LINE,
                                1,
                                flattest,
                                30,
                                cot -> swing.replacing(slope, of(Math.sqrt(cot)))
                                        .base()),
                        Plot.Series.sampled(
                                Message.of("plot.ec2WithUltimateAngle"),
                                Plot.Style.THIN,
                                1,
                                flattest,
                                30,
                                cot -> swing.replacing(slope, of(cot)).base()),
                        Plot.Series.sampled(
                                Message.of("plot.ec2RangeAllowed"),
                                Plot.Style.DASHED,
                                1,
                                flattest,
                                1,
                                cot -> limit.value()),
                        Plot.Series.point(Message.of("plot.ec2Case"), cotTheta.value(), range.value())));
    }
}
