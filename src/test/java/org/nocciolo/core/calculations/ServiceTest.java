package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.bars;
import static org.nocciolo.support.Fixtures.guide;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

class ServiceTest {
    private static final String RECTANGLE = "concrete=C30/37; section.b=300; section.h=500;";
    private static final String COLUMN = RECTANGLE + bars(0, 3, 16, 40) + bars(1, 3, 16, 460);
    private static final String TEE =
            "concrete=C30/37; section.shape=tee; section.bf=800; section.hf=120; section.bw=300; section.h=600"
                    + bars(0, 4, 12, 40) + bars(1, 4, 20, 555);
    private static final double LAYER = 192 * Math.PI;

    /** The elastic reference cases, whose mechanics are the same under any code. */
    @Test
    void aTeeAndAColumnMatchTheReference() {
        Sheet tee = guide("service-stresses", TEE + "M=150");
        Map.of("IUncracked", 1.0127e10, "x", 135.3, "ICracked", 4.0418e9, "sigmaC", 5.0214, "sigmaS", 233.64)
                .forEach((id, value) -> assertStep(tee, id, value));
        Sheet column = guide("service-stresses", COLUMN + "M=80; N=300");
        Map.of("IUncracked", 3.923e9, "x", 240.75, "ICracked", 2.195e9, "sigmaC", 8.4703, "sigmaS", 115.7)
                .forEach((id, value) -> assertStep(column, id, value));
    }

    @Test
    void withinTheKernTheWholeSectionWorksAndOutsideTheBarsOnlyTheSteel() {
        double area = 150_000 + 30 * LAYER;
        assertStep(guide("service-stresses", COLUMN + "M=0; N=1000"), "sigmaC", 1e6 / area);
        assertStep(
                guide("service-stresses", COLUMN + "M=-20; N=1000"),
                "sigmaC",
                1e6 / area + 20e6 * 250 / (3.125e9 + 30 * LAYER * 210 * 210));
        Sheet tie = guide("service-stresses", COLUMN + "M=10; N=-200");
        assertStep(tie, "sigmaS", (1e5 + 1e7 / 420) / LAYER);
        assertStep(tie, "sigmaC", 0);
        assertStep(guide("service-stresses", COLUMN + "M=0; N=-200"), "sigmaS", 1e5 / LAYER);
        assertStep(guide("service-stresses", COLUMN + "M=0"), "sigmaS", 0);
    }

    @Test
    void theStressesOnTheSheetAddUpToTheAxialForceForEveryShapeAndSense() {
        Random random = new Random(10);
        String circle =
                "concrete=C30/37; section.shape=circle; section.diameter=500; ring.count=8; ring.diameter=20; ring.radius=205;";
        for (int i = 0; i < 150; i++) {
            int axial = (1 + random.nextInt(900)) * (random.nextBoolean() ? 1 : -1);
            Sheet sheet = guide(
                    "service-stresses",
                    List.of(COLUMN, TEE, circle).get(i % 3) + "N=" + axial + ";M=" + (random.nextInt(300) - 150.5));
            assertStep(sheet, "NInternal", axial);
        }
    }

    @Test
    void eachCombinationHasItsOwnLimits() {
        Sheet rare = guide("service-stresses", COLUMN + "M=50");
        assertStep(rare, "sigmaCLimit", 15);
        assertStep(rare, "sigmaSLimit", 315);
        Sheet lasting = guide("service-stresses", COLUMN + "M=50; combination=quasi-permanent");
        assertStep(lasting, "sigmaCLimit", 12);
        assertThat(lasting.check("steelStress")).isEmpty();
    }

    @Test
    void closeBarsCrackByBondAndTheTwoSensesAgree() {
        double steel = 400 * Math.PI;
        double x = 15 * steel / 300 * (Math.sqrt(1 + 2 * 300 * 450 / (15 * steel)) - 1);
        double stress = 120e6 / (steel * (450 - x / 3));
        double ratio = steel / (300 * (500 - x) / 3);
        double strain = (stress - 0.4 * 2.89647 / ratio * (1 + ratio * 200_000 / 32_836.6)) / 200_000;
        double width = (3.4 * 40 + 0.17 * 20 / ratio) * strain;
        assertStep(guide("crack-width", RECTANGLE + bars(0, 4, 20, 450) + "M=120"), "wk", width);
        assertStep(guide("crack-width", RECTANGLE + bars(0, 4, 20, 50) + "M=-120"), "wk", width);
        assertThat(Fixtures.refusedFields("crack-width", "lwac-guide", RECTANGLE + bars(0, 4, 20, 450) + "M=-120"))
                .containsExactly("bars");
    }

    @Test
    void theSpacingRuleChangesAtFiveTimesTheAxisDistance() {
        String beam = RECTANGLE + bars(0, 2, 20, 450) + "M=60; cover=40;";
        assertThat(guide("crack-width", beam + "barSpacing=250")
                        .step("srMax")
                        .orElseThrow()
                        .words()
                        .key())
                .endsWith("Close");
        Sheet wide = guide("crack-width", beam + "barSpacing=251");
        assertStep(wide, "srMax", 1.3 * (500 - wide.value("x")));
    }

    @Test
    void aSecondLayerCountsOnlyWithinTheEffectiveZone() {
        Sheet two = guide(
                "crack-width", RECTANGLE + bars(0, 3, 20, 460) + bars(1, 2, 16, 420) + bars(2, 2, 10, 270) + "M=100");
        assertStep(two, "AsTension", (300 + 128) * Math.PI);
        assertStep(two, "phiEq", (3 * 400 + 2 * 256) / (60.0 + 32));
    }

    @Test
    void leastSteelComesFromTheWholeTensionZone() {
        assertStep(guide("crack-width", COLUMN + "M=50"), "AsMin", 0.4 * 0.86 * 75_000 * 2.89647 / 450);
        // The centroid of this T lies 240 mm below the top, so its flange carries three quarters of the peak stress.
        assertStep(
                guide("crack-width", TEE + "M=-50"),
                "AsMin",
                (0.4 * 0.79 * 300 * 240 + 0.9 * 0.75 * 0.65 * 500 * 120) * 2.89647 / 450);
    }

    /** EN 1992-1-1 Table 7.4N for C30 and a simple span: 14 at 1.5% of steel and 20 at 0.5%. */
    @Test
    void theBasicSlendernessMatchesTheTableAndTakesItsCorrections() {
        String beam = "concrete=C30/37; b=1000; d=200; K=1; span=10;";
        assertStep(guide("span-depth", beam + "As=3000"), "ratioLimit", 14);
        assertThat(guide("span-depth", beam + "As=1000").value("ratioLimit")).isCloseTo(20, within(0.6));
        assertStep(
                guide("span-depth", beam + "As=3300; AsRequired=3000; bw=300; brittlePartitions=true"),
                "ratioLimit",
                14 * 1.1 * 500 / 450 * 0.8 * 0.7);
        assertStep(
                guide("span-depth", beam + "As=3000; AsCompression=1000"),
                "ratioLimit",
                15.5 + Math.sqrt(30) / 12 * Math.sqrt(5 / Math.sqrt(30)));
    }

    /** With n = 15 the lever arm of two Ø14 is 434.7 mm, so they yield at 60.2 kN·m. */
    @ParameterizedTest
    @ValueSource(strings = {"lwac-guide", "ec2-it", "ntc2018"})
    void aCrackWidthAboveYieldIsWarnedOf(String code) {
        String beam = "concrete=C30/37; section.b=300; section.h=500" + Fixtures.bars(0, 2, 14, 470) + "M=";
        assertThat(Fixtures.warningKeys(
                        Fixtures.run("crack-width", code, beam + 61).sheet()))
                .containsOnlyOnce("cracking.warning.beyondYield");
        assertThat(Fixtures.warningKeys(
                        Fixtures.run("crack-width", code, beam + 60).sheet()))
                .doesNotContain("cracking.warning.beyondYield");
    }
}
