package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.ORDINARY;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.HangerSketch;

/** The links that hang one beam from another, and the stretch within which they count. */
final class IndirectSupportCalculation implements Ec2Calculation {
    private static final Clause STEEL = EN1992.clause("9.2.5(1)");
    private static final Clause ZONE = EN1992.clause("9.2.5, Fig. 9.7").unconfirmed();
    private static final NumberInput REACTION =
            number("mutualReaction", "R_Ed", KN, 1, 10_000).required(180);
    private static final NumberInput MAIN_WIDTH =
            number("carrierWidth", "b_1", MM, 100, 3000).required(300);
    private static final NumberInput MAIN_DEPTH =
            number("carrierDepth", "h_1", MM, 150, 3000).required(700);
    private static final NumberInput WIDTH =
            number("carriedWidth", "b_2", MM, 80, 3000).required(300);
    private static final NumberInput DEPTH =
            number("carriedDepth", "h_2", MM, 100, 3000).required(500);
    private static final NumberInput COUNT = whole("hangerCount", "n", 1, 40).required(4);
    private static final NumberInput LEGS = whole("hangerLegs", "n_w", 2, 12).byDefault(2);
    private static final NumberInput LINK =
            number("linkDiameter", "Ø_w", MM, 5, 32).required(10);
    private static final NumberInput SPACING =
            number("linkSpacing", "s", MM, 30, 500).required(100);

    @Override
    public String id() {
        return "indirect-support";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MaterialInputs.STEEL, REACTION, MAIN_WIDTH, MAIN_DEPTH, WIDTH, DEPTH, COUNT, LEGS, LINK, SPACING);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        InputBounds.requireAtLeast(inputs.get(MAIN_DEPTH), inputs.get(DEPTH));
        SheetWriter sheet = writer.about("ec2Hangers");
        Steel steel = ORDINARY.steel(sheet, inputs);
        steel.warnOfDiameter(inputs.get(LINK));
        Quantity each =
                Steel.barArea(sheet.step("Asw", "A_sw", MM2, STEEL), inputs.get(LEGS), inputs.get(LINK), "oneLeg");
        Quantity area = sheet.step("As", "A_s", MM2, STEEL).is(inputs.get(COUNT).times(each));
        atLeast(sheet, "AsMin", "A_s,req", area, inputs.get(REACTION).over(steel.fyd()), STEEL);
        Quantity along = sheet.step("zoneCarrier", "l_1", MM, ZONE).is(zone(inputs.get(WIDTH), inputs.get(MAIN_DEPTH)));
        Quantity across =
                sheet.step("zoneCarried", "l_2", MM, ZONE).is(zone(inputs.get(MAIN_WIDTH), inputs.get(DEPTH)));
        Quantity taken = sheet.step("halfSpread", "l_s", MM, ZONE)
                .is(inputs.get(COUNT).minus(1).times(inputs.get(SPACING)).over(2));
        sheet.check("withinZone", taken, along, ZONE);
        sheet.figure(
                "plan",
                () -> new HangerSketch(
                        inputs.get(MAIN_WIDTH).base(),
                        inputs.get(WIDTH).base(),
                        along.base(),
                        across.base(),
                        (int) inputs.get(COUNT).value(),
                        inputs.get(SPACING).base()));
    }

    /** From the axis of the other beam; the whole of the shared concrete counts in any case. */
    private static Expr zone(Quantity otherWidth, Quantity depth) {
        return max(min(otherWidth.over(2).plus(depth.over(3)), depth.over(2)), otherWidth.over(2));
    }
}
