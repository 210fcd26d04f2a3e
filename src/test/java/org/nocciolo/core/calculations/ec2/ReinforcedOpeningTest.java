package org.nocciolo.core.calculations.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Sheet;

/** Steel against punching at a column near an opening or an edge. */
class ReinforcedOpeningTest {
    private static final String SLAB = "concrete=C30/37; dy=200; dz=200; Asy=2000; Asz=2000; VEd=450;";
    private static final String LINKS =
            "withLinks=true; punchingLinks.diameter=10; punchingLinks.legs=12; punchingLinks.spacing=150; punchingLinks.perimeters=4;";
    private static final String BENT =
            "withBentDownBars=true; bentDown.diameter=14; bentDown.legs=8; bentDown.angle=30;";

    /** The opening shades a quarter of every perimeter round this column. */
    private static final String SHADED = SLAB
            + "columnShape=circular-column; diameter=400; slabOpening.gap=100; slabOpening.length=200; slabOpening.width=600;";

    private static final double CONCRETE = 0.12 * 2 * Math.cbrt(30);

    @Test
    void theTangentsCutEveryPerimeter() {
        Sheet sheet = sheet("punching-opening", SHADED + LINKS);
        double turn = 0.75 * 2 * Math.PI;
        assertStep(sheet, "vRdcs", 0.75 * CONCRETE + 1.5 * 12 * 25 * Math.PI * 300 / (150 * turn * 600));
        assertStep(sheet, "aOut", 1.15 * 450e3 / (CONCRETE * 200) / turn - 200);
        assertStep(sheet, "stInner", turn * 600 / 12);
        assertStep(sheet, "stOuter", turn * 750 / 12);
        assertThat(sheet.checks()).allMatch(Check::passed);
        assertThat(sheet("punching-opening", SHADED + LINKS + "VEd=480; punchingLinks.perimeters=2")
                        .checks())
                .filteredOn(check -> !check.passed())
                .extracting(Check::id)
                .containsExactly("extent");
    }

    @ParameterizedTest
    @ValueSource(strings = {LINKS, BENT})
    void aColumnSetBackByNothingIsAnEdgeColumn(String steel) {
        String both = SLAB + "c1=400; c2=500;" + steel;
        Sheet flush = sheet("punching", both + "position=edge-column");
        Sheet setBack = sheet("punching-opening", both + "withOpening=false; firstEdge=0");
        for (String step : List.of("vRdcs", "aOut", "AswMin")) {
            assertStep(setBack, step, flush.value(step));
        }
    }

    @Test
    void farOutThePerimeterMayRunToAnEdgeThatTheBasicOneAvoids() {
        Sheet sheet =
                sheet("punching-opening", SLAB + LINKS + "c1=400; c2=400; VEd=750; withOpening=false; firstEdge=900");
        assertStep(sheet, "u1", 1600 + 800 * Math.PI);
        assertStep(sheet, "aOut", (1.15 * 750e3 / (CONCRETE * 200) - 1200 - 1800) / Math.PI);
    }
}
