package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.CM;
import static org.nocciolo.core.sheet.Unit.CM2_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;

import java.util.List;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.codes.dm1996.CrackGroup;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The rules of 7.1.4 and 7.1.5 on the sizes and the steel of a floor with lightening blocks. */
record BlockFloorRules(SheetWriter writer, Inputs inputs, BlockFloorRib rib, Quantity height) {
    private static final InputFields FIELDS = BlockFloorRib.FIELDS;
    private static final ChoiceInput ROOF = FIELDS.flag("roofOnly");
    private static final ChoiceInput FACTORY = FIELDS.flag("factoryPanels");
    private static final ChoiceInput SHARING = FIELDS.flag("sharesLoad");
    private static final NumberInput ACROSS =
            FIELDS.number("AsDistribution", "a_t", MM2_PER_M, 0, 5000).byDefault(141);
    private static final NumberInput AGGREGATE =
            FIELDS.number("aggregate", "d_g", MM, 4, 63).byDefault(20);
    static final List<Input> INPUTS = List.of(ACROSS, AGGREGATE, ROOF, FACTORY, SHARING);

    /** In m: longer floors need steel across their ribs. */
    private static final double LONG_SPAN = 4.5;

    void checkSizes() {
        SheetWriter sheet = writer.about("blockFloorSizes");
        Clause depth = DM1996.clause("7.1.4.2");
        Clause ribs = DM1996.clause("7.1.4.5");
        Expr least = inputs.is(ROOF) ? of(120, MM) : max(rib.span().over(25), of(120, MM));
        sheet.check("depth", sheet.step("hMin", "h_min", MM, depth).is(least), height, depth);
        new Bounds(sheet, DM1996.clause("7.1.4.4")).atLeast("topping", rib.slab(), 40);
        Expr byEighth = rib.spacing().over(8);
        Quantity width = sheet.step("bwMin", "b_w,min", MM, ribs)
                .slip("blockFloorNoFloor", byEighth)
                .is(max(byEighth, of(inputs.is(FACTORY) ? 50 : 80, MM)));
        sheet.check("ribWidth", width, rib.width(), ribs);
        sheet.check(
                "ribSpacing",
                rib.spacing(),
                sheet.step("iMax", "i_max", MM, ribs).is(of(15).times(rib.slab())),
                ribs);
        new Bounds(sheet, ribs)
                .below("blockWidth", sheet.step("blockWidth", "b_b", MM, ribs).is(rib.blockWidth()), 520);
    }

    void checkSteel(Quantity ribSteel) {
        SheetWriter sheet = writer.about("blockFloorSteel");
        Clause along = DM1996.clause("7.1.4.7");
        Clause across = DM1996.clause("7.1.4.6");
        Quantity provided = sheet.step("AsMetre", "a_s", MM2_PER_M, along).is(ribSteel.over(rib.spacing()));
        sheet.check(
                "floorBars",
                sheet.step("AsMetreMin", "a_s,min", MM2_PER_M, along)
                        .is(of(0.07).times(height.in(CM)).as(CM2_PER_M)),
                provided,
                along);
        if (rib.span().value() > LONG_SPAN || inputs.is(SHARING)) {
            Expr threeBars = of(3).times(circleArea(of(6, MM))).over(of(1, M));
            Quantity least = sheet.step("AsDistributionMin", "a_t,min", MM2_PER_M, across)
                    .is(max(threeBars, of(0.2).times(provided)));
            sheet.check("distributionBars", least, inputs.get(ACROSS), across);
        }
    }

    void checkCasting() {
        SheetWriter sheet = writer.about("blockFloorCasting");
        Quantity cover = sheet.step("cover", "c", MM, DecreeCover.CLAUSE)
                .is(rib.axisDistance().minus(rib.diameter().over(2)));
        new Bounds(sheet, DecreeCover.CLAUSE)
                .atLeast("cover", cover, DecreeCover.least(false, DecreeService.group(inputs) == CrackGroup.C));
        Bounds protection = new Bounds(sheet, DM1996.clause("7.1.5.1"));
        protection.atLeast("sideCover", rib.sideCover(), 8);
        Expr largest = rib.width().over(5);
        if (rib.count().value() > 1) {
            Quantity gap = sheet.step("barGap", "i_f", MM, protection.clause())
                    .is(rib.spare().over(rib.count().minus(1)));
            protection.atLeast("barGap", gap, 10);
            largest = min(largest, gap);
        }
        Clause mix = DM1996.clause("7.1.5.6");
        sheet.check(
                "aggregate",
                inputs.get(AGGREGATE),
                sheet.step("aggregateMax", "d_g,max", MM, mix).is(largest),
                mix);
    }
}
