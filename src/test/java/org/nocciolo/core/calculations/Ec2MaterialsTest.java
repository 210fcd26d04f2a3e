package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Expected values are tabulated in the Eurocode or NTC 2018, or worked here in plain arithmetic. */
class Ec2MaterialsTest {
    private static final String SLAB = "member=slab-drying-both-faces; dryingAge=7; loadingAge=28; ";

    @ParameterizedTest
    @CsvSource({
        "persistent-situation, 17, 20, 391.304",
        "accidental-situation, 25.5, 25, 450",
        "thin-plate-cast-in-place, 13.6, 20, 391.304",
        "controlled-production, 18.2143, 20, 391.304"
    })
    void designStrengthsFollowTheSituation(String situation, double fcd, double recommended, double fyd) {
        Sheet sheet = sheet("national-strengths", "concrete=C30/37; situation=" + situation);
        assertStep(sheet, "fcd", fcd);
        assertStep(sheet, "fcdRecommended", recommended);
        assertStep(sheet, "fyd", fyd);
        assertStep(sheet, "strutStrength", fcd / 2);
        assertStep(sheet, "strutRecommended", 0.528 * recommended);
        assertStep(sheet("concrete", "concrete=C30/37"), "fcd", 17);
    }

    @Test
    void theStrutRuleChangesAboveC70() {
        assertStep(sheet("national-strengths", "concrete=C70/85"), "nu", 0.5);
        Sheet strong = sheet("national-strengths", "concrete=C80/95");
        assertStep(strong, "strutRatio", 0.85);
        assertThat(Fixtures.warningKeys(strong)).anyMatch(key -> key.endsWith("authorisation"));
    }

    @ParameterizedTest
    @CsvSource({"S, 0.38", "N, 0.25", "R, 0.20"})
    void concreteHardens(String cement, double rate) {
        String inputs = "concrete=C30/37; cementClass=" + cement + "; age=";
        Sheet week = sheet("concrete-age", inputs + 7);
        assertStep(week, "fckAtAge", 38 * Math.exp(-rate) - 8);
        assertStep(week, "EcAtAge", 32_836.6 * Math.exp(-0.3 * rate));
        assertStep(week, "fctmAtAge", 2.89647 * Math.exp(-rate));
        Sheet later = sheet("concrete-age", inputs + 112);
        assertStep(later, "fckAtAge", 30);
        assertStep(later, "fctmAtAge", 2.89647 * Math.exp(rate / 3));
    }

    /** NTC 2018 Table 11.2.Va, which rounds to 0.01‰. */
    @ParameterizedTest
    @CsvSource({"C20/25, 40, 0.58", "C20/25, 80, 0.30", "C40/50, 60, 0.38", "C60/75, 90, 0.10", "C80/95, 40, 0.28"})
    void basicShrinkageMatchesTheTable(String concrete, int humidity, double tabulated) {
        assertThat(sheet("shrinkage-creep", SLAB + "h=100; concrete=" + concrete + "; humidity=" + humidity)
                        .value("epsCd0"))
                .isCloseTo(tabulated, within(0.006));
    }

    @ParameterizedTest
    @CsvSource({"C25/30, 33, N, 28", "C40/50, 48, N, 28", "C40/50, 48, R, 32.45826", "C25/30, 33, S, 24.15410"})
    void creepAndShrinkageInTime(String concrete, double fcm, String cement, double equivalentAge) {
        Sheet sheet = sheet(
                "shrinkage-creep",
                SLAB + "h=250; humidity=50; age=365; concrete=" + concrete + "; cementClass=" + cement);
        double alpha = Math.min(1, 35 / fcm);
        double last = (1 + 5 / Math.cbrt(250) * Math.pow(alpha, 0.7))
                * Math.pow(alpha, 0.2)
                * 16.8
                / Math.sqrt(fcm)
                / (0.1 + Math.pow(equivalentAge, 0.2));
        assertStep(sheet, "phi", last * Math.pow(337 / (337 + 375.038 + 250 * Math.sqrt(alpha)), 0.3));
        assertStep(sheet, "epsCd", 358 / (358 + 158.114) * 0.8 * sheet.value("epsCd0"));
        assertStep(sheet, "epsCa", 0.978095 * 0.0025 * (fcm - 18));
    }

    @Test
    void creepIsNonLinearOnlyAboveItsThreshold() {
        String inputs = SLAB + "h=200; humidity=50; concrete=C40/50; sigmaC=";
        Sheet linear = sheet("shrinkage-creep", inputs + 18);
        assertStep(linear, "epsCreep", 1000 * linear.value("phi") * 18 / (1.05 * 35_220.5));
        assertStep(sheet("shrinkage-creep", inputs + 24), "phiNonLinear", 1.25232 * linear.value("phi"));
        assertThat(Fixtures.refusedFields("shrinkage-creep", "ec2-it", inputs + 41))
                .containsExactly("sigmaC");
        assertThat(Fixtures.refusedFields("shrinkage-creep", "ec2-it", inputs + "8; age=27"))
                .containsExactly("age");
    }

    @Test
    void lightweightConcreteScalesTheOrdinaryValues() {
        Sheet ordinary = sheet("shrinkage-creep", SLAB + "h=200; humidity=50; concrete=C30/37");
        Sheet light = sheet("shrinkage-creep", SLAB + "h=200; humidity=50; concrete=LC30/33 D1.8");
        assertStep(light, "phi", ordinary.value("phi") * 81 / 121);
        assertStep(light, "epsCd", ordinary.value("epsCd") * 1.2);
    }

    @ParameterizedTest
    @CsvSource({
        "concrete=C30/37; exposure=XC3, 4, 35",
        "concrete=C35/45; exposure=XC3, 3, 30",
        "concrete=C40/50; exposure=XD2, 3, 45",
        "concrete=C40/50; exposure=XS2, 4, 50",
        "concrete=C35/45; exposure=XS3; hundredYears=true, 6, 65",
        "concrete=C40/50; exposure=XC4; slabGeometry=true; qualityControl=true; deviation=5, 1, 20",
        "concrete=C30/37; exposure=XC1, 3, 22",
        "concrete=C30/37; exposure=XC1; stirrupDiameter=0; aggregateSize=40, 3, 35",
        "concrete=LC30/33 D1.8; exposure=XC1; stirrupDiameter=0; aggregateSize=32, 3, 35",
        "concrete=C30/37; exposure=XC1; stirrupDiameter=0; barsInBundle=4, 3, 50",
        "concrete=C30/37; exposure=XC3; abrasion=XM2, 4, 45",
        "concrete=C25/30; exposure=XC2; castAgainst=cast-on-blinding, 4, 40",
        "concrete=C25/30; exposure=XC2; castAgainst=cast-against-soil, 4, 75",
        "concrete=C30/37; exposure=XC3; reinforcement=post-tensioning-duct, 4, 45",
        "concrete=C30/37; exposure=XC1; reinforcement=strands-or-plain-wires, 3, 50",
        "concrete=C30/37; exposure=XC1; reinforcement=strands-in-floors, 3, 40",
        "concrete=C30/37; exposure=XC1; reinforcement=indented-wires, 3, 70"
    })
    void cover(String inputs, int structuralClass, double nominal) {
        Sheet sheet = sheet("cover", inputs + "; diameter=20");
        assertStep(sheet, "structuralClass", structuralClass);
        assertStep(sheet, "cNom", nominal);
    }

    @ParameterizedTest
    @CsvSource({
        "C20/25, no-such-attack, false",
        "C25/30, no-such-attack, true",
        "C25/30, XF2, false",
        "C30/37, XA3, false",
        "C35/45, XA3, true"
    })
    void theIndicativeClassIsItalys(String concrete, String attack, boolean passes) {
        assertThat(sheet("cover", "exposure=XC1; diameter=12; concrete=" + concrete + "; attack=" + attack)
                        .passed())
                .isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({
        "pre-tensioned-tendon, 1670, 1488, 1050",
        "pre-tensioned-tendon, 1600, 1440, 1050",
        "grouted-tendon, 1670, 1395, 1100",
        "unbonded-tendon, 1600, 1360, 1050"
    })
    void tendonLimits(String tendon, int proof, double atJack, double upper) {
        Sheet sheet = sheet(
                "prestress-limits",
                "concrete=C40/50; fpk=1860; Ap=1000; sigmaService=1000; transferAge=7; tendon=" + tendon + "; fp01k="
                        + proof);
        assertStep(sheet, "PMax", atJack);
        assertStep(sheet, "sigmaInitialLimit", proof == 1670 ? 1395 : 1360);
        assertStep(sheet, "sigmaServiceLimit", 1302);
        assertStep(sheet, "PkSup", upper);
        assertStep(sheet, "PkInf", 2000 - upper);
        assertStep(sheet, "sigmaCLimit", 0.6 * 29.38244);
    }

    /** C50/60 has fcd,fat = 19.2667 MPa and C60/75 has 21.964 MPa. */
    @ParameterizedTest
    @CsvSource({"C50/60, -2, 9.63333", "C50/60, 10, 14.13333", "C50/60, 18, 17.34", "C60/75, 18, 17.5712"})
    void concreteFatigue(String concrete, double trough, double limit) {
        assertStep(
                sheet("fatigue-limits", "sigmaCMax=19; concrete=" + concrete + "; sigmaCMin=" + trough),
                "sigmaCLimit",
                limit);
    }

    @Test
    void barAndShearFatigue() {
        String inputs = "concrete=C35/45; sigmaCMax=5; sigmaCMin=2; ";
        assertThat(sheet("fatigue-limits", inputs + "sigmaSMax=50; sigmaSMin=-20")
                        .passed())
                .isTrue();
        assertThat(sheet("fatigue-limits", inputs + "sigmaSMax=51; sigmaSMin=-20")
                        .passed())
                .isFalse();
        assertThat(sheet("fatigue-limits", inputs + "sigmaSMax=36; sigmaSMin=0; welded=true")
                        .passed())
                .isFalse();
        assertStep(sheet("fatigue-limits", inputs + "VEdMax=60; VRdc=100; VEdMin=20"), "shearLimit", 59);
        assertStep(sheet("fatigue-limits", inputs + "VEdMax=60; VRdc=100; VEdMin=-20"), "shearLimit", 30);
        assertStep(sheet("fatigue-limits", inputs + "VEdMax=60; VRdc=100; VEdMin=-60"), "shearLimit", 0);
    }

    @Test
    void aPlainWall() {
        String wall = "concrete=C30/37; b=1000; hw=200; NEd=500; eccentricity=";
        assertStep(sheet("plain-concrete", wall + 20), "NRd", 2560);
        assertStep(sheet("plain-concrete", wall + "20; l0=4"), "NRd", 3200 * (1.14 * 0.7 - 0.4));
        assertStep(sheet("plain-concrete", wall + "20; l0=0.4"), "NRd", 3200 * 0.79);
        Sheet outside = sheet("plain-concrete", wall + "120; VEd=10");
        assertStep(outside, "NRd", 0);
        assertThat(outside.passed()).isFalse();
    }

    /** Mohr's circle gives the first branch; the second leaves it smoothly and ends at the crushing strength. */
    @Test
    void plainShearStrengthRunsFromTensionToCrushing() {
        DoubleFunction<Sheet> under = stress -> sheet(
                "plain-concrete",
                "concrete=C30/37; b=1000; hw=200; eccentricity=0; VEd=-100; NEd=" + Math.round(200 * stress));
        double tension = 0.8 * 0.7 * 2.89647 / 1.5;
        assertStep(under.apply(4), "tauCp", 0.75);
        assertThat(Math.hypot(2, under.apply(4).value("fcvd")) - 2).isCloseTo(tension, within(1e-4));
        double threshold = under.apply(4).value("sigmaCLim");
        assertThat(under.apply(threshold + 0.01).value("fcvd"))
                .isCloseTo(under.apply(threshold - 0.01).value("fcvd"), within(0.01));
        assertThat(under.apply(15.9).value("fcvd")).isBetween(0.3, 0.7);
        assertThat(under.apply(16).value("fcvd")).isCloseTo(0, within(1e-6));
    }

    /** At 0.7 of the strength, the growth from 1000 to 500 000 hours is 500^0.225 = 4.0483. */
    @ParameterizedTest
    @CsvSource({
        "ordinary-relaxation-steel, 5.39, 108.853",
        "low-relaxation-steel, 0.66, 584.058",
        "rolled-prestressing-bars, 1.98, 270.426"
    })
    void slowLosses(String steel, double factor, double exponential) {
        Sheet sheet = sheet(
                "prestress-losses",
                "concrete=C40/50; Ac=200000; Ic=8000000000; zcp=200; Ap=1000; fpk=2000; rho1000=4;"
                        + "sigmaSpi=1400; sigmaCp=6; epsCs=0.4; phi=2; relaxationClass=" + steel);
        double relaxation = 1400 * factor * 4 * exponential * 4.0483e-5;
        assertStep(sheet, "deltaRelaxation", relaxation);
        assertStep(sheet, "sigmaSp", 1400 - (78 + 66.4386 + 0.8 * relaxation) / 1.143950);
    }
}
