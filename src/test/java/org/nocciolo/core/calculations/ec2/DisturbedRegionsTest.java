package org.nocciolo.core.calculations.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.refusedFields;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

class DisturbedRegionsTest {
    private static final double FYD = 450 / 1.15;
    private static final String WEB =
            "concrete=C30/37; bw=300; d=500; stirrups.legs=2; stirrups.diameter=8; stirrups.spacing=150; cotTheta=2;";
    private static final String BEAM = WEB + "span=6; supportWidth=400; qTop=100;";
    private static final String BLOCK =
            "concrete=C30/37; bearingForce=1000; plateB=200; plateD=100; blockB=900; blockD=900; blockHeight=900;";
    private static final String JOINT = "concrete=C30/37; VEd=150; z=500; bi=300; AsJoint=900;";
    private static final String GIRDER =
            "concrete=C40/50; bf=450; hf=150; bwWhole=180; h=900; prestress=1200; VEd=200;";
    private static final String CORBEL = "concrete=C30/37; b=400; hc=500; axisDistance=50; ac=200; plateLength=150;"
            + "plateWidth=200; FEd=400; HEd=80; tieBars=4; barDiameter=20; links=4; linkDiameter=8;";

    @Test
    void stirrupsCarryTheShearAtTheEndOfTheCrack() {
        assertStep(sheet("shear-uniform-load", BEAM), "VEd", 280 - 90);
        assertStep(sheet("shear-uniform-load", BEAM + "cotTheta=1"), "VEd", 280 - 50);
        assertStep(sheet("shear-uniform-load", BEAM + "zoneStart=2500"), "VEd", 0);
        assertThat(passes(sheet("shear-uniform-load", BEAM + "qTop=165"), "struts"))
                .isFalse();
    }

    @Test
    void aHungLoadGainsNothingFromTheLengthOfTheCrack() {
        Sheet sheet = sheet("shear-uniform-load", BEAM + "qTop=0; qHung=100; zoneStart=500");
        assertStep(sheet, "aswNeeded", 230_000 / (0.9 * FYD));
    }

    @Test
    void theChordForceIsTheShiftedOneUpToThatAtMidspan() {
        assertStep(sheet("shear-uniform-load", BEAM + "zoneStart=800"), "Ftd", 250 / 0.45 + 200);
        assertStep(sheet("shear-uniform-load", BEAM + "zoneStart=2300"), "Ftd", 450 / 0.45);
    }

    @Test
    void chordsThatMeetUnderTheLoadLeaveTheWebNothing() {
        // A cantilever with 200 kN at 2.25 m, where a lever arm of 450 mm falls to zero.
        String cantilever = WEB + "VEd=-200; MEd=-450;";
        assertStep(sheet("shear-inclined-chords", cantilever + "compressedSlope=0.15; stretchedSlope=0.05"), "VWeb", 0);
        Sheet narrowing = sheet("shear-inclined-chords", cantilever + "compressedSlope=-0.1");
        assertStep(narrowing, "VWeb", 300);
        assertStep(narrowing, "VRdWhole", 32 * Math.PI / 150 * 0.9 * FYD - 100);
        assertThat(passes(narrowing, "stirrups")).isFalse();
        assertThat(passes(sheet("shear-inclined-chords", cantilever + "compressedSlope=0.5"), "stirrups"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"blockB=900, 3", "blockB=200, 1", "blockB=400, 2", "blockD=150, 1.5", "blockHeight=300, 2.5"})
    void theSpreadIsHeldByTheEdgesTheHeightAndThree(String pairs, double gain) {
        assertStep(sheet("bearing-on-support", BLOCK + pairs), "FRdu", gain * 20 * 17);
    }

    @Test
    void aBlockSplitsBothWaysAndLightweightConcreteGainsLess() {
        Sheet sheet = sheet("bearing-on-support", BLOCK + "blockB=400; blockD=500; AsSplittingB=330; AsSplittingD=500");
        assertStep(sheet, "TB", 125);
        assertStep(sheet, "TD", 200);
        assertThat(passes(sheet, "splittingB")).isTrue();
        assertThat(passes(sheet, "splittingD")).isFalse();
        assertStep(sheet("bearing-on-support", BLOCK + "concrete=LC30/33 D1.6"), "FRdu", 340 * 3 * 16 / 22.0);
        assertStep(
                sheet("bearing-on-support", BLOCK + "concrete=LC30/33 D1.6; blockB=400"),
                "FRdu",
                340 * Math.pow(4, 16 / 44.0));
    }

    @ParameterizedTest
    @CsvSource({"smooth, 0", "rough, 0", "indented, 0.5"})
    void aCrackedGroutedJointKeepsOnlyItsKeys(String surface, double cohesion) {
        assertStep(
                sheet("construction-joint", JOINT + "crackedGrout=true; jointSurface=" + surface + "-joint"),
                "c",
                cohesion);
    }

    @Test
    void theSlidingComponentsOfSymmetricDiagonalsCancel() {
        String lattice =
                JOINT + "crackedGrout=true; jointAngle=60; latticeGirder=true; AsLattice=900; latticeAngle=120";
        assertStep(sheet("construction-joint", lattice), "vRdi", 0.003 * FYD * 0.6 * Math.sqrt(3));
    }

    @Test
    void tiedDuctsCostOnlyTheirOwnWidth() {
        String web = GIRDER + "webDucts=plastic-or-empty-ducts; ductDiameter=60; ductsTied=true";
        assertStep(sheet("prestressed-web", web), "bwNom", 120);
    }

    /** The principal tension is found fibre by fibre, from Mohr's circle. */
    @ParameterizedTest
    @CsvSource({"0", "20", "-250"})
    void theWorstFibreOfABentWebJustCracks(double moment) {
        Sheet sheet = sheet("prestressed-web", GIRDER + "webMoment=" + moment);
        double inertia = (450 * Math.pow(900, 3) - 270 * Math.pow(600, 3)) / 12;
        double greatest = IntStream.rangeClosed(-300, 300)
                .mapToDouble(y -> {
                    double tension = 1e6 * moment * y / inertia - 1.2e6 / 243_000;
                    double shear = 1e3
                            * sheet.value("VRdWorst")
                            * (450 * 150 * 375 + 90 * (300 * 300 - y * y))
                            / (inertia * 180);
                    return tension / 2 + Math.hypot(tension / 2, shear);
                })
                .max()
                .orElseThrow();
        assertStep(sheet, "fctd", greatest);
        assertThat(passes(sheet, "uncrackedInBending")).isTrue();
        assertThat(passes(sheet("prestressed-web", GIRDER + "webMoment=340"), "uncrackedInBending"))
                .isFalse();
    }

    @Test
    void theFacesOfANodeAreSimilarToItsForces() {
        String node =
                "concrete=C30/37; strutForce=500; strutThickness=250; neck=200; room=600; strutLength=2000; secondStrut=400;";
        Sheet sheet = sheet("strut-and-node", node + "thirdStrut=300");
        assertStep(sheet, "secondFace", 160);
        assertStep(sheet, "thirdFace", 120);
        assertThat(refusedFields("strut-and-node", "ec2-it", node + "thirdStrut=950"))
                .containsExactly("thirdStrut");
    }

    @Test
    void aFavouredNodeGainsATenth() {
        assertThat(passes(sheet("corbel", CORBEL + "plateWidth=210"), "upperNode"))
                .isFalse();
        Sheet favoured = sheet("corbel", CORBEL + "plateWidth=210; favouredPlateNode=true");
        assertStep(favoured, "sigmaRdFavoured", 1.1 * 0.85 * 0.83 * 17);
        assertThat(passes(favoured, "upperNode")).isTrue();
    }

    @Test
    void theTieOfACorbelIsAnchoredInPoorBond() {
        Sheet sheet = sheet("corbel", CORBEL + "tieAnchorage=400");
        double bond = 2.25 * 0.7 * 0.7 * 0.3 * Math.cbrt(900) / 1.5;
        assertStep(sheet, "lbd", 0.85 * 1000 * sheet.value("Ftd") / (4 * 20 * Math.PI * bond));
        assertThat(passes(sheet, "anchorage")).isFalse();
    }

    /** Saint-Venant's series gives 2816 and 365.0 million mm⁴. */
    @Test
    void theStiffWebOfATeeTakesMostOfTheTorque() {
        Sheet sheet = sheet("torsion", """
                concrete=C30/37; section.shape=tee; section.b=300; section.h=500; section.bf=900; section.hf=180;
                axisDistance=40; torsionBars.count=6; torsionBars.outstandCount=4; torsionBars.diameter=14; Asl=603;
                stirrups.diameter=8; stirrups.spacing=100; TEd=20; torqueByStiffness=true
                """);
        double share = 2816 / (2816 + 2 * 365.0);
        assertThat(sheet.value("TEdWeb")).isCloseTo(20 * share, within(0.02));
        assertThat(sheet.value("TRdTotal")).isCloseTo(sheet.value("TRd") / share, within(0.05));
    }
}
