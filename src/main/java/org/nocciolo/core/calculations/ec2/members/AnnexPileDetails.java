package org.nocciolo.core.calculations.ec2.members;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.named;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Unit.M2;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The least longitudinal steel of a bored pile cast in place. */
final class AnnexPileDetails implements Ec2Calculation {
    private static final NumberInput PILE =
            number("pileDiameter", "D", MM, 300, 3000).required(600);
    private static final NumberInput AXIS =
            NumberInput.of("axisDistance", "a", MM, 40, 130).required(80);
    private static final NumberInput COUNT = whole("count", "n", 3, 60).required(8);
    private static final NumberInput BAR = number("diameter", "Ø", MM, 8, 40).required(16);

    @Override
    public String id() {
        return "pile-details";
    }

    @Override
    public List<Input> inputs() {
        return List.of(PILE, AXIS, COUNT, BAR);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2Details");
        Clause clause = AnnexValue.PILE_SMALL_RATIO.clause();
        Quantity bar = inputs.get(BAR);
        Quantity count = inputs.get(COUNT);
        Expr ring = pi().times(inputs.get(PILE).minus(of(2).times(inputs.get(AXIS))));
        if (count.times(bar).base() >= ring.base()) {
            throw InvalidInputs.at(COUNT.path(), "barsTooWide", count.times(bar).base(), ring.base());
        }
        Quantity gross = sheet.step("Ac", "A_c", M2, clause).is(circleArea(inputs.get(PILE)));
        Quantity area = Steel.barArea(sheet.step("As", "A_s", MM2, clause), count, bar, "oneBar");
        // The three rows of Table 9.6N meet at 0.5 and 1 m², so one expression holds them all.
        Expr least = max(
                min(AnnexValue.PILE_SMALL_RATIO.expr().times(gross), AnnexValue.PILE_MIDDLE_AREA.expr()),
                AnnexValue.PILE_LARGE_RATIO.expr().times(gross));
        atLeast(sheet, "AsMin", "A_s,bpmin", area, least, clause);
        sheet.check("barSize", named(AnnexValue.PILE_LEAST_BAR), bar, clause);
        sheet.check("barCount", named(AnnexValue.PILE_LEAST_BARS), count, clause);
        Quantity gap = sheet.step("gap", "i", MM, clause).is(ring.over(count).minus(bar));
        sheet.check("gapMax", gap, named(AnnexValue.PILE_GREATEST_GAP), clause);
    }
}
