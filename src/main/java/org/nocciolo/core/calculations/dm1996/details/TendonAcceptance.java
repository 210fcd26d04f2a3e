package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The site control of the tensile strength of prestressing steel, on ten pieces (2.3.3.2). */
final class TendonAcceptance extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("2.3.3.2");
    private static final int COUNT = 10;
    private static final NumberInput GUARANTEED = new InputFields("tendonBatch")
            .number("fptk", "f_ptk", MPA, 800, 2400)
            .required(1860);
    private static final NumberInput STRENGTH =
            NumberInput.of("fpt", "f_pt#", MPA, 500, 2800).required(1940);
    private static final ListInput PIECES = ListInput.of("tendonPieces", COUNT, COUNT, STRENGTH)
            .exampleRow(1930)
            .exampleRow(1955)
            .exampleRow(1910)
            .exampleRow(1970)
            .exampleRow(1945)
            .exampleRow(1925)
            .exampleRow(1960)
            .exampleRow(1935)
            .exampleRow(1950)
            .exampleRow(1920);

    TendonAcceptance() {
        super("tendon-acceptance");
    }

    @Override
    public List<Input> inputs() {
        return List.of(GUARANTEED, PIECES);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("tendonBatch");
        List<Quantity> results = IntStream.range(0, COUNT)
                .mapToObj(row -> inputs.get(PIECES, row, STRENGTH))
                .toList();
        Quantity mean = sheet.step("mean", "g_mn", MPA, CLAUSE).is(sum(results).over(COUNT));
        Expr squares =
                sum(results.stream().map(result -> result.minus(mean).squared()).toList());
        Quantity scatter = sheet.step("scatter", "s_n", MPA, CLAUSE).is(sqrt(squares.over(COUNT - 1)));
        Quantity least = sheet.step("meanMin", "g_mn,min", MPA, CLAUSE).is(of(1.03).times(inputs.get(GUARANTEED)));
        sheet.check("mean", least, mean, CLAUSE);
        sheet.check(
                "scatter",
                scatter,
                sheet.step("scatterMax", "s_n,max", MPA, CLAUSE).is(of(0.05).times(inputs.get(GUARANTEED))),
                CLAUSE);
        sheet.figure("pieces", () -> TestPlots.pieces("f_pt", results, mean, least));
    }
}
