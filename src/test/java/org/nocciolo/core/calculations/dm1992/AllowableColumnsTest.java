package org.nocciolo.core.calculations.dm1992;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nocciolo.core.calculations.Verdicts.failed;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.BAR_16;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.si;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.bars;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sketches.KernSketch;

class AllowableColumnsTest {
    private static final String COLUMN = "section.b=300;section.h=400" + bars(0, 3, 16, 40) + bars(1, 3, 16, 360);
    private static final double AREA = 120_000 + 90 * BAR_16;
    private static final double MODULUS = (1.6e9 + 90 * BAR_16 * 160 * 160) / 200;
    private static final String HOOPED =
            "section.diameter=500;coreDiameter=440;ring.count=10;ring.diameter=16;spiralDiameter=10;spiralPitch=50;freeLength=3;N=1000;";

    /** Its radius of gyration is 100 mm, so that a length in m is a tenth of the slenderness. */
    private static final String ROUND =
            "section.shape=circle;section.diameter=400;ring.count=8;ring.diameter=16;ring.radius=160;NEd=300;";

    @Test
    void theMeanStressIsHeldToSimpleCompression() {
        // 5.95 MPa on the transformed area is 821.7 kN.
        assertThat(failed(si("allowable-column", COLUMN + "N=821;M=5"))).isEmpty();
        assertThat(failed(si("allowable-column", COLUMN + "N=823;M=5"))).containsExactly("meanStress");
        assertThat(failed(si("service-stresses", COLUMN + "N=823;M=5"))).containsExactly("meanStress");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void theSectionStaysWholeBelowAFifth(int sense) {
        // The tension is a fifth of the compression at 1.5 times the kern: 44.8 kN·m.
        Sheet whole = si("allowable-column", COLUMN + "N=400;M=" + sense * 44.5);
        double most = 400e3 / AREA + 44.5e6 / MODULUS;
        double tension = 44.5e6 / MODULUS - 400e3 / AREA;
        assertStep(whole, "kern", MODULUS / AREA);
        assertStep(whole, "sigmaCWhole", most);
        assertStep(whole, "AsTension", tension * 300 * 400 * tension / (tension + most) / 2 / 175);
        assertThat(whole.step("x")).isEmpty();
        assertThat(si("allowable-column", COLUMN + "N=400;M=" + sense * 45.1).step("x"))
                .isPresent();
    }

    @Test
    void tooFewBarsOnTheTensionSideMeanACrackedSection() {
        Sheet sheet = si("allowable-column", COLUMN + bars(1, 1, 6, 360) + "N=400;M=42;steel=FeB32k");
        assertStep(sheet, "sigmaSConventional", 115);
        assertThat(warningKeys(sheet)).containsExactly("dm92.column.warning.tooFewBars");
        assertThat(sheet.step("x")).isPresent();
    }

    @Test
    void aCrackedColumnSolvesTheCubic() {
        double x = si("allowable-column", COLUMN + "N=200;M=60").value("x");
        double concrete = 300 * x * x / 2 * (100 + x / 3);
        assertThat(45 * BAR_16 * ((360 - x) * 460 - (x - 40) * 140)).isCloseTo(concrete, withinPercentage(1e-4));
    }

    @Test
    void theDomainPassesThroughPointsFoundByHand() {
        // The neutral axis on the lower face, with the upper face at 8.5 MPa.
        double upper = 45 * BAR_16 * 8.5 * 0.9;
        double lower = 45 * BAR_16 * 8.5 * 0.1;
        String axial = "NEd=" + (510e3 + upper + lower) / 1000;
        Sheet sheet = si("domain", COLUMN + axial);
        double moment = (510e3 * 200 / 3 + (upper - lower) * 160) / 1e6;
        assertStep(sheet, "MBoundary", moment);
        assertStep(si("domain", COLUMN + axial + ";MEd=-1"), "MBoundary", -moment);
        assertStep(sheet, "NAdmMax", 5.95 * AREA / 1000);
        assertStep(sheet, "NAdmMin", -255 * 6 * BAR_16 / 1000);
        Sheet beyond = si("domain", COLUMN + "NEd=830");
        assertThat(beyond.step("MBoundary")).isEmpty();
        assertThat(failed(beyond)).containsExactly("meanStress");
    }

    @Test
    void aSpiralCountsThirtyTimesWithinItsConditions() {
        double core = Math.PI * 220 * 220;
        assertStep(
                si("allowable-hooped-column", HOOPED),
                "Ai",
                core + 150 * BAR_16 + 30 * Math.PI * 440 * Math.PI * 25 / 50);
        Sheet heavy = si("allowable-hooped-column", HOOPED + "spiralDiameter=14");
        assertStep(heavy, "Ai", 2 * core);
        assertThat(failed(heavy)).containsExactly("leastBars");
        assertThat(failed(si("allowable-hooped-column", HOOPED + "spiralPitch=88")))
                .isEmpty();
        assertThat(failed(si("allowable-hooped-column", HOOPED + "spiralPitch=89")))
                .containsExactly("pitch");
        assertThat(si("allowable-hooped-column", HOOPED + "freeLength=6.25").step("Ai"))
                .isPresent();
        assertStep(
                si("allowable-hooped-column", HOOPED + "freeLength=8.75"),
                "sigmaC",
                1.08e6 / (Math.PI * 62_500 + 150 * BAR_16));
    }

    @ParameterizedTest
    @CsvSource({"4,1", "5,1", "6,1.04", "7,1.08", "8.5,1.32", "9.25,1.47", "9.9999,1.62"})
    void omegaFollowsItsTable(double length, double omega) {
        assertStep(si("slender-column", ROUND + "length=" + length), "omega", omega);
    }

    @Test
    void omegaTakesTheWeakPlaneAndEulersLoadThePlaneOfBending() {
        Sheet sheet = si("slender-column", COLUMN + "length=7;NEd=300;MEd=20");
        double omega = 1.08 + 0.016 * (7000 * Math.sqrt(12) / 300 - 70);
        double euler = Math.PI * Math.PI * 0.4 * 28_500 * 1.6e9 / 49e6;
        double moment = 20e6 / (1 - 300e3 / euler);
        assertStep(sheet, "NE", euler / 1000);
        assertStep(sheet, "sigmaCMean", omega * 300e3 / AREA);
        assertStep(sheet, "withOmega.sigmaCWhole", omega * 300e3 / AREA + moment / MODULUS);
        assertStep(sheet, "withoutOmega.sigmaCt", moment / MODULUS - 300e3 / AREA);
    }

    @Test
    void theMethodHasTwoEnds() {
        assertThat(si("slender-column", ROUND + "length=4.99;MEd=10").step("c")).isEmpty();
        assertThat(si("slender-column", ROUND + "length=5.01;MEd=10").step("c")).isPresent();
        assertThat(failed(si("slender-column", ROUND + "length=10.01"))).containsExactly("slenderness");
        assertThat(failed(si("slender-column", ROUND + "length=9.9;MEd=10;NEd=1500")))
                .contains("critical");
    }

    @Test
    void aColumnsCageHasItsLimits() {
        String cage = COLUMN + "stirrups.diameter=6;stirrups.spacing=240;N=700;";
        assertStep(si("column-details", cage), "AsMin", 0.008 * 700e3 / (5.95 * 1.12));
        assertStep(si("column-details", cage + "N=100"), "AsMin", 360);
        assertStep(si("column-details", cage), "AsMax", 7200);
        assertStep(si("column-details", cage + "lapped=true"), "AsMax", 12_000);
        assertThat(failed(si("column-details", cage))).isEmpty();
        assertThat(failed(si("column-details", cage + "stirrups.spacing=241"))).containsExactly("tieSpacing");
        assertThat(failed(
                        si("column-details", cage + bars(0, 2, 26, 40) + bars(1, 1, 20, 360) + "stirrups.spacing=251")))
                .containsExactlyInAnyOrder("barCount", "tieDiameter", "tieSpacing");
        String thin = cage + bars(0, 3, 10, 40) + "N=300;stirrups.spacing=150;stirrups.diameter=5;";
        assertThat(failed(si("column-details", thin))).containsExactly("barDiameter", "tieDiameter");
        assertThat(failed(si("column-details", thin + "precast=true"))).isEmpty();
    }

    @Test
    void aLightlyLoadedWallMayHaveALightCage() {
        // 0.42 × 0.85 × 8.5 MPa on 200 mm is 606.9 kN/m.
        String wall =
                "thickness=200;lineLoad=606;verticalDiameter=8;verticalSpacing=300;horizontalDiameter=5;horizontalSpacing=160;ties=6;";
        assertThat(failed(si("wall-details", wall))).isEmpty();
        assertThat(failed(si(
                        "wall-details",
                        wall + "lineLoad=608;verticalDiameter=7;verticalSpacing=301;horizontalDiameter=4;ties=5")))
                .hasSize(6);
        assertStep(si("wall-details", wall + "thickness=400"), "sigmaCWall", 3.57);
        assertStep(si("wall-details", wall + "verticalDiameter=16"), "horizontalSpacingMax", 300);
    }

    @Test
    void aLoadOnEitherEndOfTheDrawnKernLeavesTheFarFaceUnstressed() {
        String uneven = "section.b=300;section.h=400;N=1000" + bars(0, 2, 12, 40) + bars(1, 5, 20, 360);
        KernSketch kern = (KernSketch) si("allowable-column", uneven + ";M=0")
                .exhibit("kern")
                .orElseThrow()
                .figure();
        assertThat(kern.load()).isCloseTo(200, within(1e-9));
        for (double depth : new double[] {kern.kernTop(), kern.kernBottom()}) {
            assertThat(si("allowable-column", uneven + ";M=" + (200 - depth)).value("sigmaCt"))
                    .isCloseTo(0, within(1e-6));
        }
    }
}
