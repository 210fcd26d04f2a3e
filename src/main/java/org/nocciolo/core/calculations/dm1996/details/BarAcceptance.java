package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.codes.decrees.DecreeSteel;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The site control of a batch of bars, on three pieces or on nine (2.2.8.4). */
final class BarAcceptance extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("2.2.8.4");
    private static final int FIRST_ROUND = 3;
    private static final int BOTH_ROUNDS = 9;
    private static final InputFields FIELDS = new InputFields("barBatch");
    private static final NumberInput YIELD =
            NumberInput.of("fy", "f_y#", MPA, 100, 1000).required(470);
    private static final NumberInput TENSILE =
            NumberInput.of("ft", "f_t#", MPA, 100, 1200).required(600);
    private static final NumberInput ELONGATION =
            NumberInput.of("elongation", "A_#", PERCENT, 1, 60).required(18);
    private static final ListInput PIECES = ListInput.of(
                    "barPieces", FIRST_ROUND, BOTH_ROUNDS, YIELD, TENSILE, ELONGATION)
            .exampleRow(455, 590, 19)
            .exampleRow(472, 604, 17)
            .exampleRow(463, 597, 18);
    private static final NumberInput DECLARED_YIELD = FIELDS.number("fykDeclared", "f_yk,dich", MPA, 100, 1000);
    private static final NumberInput DECLARED_TENSILE = FIELDS.number("ftkDeclared", "f_tk,dich", MPA, 100, 1200);

    BarAcceptance() {
        super("bar-acceptance");
    }

    @Override
    public List<Input> inputs() {
        return List.of(DecreeInputs.STEEL, PIECES, DECLARED_YIELD, DECLARED_TENSILE);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        int count = inputs.rows(PIECES);
        if (count != FIRST_ROUND && count != BOTH_ROUNDS) {
            throw InvalidInputs.at(PIECES.path(), "barBatchCount", CLAUSE);
        }
        boolean first = count == FIRST_ROUND;
        DecreeSteel grade = DecreeInputs.steel(inputs);
        Clause table = grade.table();
        SheetWriter sheet = writer.about("barBatch");
        List<Quantity> yields = column(inputs, YIELD);
        Quantity yieldFound = estimate(sheet, "fy", "f_y", yields, first ? 10 : 20);
        Quantity tensileFound = estimate(sheet, "ft", "f_t", column(inputs, TENSILE), first ? 20 : 30);
        // One brittle piece among the first three is what calls for six more, and only those then decide.
        List<Quantity> deciding = column(inputs, ELONGATION).subList(first ? 0 : FIRST_ROUND, count);
        Quantity elongation = sheet.step("elongation", "A_5", PERCENT, CLAUSE)
                .slip("barBatchMeanElongation", sum(deciding).over(deciding.size()))
                .is(min(deciding.toArray(Expr[]::new)));
        Quantity yieldDue =
                due(sheet.step("fyk", "f_yk", MPA, table), inputs.find(DECLARED_YIELD), grade.yieldStrength());
        Quantity tensileDue =
                due(sheet.step("ftk", "f_tk", MPA, table), inputs.find(DECLARED_TENSILE), grade.tensileStrength());
        sheet.check("yield", yieldDue, yieldFound, CLAUSE);
        sheet.check("tensile", tensileDue, tensileFound, CLAUSE);
        new Bounds(sheet, CLAUSE).atLeast("elongation", elongation, grade.elongation());
        boolean weak = yieldFound.value() < yieldDue.value() || tensileFound.value() < tensileDue.value();
        boolean brittle = elongation.value() < grade.elongation();
        if (weak || brittle) {
            sheet.warn(first ? "sixMore" : brittle ? "unfit" : "twentyFive", CLAUSE);
        }
        sheet.figure("pieces", () -> TestPlots.pieces("f_y", yields, yieldFound, yieldDue));
    }

    private static List<Quantity> column(Inputs inputs, NumberInput column) {
        return IntStream.range(0, inputs.rows(PIECES))
                .mapToObj(row -> inputs.get(PIECES, row, column))
                .toList();
    }

    private static Quantity estimate(
            SheetWriter sheet, String id, String symbol, List<Quantity> results, double margin) {
        Quantity mean = sheet.step(id + "Mean", symbol + "m", MPA, CLAUSE)
                .is(sum(results).over(results.size()));
        return sheet.step(id + "kFound", symbol + "k,p", MPA, CLAUSE)
                .slip("barBatchNoMargin", mean)
                .is(mean.minus(of(margin, MPA)));
    }

    private static Quantity due(StepDraft step, Optional<Quantity> declared, double least) {
        return declared.map(value -> step.is(max(value, of(least, MPA)))).orElseGet(() -> step.given(least));
    }
}
