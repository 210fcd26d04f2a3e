package org.nocciolo.core.calculations.ec2.detailing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Symbol;
import org.nocciolo.support.Fixtures;

/** Each limit of EN 1992-1-1 sections 8 and 9, from both sides. */
class DetailingLimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ZONE | anchorageLength= | 498 | 497 | anchorage
            ZONE | barStress= | 391 | 392 | barStress
            LAP | lapLength= | 924 | 923 | lap
            LAP | nextLapGap= | 40 | 39 | nextLapGapMin
            LAP | lapStagger= | 278 | 277 | lapStaggerMin
            LAP | severalLayers=true; lappedShare= | 50 | 51 | shareMax
            LAP | severalLayers=true; lappedShare=100; compressed= | true | false | shareMax
            LAP | linksPerThird= | 4 | 3 | lapLinks
            LAP | linksPerThird=0; diameter= | 18 | 20 | lapLinks
            LAP | linksPerThird=0; lappedShare= | 24 | 25 | lapLinks
            LAP | transverseSpacing= | 102 | 103 | linksFit
            LAP | linksPerThird=2; transverseDiameter=12; transverseSpacing= | 150 | 151 | linkSpacingMax
            LAP | compressed=true; outerLinkDistance= | 80 | 81 | outerLinkMax
            LAP | diameter=36; nextLapGap=80; transverseDiameter=14; barStress= | 313 | 314 | largeBarStress
            LAP | diameter=36; nextLapGap=80; transverseDiameter=14; massiveSection= | true | false | largeBarStress
            LAP | lappedBundle=3; bundleStagger= | 1201 | 1200 | bundleStaggerMin
            LAP | lappedBundle=2; nextLapGap=80; transverseDiameter=12; diameter= | 22 | 24 | bundleStaggerMin
            MESH | mainWire=12; mainWirePitch= | 95 | 94 | shareMax
            MESH | mainWire=14; mainWirePitch=100; lappedShare= | 60 | 61 | shareMax
            MESH | meshStagger= | 421 | 420 | layerStagger
            MESH | secondaryLap= | 300 | 299 | secondaryLapMin
            LARGE | extraLinks= | 8 | 7 | linkSpacingMax
            LARGE | extraLinks=7; clampedAnchorage= | true | false | linkSpacingMax
            LARGE | anchoredLayers= | 1 | 2 | AshMin
            LARGE | anchoredPerLayer= | 3 | 4 | AsvMin
            BUNDLE | bundleStagger= | 945 | 944 | staggerMin
            BUNDLE | barCover= | 35 | 34 | bundleCover
            BUNDLE | barGap= | 35 | 34 | gapMin
            BUNDLE | thinnestInBundle= | 12 | 11 | thickestMax
            BUNDLE | anchoredBundle= | 3 | 4 | bundleMax
            BUNDLE | compressed=true; transverseDiameter= | 12 | 10 | endLinkMin
            BUNDLE | compressed=true; clampedAnchorage=true; transverseDiameter=12; extraLinks= | 4 | 3 | endLinksMin
            SPAN | uniformLoad= | 47 | 48 | pull
            SPAN | spanBars=8; runningBars= | 2 | 1 | AsSupportMin
            SPAN | endEmbedment= | 193 | 192 | endSupport.embedment
            SPAN | shortBarLength= | 4.69 | 4.67 | shortLength
            SPAN | hoggingRight=100; innerEmbedment= | 160 | 159 | innerEmbedmentMin
            STRIP | runningBars= | 3 | 2 | AsSlabMin
            PAD | count= | 8 | 7 | pull
            PAD | count=30; diameter= | 12 | 10 | barSize
            PAD | count=4; diameter=24; bentUpLength= | 300 | 0 | anchorage
            WEB | VEd= | -259 | -260 | VStirrupsMin
            WEB | bentSpacing= | 660 | 661 | bentSpacingMax
            WEB | VEd=50; stirrups.spacing= | 412 | 413 | spacingMax
            WEB | stirrupTail= | 50 | 49 | tailMin
            WEB | stirrupEnd=stirrup-bend; stirrupTail= | 80 | 79 | tailMin
            WEB | stirrupEnd=stirrup-one-weld; stirrupEndCover=50; stirrupWeldedBar= | 12 | 11 | weldedBarMin
            WEB | stirrupEnd=stirrup-one-weld; stirrupWeldedBar=12; stirrupEndCover= | 50 | 49 | endCoverMin
            WEB | stirrupEnd=stirrup-two-welds; stirrupEndCover=50; stirrupWeldedBar=6; stirrupWeldGap= | 20 | 19 | weldGapMin
            WEB | stirrupEnd=stirrup-two-welds; stirrupEndCover=50; stirrupWeldedBar=6; stirrupWeldGap= | 50 | 51 | weldGapMax
            WEB | bentEndInTension= | 657 | 656 | lTension
            SLAB_WEB | bentDiameter=20; VEd= | 552 | 553 | VStirrupsMin
            SLAB_WEB | VEd= | 234 | 235 | shear
            SLAB_WEB | bentSpacing= | 260 | 261 | bentSpacingMax
            SLAB_WEB | bentDiameter=16; bentCount= | 3 | 2 | acrossSpacingMax
            SLAB_WEB | VEd=100; d=170; bentSpacing=170; thickness= | 200 | 199 | thicknessMin
            HANGER | hangerCount= | 3 | 2 | AsMin
            HANGER | hangerCount= | 8 | 9 | withinZone
            FLAT | bandSpacing= | 138 | 139 | AsBandMin
            FLAT | barsThroughColumn= | 2 | 1 | bottomBarsMin
            FLAT_EDGE | hoggingSteel= | 1447 | 1448 | AsBandMin
            FLAT_BENT | bentAngle= | 30 | 29 | angleMin
            FLAT_BENT | bentRadialSpacing=150; bentLines= | 1 | 2 | angleMin
            FLAT_BENT | bentFromFace= | 110 | 111 | firstMax
            FLAT_BENT | bentBesideColumn= | 55 | 56 | besideMax
            BEAM | MSpan=400; endTopSteel= | 376 | 375 | AsTopMin
            BEAM | count=5; runningBars= | 2 | 1 | AsEnd
            BEAM | compressionBar= | 10 | 8 | heldSpacingMax
            SLAB | slabSpan=4.5; slabSpanMoment=28; slabTopLength= | 900 | 899 | topLengthMin
            ROUND | linkSpacing= | 192 | 193 | linkSpacingMax
            ROUND | atLap=true; columnLap= | 300 | 299 | lapSpacingMax
            ROUND | unheldBarDistance= | 150 | 151 | unheldMax
            ROUND | linkDiameter=5; meshLinks= | true | false | linkMin
            WALL | linkDiameter=8; linkSpacing= | 200 | 201 | linkSpacingMax
            WALL | linkDiameter=8; nearBeam=true; linkSpacing= | 120 | 121 | linkSpacingMax
            WALL | verticalSpacing=50; horizontalSpacing=60; atLap= | true | false | AsMax
            WALL | outerVerticalsCover=45; crossTies= | 4 | 3 | crossTiesMin
            WALL | verticalDiameter=16; outerVerticalsCover= | 33 | 32 | crossTiesMin
            TIES | tieFromEdge= | 1.2 | 1.3 | fromEdgeMax
            TIES | tieFromSlab= | 0.5 | 0.6 | fromSlabMax
            FOUNDATION | roundFooting=3000; roundFootingBand= | 1200 | 1199 | bandMin
            FOUNDATION | roundFooting=3000; roundFootingBand= | 1800 | 1801 | bandMax
            GIRDER | unbondedCrackingMoment=1000; unbondedResistance= | 1150 | 1149 | MRdMin
            """)
    void aCheckTurnsAtItsLimit(Detail detail, String changes, String sound, String unsound, String check) {
        assertThat(detail.with(changes + sound).checks()).allMatch(Check::passed);
        assertThat(detail.with(changes + unsound).check(check).orElseThrow().passed())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ZONE | barEnd=bent-bar-end; compressed= | false | true | ec2Anchorage.warning.compressedHook
            LAP | lappedShare=100; nextLapGap= | 201 | 200 | ec2LapLinks.warning.closedLinks
            MESH | barStress= | 313 | 314 | ec2Mesh.warning.highStress
            MESH | meshFatigue= | false | true | ec2Mesh.warning.fatigue
            SPAN | runningBars= | 4 | 2 | ec2Cut.warning.reachesSupport
            SPAN | uniformLoad= | 32 | 31 | ec2Curtailment.warning.noShortBars
            ROUND | barKink= | 8.3 | 8.4 | ec2Details.warning.kink
            """)
    void aWarningComesAtItsLimit(Detail detail, String changes, String quiet, String warned, String key) {
        assertThat(Fixtures.warningKeys(detail.with(changes + quiet))).doesNotContain(key);
        assertThat(Fixtures.warningKeys(detail.with(changes + warned))).contains(key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ZONE | barHeight=500 | barHeight
            LAP | lappedBundle=4 | lappedBundle
            LARGE | thinnestInBundle=20 | thinnestInBundle
            SPAN | runningBars=7 | spanBars
            SPAN | hoggingLeft=180; hoggingRight=190 | hoggingRight
            SPAN | hoggingLeft=900 | hoggingLeft
            PAD | footingMoment=-601 | footingMoment
            PAD | d=700 | d
            HANGER | carriedDepth=800 | carrierDepth
            FLAT_BENT | bentLines=2 | bentRadialSpacing
            BEAM | endTopSteel=300 | MSpan
            SLAB | slabTopSteel=300 | slabSpan
            CROSS | crossBar=13 | crossBar
            CROSS | crossBar=10; anchoredBar=14 | anchoredBar
            CROSS | crossBar=10; anchoredBar=10; crossBars=cross-bars-opposite | crossBars
            """)
    void aCaseOutsideTheRuleIsRefusedAtItsField(Detail detail, String changes, String field) {
        assertThat(detail.refusedWith(changes)).containsExactly(field);
    }

    @Test
    void aRefusalHandsOnItsBoundAsASymbolToBeTypeset() {
        InvalidInputs refusal = assertThrows(InvalidInputs.class, () -> Detail.BEAM.with("runningBars=5"));
        assertThat(refusal.problems().get(0).message().arguments()).contains(new Symbol("n_r"));
    }
}
