package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.named;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.requireLess;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.Peak;
import org.nocciolo.core.rules.detailing.BarAnchorage;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Unit;
import org.nocciolo.core.sketches.FootingCrackSketch;

/** The pull in the bottom bars of a footing behind an inclined crack, and their anchorage towards its edge. */
final class FootingAnchorageCalculation implements Ec2Calculation {
    private static final Clause PULL = EN1992.clause("9.8.2.2(2)");
    private static final Clause ARMS = EN1992.clause("9.8.2.2(3)");
    private static final Clause AVAILABLE = EN1992.clause("9.8.2.2(4)");
    private static final Clause SECTION = EN1992.clause("9.8.2.2(5)");
    private static final NumberInput LENGTH =
            number("footingLength", "B", MM, 500, 10_000).required(2400);
    private static final NumberInput COLUMN =
            number("columnAlongBars", "b", MM, 150, 3000).required(400);
    private static final NumberInput HEIGHT =
            number("footingHeight", "h", MM, 200, 3000).required(700);
    private static final NumberInput DEPTH =
            NumberInput.of("d", "d", MM, 100, 3000).required(640);
    private static final NumberInput AXIAL =
            number("footingAxial", "N_Ed", KN, 10, 50_000).required(1500);
    private static final NumberInput MOMENT =
            number("footingMoment", "M_Ed", KNM, -5000, 5000).byDefault(0);
    private static final NumberInput COUNT = whole("count", "n", 2, 100).required(12);
    private static final NumberInput DIAMETER = Bond.DIAMETER.required(16);
    private static final NumberInput END_COVER =
            number("barEndCover", "c", MM, 10, 150).required(50);
    private static final NumberInput BEND =
            number("bentUpLength", "l_h", MM, 0, 2000).byDefault(0);

    @Override
    public String id() {
        return "footing-anchorage";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                Bond.MATERIALS,
                List.of(LENGTH, COLUMN, HEIGHT, DEPTH, AXIAL, MOMENT, COUNT, DIAMETER, END_COVER, Bond.COVER, BEND));
    }

    /**
     * The ground's push on each unit of length, from the edge where it is greatest.
     *
     * @param reach from that edge to the column's force
     */
    private record Ground(Quantity edge, Quantity slope, Quantity reach, Quantity arm) {
        Expr resultant(Quantity x) {
            return slope.value() == 0
                    ? edge.times(x)
                    : edge.minus(slope.times(x).over(2)).times(x);
        }

        Expr outerArm(Quantity x) {
            Expr fall = slope.times(x);
            return reach.minus(
                    slope.value() == 0
                            ? x.over(2)
                            : x.times(of(3).times(edge).minus(of(2).times(fall)))
                                    .over(of(6).times(edge).minus(of(3).times(fall))));
        }

        Expr pull(Quantity x) {
            return resultant(x).times(outerArm(x)).over(arm);
        }

        double pull(double x) {
            return pull(Quantity.constant("x", x, MM)).base();
        }
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        requireShape(inputs);
        SheetWriter sheet = writer.about("ec2FootingBars");
        Bond bond = new Bond(sheet, inputs);
        Quantity diameter = inputs.get(DIAMETER);
        bond.steel().warnOfDiameter(diameter);
        sheet.about("ec2Details")
                .check("barSize", named(AnnexValue.FOOTING_LEAST_BAR), diameter, AnnexValue.FOOTING_LEAST_BAR.clause());
        Ground ground = ground(sheet, inputs);
        Quantity area = Steel.barArea(sheet.step("As", "A_s", MM2, PULL), inputs.get(COUNT), diameter, "oneBar");
        Quantity greatest = sheet.step("FsMax", "F_s,max", KN, PULL).is(ground.pull(ground.reach()));
        Quantity strength =
                sheet.step("FRd", "F_Rs", KN, PULL).is(area.times(bond.steel().fyd()));
        sheet.check("pull", greatest, strength, PULL);

        Quantity first =
                sheet.step("x", "x_min", MM, SECTION).is(min(inputs.get(HEIGHT).over(2), ground.reach()));
        anchorAt(sheet, inputs, bond, ground, first, area);
        double spare = inputs.get(BEND).base() - inputs.get(END_COVER).base();
        double worst = worstSection(ground, first.base(), spare);
        if (worst > first.base() + 1) {
            SheetWriter again = sheet.prefixed("worstCrack");
            Quantity x = again.step("x", "x", MM, SECTION)
                    .worded("xWorst")
                    .solved(
                            worst,
                            "F_s/l_b = max",
                            List.of(
                                    ground.edge(),
                                    ground.slope(),
                                    ground.reach(),
                                    inputs.get(BEND),
                                    inputs.get(END_COVER)));
            anchorAt(again, inputs, bond, ground, x, area);
        }
        sheet.figure(
                "model",
                () -> new FootingCrackSketch(
                        inputs.get(LENGTH).base(),
                        inputs.get(COLUMN).base(),
                        inputs.get(HEIGHT).base(),
                        inputs.get(DEPTH).base(),
                        first.base(),
                        ground.reach().base() - ground.outerArm(first).base(),
                        inputs.get(BEND).base()));
        sheet.figure("pull", () -> pullPlot(inputs, bond, ground, strength, first.base(), spare));
    }

    private static Plot pullPlot(
            Inputs inputs, Bond bond, Ground ground, Quantity strength, double first, double spare) {
        double full = bond.anchor(
                        SheetWriter.scratch(), bar(inputs, bond.steel().fyd()))
                .length()
                .base();
        DoubleUnaryOperator anchored = x -> strength.value() * Math.max(0, Math.min(1, (x + spare) / full));
        double reach = ground.reach().base();
        return new Plot(
                new Plot.Axis("x", MM),
                new Plot.Axis("F_s", KN),
                List.of(
                        Plot.Series.sampled(
                                Message.of("plot.footingPull"),
                                Plot.Style.LINE,
                                first,
                                reach,
                                40,
                                x -> ground.pull(x) / KN.scale()),
                        Plot.Series.sampled(
                                Message.of("plot.footingAnchored"), Plot.Style.DASHED, first, reach, 40, anchored)));
    }

    private static void requireShape(Inputs inputs) {
        requireLess(inputs, COLUMN, LENGTH);
        requireLess(inputs, DEPTH, HEIGHT);
        requireLess(inputs, BEND, HEIGHT);
        double length = inputs.get(LENGTH).base();
        double first = Math.min(
                inputs.get(HEIGHT).base() / 2,
                length / 2 - 0.35 * inputs.get(COLUMN).base());
        InputBounds.requireLess(inputs.get(END_COVER), Quantity.constant("x_min", first, MM));
        double kern = inputs.get(AXIAL).base() * length / 6;
        if (Math.abs(inputs.get(MOMENT).base()) > kern) {
            throw InvalidInputs.at(MOMENT.path(), "footingLiftsOff", Quantity.constant("M", kern / KNM.scale(), KNM));
        }
    }

    private static Ground ground(SheetWriter sheet, Inputs inputs) {
        Quantity length = inputs.get(LENGTH);
        Expr moment = abs(inputs.get(MOMENT));
        Quantity edge = sheet.step("edgePush", "q_max", KN_PER_M, PULL)
                .is(inputs.get(AXIAL).over(length).plus(of(6).times(moment).over(length.squared())));
        Quantity slope = sheet.step("pushSlope", "Δq", Unit.KN_PER_M2, PULL)
                .is(of(12).times(moment).over(length.pow(3)));
        Expr overhang = length.minus(inputs.get(COLUMN)).over(2);
        Quantity reach = sheet.step("reach", "x_N", MM, ARMS)
                .slip("footingForceAtFace", overhang)
                .is(overhang.plus(of(0.15).times(inputs.get(COLUMN))));
        Quantity arm = Truss.leverArm(sheet.step("zi", "z_i", MM, ARMS), inputs.get(DEPTH));
        return new Ground(edge, slope, reach, arm);
    }

    /** Where the pull is greatest for the length that anchors it: the ratio of a concave curve to a line has one peak. */
    private static double worstSection(Ground ground, double first, double spare) {
        return first
                + Peak.within(
                        ground.reach().base() - first,
                        beyond -> ground.pull(first + beyond) / (first + beyond + spare));
    }

    private static void anchorAt(
            SheetWriter sheet, Inputs inputs, Bond bond, Ground ground, Quantity x, Quantity area) {
        Quantity resultant = sheet.step("R", "R", KN, PULL).is(ground.resultant(x));
        Quantity outerArm = sheet.step("ze", "z_e", MM, PULL)
                .slip("footingArmToCrack", x.over(2))
                .is(ground.outerArm(x));
        Quantity pull =
                sheet.step("Fs", "F_s", KN, PULL).is(resultant.times(outerArm).over(ground.arm()));
        Expr straight = x.minus(inputs.get(END_COVER));
        Quantity available = sheet.step("lb", "l_b", MM, AVAILABLE)
                .is(inputs.get(BEND).value() == 0 ? straight : straight.plus(inputs.get(BEND)));
        bond.anchor(sheet, bar(inputs, bond.stress(sheet, pull, area))).checkAnchorage(available);
    }

    /** Bottom bars lie in good bond. */
    private static BarAnchorage.Bar bar(Inputs inputs, Quantity stress) {
        return new BarAnchorage.Bar(
                inputs.get(DIAMETER),
                stress,
                inputs.get(Bond.COVER),
                true,
                false,
                inputs.get(BEND).value() > 0);
    }
}
