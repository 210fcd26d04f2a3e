package org.nocciolo.core.calculations.ec2.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.Verdicts.failed;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.refused;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.warningKeys;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

/** EN 1992-1-1 5.2 to 5.6, against statics and virtual work. */
class ModellingTest {
    private static final String TYPE = "member-type-analysis";
    private static final String SPAN = "effective-span-analysis";
    private static final String PLASTIC = "plastic-analysis";
    private static final String RIBS =
            "overallDepth=300; ribSpacing=600; ribWidth=120; toppingDepth=50; crossRibGap=3;";
    private static final String BEAM =
            "clearSpan=5; overallDepth=500; qEd=40; spanEnd1.supportWidth=400; spanEnd1.hogging=150; spanEnd2.supportWidth=400;";
    private static final String HINGES =
            "concrete=C30/37; span=6; qEd=40; section.b=300; section.h=550; axisDistance=50; hingeInSpan.count=4;"
                    + "hingeInSpan.diameter=16; hingeAtSupport.count=5; hingeAtSupport.diameter=16;";

    @ParameterizedTest
    @CsvSource({
        "'', ''",
        "ribSpacing=621, topping",
        "toppingDepth=48, topping",
        "toppingDepth=48; permanentBlocks=true, ''",
        "overallDepth=531, ribDepth",
        "crossRibGap=3.01, crossRibs",
        "ribSpacing=1501; toppingDepth=140, ribSpacing"
    })
    void eachLimitOfARibbedSlabFailsAlone(String change, String check) {
        assertThat(String.join("", failed(sheet(TYPE, RIBS + change)))).isEqualTo(check);
    }

    @ParameterizedTest
    @CsvSource({
        "as-a-beam; overallDepth=1000; span=3, ''",
        "as-a-beam; overallDepth=1001; span=3, beam",
        "as-a-slab; overallDepth=401; panelSide=6; otherPanelSide=2, slab",
        "as-a-column; overallDepth=250; otherSide=1000; length=3, ''",
        "as-a-column; overallDepth=249; otherSide=1000; length=3, columnSection",
        "as-a-column; overallDepth=1000; otherSide=300; length=2.9, columnHeight"
    })
    void proportionsDecideTheType(String member, String check) {
        assertThat(String.join("", failed(sheet(TYPE, "memberType=" + member)))).isEqualTo(check);
    }

    @ParameterizedTest
    @CsvSource({"8, false, 2", "8.1, false, 1", "4, true, 1"})
    void aSlabSpansOneWayBeyondTwoToOne(double side, boolean free, int directions) {
        String slab = "memberType=as-a-slab; overallDepth=200; otherPanelSide=4; panelSide=" + side;
        assertStep(sheet(TYPE, slab + "; twoFreeEdges=" + free), "directions", directions);
    }

    /** V = 40 × 5.4/2 + 150/5.4; the floor is 0.65 × 40 × 5²/8. */
    @Test
    void aMonolithicSupportIsDesignedAtItsFaceAboveAFloor() {
        Sheet sheet = sheet(SPAN, BEAM);
        assertStep(sheet, "leff", 5.4);
        assertStep(sheet, "MEd1", 150 - 135.7778 * 0.2 + 0.8);
        assertStep(sheet, "MSpan", 80.2222 * 80.2222 / 80);
        assertStep(sheet(SPAN, BEAM + "spanEnd1.hogging=90"), "MEd1", 81.25);
        Sheet inner = sheet(SPAN, BEAM + "spanEnd2.supportKind=monolithic-with-its-support; spanEnd2.hogging=40");
        assertStep(inner, "MEd2", 0.65 * 1000 / 12);
        assertThat(inner.value("V1") + inner.value("V2")).isCloseTo(40 * 5.4, within(1e-9));
    }

    @Test
    void aSupportThatTurnsFreelyRoundsThePeakOnlyOnASpanBetweenAxes() {
        String wall = BEAM + "spanEnd1.supportKind=continuous-over-a-wall; spanEnd1.shearBeyond=120;";
        assertStep(sheet(SPAN, wall), "MEd1", 150 - 255.7778 * 0.4 / 8);
        Sheet wide = sheet(SPAN, wall + "spanEnd1.supportWidth=900");
        assertStep(wide, "a1", 250);
        assertStep(wide, "MEd1", 150);
        assertThat(warningKeys(wide)).containsExactly("ec2SupportMoment.warning.wideSupport");
        String bearing = BEAM + "spanEnd2.supportKind=ending-on-a-bearing; spanEnd2.bearingOffset=";
        assertStep(sheet(SPAN, bearing + 350), "leff", 5.55);
        assertThat(refused(SPAN, bearing + 150)).containsExactly("spanEnd2.bearingOffset");
    }

    @Test
    void aCantileverAtItsFaceCarriesOnlyItsClearLength() {
        Sheet sheet = sheet(
                SPAN,
                "clearSpan=2; overallDepth=200; qEd=12; spanEnd1.supportKind=root-of-a-cantilever; spanEnd1.supportWidth=300");
        assertStep(sheet, "leff", 2.1);
        assertStep(sheet, "MFace1", 24);
    }

    @Test
    void theFlangeOverACantileverSpansItsWholeLength() {
        String flange = "flangePlace=over-a-cantilever-support; span=6; bw=300; slabLeft=2000; slabRight=0; overhang=";
        assertStep(sheet("effective-flange", flange + 2), "beff", 300 + 0.2 * 2900);
        assertThat(warningKeys(sheet("effective-flange", flange + 2))).isEmpty();
        assertThat(warningKeys(sheet("effective-flange", flange + 3))).hasSize(1);
    }

    /** The parabola-rectangle fills 17/21 of its box, with its centroid at 99/238 of x. */
    @Test
    void theCollapseLoadIsTheLeastThatVirtualWorkGives() {
        double[] moments = IntStream.of(4, 5)
                .mapToDouble(bars -> bars * 64 * Math.PI * 450 / 1.15)
                .map(force -> force * (500 - 99.0 / 238 * force / (17.0 / 21 * 300 * 17)) / 1e6)
                .toArray();
        double least = IntStream.range(1, 6000)
                .mapToDouble(mm -> mm / 1000.0)
                .map(x -> ((moments[0] + moments[1]) / x + moments[0] / (6 - x)) / 3)
                .min()
                .orElseThrow();
        Sheet end = sheet(PLASTIC, HINGES);
        assertStep(end, "qRd", least);
        assertThat(end.passed()).isTrue();
        assertStep(sheet(PLASTIC, HINGES + "spanPlace=in-an-inner-span"), "qRd", 8 * (moments[0] + moments[1]) / 36);
    }

    /** Seven bars put the axis at 0.267 d in C30/37, and eight at 0.18 d in C55/67. */
    @ParameterizedTest
    @CsvSource({
        "hingeAtSupport.count=7, hingeAtSupport.hingeDepth",
        "concrete=C55/67; hingeInSpan.count=5; hingeAtSupport.count=8, hingeAtSupport.hingeDepth",
        "hingeInSpan.count=2; qEd=20, greatestRatio",
        "hingeInSpan.count=5; hingeAtSupport.count=2, leastRatio",
        "steel=B450A, steelClass",
        "qEd=55, collapse"
    })
    void eachConditionOfPlasticAnalysisFailsAlone(String change, String check) {
        assertThat(failed(sheet(PLASTIC, HINGES + change))).containsExactly(check);
    }

    /** With one column and storeys under 4 m, a storey leans by 1/200. */
    @Test
    void aFloorTakesTheMeanOfTheLoadsAboveAndBelow() {
        String building = "concrete=C25/30; height=15; columns=1; floorLoad=2000; storeys=";
        assertStep(sheet("imperfections", building + 5), "HFloor", 9000 / 200.0);
        assertStep(sheet("imperfections", building + 5), "HRoof", 10);
        assertThat(sheet("imperfections", building + 1).step("HFloor")).isEmpty();
    }
}
