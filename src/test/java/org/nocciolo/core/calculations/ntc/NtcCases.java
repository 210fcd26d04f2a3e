package org.nocciolo.core.calculations.ntc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedHashMap;
import org.nocciolo.core.calculations.Verdicts;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Short ways to run a calculation under NTC 2018. */
final class NtcCases {
    static final double FCD = 0.85 * 25 / 1.5;
    static final double FYD = 450 / 1.15;

    private NtcCases() {}

    static Sheet ntc(String id, String pairs) {
        return Fixtures.run(id, "ntc2018", pairs).sheet();
    }

    /** The example of a new form, with some inputs changed. */
    static Sheet example(String id, String changes) {
        var calculation = Fixtures.calculation(id, "ntc2018");
        var values = new LinkedHashMap<>(calculation.declarations().examples());
        values.putAll(Fixtures.inputs(changes));
        return calculation
                .run(calculation.declarations().applicable(values), Language.EN)
                .sheet();
    }

    static void near(Sheet sheet, String step, double expected) {
        assertThat(sheet.value(step)).as(step).isCloseTo(expected, within(1e-3 * Math.abs(expected) + 1e-9));
    }

    /** The ids of the checks that fail, in order and with spaces between. */
    static String failed(Sheet sheet) {
        return String.join(" ", Verdicts.failed(sheet));
    }

    /** The field at which the changed example is refused. */
    static String refused(String id, String changes) {
        return assertThrows(InvalidInputs.class, () -> example(id, changes))
                .problems()
                .get(0)
                .field();
    }
}
