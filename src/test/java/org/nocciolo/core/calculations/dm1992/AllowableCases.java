package org.nocciolo.core.calculations.dm1992;

import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Short ways to run the calculations of 1992. */
final class AllowableCases {
    static final double BAR_16 = Math.PI * 64;

    private AllowableCases() {}

    static Sheet si(String id, String pairs) {
        return Fixtures.run(id, "dm1992", "concrete=Rck25;" + pairs).sheet();
    }

    static Sheet kgf(String id, String pairs) {
        return Fixtures.run(id, "dm1992-kgf", "concrete=Rck250;" + pairs).sheet();
    }

    static Sheet withoutConcrete(String id, String pairs) {
        return Fixtures.run(id, "dm1992", pairs).sheet();
    }
}
