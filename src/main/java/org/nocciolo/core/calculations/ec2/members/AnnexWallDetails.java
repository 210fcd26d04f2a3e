package org.nocciolo.core.calculations.ec2.members;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atMost;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.flag;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.layer;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The limits on a wall or a deep beam with the same mesh on both faces. */
final class AnnexWallDetails implements Ec2Calculation {
    private static final Clause UPRIGHT = AnnexValue.WALL_LEAST_RATIO.clause();
    private static final Clause LEVEL = AnnexValue.WALL_HORIZONTAL_RATIO.clause();
    private static final NumberInput THICKNESS =
            number("thickness", "t", MM, 100, 2000).required(250);
    private static final NumberInput VERTICAL =
            number("verticalDiameter", "Ø_v", MM, 5, 40).required(12);
    private static final NumberInput VERTICAL_SPACING =
            number("verticalSpacing", "s_v", MM, 50, 1000).required(200);
    private static final NumberInput HORIZONTAL =
            number("horizontalDiameter", "Ø_h", MM, 5, 40).required(8);
    private static final NumberInput HORIZONTAL_SPACING =
            number("horizontalSpacing", "s_h", MM, 50, 1000).required(250);
    private static final ChoiceInput DEEP_BEAM = flag("deepBeam");
    private static final ChoiceInput LAPPED = flag("atLap");
    private static final ChoiceInput AT_END = flag("nearBeam");
    private static final NumberInput LINK = number("linkDiameter", "Ø_w", MM, 5, 20);
    private static final NumberInput LINK_SPACING = number("linkSpacing", "s", MM, 30, 1000);
    private static final NumberInput OUTER_COVER = number("outerVerticalsCover", "c", MM, 10, 150);
    private static final NumberInput CROSS_TIES =
            number("crossTies", "n_w", NONE, 0, 100).byDefault(0);

    @Override
    public String id() {
        return "wall-details";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                THICKNESS,
                VERTICAL,
                VERTICAL_SPACING,
                HORIZONTAL,
                HORIZONTAL_SPACING,
                DEEP_BEAM,
                LAPPED,
                AT_END,
                LINK,
                LINK_SPACING,
                OUTER_COVER,
                CROSS_TIES);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2Details");

        Quantity vertical = sheet.step("asVertical", "a_sv", MM2_PER_M, UPRIGHT)
                .is(of(2).times(layer(inputs.get(VERTICAL), inputs.get(VERTICAL_SPACING))));
        Quantity horizontal = sheet.step("asHorizontal", "a_sh", MM2_PER_M, LEVEL)
                .is(of(2).times(layer(inputs.get(HORIZONTAL), inputs.get(HORIZONTAL_SPACING))));
        if (inputs.is(DEEP_BEAM)) {
            checkDeepBeam(sheet, inputs, vertical, horizontal);
        } else {
            checkWall(sheet, inputs, vertical, horizontal);
        }
    }

    private static void checkDeepBeam(SheetWriter sheet, Inputs inputs, Quantity vertical, Quantity horizontal) {
        Quantity thickness = inputs.get(THICKNESS);
        Clause mesh = AnnexValue.DEEP_BEAM_RATIO.clause();
        Quantity face = sheet.step("asFace", "a_s,db", MM2_PER_M, mesh)
                .is(min(vertical, horizontal).over(2));
        atLeast(
                sheet,
                "asFaceMin",
                "a_s,dbmin",
                face,
                max(AnnexValue.DEEP_BEAM_RATIO.expr().times(thickness), AnnexValue.DEEP_BEAM_LEAST.expr()),
                mesh);
        Clause spacing = EN1992.clause("9.7(2)");
        Expr widest = min(of(2).times(thickness), of(300, MM));
        atMost(sheet, "verticalSpacingMax", "s_v,max", inputs.get(VERTICAL_SPACING), widest, spacing);
        atMost(sheet, "horizontalSpacingMax", "s_h,max", inputs.get(HORIZONTAL_SPACING), widest, spacing);
    }

    private static void checkWall(SheetWriter sheet, Inputs inputs, Quantity vertical, Quantity horizontal) {
        Quantity thickness = inputs.get(THICKNESS);
        atLeast(
                sheet,
                "asVerticalMin",
                "a_sv,min",
                vertical,
                AnnexValue.WALL_LEAST_RATIO.expr().times(thickness),
                UPRIGHT);
        Expr most = AnnexValue.WALL_GREATEST_RATIO.expr().times(thickness);
        atMost(sheet, "AsMax", "a_sv,max", vertical, inputs.is(LAPPED) ? of(2).times(most) : most, UPRIGHT);
        atLeast(
                sheet,
                "asHorizontalMin",
                "a_sh,min",
                horizontal,
                max(
                        AnnexValue.WALL_HORIZONTAL_SHARE.expr().times(vertical),
                        AnnexValue.WALL_HORIZONTAL_RATIO.expr().times(thickness)),
                LEVEL);
        atMost(
                sheet,
                "verticalSpacingMax",
                "s_v,max",
                inputs.get(VERTICAL_SPACING),
                min(of(3).times(thickness), of(400, MM)),
                EN1992.clause("9.6.2"));
        sheet.check(
                "horizontalSpacingMax",
                inputs.get(HORIZONTAL_SPACING),
                Quantity.constant("s_h,max", 400, MM),
                EN1992.clause("9.6.3(2)"));
        if (vertical.base() > 0.02 * thickness.base()) {
            checkLinks(sheet, inputs);
        }
        Quantity bar = inputs.get(VERTICAL);
        inputs.find(OUTER_COVER)
                .filter(cover -> bar.value() > 16 || cover.base() <= 2 * bar.base())
                .ifPresent(cover -> atLeast(
                        sheet, "crossTiesMin", "n_w,min", inputs.get(CROSS_TIES), of(4), EN1992.clause("9.6.4(2)")));
    }

    private static void checkLinks(SheetWriter sheet, Inputs inputs) {
        Clause clause = EN1992.clause("9.6.4(1)");
        Quantity bar = inputs.get(VERTICAL);
        Quantity least = sheet.step("linkMin", "Ø_w,min", MM, ColumnLinks.SIZE).is(ColumnLinks.leastDiameter(bar));
        ColumnLinks links = ColumnLinks.write(sheet, bar, List.of(inputs.get(THICKNESS)));
        sheet.step("endZone", "l_red", MM, clause).is(of(4).times(inputs.get(THICKNESS)));
        if (inputs.hasAll(LINK, LINK_SPACING)) {
            sheet.check("linkMin", least, inputs.get(LINK), ColumnLinks.SIZE);
            links.check(
                    sheet,
                    inputs.get(LINK_SPACING),
                    inputs.is(AT_END) || (inputs.is(LAPPED) && ColumnLinks.closerAtLap(bar)));
        } else {
            sheet.warn("wallLinks", clause);
        }
    }
}
