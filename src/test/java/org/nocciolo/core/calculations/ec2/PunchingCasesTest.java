package org.nocciolo.core.calculations.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.refusedFields;
import static org.nocciolo.support.Fixtures.warningKeys;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Sheet;

/** Lengths and moduli of perimeters come from a separate numerical integration, in polar coordinates, of 6.40. */
class PunchingCasesTest {
    private static final String BARS = "concrete=C30/37; dy=200; dz=200; Asy=2000; Asz=2000; VEd=500;";
    private static final String SLAB = BARS + "c1=600; c2=400;";
    private static final String PAD =
            "concrete=C30/37; dy=500; dz=500; Asy=1500; Asz=1500; VEd=2000; padFirst=3000; padSecond=2500;";
    private static final String COLUMN = "c1=600; c2=400;";
    private static final double STRENGTH = 0.24 * Math.cbrt(30);
    private static final double PERIMETER = 2000 + 800 * Math.PI;

    private static String opening(double gap, double length, double width, double offset) {
        return "slabOpening.gap=%s; slabOpening.length=%s; slabOpening.width=%s; slabOpening.offset=%s;"
                .formatted(gap, length, width, offset);
    }

    @ParameterizedTest
    @CsvSource({
        "inner, 0, 0, 1",
        "inner, 50, 0, 1.137472",
        "inner, -50, 0, 1.137472",
        "inner, 0, -50, 1.116163",
        "inner, 50, 25, 1.163195",
        "edge, 50, 0, 1.265885",
        "edge, 200, -25, 1.322210",
        "edge, -50, 0, 1.995596",
        "edge, 0, 25, 1.826676",
        "corner, 50, 25, 1.443139",
        "corner, 0, 25, 1.443139",
        "corner, -50, 25, 2.883977"
    })
    void betaFollowsTheMoments(String position, int first, int second, double beta) {
        assertStep(
                sheet(
                        "punching",
                        SLAB
                                + "withMoments=true; position=%s-column; MEd1=%d; MEd2=%d"
                                        .formatted(position, first, second)),
                "beta",
                beta);
    }

    @Test
    void aRoundColumnFeelsOnlyTheResultantMoment() {
        String round = BARS + "position=inner-round-column; diameter=500; withMoments=true;";
        assertStep(sheet("punching", round + "MEd1=50"), "beta", 1.144997);
        assertStep(sheet("punching", round + "MEd1=-30; MEd2=40"), "beta", 1.144997);
    }

    @Test
    void tendonsRelieveTheControlPerimeterButNotTheFace() {
        Sheet sheet = sheet("punching", SLAB + "Vpd=100");
        assertStep(sheet, "vEd", 1.15 * 2000 / PERIMETER);
        assertStep(sheet, "vEdFace", 1.15 * 2500 / 2000);
    }

    @Test
    void tensionInThePlaneWeakensTheSlab() {
        assertStep(sheet("punching", SLAB + "sigmaCp=-2"), "vRd", STRENGTH - 0.2);
        Sheet torn = sheet("punching", SLAB + "dy=900; dz=900; Asy=100; sigmaCp=-5");
        assertStep(torn, "vRd", 0);
        assertThat(torn.passed()).isFalse();
    }

    @Test
    void slopingSteelCountsByItsVerticalComponent() {
        double perArea = 300 / (PERIMETER * 200);
        Sheet bent = sheet(
                "punching",
                SLAB + "VEd=700; withBentDownBars=true; bentDown.diameter=20; bentDown.legs=8; bentDown.angle=30");
        assertStep(bent, "vRdcs", 0.75 * STRENGTH + 1.005 * 800 * Math.PI * perArea / 2);
        assertStep(bent, "aLast", 100 + 100 * Math.sqrt(3));
        Sheet links = sheet("punching", SLAB + """
                VEd=700; withLinks=true; punchingLinks.diameter=10; punchingLinks.legs=16; punchingLinks.spacing=150;
                punchingLinks.perimeters=2; punchingLinks.angle=45
                """);
        assertStep(links, "vRdcs", 0.75 * STRENGTH + 2 * 400 * Math.PI * perArea / Math.sqrt(2));
        assertStep(links, "AswMin", 0.08 * Math.sqrt(30) / 450 * 150 * (2000 + 500 * Math.PI) * Math.sqrt(2) / 2.5);
    }

    @ParameterizedTest
    @CsvSource({
        "400, 300, 600, 0, 592.0", "100, 300, 1600, 0, 1656.6", "200, 800, 200, 0, 555.0",
        "200, 300, 400, 900, 320.9", "200, 300, 400, -900, 320.9", "0, 300, 400, -1200, 229.1"
    })
    void anOpeningShadesThePerimeterBetweenItsTangents(int gap, int length, int width, int offset, double lost) {
        Sheet sheet = sheet("punching-opening", SLAB + opening(gap, length, width, offset));
        assertThat(sheet.value("uLost")).isCloseTo(lost, within(0.15));
        assertStep(sheet, "vEd", 1.15 * 2500 / (PERIMETER - lost));
    }

    @Test
    void anOpeningCountsUpToSixDepthsAway() {
        assertThat(sheet("punching-opening", SLAB + opening(1200, 300, 600, 0)).value("uLost"))
                .isCloseTo(280, within(0.01));
        assertStep(sheet("punching-opening", SLAB + opening(1201, 300, 600, 0)), "vEd", 1.15 * 2500 / PERIMETER);
        assertStep(sheet("punching-opening", SLAB + opening(300, 300, 600, 900)), "openingDistance", 500);
    }

    @Test
    void aRoundPerimeterLosesTheShareOfATurnThatTheOpeningSubtends() {
        Sheet sheet = sheet(
                "punching-opening", BARS + "columnShape=circular-column; diameter=400;" + opening(100, 200, 600, 0));
        assertStep(sheet, "u1Effective", 0.75 * 1200 * Math.PI);
    }

    @ParameterizedTest
    @CsvSource({
        "firstEdge=0, 2856.64, 1.4",
        "firstEdge=500, 3856.64, 1.4",
        "firstEdge=900, 4513.27, 1.15",
        "secondEdge=100, 2856.64, 1.4",
        "firstEdge=100; secondEdge=200, 1928.32, 1.5",
        "firstEdge=0; secondEdge=2000, 2856.64, 1.4"
    })
    void theShortestWayToTheEdgesGoverns(String edges, double perimeter, double beta) {
        assertStep(sheet("punching-opening", SLAB + "withOpening=false;" + edges), "vEd", beta * 2500 / perimeter);
    }

    @Test
    void aShortHeadIsCheckedOutsideOnly() {
        Sheet oblong = sheet("punching-head", SLAB + "lH=300; hH=150");
        assertStep(oblong, "u1", 2 * Math.PI * (400 + 0.56 * Math.sqrt(1200 * 1000)));
        assertThat(oblong.checks()).extracting(Check::id).containsExactly("punching", "crushing");
        assertStep(sheet("punching-head", SLAB + "lH=300; lH2=50; hH=150"), "rCont", 400 + 0.69 * 500);
    }

    @Test
    void aWideHeadIsAlsoASlabOfItsOwnDepth() {
        Sheet wide = sheet("punching-head", SLAB + "lH=900; hH=200");
        Sheet thick = sheet("punching", SLAB + "dy=400; dz=400");
        Sheet broad = sheet("punching", SLAB + "c1=2400; c2=2200");
        for (String step : List.of("vEd", "vRd", "vEdFace")) {
            assertStep(wide, "head." + step, thick.value(step));
            assertStep(wide, step, broad.value(step));
        }
        Sheet round = sheet("punching-head", BARS + "columnShape=circular-column; diameter=400; lH=900; hH=200");
        assertStep(round, "rCont", 1500);
        assertStep(round, "head.rCont", 1000);
    }

    /** Expected values are from a scan of 200 000 perimeters. */
    @ParameterizedTest
    @CsvSource({
        COLUMN + ", 465.60, 0.698776",
        COLUMN + "MEd=-400, 442.40, 0.933997",
        "columnShape=circular-column; diameter=500; MEd=400, 417.67, 1.070769",
        COLUMN + "padSecond=900, 250, 0.448932"
    })
    void aPadIsCheckedOnItsWorstPerimeter(String pairs, double distance, double utilisation) {
        Sheet sheet = sheet("punching-footing", PAD + pairs);
        assertStep(sheet, "a", distance);
        assertThat(sheet.check("punching").orElseThrow().utilisation()).isCloseTo(utilisation, within(1e-5));
        assertThat(warningKeys(sheet).contains("punchingPad.warning.reachesEdge"))
                .isEqualTo(distance == 250);
    }

    @Test
    void aPadThatLiftsIsRelievedLess() {
        assertStep(sheet("punching-footing", PAD + COLUMN + "MEd=1000.01"), "sigmaGround", 2000 / 7.5);
        // In contact over 2.25 m, with the column 0.75 m from where the pressure starts.
        assertStep(sheet("punching-footing", PAD + COLUMN + "MEd=1500"), "sigmaGround", 4000 / (2.25 * 2.5) / 3);
    }

    @Test
    void aChosenPerimeterThatIsNotTheWorstSaysSo() {
        Sheet sheet = sheet("punching-footing", PAD + COLUMN + "padDistance=800");
        assertStep(sheet, "vRdNear", 1.25 * sheet.value("vRd"));
        assertThat(warningKeys(sheet)).containsExactly("punchingPad.warning.notTheWorst");
    }

    @ParameterizedTest
    @CsvSource({
        "punching, " + SLAB + "Vpd=500, Vpd",
        "punching, " + SLAB + "VEd=0; withMoments=true; MEd1=10, VEd",
        "punching, " + SLAB + "withMoments=true; MEd1=10; beta=1.2, beta",
        "punching-opening, " + SLAB
                + "secondEdge=0; slabOpening.gap=0; slabOpening.length=200; slabOpening.width=500, slabOpening.offset",
        "punching-footing, " + PAD + COLUMN + "MEd=2000, MEd",
        "punching-footing, " + PAD + COLUMN + "padDistance=1001, padDistance",
        "punching-footing, " + PAD + COLUMN + "padSecond=400, c2"
    })
    void whatDoesNotFitIsRefusedByName(String id, String pairs, String field) {
        assertThat(refusedFields(id, "ec2-it", pairs)).containsExactly(field);
    }
}
