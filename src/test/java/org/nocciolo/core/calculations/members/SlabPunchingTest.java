package org.nocciolo.core.calculations.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.guide;
import static org.nocciolo.support.Fixtures.warningKeys;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.calculations.Verdicts;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sketches.PunchingConeSketch;

class SlabPunchingTest {
    private static final String SLAB = "concrete=LC30/33 D1.6; dy=200; dz=200; Asy=1000; Asz=4000;";
    private static final String COLUMN = "c1=400; c2=300;";
    private static final String LINKS = COLUMN + """
            withLinks=true; VEd=460; punchingLinks.diameter=8; punchingLinks.legs=16;
            punchingLinks.spacing=150; punchingLinks.perimeters=3;
            """;
    private static final double ETA1 = 0.4 + 0.6 * 16 / 22;
    private static final double STRENGTH = 0.2 * ETA1 * Math.cbrt(30);
    private static final double PERIMETER = 1400 + 800 * Math.PI;

    private static Sheet slab(String more) {
        return guide("punching", SLAB + more);
    }

    private static List<String> failed(String more) {
        return Verdicts.failed(slab(more));
    }

    @ParameterizedTest
    @CsvSource({
        "c1=400; c2=300, 3913.27, 1400, 1.15",
        "position=inner-round-column; diameter=400, 3769.91, 1256.64, 1.15",
        "position=edge-column; c1=400; c2=300, 2356.64, 900, 1.4",
        "position=edge-column; c1=250; c2=300, 2056.64, 800, 1.4",
        "position=corner-column; c1=400; c2=300, 1328.32, 600, 1.5",
        "position=corner-column; c1=250; c2=300, 1178.32, 550, 1.5"
    })
    void thePerimetersStopAtFreeEdges(String column, double control, double face, double beta) {
        Sheet sheet = slab(column + "; VEd=100");
        assertStep(sheet, "vEd", beta * 500 / control);
        assertStep(sheet, "vEdFace", beta * 500 / face);
        assertStep(slab(column + "; VEd=100; beta=2"), "vEd", 1000 / control);
    }

    @Test
    void eta1ReducesBothTheFormulaAndItsFloor() {
        assertStep(slab(COLUMN), "vRd", STRENGTH);
        assertStep(slab(COLUMN + "Asy=200; Asz=200"), "vRd", ETA1 * 0.03 * Math.sqrt(8 * 30));
        assertStep(slab(COLUMN + "Asy=9000; Asz=9000; sigmaCp=2"), "vRd", 0.2 * ETA1 * Math.cbrt(60) + 0.16);
        assertStep(slab(COLUMN + "concrete=C30/37; sigmaCp=2"), "vRd", 0.24 * Math.cbrt(30) + 0.2);
    }

    @Test
    void theSlabPassesUpToItsResistance() {
        double resistance = STRENGTH * PERIMETER * 0.2 / 1.15;
        assertStep(slab(COLUMN), "VRdc", resistance);
        assertThat(failed(COLUMN + "VEd=" + 0.999 * resistance)).isEmpty();
        assertThat(failed(COLUMN + "VEd=" + 1.001 * resistance)).containsExactly("punching");
    }

    @Test
    void theFaceCrushesWhateverTheLinks() {
        assertStep(slab(LINKS), "vRdmax", 0.4 * 0.5 * ETA1 * 0.88 * 17);
        assertStep(slab(LINKS + "concrete=C30/37"), "vRdmax", 3.4);
        assertThat(failed(LINKS + "VEd=615; punchingLinks.legs=24; punchingLinks.perimeters=6"))
                .containsExactly("crushing");
    }

    @Test
    void linksAddTheirForceToThreeQuartersOfTheConcrete() {
        Sheet sheet = slab(LINKS);
        double force = 2 * 16 * 16 * Math.PI * 300;
        assertStep(sheet, "vRdcs", 0.75 * STRENGTH + force / (PERIMETER * 200));
        assertStep(sheet, "aRequired", (1.15 * 460e3 / (STRENGTH * 200) - 1400) / (2 * Math.PI) - 300);
        assertStep(sheet, "AswMin", 0.08 * Math.sqrt(30) / 450 * 150 * PERIMETER / 1.5);
        assertThat(sheet.passed()).isTrue();
        assertStep(slab(LINKS + "dy=700; dz=700; VEd=3000"), "fywdEff", 450 / 1.15);
    }

    @ParameterizedTest
    @CsvSource({
        "punchingLinks.perimeters=2, extent",
        "punchingLinks.spacing=151, radialSpacing",
        "punchingLinks.legs=13, innerLegSpacing",
        "punchingLinks.perimeters=9; punchingLinks.legs=23; punchingLinks.diameter=10, outerLegSpacing",
        "punchingLinks.diameter=5; punchingLinks.legs=19; VEd=400, leastLinks"
    })
    void eachRuleOfLayoutCanFailAlone(String more, String check) {
        assertThat(failed(LINKS + more)).containsExactly(check);
    }

    @Test
    void linksThatAreNotNeededCannotFailTheSlab() {
        Sheet sheet = slab(LINKS + "VEd=300; punchingLinks.legs=2");
        assertThat(sheet.passed()).isTrue();
        assertThat(warningKeys(sheet)).containsExactly("slabPunching.warning.linksNotNeeded");
    }

    @Test
    void theCutShowsEachPerimeterOfLinksAndEndsAtAFreeEdge() {
        assertThat(slab(LINKS).exhibit("cone").orElseThrow().figure())
                .isEqualTo(new PunchingConeSketch(400, 200, false, List.of(100.0, 250.0, 400.0)));
        assertThat(slab(COLUMN + "position=edge-column")
                        .exhibit("cone")
                        .orElseThrow()
                        .figure())
                .isEqualTo(new PunchingConeSketch(400, 200, true, List.of()));
    }
}
