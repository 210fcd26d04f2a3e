package org.nocciolo.core.calculations.dm1996.details;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.dm1996.details.DetailCases.FCK;
import static org.nocciolo.core.calculations.dm1996.details.DetailCases.FCTM;
import static org.nocciolo.core.calculations.dm1996.details.DetailCases.FYD;
import static org.nocciolo.core.calculations.dm1996.details.DetailCases.assertThreshold;
import static org.nocciolo.core.calculations.dm1996.details.DetailCases.decree;
import static org.nocciolo.core.calculations.dm1996.details.DetailCases.refused;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.bars;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Detailing and Section III, against values worked by hand from the decree. */
class DecreeDetailingTest {
    private static final String BEAM =
            "bw=300;h=500;d=460;As=603;AsEnd=402;thinnestBar=12;stirrups.legs=2;stirrups.diameter=8;stirrups.spacing=200;supportSpacing=120;VEd=120;";
    private static final String TWISTED = "torsion=true;ue=1280;barSpacing=350;";
    private static final String COLUMN = "section.b=300;section.h=400;stirrups.diameter=6;stirrups.spacing=200"
            + bars(0, 2, 14, 40) + bars(1, 2, 14, 360);
    private static final String WALL =
            "concrete=Rck30;lineLoad=450;verticalDiameter=10;verticalSpacing=250;horizontalDiameter=6;horizontalSpacing=200;ties=6;";
    private static final String BAR = "concrete=Rck30;diameter=16;";

    @ParameterizedTest
    @CsvSource({
        "'', AstMin, 369",
        "'', AsMin, 225",
        "steel=FeB32k, AsMin, 375",
        "'', selfWeight, 3.75",
        "'', sMax, 333.33",
        "d=400, sMax, 320",
        "'', AsEndMin, 320.93",
        TWISTED + ", AstMinTorsion, 450",
        TWISTED + "steel=FeB22k, AstMinTorsion, 750",
        TWISTED + ", sMaxTorsion, 160",
        TWISTED + "ue=2000, sMaxTorsion, 200"
    })
    void aBeamHasItsLeastSteel(String change, String step, double expected) {
        assertStep(decree("beam-details", BEAM + change), step, expected);
    }

    @Test
    void aBeamFailsJustBeyondItsLimits() {
        assertThreshold("beam-details", BEAM, "leastStirrups", "stirrups.spacing=272", "stirrups.spacing=273");
        assertThreshold("beam-details", BEAM + TWISTED, "torsionBars", "", "barSpacing=351");
    }

    @Test
    void columnsWallsAndSlabsHaveTheirs() {
        assertStep(decree("column-details", COLUMN + "N=800"), "AsMin", 360);
        assertStep(decree("column-details", COLUMN + "N=1000"), "AsMin", 150_000 / FYD);
        assertStep(decree("wall-details", WALL + "thickness=200"), "sigmaCWall", 0.27 * 0.85 * FCK / 1.6);
        assertStep(decree("wall-details", WALL + "thickness=400"), "sigmaCWall", 0.27 * FCK / 1.6);
        assertThreshold(
                "slab-details",
                "thickness=160;AsRequired=500;AsMain=600",
                "distributionBars",
                "AsDistribution=100",
                "AsDistribution=99");
        assertStep(decree("rib-flange", "span=8;bw=300;slabThickness=120;leftClear=1000;rightClear=3000"), "bf", 1600);
    }

    @Test
    void anchorageBalancesTheBarsForce() {
        double length = 4 * FYD / (2.25 * 0.7 * FCTM / 1.6);
        assertStep(decree("anchorage", BAR), "lStraight", length);
        assertStep(decree("anchorage", BAR + "bondFactor=0.5"), "lap", 2 * length);
        assertStep(decree("anchorage", BAR + "hooked=true"), "lStraight", length - Math.PI * 6.5 * 16);
        assertStep(decree("anchorage", BAR + "hooked=true"), "lap", 320);
        assertStep(decree("anchorage", BAR + "sigmaS=50;diameter=6"), "lStraight", 150);
        assertStep(
                decree("anchorage", BAR + "steel=FeB32k;hooked=true"),
                "lStraight",
                4 * 315 / 1.15 / (0.2 * Math.sqrt(30)) - 320);
        assertThreshold("anchorage", BAR, "lapGap", "lapGap=96", "lapGap=97");
        assertThreshold("anchorage", BAR, "bend", "bendRadius=96", "bendRadius=95");
    }

    @ParameterizedTest
    @CsvSource({
        "cover, cover=20, cover=19",
        "cover, aggressive=true;cover=40, aggressive=true;cover=39",
        "cover, member=slab-or-wall;cover=8, member=slab-or-wall;cover=7",
        "cover, member=slab-or-wall;aggressive=true;cover=20, member=slab-or-wall;aggressive=true;cover=19",
        "width, b=190, b=189",
        "width, diameter=24;b=234, diameter=24;b=233",
        "width, paired=true;b=170, paired=true;b=169"
    })
    void barsKeepTheirDistances(String check, String passing, String failing) {
        assertThreshold("cover", "cover=25;diameter=16;count=4;b=300", check, passing, failing);
    }

    @ParameterizedTest
    @CsvSource({
        "QOthers=5, Fd, 290",
        "QOthers=10, Fd, 294",
        "QOthers=10, HCorbel, 29.4",
        "height=2.56, tilt, 6.25",
        "height=25, tilt, 5"
    })
    void sectionThreeCombinesActions(String change, String step, double expected) {
        assertStep(decree("env-actions", "Gk=100;Q1=100;" + change), step, expected);
    }

    @ParameterizedTest
    @CsvSource({
        "'', fcd, 15.5625",
        "accidental=true, fcd, 19.154",
        "accidental=true, fyd, 430",
        "exposure=env-2b, sigmaCRare, 14.94",
        "exposure=env-3, sigmaCRare, 12.45",
        "exposure=env-4b, sigmaCQuasiPermanent, 9.96",
        "'', sigmaSCracking, 387",
        "prestressed=true;fckj=32.5;fpk=1860;tendonDiameter=12, lbp, 810",
        "prestressed=true;fckj=30;fpk=1860;tendonDiameter=12, fcd, 16.6"
    })
    void sectionThreeSetsStrengthsAndLimits(String change, String step, double expected) {
        assertStep(decree("env-materials", "concrete=Rck30;" + change), step, expected);
    }

    @Test
    void aStrengthAtTransferAboveThatOfTheClassIsWarnedOf() {
        // Rck50 has fck = 0.83 × 50 = 41.5 MPa.
        String member = "concrete=Rck50;prestressed=true;fpk=1860;tendonDiameter=12;fckj=";
        String warning = "envMaterials.warning.strongerThanClass";
        assertThat(warningKeys(decree("env-materials", member + "41.5"))).doesNotContain(warning);
        assertThat(warningKeys(decree("env-materials", member + "42"))).contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "exposure=env-2b, cNom, 30",
        "exposure=env-5c;tendons=true, cNom, 50",
        "diameter=20, cNom, 25",
        "againstGround=true, cNom, 65",
        "'', fbd, 2.492",
        "steel=FeB32k, fbd, 1.098",
        "'', mainSpacingMax, 240",
        "h=200, mainSpacingMax, 350",
        "'', secondarySpacingMax, 360",
        "h=200, secondarySpacingMax, 400",
        "member=env-beam;b=500, AsMax, 1800"
    })
    void sectionThreeSetsDetails(String change, String step, double expected) {
        assertStep(decree("env-details", "concrete=Rck30;diameter=12;deviation=5;h=120;" + change), step, expected);
    }

    @Test
    void sectionThreeBoundsShear() {
        String slab = "concrete=Rck30;bw=1000;d=200;Asl=1000;";
        assertStep(decree("env-shear", slab), "VRdc", 0.2792 * 1.4 * 1.4 * 200);
        assertStep(decree("env-shear", slab + "prestressed=true;d=800;Asl=20000"), "VRdc", 0.2992 * 2 * 800);
        assertThat(refused("env-shear", slab + "prestressed=true;concrete=Rck25"))
                .containsExactly("concrete");
        String beam = "concrete=Rck30;diameter=12;deviation=5;h=500;member=env-beam;b=300";
        assertThreshold("env-details", beam, "flatStruts", "cotTheta=2", "cotTheta=2.1");
        assertThreshold("env-details", beam, "steepStruts", "cotTheta=1", "cotTheta=0.9");
    }
}
