package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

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
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sheet.Symbol;

/** The ratios of span to overall depth that spare a calculation of deflection (4.3.3.3). */
final class DecreeSpanDepth extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("4.3.3.3");

    /** In m. */
    private static final double LONGEST = 10;

    private static final String SIMPLE = "simple-span";
    private static final String CANTILEVER = "cantilever-span";
    private static final InputFields FIELDS = new InputFields("decreeSpan");
    private static final ChoiceInput SCHEME = FIELDS.choice("scheme", SIMPLE, "continuous-or-fixed", CANTILEVER);
    private static final NumberInput SPAN =
            FIELDS.number("span", "l", M, 0.3, 50).required(5);
    private static final NumberInput HEIGHT =
            FIELDS.number("h", "h", MM, 20, 10_000).required(300);
    private static final ChoiceInput PRESTRESSED = FIELDS.flag("prestressed");
    private static final ChoiceInput PARTITIONS = FIELDS.flag("brittlePartitions");

    DecreeSpanDepth() {
        super("span-depth");
    }

    @Override
    public List<Input> inputs() {
        return List.of(SCHEME, SPAN, HEIGHT, PRESTRESSED, PARTITIONS);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Quantity span = inputs.get(SPAN);
        if (span.value() > LONGEST) {
            throw InvalidInputs.at(SPAN.path(), "decreeSpanLong", LONGEST, CLAUSE);
        }
        SheetWriter sheet = writer.about("decreeSpan");
        Quantity limit = limit(sheet, inputs, span);
        Quantity least = sheet.step("hMin", "h_min", MM, CLAUSE).is(span.over(limit));
        sheet.check(
                "slenderness",
                sheet.step("ratio", "l/h", NONE, CLAUSE).is(span.over(inputs.get(HEIGHT))),
                limit,
                CLAUSE);
        sheet.figure(
                "againstSpan",
                () -> new Plot(
                        new Plot.Axis("l", M),
                        new Plot.Axis("h", MM),
                        List.of(
                                Plot.Series.sampled(
                                        Message.of("plot.named", new Symbol(least.symbol())),
                                        Plot.Style.LINE,
                                        0.25,
                                        LONGEST,
                                        39,
                                        at -> {
                                            Quantity other = Quantity.constant("l", at, M);
                                            return other.over(limit(SheetWriter.scratch(), inputs, other))
                                                    .base();
                                        }),
                                Plot.Series.point(
                                        Message.of("plot.thisCase"),
                                        span.value(),
                                        inputs.get(HEIGHT).value()))));
    }

    private static Quantity limit(SheetWriter sheet, Inputs inputs, Quantity span) {
        boolean simple = inputs.get(SCHEME).equals(SIMPLE);
        boolean cantilever = inputs.get(SCHEME).equals(CANTILEVER);
        Quantity basic = sheet.step("ratioBasic", "λ_0", NONE, CLAUSE).given(cantilever ? 7 : simple ? 20 : 26);
        Expr tabulated = inputs.is(PRESTRESSED) ? of(1.3).times(basic) : basic;
        StepDraft step = sheet.step("ratioLimit", "λ_lim", NONE, CLAUSE);
        if (!inputs.is(PARTITIONS)) {
            return step.is(tabulated);
        }
        if (cantilever) {
            sheet.warn("cantileverPartitions", CLAUSE);
            return step.is(tabulated);
        }
        Quantity walls = sheet.step("ratioPartitions", "λ_t", NONE, CLAUSE)
                .is(of(simple ? 120 : 150, M).over(span));
        return step.slip("greaterForLesser", max(tabulated, walls)).is(min(tabulated, walls));
    }
}
