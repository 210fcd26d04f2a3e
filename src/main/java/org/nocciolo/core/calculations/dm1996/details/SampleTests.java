package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The verification of a member by loading samples of it to failure, under loads of short duration. */
final class SampleTests extends DecreeCalculation {
    private static final Clause TESTS = DM1996.clause("4.4.1");
    private static final InputFields FIELDS = new InputFields("sampleTests");
    private static final NumberInput SERVICE =
            FIELDS.number("serviceLoad", "F_e", KN, 0.1, 1e5).required(20);
    private static final NumberInput FAILURE =
            NumberInput.of("failureLoad", "F_#", KN, 0.1, 1e6).required(45);
    private static final ListInput SAMPLES = ListInput.of("failureLoads", 2, 30, FAILURE)
            .exampleRow(44)
            .exampleRow(49)
            .exampleRow(47)
            .exampleRow(52)
            .exampleRow(46);
    private static final NumberInput CRACK =
            FIELDS.number("measuredCrack", "w", MM, 0, 5).example(0.15);
    private static final NumberInput CRACK_LIMIT =
            FIELDS.number("crackLimit", "w_lim", MM, 0.1, 0.4).example(0.2);

    SampleTests() {
        super("sample-tests");
    }

    @Override
    public List<Input> inputs() {
        return List.of(SERVICE, SAMPLES, CRACK, CRACK_LIMIT);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("sampleTests");
        List<Quantity> loads = IntStream.range(0, inputs.rows(SAMPLES))
                .mapToObj(row -> inputs.get(SAMPLES, row, FAILURE))
                .toList();
        Quantity service = inputs.get(SERVICE);
        Quantity least = sheet.step("leastSafety", "ν_inf", NONE, TESTS)
                .is(min(loads.toArray(Expr[]::new)).over(service));
        Quantity mean = sheet.step("meanSafety", "ν_m", NONE, TESTS)
                .is(sum(loads).over(of(loads.size()).times(service)));
        Bounds bounds = new Bounds(sheet, TESTS);
        bounds.atLeast("least", least, 2);
        bounds.atLeast("mean", mean, 2.3);
        if (inputs.hasAll(CRACK, CRACK_LIMIT)) {
            Quantity allowed =
                    sheet.step("crackAllowed", "w_max", MM, TESTS).is(of(0.8).times(inputs.get(CRACK_LIMIT)));
            sheet.check("crack", inputs.get(CRACK), allowed, TESTS);
        }
    }
}
