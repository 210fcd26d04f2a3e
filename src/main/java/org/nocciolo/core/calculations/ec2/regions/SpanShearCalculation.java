package org.nocciolo.core.calculations.ec2.regions;

import static org.nocciolo.core.calculations.ec2.regions.RegionInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.ReinforcedShear;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/**
 * Vertical stirrups and bottom bars at one place along a simply supported, uniformly loaded beam, by EN 1992-1-1
 * 6.2.1(8) and (9) and 6.2.3(5) and (7).
 */
final class SpanShearCalculation implements Ec2Calculation {
    private static final Clause SUPPORT = EN1992.clause("6.2.1(8)");
    private static final Clause HUNG = EN1992.clause("6.2.1(9)");
    private static final Clause STEPPED = EN1992.clause("6.2.3(5)");
    private static final Clause CHORD = EN1992.clause("6.2.3(7)");
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(550);
    private static final NumberInput SPAN =
            FIELDS.number("span", "L", M, 0.5, 50).required(6);
    private static final NumberInput BEARING =
            FIELDS.number("supportWidth", "t", MM, 0, 3000).required(300);
    private static final NumberInput ON_TOP =
            FIELDS.number("qTop", "q_sup", KN_PER_M, 0, 5000).required(80);
    private static final NumberInput BELOW =
            FIELDS.number("qHung", "q_inf", KN_PER_M, 0, 5000).byDefault(0);
    private static final NumberInput START =
            FIELDS.number("zoneStart", "x", MM, 0, 25_000).byDefault(0);
    private static final NumberInput BARS = FIELDS.number("AsAtSection", "A_sl", MM2, 10, 1e6);

    @Override
    public String id() {
        return "shear-uniform-load";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(RegionInputs.ORDINARY.concrete(), MaterialInputs.STEEL, CommonInputs.WEB_WIDTH.required(300)),
                List.of(DEPTH, SPAN, BEARING, ON_TOP, BELOW, START, BARS),
                List.of(StirrupInputs.LEGS, StirrupInputs.DIAMETER, StirrupInputs.SPACING),
                List.of(StirrupInputs.COT_THETA.required(2)));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Quantity span = inputs.get(SPAN);
        Quantity start = inputs.get(START);
        Quantity cotangent = inputs.get(StirrupInputs.COT_THETA);
        // A shorter one is a deep beam whatever its cover, by 5.3.1(3).
        InputBounds.requireAtLeast(
                span, Quantity.constant("3d", 3 * inputs.get(DEPTH).base() / M.scale(), M));
        InputBounds.requireLess(inputs.get(BEARING), span);
        Expr half = span.minus(inputs.get(BEARING)).over(2);
        InputBounds.requireLess(start, Quantity.constant("(L − t)/2", half.base(), MM));
        Steel steel = RegionInputs.ORDINARY.steel(writer, inputs);
        ReinforcedShear web = RegionInputs.web(
                writer, inputs.with(StirrupInputs.ANGLE.path(), Quantity.constant("α", 90, DEGREE)), steel);
        SheetWriter sheet = writer.about("spanShear");
        Quantity load =
                sheet.step("q", "q", KN_PER_M, SUPPORT).is(inputs.get(ON_TOP).plus(inputs.get(BELOW)));
        Quantity atFace = sheet.step("VFace", "V_Ed,0", KN, SUPPORT).is(load.times(half));
        sheet.check("struts", atFace, web.struts(), SUPPORT);

        Quantity length = sheet.step("l", "l", MM, STEPPED).is(web.leverArm().times(cotangent));
        Quantity end = sheet.step("xDesign", "x_V", MM, STEPPED).is(max(start.plus(length), inputs.get(DEPTH)));
        Quantity shear = sheet.step("VEd", "V_Ed", KN, STEPPED).is(max(atFace.minus(load.times(end)), of(0, KN)));
        Expr forShear = sheet.step("aswShear", "a_sw,V", MM2_PER_M, STEPPED).is(shear.over(length.times(steel.fyd())));
        Expr hangers = sheet.step("aswHung", "a_sw,q", MM2_PER_M, HUNG)
                .is(inputs.get(BELOW).over(steel.fyd()));
        Quantity needed = sheet.step("aswNeeded", "a_sw,req", MM2_PER_M, HUNG)
                .slip("hangersNotAdded", max(forShear, hangers))
                .is(forShear.plus(hangers));
        Quantity given = sheet.step("asw", "a_sw", MM2_PER_M, STEPPED)
                .is(web.stirrupArea().over(inputs.get(StirrupInputs.SPACING)));
        sheet.check("stirrups", needed, given, STEPPED);
        web.checkDetailing();

        checkChord(sheet, inputs, web, steel, load, atFace);
        sheet.figure(
                "diagram",
                () -> new Plot(
                        new Plot.Axis("x", MM),
                        new Plot.Axis("V", KN),
                        List.of(
                                line("plot.spanShear", Plot.Style.DASHED, 0, atFace.value(), half.base(), 0),
                                line(
                                        "plot.spanShearCounted",
                                        Plot.Style.LINE,
                                        start.base(),
                                        shear.value(),
                                        Math.min(end.base(), half.base()),
                                        shear.value()))));
    }

    private static Plot.Series line(String label, Plot.Style style, double x1, double y1, double x2, double y2) {
        return new Plot.Series(Message.of(label), style, List.of(new Plot.Point(x1, y1), new Plot.Point(x2, y2)));
    }

    private static void checkChord(
            SheetWriter sheet, Inputs inputs, ReinforcedShear web, Steel steel, Quantity load, Quantity atFace) {
        Quantity span = inputs.get(SPAN);
        Expr fromAxis = inputs.get(START).plus(inputs.get(BEARING).over(2));
        Quantity moment = sheet.step("MEd", "M_Ed", KNM, CHORD)
                .is(load.times(fromAxis).times(span.minus(fromAxis)).over(2));
        Quantity greatest = sheet.step("MEdMax", "M_Ed,max", KNM, CHORD)
                .is(load.times(span.squared()).over(8));
        Quantity shear = sheet.step("VSection", "V_Ed,x", KN, CHORD).is(atFace.minus(load.times(inputs.get(START))));
        Expr shifted = moment.over(web.leverArm()).plus(web.extraForce(shear));
        Quantity force = sheet.step("Ftd", "F_td", KN, CHORD)
                .slip("noCap", shifted)
                .is(min(shifted, greatest.over(web.leverArm())));
        Quantity needed = sheet.step("AslNeeded", "A_sl,req", MM2, CHORD).is(force.over(steel.fyd()));
        inputs.find(BARS).ifPresent(bars -> sheet.check("tensionBars", needed, bars, CHORD));
    }
}
