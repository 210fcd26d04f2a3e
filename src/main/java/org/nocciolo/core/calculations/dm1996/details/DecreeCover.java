package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.CoverSketch;

/** The cover and the clear distance between bars (6.1.4). */
final class DecreeCover extends DecreeCalculation {
    static final Clause CLAUSE = DM1996.clause("6.1.4");
    private static final String BEAM = "beam-or-column";
    private static final InputFields FIELDS = new InputFields("decreeCover");
    private static final ChoiceInput MEMBER = FIELDS.choice("member", BEAM, "slab-or-wall");
    private static final ChoiceInput AGGRESSIVE = FIELDS.flag("aggressive");
    private static final NumberInput COVER =
            FIELDS.number("cover", "c", MM, 1, 200).required(25);
    private static final NumberInput STIRRUP =
            FIELDS.number("stirrupDiameter", "Ø_w", MM, 0, 20).byDefault(8);
    private static final NumberInput DIAMETER =
            FIELDS.number("diameter", "Ø", MM, 5, 30).required(16);
    private static final NumberInput WIDTH =
            FIELDS.number("b", "b", MM, 50, 10_000).example(300);
    private static final NumberInput COUNT = FIELDS.count("count", "n", 2, 200).example(4);
    private static final ChoiceInput PAIRED = FIELDS.flag("paired");

    DecreeCover() {
        super("cover");
    }

    /** In mm. */
    static double least(boolean beam, boolean aggressive) {
        return beam ? (aggressive ? 40 : 20) : (aggressive ? 20 : 8);
    }

    @Override
    public List<Input> inputs() {
        return List.of(MEMBER, AGGRESSIVE, COVER, STIRRUP, DIAMETER, WIDTH, COUNT, PAIRED);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("decreeCover");
        Quantity cover = inputs.get(COVER);
        Quantity diameter = inputs.get(DIAMETER);
        Quantity stirrup = inputs.get(STIRRUP);
        Quantity least = sheet.step("cMin", "c_min", MM, CLAUSE)
                .given(least(inputs.get(MEMBER).equals(BEAM), inputs.is(AGGRESSIVE)));
        sheet.check("cover", least, cover, CLAUSE);
        sheet.step("axisDistance", "a", MM, CLAUSE)
                .slip("decreeCoverNoStirrup", stirrup, of(0, MM))
                .is(cover.plus(stirrup).plus(diameter.over(2)));
        Quantity gap = sheet.step("gapMin", "i_min", MM, CLAUSE)
                .is(inputs.is(PAIRED) ? of(40, MM) : max(diameter, of(20, MM)));
        if (inputs.hasAll(WIDTH, COUNT)) {
            Quantity count = inputs.get(COUNT);
            if (inputs.is(PAIRED) && count.value() % 2 != 0) {
                throw InvalidInputs.at(COUNT.path(), "decreeCoverPairs");
            }
            Expr gaps = (inputs.is(PAIRED) ? count.over(2) : count).minus(1);
            Quantity needed = sheet.step("bMin", "b_min", MM, CLAUSE)
                    .slip("decreeCoverNoStirrup", stirrup, of(0, MM))
                    .is(of(2).times(cover.plus(stirrup))
                            .plus(count.times(diameter))
                            .plus(gaps.times(gap)));
            sheet.check("width", needed, inputs.get(WIDTH), CLAUSE);
        }
        sheet.figure("cover", () -> new CoverSketch(cover.base(), least.base(), stirrup.base(), diameter.base()));
    }
}
