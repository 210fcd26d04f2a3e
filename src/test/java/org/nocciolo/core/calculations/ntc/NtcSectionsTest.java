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
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

class NtcSectionsTest {
    private static final String SECTION = "concrete=C25/30;section.b=300;section.h=500";
    private static final String BEAM = SECTION + Fixtures.bars(0, 4, 16, 455);
    private static final String COLUMN = BEAM + Fixtures.bars(1, 4, 16, 45);
    private static final double AREA = 256 * Math.PI;

    @Test
    void hardeningAddsToTheBarsWhatTheLineToKFydGives() {
        double slope = 0.15 * FYD / (0.075 - FYD / 210_000);
        double x = 100;
        for (int i = 0; i < 50; i++) {
            x = AREA * (FYD + slope * (0.0035 * (455 - x) / x - FYD / 210_000)) / (0.8 * 300 * FCD);
        }
        Sheet sheet = ntc("bending", BEAM + ";law=stress-block;steelLaw=ntc-hardening");
        near(sheet, "x", x);
        near(sheet, "MRd", 0.8 * 300 * FCD * x * (455 - 0.4 * x) / 1e6);
        near(example("design-laws", "steelStrain=67.5"), "sigmaHardening", 443.98);
        near(example("design-laws", "steelStrain=1"), "sigmaHardening", 210);
        assertThatThrownBy(() -> example("design-laws", "steel=B450A;steelStrain=23"))
                .isInstanceOf(InvalidInputs.class);
    }

    @Test
    void aWhollyCompressedBlockEndsAtTheFibreWithTheStrainEpsC4() {
        Sheet sheet = ntc("bending", COLUMN + ";law=stress-block;NEd=2300");
        double x = sheet.value("x");
        assertThat(x).isGreaterThan(500);
        assertThat(sheet.value("yBlock")).isLessThan(500);
        near(sheet, "yBlock", x * (1 - 0.7 / sheet.value("epsC")));
        near(sheet, "NRd", 2300);
    }

    @Test
    void aboveC50TheBlockIsTheEurocodes() {
        String heavy = "concrete=C70/85;section.b=300;section.h=500" + Fixtures.bars(0, 4, 16, 455);
        near(ntc("bending", heavy + ";law=stress-block"), "x", AREA * FYD / (0.75 * 0.9 * 300 * 0.85 * 70 / 1.5));
    }

    @ParameterizedTest
    @CsvSource({"MEd=5;l0=3,20", "MEd=-5;l0=6,-30", "MEd=90;l0=6,90", "l0=3,20"})
    void theLeastEccentricityIsAFloorOnTheMoment(String loads, double moment) {
        Sheet sheet = ntc("bending", COLUMN + ";NEd=1000;" + loads);
        near(sheet, "MEdTotal", moment);
        assertThat(sheet.check("bending").orElseThrow().demand().value()).isEqualTo(sheet.value("MEdTotal"));
    }

    @Test
    void withoutAMomentTheLeastEccentricityLiesOnTheWeakerSide() {
        near(ntc("bending", BEAM + ";NEd=100;l0=3"), "MEdTotal", -2);
        assertThat(ntc("bending", COLUMN + ";NEd=2700").passed()).isTrue();
        assertThat(ntc("bending", COLUMN + ";NEd=2700;l0=3").passed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "thin-cast-plate,11.333,0.9576,391.3",
        "controlled-production,15.179,1.2825,391.3",
        "accidental-situation,21.25,1.7955,450"
    })
    void theSituationSetsTheDesignStrengths(String situation, double fcd, double fctd, double fyd) {
        near(example("concrete", "situation=" + situation), "fctd", fctd);
        Sheet sheet = ntc("bending", BEAM + ";situation=" + situation);
        near(sheet, "fcd", fcd);
        near(sheet, "fyd", fyd);
        near(ntc("bending", BEAM), "fcd", FCD);
    }

    @Test
    void aThinPlateLosesAFifthOfItsStressLimit() {
        near(ntc("service-stresses", BEAM + ";M=50;situation=thin-cast-plate"), "sigmaCLimit", 12);
    }

    @Test
    void designIsTheInverseOfTheCheckUpToTheLimitOnTheAxis() {
        double moment = AREA * FYD * (455 - AREA * FYD / (2 * 300 * FCD)) / 1e6;
        near(ntc("bending-design", SECTION + ";axisDistance=45;MEd=" + moment), "As", AREA);
        Sheet heavy = ntc("bending-design", SECTION + ";axisDistance=45;MEd=320");
        near(heavy, "muLimit", 0.2952);
        near(heavy, "AsCompression", (320e6 - 0.2952 * 300 * 455 * 455 * FCD) / (410 * FYD));
        near(example("bending-design", "concrete=C60/75"), "xiLimit", 0.35);
    }

    @Test
    void theDuctilityOfABeamFollowsFromItsTwoNeutralAxes() {
        // With the triangular law the concrete is still linear when the bars yield, so the cracked section applies.
        double ratio = 210_000 / (FCD / 0.00175) * AREA / 300;
        double elastic = ratio * (Math.sqrt(1 + 2 * 455 / ratio) - 1);
        double ultimate = AREA * FYD / (0.75 * 300 * FCD);
        double yield = FYD / 210_000 / (455 - elastic) * (455 - 7 * ultimate / 18) / (455 - elastic / 3);
        Sheet sheet = ntc("curvature-ductility", BEAM + ";law=bilinear;muEd=6");
        near(sheet, "ntcYield.x", elastic);
        near(sheet, "muPhi", 0.0035 / ultimate / yield);
        near(sheet, "deltaMin", 0.44 + 1.25 * ultimate / 455);
        assertThat(passes(sheet, "ductility")).isFalse();
    }

    @Test
    void compressionBringsTheConcreteToItsPeakFirstAndCostsDuctility() {
        Sheet loaded = ntc("curvature-ductility", COLUMN + ";NEd=1200");
        near(loaded, "ntcYield.epsC", 2);
        assertThat(loaded.value("ntcYield.C") - loaded.value("ntcYield.T")).isBetween(1199.9, 1200.1);
        assertThat(loaded.value("muPhi"))
                .isLessThan(ntc("curvature-ductility", COLUMN).value("muPhi") / 3);
        assertThatThrownBy(() -> ntc("curvature-ductility", COLUMN + ";NEd=2600"))
                .isInstanceOf(InvalidInputs.class);
    }

    @Test
    void onlyAContinuousBeamHasALimitOnItsNeutralAxis() {
        String heavy = "concrete=C25/30;midspan.bottom.count=5;midspan.bottom.diameter=26;spans[0].length=5";
        Sheet continuous = ntc("beam", heavy + ";spans[1].length=5");
        near(continuous, "midspan.xi", (845 - 98) * Math.PI * FYD / (17.0 / 21 * 300 * FCD) / 470);
        assertThat(passes(continuous, "midspan.neutralAxis")).isFalse();
        assertThat(passes(continuous, "support.neutralAxis")).isTrue();
        assertThat(ntc("beam", heavy).check("midspan.neutralAxis")).isEmpty();
    }
}
