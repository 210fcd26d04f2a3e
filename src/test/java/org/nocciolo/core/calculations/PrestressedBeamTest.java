package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.refusedFields;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Whole beams are held to {@code reference/cases/prestress.json}; these are the thresholds and the invariants. */
class PrestressedBeamTest {
    private static final String ID = "prestressed-beam";
    private static final String COMMON =
            "concrete=Rck50; Rckj=40; tendon.fptk=1860; tendon.proof=1670; tendon.jackStress=1400; losses.age=14;";
    private static final String POST = COMMON
            + "span=20; g2=12; q=14; section.h=1200; section.bw=200; section.bf=800; section.hf=180; section.bb=500;"
            + "section.hb=220; tendon.area=2224; tendon.depth=1070; tendon.endDepth=600; ducts.count=2;"
            + "ducts.diameter=65; ducts.drawIn=5;";
    private static final String PRE = COMMON
            + "tensioning=pre-tensioned; span=10; g2=6; q=7; section.shape=rectangle; section.b=250; section.h=600;"
            + "tendon.area=651; tendon.depth=450; losses.early=0;";

    private static Sheet in1992(String inputs) {
        return Fixtures.run(ID, "dm1992", inputs).sheet();
    }

    private static Sheet in1996(String inputs) {
        return Fixtures.run(ID, "dm1996", inputs).sheet();
    }

    @Test
    void eachDecreeHasItsOwnLimitsOnTheConcrete() {
        Map.of("sigmaCAdmTransfer", 19.2, "sigmaTAdmTransfer", 3.2, "sigmaCAdm", 19.0, "sigmaTAdm", 3.0)
                .forEach((id, value) -> assertStep(in1992(POST), id, value));
        Map.of("sigmaCAdmTransfer", 19.92, "sigmaTAdmTransfer", 3.32, "sigmaCAdm", 24.9, "sigmaTAdm", 2.905)
                .forEach((id, value) -> assertStep(in1996(POST), id, value));
        assertStep(in1996(POST), "sigmaCAdmLasting", 18.675);
        Sheet harsh = in1996(POST + "environment=group-c");
        Map.of("sigmaCAdm", 20.75, "sigmaCAdmLasting", 16.6, "sigmaTAdm", 0.0)
                .forEach((id, value) -> assertStep(harsh, id, value));
        assertStep(in1996(PRE + "tendon.spread=true"), "sigmaTBareTransfer", 1.66);
        assertStep(in1996(PRE + "tendon.spread=true"), "sigmaTBare", 1.245);
    }

    @Test
    void aPartUnderFiveCentimetresLosesThirtyPercent() {
        assertStep(in1992(POST + "section.hf=50"), "sigmaCAdm", 19);
        assertStep(in1992(POST + "section.hf=49"), "sigmaCAdm", 13.3);
        assertStep(in1996(POST + "section.hf=49"), "gammaC", 1.875);
    }

    @Test
    void theJackIsHeldToAShareOfTheProofStressThatOnly1992Confirms() {
        assertThat(passes(in1992(POST + "tendon.jackStress=1419.5"), "jackStress"))
                .isTrue();
        assertThat(passes(in1992(POST + "tendon.jackStress=1420"), "jackStress"))
                .isFalse();
        assertThat(passes(in1996(PRE + "tendon.jackStress=1503"), "jackStress")).isTrue();
        assertThat(passes(in1996(PRE + "tendon.jackStress=1504"), "jackStress")).isFalse();
        assertThat(in1992(POST).step("sigmaSpAdm").orElseThrow().clause().confirmed())
                .isTrue();
        assertThat(in1996(POST).step("sigmaSpAdm").orElseThrow().clause().confirmed())
                .isFalse();
    }

    @Test
    void noStressAboveSixtyPercentIsCountedWhereItHelps() {
        Sheet sheet = in1992(PRE + "tendon.jackStress=1500; losses.relaxation=4");
        assertThat(passes(sheet, "centre.lastingStress")).isFalse();
        assertStep(sheet, "centre.P", 651 * 1.116);
        assertStep(sheet, "PMin", 651 * 1.116);
        assertStep(sheet, "centre.sigmaSpLoadedAdm", 0.66 * 1860);
        assertStep(sheet, "endA.afterLosses.sigmaBottom", 651 * sheet.value("endA.sigmaSp") / 150_000 * 2.5);
    }

    @Test
    void drawInIsContinuousAsItReachesTheFarEndAndNothingWithoutSlip() {
        double rate = 0.3 * (8 * 470.0 / 20_000 + 0.2) / 20_000;
        double justReaching = 1400 * Math.pow(1 - Math.exp(-rate * 20_000), 2) / rate / 195_000;
        Sheet within = in1992(POST + "ducts.drawIn=" + (justReaching - 1e-4));
        Sheet beyond = in1992(POST + "ducts.drawIn=" + (justReaching + 1e-4));
        assertStep(within, "drawInReach", 20);
        assertThat(beyond.step("drawInReach")).isEmpty();
        assertStep(beyond, "sigmaAnchor", within.value("sigmaAnchor"));
        assertStep(in1992(POST + "ducts.drawIn=0"), "endA.deltaDrawIn", 0);
        assertStep(in1992(POST + "ducts.count=1"), "centre.deltaElastic", 0);
    }

    @Test
    void groutedHolesAreDeductedOnlyAboveTwoPercent() {
        assertStep(in1992(POST + "ducts.diameter=72"), "centre.Ai", 414_000 + 6 * 2224);
        assertStep(in1992(POST + "ducts.diameter=73"), "centre.Ai", 414_000 + 6 * 2224 - Math.PI * 73 * 73 / 2);
    }

    @Test
    void barsTakeTheWholeTensionUnlessSpreadSteelKeepsItLow() {
        // With e = h/4 the top face has half the mean stress in tension, over a sixth of the height.
        Sheet sheet = in1992(PRE);
        double force = sheet.value("endA.P0") * 1000 / 24;
        assertStep(sheet, "endA.atTransfer.AsNeeded", force / 215);
        assertThat(passes(in1992(PRE + "ordinaryBars.top=0"), "endA.atTransfer.bars"))
                .isFalse();
        assertThat(passes(in1992(PRE + "steel=FeB32k"), "endA.atTransfer.bars")).isFalse();
        String spread = PRE + "tendon.spread=true; tendon.depth=";
        assertThat(in1992(spread + "427").check("endA.atTransfer.bars")).isEmpty();
        assertThat(in1992(spread + "428").check("endA.atTransfer.bars")).isPresent();
    }

    @Test
    void tensionThatPassesTheFlangeIsIntegratedOverBothWidths() {
        Sheet sheet = in1992(POST + "tendon.endDepth=1070");
        double depth = sheet.value("endA.atTransfer.yT");
        double stress = sheet.value("endA.atTransfer.sigmaT");
        assertThat(depth).isGreaterThan(180);
        assertStep(sheet, "endA.atTransfer.T", stress * (100 * depth + 600 * 180 * (1 - 90 / depth)) / 1000);
    }

    @Test
    void tensionIsBannedWhereTheDecreesSay() {
        assertThat(passes(in1992(PRE), "centre.inService.tension")).isTrue();
        assertThat(passes(in1992(PRE + "noTension=true"), "centre.inService.tension"))
                .isFalse();
        assertThat(passes(in1992(PRE + "aggressive=true"), "centre.inService.tension"))
                .isFalse();
        assertThat(passes(in1992(PRE + "g2=12; q=1"), "permanentLoads")).isFalse();
        assertThat(in1992(PRE + "g2=13; q=0").check("permanentLoads")).isEmpty();
        assertThat(in1996(PRE + "psi2=1").check("lastingLoads")).isEmpty();
        assertThat(passes(in1996(PRE + "psi2=1; environment=group-b"), "lastingLoads"))
                .isFalse();
        assertThat(passes(in1996(PRE + "psi2=0.3; environment=group-b"), "lastingLoads"))
                .isTrue();
    }

    @Test
    void tensionThatAppearsOnlyBesideMidspanIsWarnedOf() {
        Sheet sheet = in1992(POST);
        String decompressed = POST + "noTension=true; q=" + ((sheet.value("M0") - sheet.value("Mg")) / 50 - 0.01);
        String warning = "prestressLimits.warning.offCentre";
        assertThat(in1992(decompressed).check("centre.inService.tension")).isEmpty();
        assertThat(Fixtures.warningKeys(in1992(decompressed))).contains(warning);
        assertThat(Fixtures.warningKeys(in1992(POST + "noTension=true"))).doesNotContain(warning);
    }

    @Test
    void safetyAgainstCrackingAndFailureTurnsAtItsFactor() {
        Sheet sheet = in1992(POST);
        assertThat(sheet.check("cracking")).isEmpty();
        Map.of("cracking", sheet.value("Mf") / 1.2, "failure", sheet.value("Mr") / 1.5)
                .forEach((check, moment) -> {
                    double load = (moment - sheet.value("Mg")) / 50;
                    assertThat(passes(in1992(POST + "aggressive=true; q=" + (load - 0.01)), check))
                            .isTrue();
                    assertThat(passes(in1992(POST + "aggressive=true; q=" + (load + 0.01)), check))
                            .isFalse();
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 651, 1500, 2500})
    void theForcesAtFailureBalanceWithOneMaterialAtItsLimit(int area) {
        Sheet sheet = in1996(PRE + "tendon.area=" + area + "; ordinaryBars.bottom=2");
        assertStep(sheet, "Fc", sheet.value("Fp") + sheet.value("Fs"));
        assertThat(Math.max(sheet.value("epsC") / 3.5, sheet.value("epsS") / 10))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void stirrupsAreCalculatedWithTwoThirdsOfThePrestressOnceTheWebAsksForThem() {
        assertThat(in1992(POST).check("stirrups")).isEmpty();
        Sheet heavy = in1992(POST + "q=40");
        double shear = 623.5 - 2 * heavy.value("Vp") / 3;
        assertThat(heavy.value("inService.sigmaI")).isGreaterThan(1);
        assertStep(heavy, "aswNeeded", shear * 1e6 / (0.9 * 1160 * 255));
        assertStep(in1992(PRE), "endStretch", 889);
        assertStep(in1992(PRE), "tauEnd", 83_750 / (0.9 * 450 * 250));
    }

    @Test
    void theUnloadedBeamGovernsShearWhenTheTendonOutweighsTheLoads() {
        Sheet sheet = in1996(POST + "g2=0; q=0");
        assertStep(sheet, "VSd", 1.2 * sheet.value("Vp0") - 103.5);
        assertStep(sheet, "delta", 2);
        assertStep(in1996(PRE), "delta", 1);
    }

    @Test
    void leastSteelAndFatigueAndCurvedBars() {
        Sheet sheet = in1992(POST + "tendon.fatigueRange=200");
        assertStep(sheet, "AsMin", 306);
        assertStep(sheet, "aswMin", 300);
        assertStep(sheet, "sMax", 168);
        assertStep(sheet, "centre.deltaFatigue", sheet.value("centre.deltaLoads") * 14 / 26);
        assertStep(sheet, "centre.deltaFatigueAdm", 100);
        assertStep(in1996(POST + "steel=FeB22k"), "aswMin", 500);
        assertStep(in1996(POST + "ordinaryBars.diameter=30"), "sMax", 1000 / 3.0);
        Sheet bars = in1992(POST + "tendon.kind=bar; tendon.area=" + 2 * Math.PI * 256);
        assertStep(bars, "sigmaEdge", 1400 + 195_000.0 * 16 * 8 * 470 / 4e8);
    }

    @Test
    void technicalUnitsSizeTheBarsAtTheDecreesOwnStresses() {
        Sheet sheet = Fixtures.run(
                        ID,
                        "dm1992-kgf",
                        PRE
                                + "concrete=Rck550; Rckj=400; tendon.fptk=19000; tendon.proof=17000; tendon.jackStress=14000;"
                                + "g2=600; q=700; section.b=25; section.h=60; tendon.area=6.51; tendon.depth=45")
                .sheet();
        assertStep(sheet, "g1", 375);
        assertStep(sheet, "sigmaCAdm", 209);
        assertStep(sheet, "endA.atTransfer.AsNeeded", sheet.value("endA.atTransfer.T") / 2200);
        assertStep(sheet, "centre.inService.AsNeeded", sheet.value("centre.inService.T") / 1800);
    }

    @ParameterizedTest
    @CsvSource({
        "concrete=Rck25, concrete",
        "concrete=LC30/33 D1.6, concrete",
        "Rckj=51, Rckj",
        "span=5.9, span",
        "tendon.proof=1861, tendon.proof",
        "tendon.jackStress=1671, tendon.jackStress",
        "tendon.depth=1170, tendon.depth",
        "tendon.endDepth=1071, tendon.endDepth",
        "tendon.area=7000, tendon.area",
        "ducts.diameter=200, ducts.diameter",
        "section.hb=1020, section.hb"
    })
    void whatDoesNotFitIsRefusedAtItsField(String change, String field) {
        assertThat(refusedFields(ID, "dm1992", POST + change)).containsExactly(field);
        assertThat(refusedFields(ID, "dm1996", POST + change)).containsExactly(field);
    }

    @Test
    void barsAreNotPreTensioned() {
        assertThat(refusedFields(ID, "dm1992", PRE + "tendon.kind=bar")).containsExactly("tendon.kind");
    }

    @Test
    void theChordAtTheSupportHoldsTheShearWithWhatTheAnchorageGivesIt() {
        Sheet sheet = in1996(POST);
        double thrust = 0.9 * sheet.value("PMin") * Math.cos(Math.atan(4 * 470 / 20_000.0));
        assertStep(sheet, "Ft", sheet.value("VSd"));
        assertStep(sheet, "FtRd", thrust * (600 - 116) / 1044 + 196 * Math.PI * 0.430 / 1.15);
        assertStep(in1996(POST + "ordinaryBars.bottom=0"), "FtRd", thrust);
        String high = POST + "tendon.endDepth=150; ordinaryBars.bottom=";
        assertThat(passes(in1996(high + "1; ordinaryBars.diameter=6"), "supportTie"))
                .isFalse();
        assertThat(passes(in1996(high + "4; ordinaryBars.diameter=20"), "supportTie"))
                .isTrue();
        assertThat(in1996(POST + "tendon.endDepth=60").value("FtTendon")).isNegative();
        Sheet heavy = in1992(POST + "q=40");
        assertStep(heavy, "FtTendon", 2 * heavy.value("PMin") / 3 * Math.cos(Math.atan(0.094)) * 484 / 1044);
    }

    @Test
    void atAPreTensionedEndTheBarsAloneHoldTheShear() {
        // The shear is 83.75 kN in service and 120.75 kN factored; a bar of 14 mm takes 39.3 and 57.6 kN.
        assertStep(in1992(PRE), "Ft", 83.75);
        assertStep(in1996(PRE), "Ft", 120.75);
        for (int bars : new int[] {0, 2, 3}) {
            assertThat(passes(in1992(PRE + "ordinaryBars.bottom=" + bars), "supportTie"))
                    .isEqualTo(bars == 3);
            assertThat(passes(in1996(PRE + "ordinaryBars.bottom=" + bars), "supportTie"))
                    .isEqualTo(bars == 3);
        }
    }
}
