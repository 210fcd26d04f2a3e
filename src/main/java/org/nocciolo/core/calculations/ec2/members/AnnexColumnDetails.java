package org.nocciolo.core.calculations.ec2.members;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.ORDINARY;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atMost;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.choice;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.flag;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.named;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The limits on the bars and the links of a rectangular or circular column. */
final class AnnexColumnDetails implements Ec2Calculation {
    private static final String RECTANGLE = "rectangle";
    private static final String CIRCLE = "circle";
    private static final ChoiceInput SHAPE = choice("columnShape", RECTANGLE, CIRCLE);
    private static final NumberInput ROUND =
            number("columnDiameter", "D", MM, 150, 3000).required(400).when(SHAPE, CIRCLE);
    private static final NumberInput WIDTH =
            number("b", "b", MM, 150, 3000).required(300).when(SHAPE, RECTANGLE);
    private static final NumberInput HEIGHT =
            number("h", "h", MM, 150, 3000).required(400).when(SHAPE, RECTANGLE);
    private static final NumberInput AXIAL =
            NumberInput.of("NEd", "N_Ed", KN, 0, 1e5).required(1500);
    private static final NumberInput COUNT = whole("count", "n", 4, 100).required(6);
    private static final NumberInput BAR = number("diameter", "Ø", MM, 6, 40).required(14);
    private static final NumberInput LINK =
            number("linkDiameter", "Ø_w", MM, 5, 20).required(8);
    private static final NumberInput SPACING =
            number("linkSpacing", "s", MM, 30, 1000).required(150);
    private static final ChoiceInput LAPPED = flag("atLap");
    private static final ChoiceInput AT_END = flag("nearBeam");
    private static final ChoiceInput MESH = flag("meshLinks");
    private static final NumberInput LAP =
            number("columnLap", "l_0", MM, 200, 5000).when(LAPPED, "true");
    private static final NumberInput UNHELD = number("unheldBarDistance", "s_h", MM, 0, 3000);
    private static final NumberInput KINK = number("barKink", "i", PERCENT, 0, 50);

    @Override
    public String id() {
        return "column-details";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MaterialInputs.STEEL,
                SHAPE,
                WIDTH,
                HEIGHT,
                ROUND,
                AXIAL,
                COUNT,
                BAR,
                LINK,
                SPACING,
                LAPPED,
                AT_END,
                MESH,
                LAP,
                UNHELD,
                KINK);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2Details");
        boolean round = inputs.get(SHAPE).equals(CIRCLE);
        List<Quantity> sides = round ? List.of(inputs.get(ROUND)) : List.of(inputs.get(WIDTH), inputs.get(HEIGHT));
        Quantity bar = inputs.get(BAR);
        Quantity axial = inputs.get(AXIAL);
        Steel steel = ORDINARY.steel(sheet, inputs);
        steel.warnOfDiameter(bar);
        Quantity fyd = steel.fyd();
        Clause least = AnnexValue.COLUMN_LEAST_RATIO.clause();
        sheet.check("barSize", named(AnnexValue.COLUMN_LEAST_BAR), bar, AnnexValue.COLUMN_LEAST_BAR.clause());
        Quantity gross = sheet.step("Ac", "A_c", MM2, least)
                .is(round ? circleArea(sides.get(0)) : sides.get(0).times(sides.get(1)));
        Quantity area = Steel.barArea(sheet.step("As", "A_s", MM2, least), inputs.get(COUNT), bar, "oneBar");
        atLeast(sheet, "AsMin", "A_s,min", area, leastSteel(axial, fyd, gross), least);
        AnnexValue most =
                inputs.is(LAPPED) ? AnnexValue.COLUMN_GREATEST_RATIO_AT_LAPS : AnnexValue.COLUMN_GREATEST_RATIO;
        atMost(sheet, "AsMax", "A_s,max", area, most.expr().times(gross), most.clause());

        checkLinks(sheet, inputs, sides);
        checkKink(sheet, inputs, fyd);
        if (!round
                && Math.max(sides.get(0).value(), sides.get(1).value())
                        > 4 * Math.min(sides.get(0).value(), sides.get(1).value())) {
            sheet.warn("isWall", EN1992.clause("9.5.1"));
        }
        sheet.figure(
                "againstLoad",
                () -> new Plot(
                        new Plot.Axis("N_Ed", KN),
                        new Plot.Axis("A_s", MM2),
                        List.of(
                                Plot.Series.sampled(
                                        Message.of("plot.ec2LeastSteel"),
                                        Plot.Style.LINE,
                                        0,
                                        Math.max(2 * axial.value(), 1000),
                                        60,
                                        load -> leastSteel(Quantity.constant("N_Ed", load, KN), fyd, gross)
                                                .base()),
                                Plot.Series.point(Message.of("plot.thisCase"), axial.value(), area.value()))));
    }

    private static void checkLinks(SheetWriter sheet, Inputs inputs, List<Quantity> sides) {
        Quantity bar = inputs.get(BAR);
        atLeast(
                sheet,
                "linkMin",
                "Ø_w,min",
                inputs.get(LINK),
                inputs.is(MESH) ? of(5, MM) : ColumnLinks.leastDiameter(bar),
                ColumnLinks.SIZE);
        boolean lapped = inputs.is(LAPPED) && ColumnLinks.closerAtLap(bar);
        ColumnLinks.write(sheet, bar, sides).check(sheet, inputs.get(SPACING), inputs.is(AT_END) || lapped);
        sheet.step("endZone", "l_red", MM, ColumnLinks.CLOSER)
                .is(sides.size() == 1 ? sides.get(0) : max(sides.get(0), sides.get(1)));
        if (lapped) {
            inputs.find(LAP)
                    .ifPresent(lap -> atMost(
                            sheet, "lapSpacingMax", "s_lap,max", inputs.get(SPACING), lap.over(3), ColumnLinks.CLOSER));
        }
        inputs.find(UNHELD)
                .ifPresent(distance ->
                        atMost(sheet, "unheldMax", "s_h,max", distance, of(150, MM), EN1992.clause("9.5.3(6)")));
    }

    /** Beyond 1 in 12, the links at a kink hold the thrust of a bar at its design strength. */
    private static void checkKink(SheetWriter sheet, Inputs inputs, Quantity fyd) {
        Clause clause = EN1992.clause("9.5.3(5)");
        inputs.find(KINK).filter(slope -> slope.base() > 1.0 / 12).ifPresent(slope -> {
            Quantity thrust = sheet.step("kinkThrust", "F_t", KN, clause)
                    .is(circleArea(inputs.get(BAR)).times(fyd).times(slope));
            sheet.warn("kink", clause, sheet.step("AsKink", "A_st", MM2, clause).is(thrust.over(fyd)));
        });
    }

    private static Expr leastSteel(Quantity axial, Quantity fyd, Quantity gross) {
        return max(
                AnnexValue.COLUMN_LEAST_FORCE_SHARE.expr().times(axial).over(fyd),
                AnnexValue.COLUMN_LEAST_RATIO.expr().times(gross));
    }
}
