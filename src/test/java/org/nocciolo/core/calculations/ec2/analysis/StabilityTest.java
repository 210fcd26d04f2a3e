package org.nocciolo.core.calculations.ec2.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nocciolo.core.calculations.Verdicts.failed;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.refused;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.mechanics.Roots;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Sheet;

/** EN 1992-1-1 5.8 and 5.9. Moments come from a separate derivation, with a section of 2000 layers. */
class StabilityTest {
    private static final String LENGTH = "column-effective-length";
    private static final String SIDE = "side-loaded-column";
    private static final String BOTH = "biaxial-column";
    private static final String MEMBER = "length=4; section.b=300; section.h=400; NEd=1000;";
    private static final String CAGE =
            "concrete=C30/37; axisDistance=45; barsAlongB=3; barsAlongH=3; diameter=20; NEd=1200; creep=2; lastingShare=0.6;";
    private static final String POST = CAGE + "section.b=400; section.h=400; length=8; M0=70;";
    private static final String CORNER = CAGE
            + "section.b=350; section.h=450; length=6; planeH.M02=90; planeH.M01=45; planeB.M02=30; planeB.M01=15;";
    private static final String BUILDING =
            "concrete=C25/30; height=16; storeys=5; columns=12; floorLoad=3600; bracingInertia=150000000;";

    private static String springs(String frame, double foot, double head) {
        return MEMBER + "bucklingScheme=" + frame + "; columnJoint1.restraint=held-by-a-spring;"
                + "columnJoint2.restraint=held-by-a-spring; columnJoint1.flexibility=" + foot
                + "; columnJoint2.flexibility=" + head;
    }

    /** With equal springs and u = π/2β, a braced column buckles at tan u = −2ku, and an unbraced one at cot u = 2ku. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.4, 1, 5})
    void theExpressionsFollowExactBuckling(double k) {
        double braced = Roots.between(Math.PI / 2, Math.PI, u -> Math.sin(u) + 2 * k * u * Math.cos(u));
        double sway = Roots.between(0, Math.PI / 2, u -> Math.cos(u) - 2 * k * u * Math.sin(u));
        assertThat(sheet(LENGTH, springs("in-a-braced-frame", k, k)).value("beta"))
                .isCloseTo(Math.PI / 2 / braced, withinPercentage(2));
        assertThat(sheet(LENGTH, springs("in-an-unbraced-frame", k, k)).value("beta"))
                .isCloseTo(Math.PI / 2 / sway, withinPercentage(3));
    }

    @Test
    void pinsAreTheLimitOfFlexibleJoints() {
        String pins = MEMBER + "columnJoint2.restraint=pinned-joint;";
        assertStep(sheet(LENGTH, pins + "columnJoint1.restraint=pinned-joint"), "l0", 4);
        String sway = pins + "bucklingScheme=in-an-unbraced-frame;";
        assertStep(sheet(LENGTH, sway), "beta", 2 * (1 + 0.1 / 1.1));
        assertStep(sheet(LENGTH, sway), "Hi", 5);
        assertThat(refused(LENGTH, sway + "columnJoint1.restraint=pinned-joint"))
                .containsExactly("columnJoint2.restraint");
        assertStep(sheet(LENGTH, springs("in-a-braced-frame", 0, 0)), "beta", 0.5 * (1 + 0.1 / 0.55));
    }

    /** 510 kN is a quarter of Ac fcd, and the slenderness is 8.66 for each metre. */
    @ParameterizedTest
    @CsvSource({"2.45, 0", "2.55, 1"})
    void aFirstLimitOfSlendernessNeedsOnlyTheAxialForce(double length, int warnings) {
        Sheet sheet = sheet(LENGTH, MEMBER + "bucklingScheme=with-ideal-ends; NEd=510; length=" + length);
        assertStep(sheet, "firstLimit", 21.56);
        assertThat(sheet.warnings()).hasSize(warnings);
    }

    /** I/l is 400 cm³ for each column, and 625 for a whole beam. */
    @Test
    void crackedBeamsHoldBothColumns() {
        String frame = MEMBER + "columnJoint2.beamCount=2; columnJoint2.beamWidth=300; columnJoint2.beamDepth=500;"
                + "columnJoint2.beamSpan=5; columnJoint2.nextColumn=4;";
        assertStep(sheet(LENGTH, frame), "k2", 800 / 1250.0);
        assertStep(sheet(LENGTH, frame), "Hi", 10);
        assertStep(sheet(LENGTH, frame + "bucklingScheme=in-an-unbraced-frame"), "k2", 800 / 3750.0);
    }

    @ParameterizedTest
    @CsvSource({
        "pinned-and-pinned, 4",
        "fixed-and-free, 8",
        "fixed-and-pinned, 2.8",
        "fixed-and-fixed, 2",
        "fixed-and-sliding, 4"
    })
    void idealEndsGiveEulersLengths(String ends, double length) {
        assertStep(sheet(LENGTH, MEMBER + "bucklingScheme=with-ideal-ends; idealEnds=" + ends), "l0", length);
        double load = Math.PI * Math.PI * 40_000 / (length * length);
        String solved = "bucklingScheme=from-the-buckling-load; bendingStiffness=40000; bucklingLoad=" + load;
        assertStep(sheet(LENGTH, MEMBER + solved), "l0", length);
    }

    /** The figures that Table 12.1 prints beside its expressions. */
    @ParameterizedTest
    @CsvSource({
        "one-cross-wall, 1.6, 0.59",
        "one-cross-wall, 4, 0.90",
        "two-cross-walls, 2.4, 0.30",
        "two-cross-walls, 6, 0.69"
    })
    void crossWallsShortenAWall(String walls, double between, double factor) {
        String wall = MEMBER + "bucklingScheme=with-ideal-ends; crossWalls=" + walls + "; wallLength=" + between;
        assertThat(sheet(LENGTH, wall).value("betaWall")).isCloseTo(factor, within(0.005));
        assertThat(refused(LENGTH, wall + "; idealEnds=fixed-and-free")).containsExactly("crossWalls");
    }

    @ParameterizedTest
    @CsvSource({
        "nominal-stiffness, parabolic-moment, 184.706",
        "nominal-stiffness, triangular-moment, 165.159",
        "nominal-stiffness, constant-moment, 204.254",
        "nominal-stiffness, other-moment-shape, 182.037",
        "stiffness-without-slenderness, parabolic-moment, 211.727",
        "simplified-stiffness, parabolic-moment, 306.867",
        "nominal-curvature, parabolic-moment, 186.971",
        "nominal-curvature, constant-moment, 211.971"
    })
    void aSideLoadIsMagnifiedByItsShape(String method, String shape, double moment) {
        Sheet sheet = sheet(SIDE, POST + "columnMethod=" + method + "; momentShape=" + shape);
        assertStep(sheet, "factorC", 0.7);
        assertStep(sheet, "MEdColumn", moment);
    }

    @ParameterizedTest
    @CsvSource({
        "NEd=1200, 1200, 112.567",
        "NEd=2500; length=3; creep=0; momentShape=constant-moment, 2500, 130.234",
        "NEd=300; concrete=C70/85; section.b=300; section.h=500; axisDistance=50; barsAlongB=2; barsAlongH=4; diameter=16; length=12, 300, 116.852"
    })
    void theGeneralMethodFindsTheGreatestFirstOrderMoment(String change, double axial, double resistance) {
        Sheet sheet = sheet(SIDE, POST + "columnMethod=general-method;" + change);
        assertStep(sheet, "Ni", axial);
        assertStep(sheet, "M0Rd", resistance);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NEd=3800; length=1", "length=30"})
    void aCrushedOrBuckledColumnResistsNoMoment(String change) {
        Sheet sheet = sheet(SIDE, POST + "columnMethod=general-method;" + change);
        assertStep(sheet, "M0Rd", 0);
        assertThat(failed(sheet)).contains("general");
    }

    @ParameterizedTest
    @CsvSource({"creep=2, ''", "creep=2.1, smallCreep", "length=8.7, smallSlenderness", "NEd=400, largeEccentricity"})
    void creepIsIgnoredOnThreeConditions(String change, String check) {
        Sheet sheet = sheet(SIDE, POST + "ignoreCreep=true; NEd=300; M0=130;" + change);
        assertStep(sheet, "phiEf", 0);
        assertThat(String.join("", failed(sheet))).isEqualTo(check);
    }

    @Test
    void theSimplifiedStiffnessNeedsOnePerCentOfSteel() {
        assertThat(failed(sheet(SIDE, POST + "columnMethod=simplified-stiffness; diameter=14; length=5")))
                .containsExactly("enoughSteel");
    }

    @Test
    void theImperfectionActsInOnePlaneAndTheWorseIsKept() {
        Sheet inHeight = sheet(BOTH, CORNER + "imperfectionPlane=in-the-plane-of-h");
        assertStep(inHeight, "planeH.MEdColumn", 144.354);
        assertStep(inHeight, "planeB.MEdColumn", 93.811);
        Sheet inWidth = sheet(BOTH, CORNER + "imperfectionPlane=in-the-plane-of-b");
        assertStep(inWidth, "planeH.MEdColumn", 129.657);
        assertStep(inWidth, "planeB.MEdColumn", 108.508);
        assertStep(inWidth, "eccentricityRatio", 129.657 / 450 / (108.508 / 350));
        assertThat(sheet(BOTH, CORNER).check("biaxial").orElseThrow().utilisation())
                .isEqualTo(inWidth.check("biaxial").orElseThrow().utilisation())
                .isGreaterThan(inHeight.check("biaxial").orElseThrow().utilisation());
    }

    @Test
    void planesAreCheckedApartOnlyIfBothConditionsHold() {
        String stocky = CORNER + "length=2.5; planeH.M02=200; planeB.M02=5; planeB.M01=0;";
        Sheet apart = sheet(BOTH, stocky);
        assertThat(apart.checks())
                .extracting(Check::id)
                .contains("planeH.bending", "planeB.bending")
                .doesNotContain("biaxial");
        assertStep(apart, "planeB.MEdTotal", 1200 * 0.020);
        assertThat(sheet(BOTH, stocky + "planeH.lengthFactor=0.6").check("biaxial"))
                .isPresent();
        assertThat(sheet(BOTH, stocky + "planeB.M02=40").check("biaxial")).isPresent();
        assertThat(refused(BOTH, stocky + "planeB.M01=-6")).containsExactly("planeB.M01");
    }

    /** Annex H has 0.1 × 0.4 × 7.8 = 0.312 where expression 5.18 has 0.31. */
    @Test
    void flexibleBracingLowersTheLoadThatNeedsNoSecondOrder() {
        Sheet fixed = sheet("imperfections", BUILDING);
        double rigid = fixed.value("swayLimit") * 0.312 / 0.31;
        assertStep(sheet("imperfections", BUILDING + "baseStiffness=1000000000000"), "swayLimit", rigid);
        double k = 0.4 * fixed.value("Ecd") * 1500 / (5e6 * 16);
        assertStep(sheet("imperfections", BUILDING + "baseStiffness=5000000"), "swayLimit", rigid / (1 + 3.9 * k));
        assertStep(
                sheet("imperfections", BUILDING + "shearStiffness=500000"),
                "swayLimit",
                1 / (1 / rigid + 1 / 50_000.0));
        assertThat(fixed.passed()).isTrue();
        assertThat(sheet("imperfections", BUILDING + "irregularBracing=true").passed())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "400, 20, false, ''",
        "400, 20.1, false, slenderness",
        "400, 28, true, ''",
        "1001, 10, false, proportion",
        "1400, 18.4, true, ''",
        "1400, 18.5, true, slenderness",
        "1401, 10, true, proportion"
    })
    void aBeamIsStableWithinBothLimits(int depth, double between, boolean passing, String check) {
        Sheet sheet = sheet(
                "slender-beam",
                "beamLength=30; compressedWidth=400; overallDepth=" + depth + "; torsionalSpacing=" + between
                        + "; transientSituation=" + passing);
        assertStep(sheet, "lateralBow", 100);
        assertThat(String.join("", failed(sheet))).isEqualTo(check);
    }
}
