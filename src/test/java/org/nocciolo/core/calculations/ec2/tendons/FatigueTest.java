package org.nocciolo.core.calculations.ec2.tendons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.failed;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.refused;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

/** The numbers were worked out apart from this code. */
class FatigueTest {
    private static final String CYCLE = "fatigue-equivalent";
    private static final String WEB = "fatigue-shear";
    private static final String JOINT = "fatigue-couplers";
    private static final String BARS = "concrete=C35/45; steelPeak=150; steelTrough=70;";
    private static final String MIXED =
            BARS + "tendonsBesideBars=grouted-tendon; barsBesideTendons=1257; thickestBarBesideTendons=16; Ap=1946;";
    private static final String SINGLE = "tendonsBesideBars=pre-tensioned-tendon; tendonGrouping=one-by-one;";
    private static final String STIRRUPS =
            "concrete=C35/45; bw=300; d=750; stirrups.legs=2; stirrups.diameter=10; stirrups.spacing=150; cotTheta=2;";
    private static final String SHEAR = STIRRUPS + "shearPermanent=110; shearCyclicMax=45;";
    private static final String SECTION =
            "Ac=240000; Ic=1.28e10; centroidToTop=400; centroidToBottom=400; meanForce=1000;";

    @ParameterizedTest
    @CsvSource({
        "areaOfOneBundle=973, 1.573097",
        "areaOfOneBundle=973; concrete=C60/75, 1.658099",
        SINGLE + "singleWireDiameter=6, 1.027349",
        SINGLE + "singleWireDiameter=12; tendonSurface=three-wire-strand, 1.125478",
        SINGLE + "singleWireDiameter=4; tendonSurface=indented-wire, 1"
    })
    void poorerBondOfTheTendonsRaisesTheRangeInTheBars(String tendons, double eta) {
        Sheet sheet = sheet(CYCLE, MIXED + tendons);
        assertStep(sheet, "designRange", 80 * eta);
        assertStep(sheet, "sigmaPeak", 70 + 80 * eta);
    }

    @ParameterizedTest
    @CsvSource({
        "smooth-tendon, C50/60, 0.3",
        "smooth-tendon, C70/85, 0.15",
        "ribbed-tendon-bar, C90/105, 0.35",
        "indented-wire, C70/85, 0.3"
    })
    void theBondOfGroutedTendonsFollowsTheTable(String surface, String concrete, double ratio) {
        assertStep(
                sheet(CYCLE, MIXED + "areaOfOneBundle=973; tendonSurface=" + surface + "; concrete=" + concrete),
                "xi",
                ratio);
    }

    @Test
    void theEquivalentRangeIsHeldToTheKnee() {
        assertThat(failed(CYCLE, BARS + "damageFactor=1.76")).isEmpty();
        assertThat(failed(CYCLE, BARS + "damageFactor=1.77")).containsExactly("range");
        assertStep(sheet(CYCLE, BARS + "fatigueDetail=welded-bar-or-mesh"), "rangeResistance", 58.5 / 1.15);
        assertThat(refused(CYCLE, BARS + "steelTrough=151")).containsExactly("steelTrough");
        assertThat(refused(CYCLE, MIXED + SINGLE + "singleWireDiameter=5; tendonSurface=smooth-tendon"))
                .containsExactly("tendonSurface");
    }

    @Test
    void noCycleMayYieldTheSteel() {
        assertThat(failed(CYCLE, BARS + "steelPeak=392; steelTrough=380")).containsExactly("peak");
        assertThat(failed(CYCLE, BARS + "steelPeak=-380; steelTrough=-392")).containsExactly("peak");
        String tendon = "cycleRange=50; millionCycles=1; fatigueDetail=tendon-curved-in-steel;";
        assertThat(failed("fatigue-curve", tendon + "fp01k=1670; cyclePeak=1452"))
                .isEmpty();
        assertThat(failed("fatigue-curve", tendon + "fp01k=1670; cyclePeak=1453"))
                .containsExactly("peak");
        assertThat(refused("fatigue-curve", tendon + "cyclePeak=1000")).containsExactly("fp01k");
        assertThat(failed("fatigue-damage", "loadBlocks[0].range=50; loadBlocks[0].millions=1; cyclePeak=392"))
                .containsExactly("peak");
    }

    @Test
    void concreteTakesItsWholeFatigueStrengthOnlyUnderConstantStress() {
        assertStep(sheet(CYCLE, BARS + "sigmaCMaxEqu=9.5; sigmaCMinEqu=4"), "fatigueIndex", 0.982436);
        assertStep(sheet(CYCLE, BARS + "sigmaCMaxEqu=14.498; sigmaCMinEqu=14.498"), "fatigueIndex", 1);
        assertThat(failed(CYCLE, BARS + "sigmaCMaxEqu=8.26; sigmaCMinEqu=-3")).isEmpty();
        assertThat(failed(CYCLE, BARS + "sigmaCMaxEqu=8.27; sigmaCMinEqu=0")).containsExactly("concrete");
    }

    @ParameterizedTest
    @CsvSource({
        "shearPermanent=110; shearLeading=28; shearPsi1=0.5; shearAccompanying=20; shearPsi2=0.3; shearCyclicMax=45",
        "shearPermanent=-130; shearCyclicMax=0; shearCyclicMin=-45"
    })
    void aWebUnderShearOfEitherSign(String shears) {
        Sheet sheet = sheet(WEB, STIRRUPS + shears);
        assertStep(sheet, "stressRange", 45.0158);
        assertStep(sheet, "sigmaSwMax", 175.0615);
        assertStep(sheet, "sigmaStrutMax", 2.160494);
        assertStep(sheet, "sigmaStrutLimit", 4.346764);
    }

    @Test
    void stirrupsAtRightAnglesToTheStrutsShareTheShearWithThem() {
        Sheet sheet = sheet(WEB, SHEAR + "cotTheta=1; stirrups.angle=45");
        assertStep(sheet, "sigmaStrutMax", 155_000.0 / (300 * 675));
        assertStep(sheet, "sigmaSwMax", 155_000 * 150 / (50 * Math.PI * 675 * Math.sqrt(2)));
    }

    @Test
    void aReversingShearUnloadsTheStirrupsWithoutCompressingThem() {
        Sheet sheet = sheet(WEB, SHEAR + "shearPermanent=0; shearCyclicMin=-30");
        assertStep(sheet, "stressRange", 45.0158);
        assertThat(warningKeys(sheet)).containsExactly("ec2ShearCycle.warning.reversal");
    }

    @Test
    void eachCheckOfTheWebCanFail() {
        assertThat(failed(WEB, SHEAR)).isEmpty();
        assertThat(failed(WEB, SHEAR + "welded=true")).containsExactly("stirrups");
        assertThat(failed(WEB, SHEAR + "shearPermanent=600")).containsExactly("peak", "struts");
    }

    /** The fibre y is unstressed when the net moment is P I/(A y), with P = 900 kN. */
    @ParameterizedTest
    @CsvSource({"250, 250, 345, 1", "250, 100, 385, 1", "-250, -250, -345, -1", "250, 100, -255, -1"})
    void theJointFailsOnceAFibreWithin200mmDecompresses(double tendon, double joint, double moment, double worse) {
        String placed =
                SECTION + "prestressBelowCentroid=" + tendon + "; jointBelowCentroid=" + joint + "; frequentMoment=";
        assertThat(failed(JOINT, placed + (moment - worse))).isEmpty();
        assertThat(failed(JOINT, placed + (moment + worse))).containsExactly("compressed");
        assertThat(refused(JOINT, placed + "0; jointBelowCentroid=-400")).containsExactly("jointBelowCentroid");
    }
}
