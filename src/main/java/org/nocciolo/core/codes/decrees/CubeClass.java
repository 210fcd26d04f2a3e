package org.nocciolo.core.codes.decrees;

import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.sheet.Unit;
import org.nocciolo.core.sheet.UnitSystem;

/**
 * A concrete of the decrees of 1992 and 1996, which name it by its characteristic cube strength.
 *
 * @param cube Rck in MPa
 */
public record CubeClass(int cube) {
    /** From this strength up, 5.2 of both decrees asks for statistical controls and careful calculation. */
    private static final int CONTROLLED = 40;

    private static final String PREFIX = "Rck";

    /** The usual classes between two strengths in MPa, ends included. */
    public static List<CubeClass> between(int least, int most) {
        return Stream.of(15, 20, 25, 30, 35, 37, 40, 45, 50, 55)
                .filter(cube -> cube >= least && cube <= most)
                .map(CubeClass::new)
                .toList();
    }

    /** @param name such as {@code Rck30} */
    public static CubeClass named(String name) {
        return new CubeClass(Integer.parseInt(name.substring(PREFIX.length())));
    }

    public String name() {
        return PREFIX + cube;
    }

    /** Drawings in kgf/cm² write Rck 300 for Rck 30. */
    public String nameIn(UnitSystem units) {
        return PREFIX + Math.round(units.roughly(cube, Unit.MPA));
    }

    public boolean needsStatisticalControl() {
        return cube >= CONTROLLED;
    }
}
