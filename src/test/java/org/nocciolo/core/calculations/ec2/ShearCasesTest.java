package org.nocciolo.core.calculations.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Near loads, joints, prestressed webs and struts, against statics and arithmetic done apart from the rules. */
class ShearCasesTest {
    private static final double FYD = 450 / 1.15;
    private static final String NEAR = "concrete=C30/37; bw=300; d=500; Asl=1500; VNear=200; VOthers=40;";
    private static final String JOINT = "concrete=C30/37; VEd=180; z=500; bi=300; AsJoint=900;";
    private static final String GIRDER =
            "concrete=C40/50; bf=450; hf=150; bwWhole=180; h=900; prestress=1215; VEd=200;";
    private static final String STRUT =
            "concrete=C30/37; strutForce=900; strutThickness=250; neck=300; room=900; strutLength=2400;";

    private static double fctd(int fck) {
        return 0.7 * 0.3 * Math.pow(fck, 2.0 / 3) / 1.5;
    }

    @ParameterizedTest
    @CsvSource({"1000, 240", "500, 140", "250, 90", "50, 90"})
    void onlyTheNearLoadIsReducedAndNeverBelowAQuarter(int distance, double reduced) {
        Sheet sheet = sheet("load-near-support", NEAR + "av=" + distance);
        assertStep(sheet, "VEd", reduced);
        assertThat(sheet.check("crushing").orElseThrow().utilisation())
                .isCloseTo(240 / (0.5 * 150 * 0.5 * 17), within(1e-9));
    }

    @Test
    void stirrupsReplaceTheConcreteAndTheStrutsAreThoseOfTheTruss() {
        Sheet sheet = sheet("load-near-support", NEAR + "av=500; AswCrossing=402; stirrups.angle=60");
        assertStep(sheet, "VRd", 0.402 * FYD * Math.sqrt(3) / 2);
        assertStep(sheet, "VRdmax", 300 * 450 * 8.5 / 2 / 1000);
        assertThat(Fixtures.refusedFields("load-near-support", "ec2-it", NEAR + "av=1001"))
                .containsExactly("av");
    }

    @ParameterizedTest
    @CsvSource({
        "jointSurface=glossy-joint, 0.025, 0.5, 0",
        "jointSurface=smooth-joint, 0.2, 0.6, 0",
        "jointSurface=rough-joint; sigmaN=1, 0.4, 0.7, 1",
        "jointSurface=indented-joint; dynamicLoads=true, 0.25, 0.9, 0",
        "jointSurface=rough-joint; sigmaN=-0.2, 0, 0.7, -0.2"
    })
    void aJointHoldsByCohesionAndByFrictionUnderAllThatClampsIt(String pairs, double c, double mu, double normal) {
        Sheet sheet = sheet("construction-joint", JOINT + pairs);
        assertStep(sheet, "vEdi", 1.2);
        assertStep(sheet, "vRdi", c * fctd(30) + mu * (normal + 0.003 * FYD));
    }

    @Test
    void theSteelThatAJointNeedsJustHoldsIt() {
        String inclined = JOINT + "jointAngle=45;";
        assertStep(sheet("construction-joint", inclined), "vSteel", 0.003 * FYD * 1.6 / Math.sqrt(2));
        assertStep(
                sheet(
                        "construction-joint",
                        inclined + "AsJoint="
                                + sheet("construction-joint", inclined).value("AsNeeded")),
                "vRdi",
                1.2);
        assertStep(sheet("construction-joint", JOINT + "AsJoint=20000"), "vRdi", 4.25);
        assertStep(sheet("construction-joint", JOINT + "sigmaN=-4"), "vRdi", 0);
    }

    @Test
    void anUncrackedWebFailsWhenItsPrincipalTensionReachesTheStrength() {
        double inertia = 0;
        double first = 0;
        for (double y = 0.05; y < 450; y += 0.1) {
            double area = 0.1 * (y > 300 ? 450 : 180);
            inertia += 2 * area * y * y;
            first += area * y;
        }
        Sheet sheet = sheet("prestressed-web", GIRDER + "alphaL=0.6");
        double shear = 1000 * sheet.value("VRdc") * first / (inertia * 180);
        double half = 0.6 * 5 / 2;
        assertThat(Math.hypot(half, shear) - half).isCloseTo(fctd(40), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"grouted-metal-ducts, 22, 180", "grouted-metal-ducts, 50, 130", "plastic-or-empty-ducts, 20, 132"})
    void ductsNarrowTheStruts(String kind, int diameter, double width) {
        Sheet sheet = sheet(
                "prestressed-web",
                GIRDER + "asTruss=true; z=720; cotTheta=2; ductsAbreast=2; webDucts=" + kind + "; ductDiameter="
                        + diameter);
        double fcd = 0.85 * 40 / 1.5;
        assertStep(sheet, "VRdmax", (1 + 5 / fcd) * width * 720 * 0.5 * fcd * 0.4 / 1000);
    }

    /** Half the force moves from a/4 to b/4 off the axis, over a length b/2. */
    @Test
    void theTieOfAStrutTurnsHalfItsForce() {
        assertStep(sheet("strut-and-node", STRUT), "T", 450 * (225.0 - 75) / 450);
        assertStep(sheet("strut-and-node", STRUT + "room=5000"), "T", 225 * (1 - 210.0 / 1200));
        Sheet prism = sheet("strut-and-node", STRUT + "room=300");
        assertStep(prism, "T", 0);
        assertThat(prism.check("strut").orElseThrow().resistance().value()).isCloseTo(17, within(1e-9));
        assertStep(sheet("strut-and-node", STRUT + "room=300; crackedZone=true"), "sigmaRdStrut", 0.498 * 17);
    }

    @ParameterizedTest
    @CsvSource({
        "node=node-of-struts, 14.11",
        "node=node-with-one-tie, 11.9935",
        "node=node-with-two-ties; favouredNode=true, 11.64075",
        "node=triaxial-node; nodePressure=1.2, 20.4",
        "node=triaxial-node; nodePressure=6, 27.625",
        "node=triaxial-node; nodePressure=40, 42.33"
    })
    void eachNodeHasItsStrength(String pairs, double strength) {
        assertThat(sheet("strut-and-node", STRUT + pairs)
                        .check("node")
                        .orElseThrow()
                        .utilisation())
                .isCloseTo(12 / strength, within(1e-6));
    }
}
