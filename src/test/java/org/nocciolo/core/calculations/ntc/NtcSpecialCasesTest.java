package org.nocciolo.core.calculations.ntc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.core.calculations.ntc.NtcCases.FCD;
import static org.nocciolo.core.calculations.ntc.NtcCases.FYD;
import static org.nocciolo.core.calculations.ntc.NtcCases.example;
import static org.nocciolo.core.calculations.ntc.NtcCases.near;
import static org.nocciolo.core.calculations.ntc.NtcCases.ntc;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sheet.Source;
import org.nocciolo.support.Fixtures;

class NtcSpecialCasesTest {
    @ParameterizedTest
    @CsvSource({
        "concrete=C20/25;humidity=60,epsCs,0.3925",
        "concrete=C30/37;humidity=70,epsCd0,0.3525",
        "humidity=55;loadingAge=30,creep,2.3",
        "humidity=75;loadingAge=900;h=900,creep,1.6",
        "humidity=65;loadingAge=5;h=225,creep,3.1625",
        "concrete=C40/50;humidity=80;h=100;dryingDays=40,epsCdSoFar,0.12"
    })
    void shrinkageAndCreepComeFromTheTables(String changes, String step, double expected) {
        near(example("shrinkage-creep", "member=slab-drying-both-faces;h=300;" + changes), step, expected);
    }

    @Test
    void biaxialBendingJoinsTheTwoUniaxialResistances() {
        String loads = "concrete=C25/30;NEd=850;section.";
        double x = ntc(
                        "bending",
                        loads + "b=300;section.h=500" + Fixtures.bars(0, 2, 20, 45) + Fixtures.bars(1, 2, 20, 455))
                .value("MRd");
        double y = ntc(
                        "bending",
                        loads + "b=500;section.h=300" + Fixtures.bars(0, 2, 20, 45) + Fixtures.bars(1, 2, 20, 255))
                .value("MRd");
        String column = "NEd=850;barsAlongB=2;barsAlongH=2;MEdx=-100;MEdy=";
        // 850 kN is 0.4 Ac fcd, halfway between the exponents 1 and 1.5.
        near(example("biaxial-bending", column + 50), "interaction", Math.pow(100 / x, 1.25) + Math.pow(50 / y, 1.25));
        near(example("biaxial-bending", column + "0;l0=6"), "MyDesign", 25.5);
        assertThat(example("biaxial-bending", "NEd=9000").passed()).isFalse();
    }

    @Test
    void creepIsNotExtrapolatedInHumidity() {
        assertThat(example("shrinkage-creep", "humidity=54").step("creep")).isEmpty();
    }

    @Test
    void theSpiralCountsUpToItsTwoCaps() {
        double core = Math.PI * 170 * 170 * FCD / 1e3;
        near(
                example("spiral-column", "spiralDiameter=8"),
                "NRd",
                core + (512 * Math.PI + Math.PI * 340 / 60 * Math.PI * 16) * FYD / 1e3);
        near(example("spiral-column", "ring.diameter=10"), "NRd", core + 400 * Math.PI * FYD / 1e3);
        near(example("spiral-column", "ring.diameter=26"), "NRd", 2 * core);
        assertThat(passes(example("spiral-column", "spiralPitch=69"), "pitch")).isFalse();
        near(example("spiral-column", "spiralPitch=69"), "Af", 0);
    }

    @Test
    void aBuildingAndAColumnUnderAxialLoadAlone() {
        near(
                example("building-sway", ""),
                "PLimit",
                0.31 * 6 / 7.6 * 22_000 * Math.pow(3.3, 0.3) / 1.2 * 2e12 / 361e6 / 1e3);
        near(
                example("slender-column", "length=2;M02=0;M01=0"),
                "NRdAxial",
                (0.8 * 90_000 * FCD + 600 * Math.PI * FYD) / 1e3);
    }

    @Test
    void aNearLoadIsReducedForTheStirrupsButNotForTheStruts() {
        Sheet sheet = example("load-near-support", "d=500;av=250;VNear=600;VOthers=5");
        near(sheet, "VEd", 155);
        near(sheet, "VRdCrushing", 0.25 * 150 * FCD);
        assertThat(passes(sheet, "shear")).isTrue();
        assertThat(passes(sheet, "crushing")).isFalse();
        assertThatThrownBy(() -> example("load-near-support", "av=911")).isInstanceOf(InvalidInputs.class);
    }

    @Test
    void theCrackTablesAreReadAtTheNextStressUp() {
        // 70 kN·m stresses these bars to about 214 MPa.
        String section = "concrete=C25/30;section.b=300;section.h=500" + Fixtures.bars(0, 4, 16, 455);
        near(ntc("crack-width", section + "M=70"), "tableDiameter", 16);
        near(ntc("crack-width", section + "M=70;exposure=XC4"), "tableSpacing", 100);
        assertThat(ntc("crack-width", section + "M=130").step("tableDiameter")).isEmpty();
    }

    @Test
    void aHoopedColumnWarnsOfBarsThatItsSteelIsNotMadeIn() {
        assertThat(Fixtures.warningKeys(example("spiral-column", "steel=B450A; ring.diameter=12")))
                .containsExactly("steel.warning.diameter");
        assertThat(example("spiral-column", "steel=B450A; ring.diameter=10").warnings())
                .isEmpty();
    }

    @Test
    void theCrushingOfAWebWithoutStirrupsCitesTheClauseThatLimitsIt() {
        assertThat(example("shear-unreinforced", "VEd=50").checks())
                .filteredOn(check -> check.id().equals("crushing"))
                .extracting(Check::clause)
                .containsExactly(Source.NTC2018.clause("4.1.2.3.5.3"));
    }
}
