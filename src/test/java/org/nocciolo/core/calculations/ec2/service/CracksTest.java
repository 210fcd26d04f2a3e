package org.nocciolo.core.calculations.ec2.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Section 7.3, against separate arithmetic and a model in which the tendons carry a prestrain. */
class CracksTest {
    private static final double FCT = 0.3 * Math.pow(30, 2.0 / 3);
    private static final String BEAM = "concrete=C30/37; section.b=300; section.h=500" + Fixtures.bars(0, 2, 14, 50)
            + Fixtures.bars(1, 4, 20, 450);
    private static final String TIE = "concrete=C30/37; section.b=300; section.h=300" + Fixtures.bars(0, 4, 18, 45)
            + Fixtures.bars(1, 4, 18, 255);
    private static final String TENDONS =
            "concrete=C40/50; section.b=300; section.h=700; tendon.count=6; tendon.area=834;"
                    + "tendon.diameter=8.8; tendon.depth=610; tendon.force=850; MQuasiPermanent=310; MFrequent=500; MCharacteristic=540;";
    private static final String GIRDER = TENDONS + Fixtures.bars(0, 2, 12, 40) + Fixtures.bars(1, 4, 14, 655);
    private static final String WALL = "concrete=C30/37; wallThickness=300; meshCover=30; diameterY=12; spacingY=100;";

    private static double area(int count, int diameter) {
        return count * Math.PI * diameter * diameter / 4;
    }

    @ParameterizedTest
    @CsvSource({"300, 1.5", "-150, 0.666667", "900, 1.5"})
    void anAxialForceMovesTheTensionZoneAndItsFactor(int axial, double k1) {
        double mean = axial / 150.0;
        double kc = Math.max(0, 0.4 * (1 - mean / (k1 * FCT)));
        Sheet sheet = sheet("crack-control", BEAM + "M=200; N=" + axial);
        assertStep(sheet, "AsMin", kc * 0.86 * FCT * 300 * 250 * FCT / (FCT + mean) / 450);
    }

    @Test
    void aStretchedFlangeIsCountedApart() {
        String tee = "concrete=C30/37; section.shape=tee; section.bf=900; section.hf=100; section.bw=300; section.h=500"
                + Fixtures.bars(0, 6, 16, 50) + Fixtures.bars(1, 3, 16, 450);
        double top = (150_000 * 250 + 60_000 * 50) / 210_000.0;
        double reach = top * FCT / (FCT + 1);
        assertStep(
                sheet("crack-control", tee + "M=-120; N=210"),
                "AsMin",
                FCT
                        * (0.4 * (1 - 1 / (1.5 * FCT)) * 0.86 * 300 * reach + 0.9 * (1 - 50 / reach) * 0.65 * 60_000)
                        / 450);
        assertStep(
                sheet("crack-control", tee + "crackCause=restrained-in-tension"),
                "AsMin",
                FCT * (0.86 * 150_000 + 0.65 * 60_000) / 450);
    }

    /** The section is the one that the tables were worked out for, so no correction applies. */
    @ParameterizedTest
    @CsvSource({
        "XC3, frequent, 200, 32, 300",
        "XC3, frequent, 340, 11, 125",
        "XC3, quasi-permanent, 100, 32, 300",
        "XC3, quasi-permanent, 220, 20.5, 225",
        "XC4, quasi-permanent, 260, 10, 75"
    })
    void theTablesAreReadAtTheStressOfTheCrackedSection(
            String exposure, String combination, int stress, double diameter, double spacing) {
        String beam = BEAM + "fctEff=2.9; exposure=" + exposure + "; combination=" + combination + "; M=";
        Sheet sheet = sheet(
                "crack-control",
                beam + stress / sheet("crack-control", beam + 1).value("sigmaS"));
        assertStep(sheet, "phiMax", diameter);
        assertStep(sheet, "sMax", spacing);
        assertThat(passes(sheet, "tableBars"))
                .as("Ø20 at 67 mm: the spacing alone is enough")
                .isTrue();
    }

    @Test
    void theTablesFailThickBarsFarApartAndStressesBeyondThem() {
        assertThat(passes(sheet("crack-control", BEAM + "M=140; barSpacing=220"), "tableBars"))
                .isFalse();
        assertThat(passes(sheet("crack-control", BEAM + "M=260"), "tableStress"))
                .isFalse();
        String slab = "concrete=C30/37; section.b=1000; section.h=200; M=28" + Fixtures.bars(0, 3, 16, 170);
        assertThat(passes(sheet("crack-control", slab), "tableBars")).isFalse();
        assertThat(sheet("crack-control", slab + "buildingSlab=true").passed()).isTrue();
    }

    @Test
    void restraintStressesTheBarsWithTheForceThatCracks() {
        Sheet sheet = sheet("crack-control", TIE + "crackCause=restrained-in-tension; fctEff=2.9");
        assertStep(sheet, "sigmaS", 2.9 * 90_000 / area(8, 18));
        assertStep(sheet, "phiMax", 32 * 300 / 360.0);
        assertStep(sheet, "AsForWidth", 2.9 * 90_000 / (200 + 40 * (25 - 21.6) / 9));
        assertThat(Fixtures.refusedFields(
                        "crack-control",
                        "ec2-it",
                        "concrete=C30/37; section.b=300; section.h=300; crackCause=restrained-in-tension"
                                + Fixtures.bars(0, 4, 18, 255)))
                .containsExactly("bars");
    }

    @Test
    void aBeamAMetreDeepNeedsSkinSteel() {
        String deep = "concrete=C30/37; section.b=400; section.h=1200; M=620" + Fixtures.bars(0, 6, 24, 1150);
        assertThat(passes(sheet("crack-control", deep), "skinSteel")).isFalse();
        Sheet sheet = sheet("crack-control", deep + "skinDiameter=10; skinSpacing=200");
        double steel = 15 * area(6, 24) / 400;
        double x = Math.sqrt(steel * steel + 2 * steel * 1150) - steel;
        assertStep(sheet, "AsSkinMin", 0.4 * 0.5 * FCT * 400 * 600 / 450);
        assertStep(sheet, "AsSkin", area(2, 10) * (1150 - x) / 200);
        assertStep(sheet, "sideBars.phiMax", 32 * FCT / 2.9);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, -10})
    void theLayersOfATieShareItsForceByTheLeverRule(int moment) {
        Sheet sheet = sheet("axial-cracks", TIE + "N=-400; M=" + moment);
        double more = (200e3 + Math.abs(moment) * 1e6 / 210) / area(4, 18);
        double less = 400e3 / area(4, 18) - more;
        double k2 = (more + less) / 2 / (more + (more - less) * 45 / 210);
        double ratio = area(4, 18) / (300 * 112.5);
        double relief = 0.4 * FCT * (1 / ratio + 200 / (22 * Math.pow(3.8, 0.3)));
        double spacing = 3.4 * 36 + 0.425 * 0.8 * k2 * 18 / ratio;
        assertStep(sheet, "wk", spacing * Math.max(more - relief, 0.6 * more) / 2e5);
        assertStep(sheet, "otherFace.wk", spacing * Math.max(less - relief, 0.6 * less) / 2e5);
        assertStep(sheet, "AsMin", FCT * 90_000 / 450);
    }

    @Test
    void aWidthAboveYieldIsWarnedOf() {
        assertThat(Fixtures.warningKeys(sheet("axial-cracks", TIE + "N=-920; M=0")))
                .contains("cracking.warning.beyondYield");
        assertThat(sheet("axial-cracks", TIE + "N=-910; M=0").warnings()).isEmpty();
    }

    @Test
    void aTieStretchesBetweenItsTwoStates() {
        double whole = 90_000 + 15 * area(8, 18);
        double zeta = 1 - 0.5 * Math.pow(FCT * whole / 400e3, 2);
        assertStep(
                sheet("axial-cracks", TIE + "N=-400; M=0"),
                "epsMean",
                2e3 * (zeta / area(8, 18) + (1 - zeta) * 15 / whole));
    }

    @Test
    void aVanishingAxialForceGivesTheWidthOfPureBendingAndALargeOneClosesIt() {
        double bending = sheet("crack-width", BEAM + "M=110").value("wk");
        assertStep(sheet("axial-cracks", BEAM + "M=110; N=0.001"), "wk", bending);
        assertStep(sheet("axial-cracks", BEAM + "M=110; N=-0.001"), "wk", bending);
        assertStep(sheet("axial-cracks", BEAM + "M=110; N=2000"), "wk", 0);
    }

    @Test
    void skewCracksCombineTheSpacingsOfBothSetsOfBars() {
        String mesh = WALL + "diameterZ=10; spacingZ=150; sigmaY=150; sigmaZ=100; principalAngle=";
        double alongY = 3.4 * 30 + 0.34 * 12 * 100 * 90 / area(1, 12);
        double alongZ = 3.4 * 42 + 0.34 * 10 * 150 * 117.5 / area(1, 10);
        double spacing = 1 / (Math.sqrt(0.75) / alongY + 0.5 / alongZ);
        assertStep(sheet("wall-cracks", mesh + 30), "wk", spacing * 0.6 * 250 / 2e5);
        assertStep(sheet("wall-cracks", mesh + 15), "wk", Math.max(alongY * 150, alongZ * 100) * 0.6 / 2e5);
    }

    @Test
    void aWallWithoutTheLeastSteelCracksByItsHeight() {
        String held = WALL + "crackCause=held-by-its-base; wallHeight=3; restrainedStrain=0.2; fctEff=1.5;";
        assertStep(sheet("wall-cracks", held), "sigmaS", 1.5 * 30_000 / area(2, 12));
        Sheet light = sheet("wall-cracks", held + "diameterY=8; spacingY=200");
        assertStep(light, "wk", 0.78);
        assertThat(passes(light, "crackSteel")).isFalse();
    }

    @Test
    void aPrestressedSectionMatchesTheSeparateModel() {
        Sheet sheet = sheet("prestressed-cracks", GIRDER + "exposure=XC4");
        assertStep(sheet, "P0", 900.763);
        assertStep(sheet, "quasiPermanent.sigmaCt", -1.0365);
        assertStep(sheet, "frequent.x", 364.794);
        assertStep(sheet, "frequent.sigmaS", 86.641);
        assertStep(sheet, "frequent.rhoEff", 0.0421186);
        assertStep(sheet, "frequent.wk", 0.0482695);
        assertStep(sheet, "Mcr", 434.928);
        assertStep(sheet, "FTendons", Math.sqrt(0.6 * 14 / 8.8) * 0.834 * 26.9265);
    }

    @Test
    void theSameSectionUpsideDownHasTheSameCracks() {
        Sheet sheet = sheet(
                "prestressed-cracks",
                TENDONS + "tendon.depth=90; MQuasiPermanent=-310; MFrequent=-500; MCharacteristic=-540"
                        + Fixtures.bars(0, 2, 12, 660) + Fixtures.bars(1, 4, 14, 45));
        assertStep(sheet, "frequent.wk", 0.0482695);
        assertStep(sheet, "Mcr", -434.928);
    }

    @ParameterizedTest
    @CsvSource({
        "MQuasiPermanent=338, true",
        "MQuasiPermanent=339, false",
        "MQuasiPermanent=50, false",
        "MQuasiPermanent=350; decompression=compressed-round-tendons; ductDiameter=15, true",
        "MQuasiPermanent=400; decompression=compressed-round-tendons; ductDiameter=15, false"
    })
    void decompressionIsLostAtEitherFaceOrNearTheTendons(String pairs, boolean holds) {
        assertThat(passes(
                        sheet("prestressed-cracks", GIRDER + "exposure=XC4;" + pairs), "quasiPermanent.decompression"))
                .isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource({
        "exposure=XC3, frequent.crackWidth, 0.3", "exposure=XC3, quasiPermanent.crackWidth, 0.2",
        "exposure=XS1, frequent.crackWidth, 0.2", "exposure=XS3, frequent.crackFormation, 2.924",
        "exposure=XC3; tendon.kind=unbonded-tendon, frequent.crackWidth, 0.4"
    })
    void theAnnexSetsTheLimit(String pairs, String check, double limit) {
        assertThat(sheet("prestressed-cracks", GIRDER + pairs)
                        .check(check)
                        .orElseThrow()
                        .resistance()
                        .value())
                .isCloseTo(limit, within(1e-3));
    }

    @Test
    void aCrackReopensOnlyIfSomeCombinationHasFormedIt() {
        Sheet whole = sheet("prestressed-cracks", GIRDER + "MFrequent=400; MCharacteristic=430");
        assertStep(whole, "frequent.wk", 0);
        assertThat(whole.check("crackSteel")).isEmpty();
        assertThat(sheet("prestressed-cracks", GIRDER + "MFrequent=400; MCharacteristic=440")
                        .value("frequent.wk"))
                .isPositive();
    }

    @Test
    void tendonsAloneBondAsPlainSteel() {
        Sheet sheet = sheet("prestressed-cracks", TENDONS + "concrete=C60/75; tendon.kind=grouted-tendon");
        assertStep(sheet, "xi", 0.375);
        double ratio = 0.375 * 834 / (100 * (700 - sheet.value("frequent.x")));
        assertStep(sheet, "frequent.srMax", 3.4 * 85.6 + 0.425 * 1.6 * 0.5 * 8.8 / ratio);
    }

    @ParameterizedTest
    @CsvSource({
        "tendon.depth=699, tendon.depth",
        "tendon.count=40, tendon.count",
        "tendon.surface=bond-of-plain-steel, tendon.surface",
        "tendon.kind=unbonded-tendon, bars"
    })
    void tendonsThatCannotBeAreRefused(String pairs, String field) {
        assertThat(Fixtures.refusedFields("prestressed-cracks", "ec2-it", TENDONS + pairs))
                .containsExactly(field);
    }
}
