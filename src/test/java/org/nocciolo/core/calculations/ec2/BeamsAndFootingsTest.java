package org.nocciolo.core.calculations.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sheet.Source;

class BeamsAndFootingsTest {

    @Test
    void theWholeBeamHasTheAnnexsLimitsAndNeverCitesTheGuide() {
        Sheet sheet = sheet("beam", "concrete=C30/37; spans[0].length=5; exposure=XC4");
        double structural = 0.15 * 25 + 1.5 * (0.108 * 25 + 0.192 * 7);
        assertStep(sheet, "uls.MSpan", (1.3 * structural + 1.5 * 1.5 * (3.26 + 2)) * 25 / 8);
        assertStep(sheet, "midspan.wMax", 0.2);
        assertStep(sheet, "midspan.frequent.wMax", 0.3);
        assertThat(sheet.steps())
                .filteredOn(step -> step.clause().source() == Source.GUIDE)
                .isEmpty();
        assertThat(sheet.step("ratioBasic").orElseThrow().clause().source()).isEqualTo(Source.ANNEX);
    }

    @ParameterizedTest
    @CsvSource({
        "flangePlace=in-a-simple-span, 1800",
        "flangePlace=in-an-end-span, 1650",
        "flangePlace=in-an-inner-span, 1450",
        "flangePlace=over-an-inner-support; otherSpan=5, 850",
        "slabLeft=0; slabRight=100, 400"
    })
    void theFlangeIsBoundByTheSpanAndByTheSlab(String pairs, double width) {
        assertStep(sheet("effective-flange", "span=5; bw=300; slabLeft=3000; slabRight=500;" + pairs), "beff", width);
    }

    @Test
    void aPlainFootingOfTheLeastDepthIsAboutToCrack() {
        Sheet sheet =
                sheet("plain-footing", "concrete=C20/25; hw=250; footingWidth=1250; footingDepth=500; footingLoad=375");
        double moment = 0.3 * 500 * 500 / 2;
        double modulus = Math.pow(0.85 * sheet.value("hMin"), 2) / 6;
        assertThat(moment / modulus).isCloseTo(0.8 * 0.7 * 0.3 * Math.pow(20, 2.0 / 3) / 1.5, within(1e-6));
        assertThat(sheet.passed()).isFalse();
    }

    @Test
    void aFootingOnRockSplitsOverItsLesserSize() {
        String rock =
                "foundation=footing-on-rock; foundationBar=12; rockPressure=6; NEd=4000; columnSide=400; footingWidth=1000;";
        assertStep(sheet("foundation-details", rock + "footingDepth=800"), "splittingForce", 500);
        assertStep(sheet("foundation-details", rock + "footingDepth=1500"), "splittingForce", 600);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 30, false, 50",
        "10, 29, false, 200",
        "10, 0, false, 200",
        "10, 0, true, 50",
        "10, 20, true, 200",
        "20, 100, false, 140"
    })
    void aWeldNearABendNeedsAWideMandrel(int bar, int distance, boolean qualified, double mandrel) {
        assertStep(
                sheet(
                        "welded-mandrel",
                        "diameter=" + bar + "; weldDistance=" + distance + "; qualifiedWeld=" + qualified),
                "mandrelMin",
                mandrel);
    }

    @Test
    void aWeldedBendInLightweightConcreteIsHalfAsWideAgain() {
        assertStep(
                sheet("welded-mandrel", "diameter=10; weldDistance=40; inLightweightConcrete=true"), "mandrelMin", 75);
    }

    @Test
    void aBundleInLightweightConcreteHasTwoBarsAndFortyFiveMillimetres() {
        String bundle = "exposure=XC1; concrete=LC30/33 D1.6;";
        assertThat(sheet("cover", bundle + "barsInBundle=2; diameter=30").passed())
                .isTrue();
        assertThat(sheet("cover", bundle + "barsInBundle=2; diameter=32").passed())
                .isFalse();
        assertThat(sheet("cover", bundle + "barsInBundle=3; diameter=12").passed())
                .isFalse();
    }

    @Test
    void aHingeNeedsAShallowNeutralAxis() {
        String beam =
                "concrete=C25/30; spans[0].length=5; spans[1].length=5; G1=18; G2=10; Q=12; delta=1; thetaChart=6; thetaEd=2; depthRatio=";
        assertThat(sheet("load-patterns", beam + "0.44").passed()).isTrue();
        assertThat(sheet("load-patterns", beam + "0.46").passed()).isFalse();
    }
}
