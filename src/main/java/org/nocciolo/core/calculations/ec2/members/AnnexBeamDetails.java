package org.nocciolo.core.calculations.ec2.members;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.ORDINARY;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atMost;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.easedFor;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.leastGap;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.named;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Formulas.cot;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.FlexuralSteel;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.ReinforcedShear;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The limits on one layer of tension bars and on the stirrups of a rectangular beam. */
final class AnnexBeamDetails implements Ec2Calculation {
    private static final NumberInput WIDTH = number("b", "b", MM, 100, 3000).required(300);
    private static final NumberInput HEIGHT = number("h", "h", MM, 180, 3000).required(500);
    private static final NumberInput COVER = number("cover", "c", MM, 10, 80).required(30);
    private static final NumberInput COUNT = whole("count", "n", 2, 30).required(4);
    private static final NumberInput BAR = number("diameter", "Ø", MM, 6, 40).required(16);
    private static final NumberInput AGGREGATE =
            number("aggregate", "d_g", MM, 8, 63).byDefault(20);
    private static final NumberInput SPAN_MOMENT =
            number("MSpan", "M_Ed", KNM, 0, 1e5).example(120);
    private static final NumberInput TOP_STEEL = number("endTopSteel", "A_s,top", MM2, 1, 1e5);
    private static final NumberInput END_BARS = whole("runningBars", "n_r", 1, 30);
    private static final NumberInput COMPRESSED = number("compressionBar", "Ø_c", MM, 6, 40);
    private static final NumberInput SECONDARY = number("secondaryMemberSteel", "A_s,req", MM2, 1, 1e5);

    @Override
    public String id() {
        return "beam-details";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(
                        ORDINARY.concrete(),
                        MaterialInputs.STEEL,
                        WIDTH,
                        HEIGHT,
                        COVER,
                        COUNT,
                        BAR,
                        AGGREGATE,
                        SPAN_MOMENT,
                        TOP_STEEL,
                        END_BARS,
                        COMPRESSED,
                        SECONDARY),
                StirrupInputs.withDefaults());
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2Details");
        Quantity width = inputs.get(WIDTH);
        Quantity bar = inputs.get(BAR);
        Quantity count = inputs.get(COUNT);
        Quantity stirrup = inputs.get(StirrupInputs.DIAMETER);
        Expr toBars = inputs.get(COVER).plus(stirrup);
        Expr taken = of(2).times(toBars).plus(count.times(bar));
        if (taken.base() >= width.base()) {
            throw InvalidInputs.at(COUNT.path(), "barsTooWide", taken.base(), width.value());
        }
        Concrete concrete = ORDINARY.concrete(sheet, inputs);
        Steel steel = ORDINARY.steel(sheet, inputs);
        steel.warnOfDiameter(bar);
        Clause least = AnnexValue.BEAM_LEAST_STEEL.clause();
        Quantity depth = sheet.step("d", "d", MM, least)
                .is(inputs.get(HEIGHT).minus(toBars).minus(bar.over(2)));
        Quantity area = Steel.barArea(sheet.step("As", "A_s", MM2, least), count, bar, "oneBar");
        Quantity leastArea = sheet.step("AsMin", "A_s,min", MM2, least)
                .is(easedFor(
                        inputs.find(SECONDARY),
                        FlexuralSteel.leastRatio(concrete, steel).times(width).times(depth)));
        sheet.check("AsMin", leastArea, area, least);
        AnnexValue most = AnnexValue.BEAM_GREATEST_RATIO;
        atMost(sheet, "AsMax", "A_s,max", area, most.expr().times(width).times(inputs.get(HEIGHT)), most.clause());

        Clause gaps = AnnexValue.BAR_GAP_DIAMETERS.clause();
        Quantity gap = sheet.step("gap", "i", MM, gaps).is(width.minus(taken).over(count.minus(1)));
        atLeast(sheet, "gapMin", "i_min", gap, leastGap(bar, inputs.get(AGGREGATE)), gaps);
        checkEndTop(sheet, inputs, depth, leastArea, steel);
        checkEndBottom(sheet, inputs, area);
        checkStirrupSpacings(sheet, inputs, depth);
        Truss truss = StirrupInputs.truss(inputs, width, depth, Optional.empty());
        new ReinforcedShear(writer, concrete, steel, Ec2Italy.CODE.shear(concrete.grade()), truss).checkDetailing();
    }

    private static void checkStirrupSpacings(SheetWriter sheet, Inputs inputs, Quantity depth) {
        inputs.find(COMPRESSED)
                .ifPresent(compressed -> atMost(
                        sheet,
                        "heldSpacingMax",
                        "s_c,max",
                        inputs.get(StirrupInputs.SPACING),
                        of(15).times(compressed),
                        EN1992.clause("9.2.1.2(3)")));

        Clause legs = AnnexValue.LEG_SPACING.clause();
        Expr between =
                inputs.get(WIDTH).minus(of(2).times(inputs.get(COVER))).minus(inputs.get(StirrupInputs.DIAMETER));
        Quantity across = sheet.step("legSpacing", "s_t", MM, legs)
                .is(between.over(max(inputs.get(StirrupInputs.LEGS).minus(1), one())));
        atMost(
                sheet,
                "legSpacingMax",
                "s_t,max",
                across,
                min(AnnexValue.LEG_SPACING.expr().times(depth), AnnexValue.LEG_SPACING_CAP.expr()),
                legs);
        sheet.step("bentSpacingMax", "s_b,max", MM, AnnexValue.BENT_BAR_SPACING.clause())
                .is(AnnexValue.BENT_BAR_SPACING.expr().times(depth).times(one().plus(cot(of(45, DEGREE)))));
    }

    private static void checkEndTop(SheetWriter sheet, Inputs inputs, Quantity depth, Quantity leastArea, Steel steel) {
        if (inputs.find(TOP_STEEL).isPresent()) {
            inputs.requireAllOrNone(TOP_STEEL, SPAN_MOMENT);
        }
        Clause clause = AnnexValue.END_FIXITY.clause();
        inputs.find(SPAN_MOMENT).ifPresent(span -> {
            Quantity moment = sheet.step("MEnd", "M_end", KNM, clause)
                    .is(named(AnnexValue.END_FIXITY).times(span));
            Quantity needed = sheet.step("AsTopMin", "A_s,top,min", MM2, clause)
                    .is(max(moment.over(of(0.9).times(depth).times(steel.fyd())), leastArea));
            inputs.find(TOP_STEEL).ifPresent(top -> sheet.check("AsTopMin", needed, top, clause));
        });
    }

    private static void checkEndBottom(SheetWriter sheet, Inputs inputs, Quantity area) {
        Clause clause = AnnexValue.STEEL_TO_END_SUPPORT.clause();
        Quantity needed = sheet.step("AsEnd", "A_s,end", MM2, clause)
                .is(named(AnnexValue.STEEL_TO_END_SUPPORT).times(area));
        inputs.find(END_BARS).ifPresent(bars -> {
            InputBounds.requireAtLeast(inputs.get(COUNT), bars);
            sheet.check(
                    "AsEnd",
                    needed,
                    Steel.barArea(sheet.step("AsRunning", "A_s,r", MM2, clause), bars, inputs.get(BAR), "oneBar"),
                    clause);
        });
    }
}
