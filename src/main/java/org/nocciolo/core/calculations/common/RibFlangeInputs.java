package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Source;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sketches.RibFlangeSketch;

/** A rib and the slab beside it, and the width that works with it under 5.5 of either decree. */
public final class RibFlangeInputs {
    private static final InputFields FIELDS = new InputFields("dm92");
    /** In m: longer ribs need means of sharing the load among them. */
    private static final double LONG_SPAN = 5;

    private static final NumberInput SPAN =
            NumberInput.of("span", "L", M, 0.5, 100).required(5);
    private static final NumberInput WEB = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput SLAB =
            FIELDS.number("slabThickness", "s", MM, 20, 2000).required(120);
    private static final NumberInput HAUNCH =
            FIELDS.number("haunch", "c", MM, 0, 5000).byDefault(0);
    private static final NumberInput LEFT =
            FIELDS.number("leftClear", "l_1", MM, 0, 30_000).required(1700);
    private static final ChoiceInput LEFT_EDGE = FIELDS.flag("leftEdge");
    private static final NumberInput RIGHT =
            FIELDS.number("rightClear", "l_2", MM, 0, 30_000).required(1700);
    private static final ChoiceInput RIGHT_EDGE = FIELDS.flag("rightEdge");
    private static final NumberInput SLAB_END = FIELDS.number("slabEnd", "a", MM, 0, 100_000);

    public static final List<Input> ALL =
            List.of(SPAN, WEB, SLAB, HAUNCH, LEFT, LEFT_EDGE, RIGHT, RIGHT_EDGE, SLAB_END);

    private RibFlangeInputs() {}

    public static void write(SheetWriter writer, Inputs inputs, Source decree) {
        Clause clause = decree.clause("5.5");
        SheetWriter sheet = writer.about("decrees.flange");
        Expr bySlab = of(5).times(inputs.get(SLAB)).plus(inputs.get(HAUNCH));
        Quantity strip = sheet.step("strip", "b_0", MM, clause)
                .slip("lesserForGreater", min(inputs.get(SPAN).over(10), bySlab))
                .is(DecreeDetailing.strip(inputs.get(SPAN), bySlab));
        Quantity left = side(sheet.step("bLeft", "b_1", MM, clause), strip, inputs, LEFT, LEFT_EDGE);
        Quantity right = side(sheet.step("bRight", "b_2", MM, clause), strip, inputs, RIGHT, RIGHT_EDGE);
        sheet.step("bf", "b_f", MM, clause)
                .slip("dm92.noWeb", left.plus(right))
                .is(inputs.get(WEB).plus(left).plus(right));
        if (inputs.get(SPAN).value() > LONG_SPAN) {
            sheet.warn("sharing", clause);
        }
        sheet.figure(
                "flange",
                () -> new RibFlangeSketch(
                        inputs.get(WEB).base(),
                        inputs.get(SLAB).base(),
                        new RibFlangeSketch.Side(inputs.get(LEFT).base(), inputs.is(LEFT_EDGE), left.base()),
                        new RibFlangeSketch.Side(inputs.get(RIGHT).base(), inputs.is(RIGHT_EDGE), right.base()),
                        sheet.units()));
    }

    private static Quantity side(StepDraft step, Quantity strip, Inputs inputs, NumberInput clear, ChoiceInput edge) {
        Expr available = inputs.is(edge) ? inputs.get(clear) : inputs.get(clear).over(2);
        return step.slip("noCap", strip)
                .is(inputs.find(SLAB_END)
                        .map(end -> min(strip, available, end))
                        .orElseGet(() -> min(strip, available)));
    }
}
