package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Expected values are worked here in plain arithmetic, or come from equilibrium and from the uniaxial check. */
class Ec2UltimateTest {
    private static final double FYD = 450 / 1.15;
    private static final String BEAM = "concrete=C30/37; section.b=300; section.h=500; axisDistance=40;";
    private static final String TEE = "concrete=C30/37; section.shape=tee; section.bf=800; section.hf=80;"
            + "section.bw=300; section.h=500; axisDistance=40;";
    private static final String COLUMN = BEAM + "barsAlongB=2; barsAlongH=2; barDiameter=20;";
    private static final String FLANGE = "concrete=C30/37; hf=120; z=500; deltaX=2;";
    private static final String CORBEL = "concrete=C30/37; b=400; hc=500; axisDistance=50; ac=200; plateLength=150;"
            + "plateWidth=350; FEd=400; HEd=80; tieBars=4; barDiameter=20; links=4; linkDiameter=8;";

    @ParameterizedTest
    @CsvSource({"150, 0", "315, 0", "320, 0", "450, 0", "-150, 0", "200, 300", "200, -200", "350, 600"})
    void designedBarsAreInEquilibrium(double moment, double axial) {
        Sheet sheet = sheet("bending-design", BEAM + "MEd=" + moment + "; NEd=" + axial);
        double x = sheet.value("x");
        double concrete = 17 * 300 * 0.8 * x;
        double top = sheet.value("AsCompression") * Math.min(FYD, 700 * (x - 40) / x);
        double bottom = sheet.value("AsBending") * FYD;
        assertThat(concrete + top - bottom).isCloseTo(axial * 1e3, within(1.0));
        assertThat(concrete * (250 - 0.4 * x) + (top + bottom) * 210).isCloseTo(Math.abs(moment) * 1e6, within(100.0));
        assertThat(x).isLessThanOrEqualTo(0.448 * 460 + 1e-6);
        assertThat(top > 0).isEqualTo(Math.abs(moment) + 0.21 * axial > 317.5);
    }

    @Test
    void aTeeUsesItsFlangeOnlyInSagging() {
        assertStep(sheet("bending-design", TEE + "MEd=456.96"), "x", 100);
        Sheet deep = sheet("bending-design", TEE + "MEd=" + (680 * 0.42 + 612 * 0.4));
        assertStep(deep, "x", 150);
        assertStep(deep, "AsBending", 1_292_000 / FYD);
        Sheet hogging = sheet("bending-design", TEE + "MEd=-244.8");
        assertStep(hogging, "AsBending", 612_000 / FYD);
        assertStep(hogging, "bt", 300 + 500 * 80 / (39.1e6 / 190_000));
    }

    @Test
    void theDesignHasItsLimits() {
        assertStep(sheet("bending-design", BEAM + "MEd=5"), "As", 0.26 * 2.89647 / 450 * 300 * 460);
        Sheet strong = sheet("bending-design", BEAM + "MEd=200; concrete=C90/105");
        assertStep(strong, "lambda", 0.7);
        assertStep(strong, "blockStress", 0.8 * 51);
        assertStep(strong, "xiLimit", 0.46 / (1.25 * (0.6 + 1.4 / 2.6)));
        assertThat(sheet("bending-design", BEAM + "MEd=1200").passed()).isFalse();
        for (String axial : List.of("-500", "900")) {
            assertThat(Fixtures.refusedFields("bending-design", "ec2-it", BEAM + "MEd=20; NEd=" + axial))
                    .containsExactly("NEd");
        }
    }

    @Test
    void biaxialBendingMeetsTheUniaxialCheckAndIgnoresSigns() {
        Sheet skew = sheet("biaxial-bending", COLUMN + "NEd=1000; MEdx=-120; MEdy=60");
        Sheet plane = sheet(
                "bending",
                "concrete=C30/37; section.b=300; section.h=500; NEd=1000" + Fixtures.bars(0, 2, 20, 40)
                        + Fixtures.bars(1, 2, 20, 460));
        assertStep(skew, "MRdx", plane.value("MRd"));
        assertStep(skew, "NSum", 1000);
        assertStep(skew, "MRy", skew.value("MRx") / 2);
        assertStep(skew, "interactionExponent", 1 + (1000 / (2550 + 0.4 * Math.PI * FYD) - 0.1) / 1.2);
        Sheet turned = sheet("biaxial-bending", COLUMN + "section.b=500; section.h=300; NEd=1000; MEdx=60; MEdy=120");
        assertStep(turned, "MRd", skew.value("MRd"));
    }

    @Test
    void aCentredLoadTakesTheLeastEccentricityAboutTheWeakAxis() {
        Sheet sheet = sheet("biaxial-bending", COLUMN + "NEd=2000; MEdx=0; MEdy=0");
        assertStep(sheet, "MyDesign", 40);
        assertStep(sheet, "MxDesign", 0);
        assertThat(sheet("biaxial-bending", COLUMN + "NEd=3100; MEdx=0; MEdy=0").passed())
                .isFalse();
    }

    @Test
    void aFlangeNeedsTiesOnlyAboveTheThreshold() {
        String compressed = FLANGE + "beff=1500; bw=300; cotThetaF=2;";
        Sheet sheet = sheet("flange-shear", compressed + "deltaM=-360; AsSlab=200");
        assertStep(sheet, "vEd", 1.2);
        assertStep(sheet, "vRdMax", 8.5 * 0.4);
        assertStep(sheet, "Asf", 72_000 / FYD);
        assertStep(sheet, "AsNeeded", 36_000 / FYD + 200);
        assertStep(sheet("flange-shear", compressed + "deltaM=162"), "AsNeeded", 0);
        assertStep(sheet("flange-shear", compressed + "deltaM=165"), "AsNeeded", 33_000 / FYD);
        String stretched = FLANGE + "flange=flange-stretched; overhangShare=0.25; deltaM=360;";
        assertStep(sheet("flange-shear", stretched + "cotThetaF=1.25"), "Asf", 72_000 / FYD);
        assertThat(Fixtures.refusedFields("flange-shear", "ec2-it", stretched + "cotThetaF=1.3"))
                .containsExactly("cotThetaF");
    }

    @Test
    void theTieOfACorbelBalancesTheMomentAboutTheLowerNode() {
        Sheet sheet = sheet("corbel", CORBEL);
        double node = 400_000 / (0.83 * 17 * 400);
        assertStep(sheet, "Ftd", (400 * (200 + node / 2) + 80 * (360 + 50)) / 360);
        assertStep(sheet, "sigmaRdPlate", 0.85 * 0.83 * 17);
        assertStep(sheet, "sigmaRdStrut", 0.6 * 0.83 * 17);
        double run = 210 + node / 2;
        assertStep(sheet, "sigmaStrut", 1000 * (run * run + 360 * 360) / (360 * (150 * 360 + 100 * run)));
        assertThat(sheet.passed()).isTrue();
        assertStep(sheet("corbel", CORBEL + "concrete=C70/85"), "nuPrime", 0.83);
        assertStep(sheet("corbel", CORBEL + "concrete=C80/95"), "nuPrime", 0.68);
    }

    @Test
    void theLinksAndTheSlopeFollowTheReach() {
        assertStep(sheet("corbel", CORBEL + "ac=250"), "AsLinksNeeded", 100 * Math.PI);
        assertStep(sheet("corbel", CORBEL + "ac=251"), "AsLinksNeeded", 200_000 / FYD);
        assertStep(sheet("corbel", CORBEL + "ac=251; FEd=50; HEd=0"), "AsLinksNeeded", 0);
        assertStep(sheet("corbel", CORBEL + "ac=80"), "tanTheta", 2.5);
        assertThat(sheet("corbel", CORBEL + "ac=400; FEd=50; HEd=0").passed()).isFalse();
    }
}
