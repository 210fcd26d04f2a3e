package org.nocciolo.core.calculations;

import java.util.List;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Sheet;

/** Which checks of a sheet pass. */
public final class Verdicts {
    private Verdicts() {}

    public static boolean passes(Sheet sheet, String check) {
        return sheet.check(check).orElseThrow().passed();
    }

    /** The ids of the checks that fail, in order. */
    public static List<String> failed(Sheet sheet) {
        return sheet.checks().stream()
                .filter(check -> !check.passed())
                .map(Check::id)
                .toList();
    }
}
