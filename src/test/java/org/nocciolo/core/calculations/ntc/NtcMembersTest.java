package org.nocciolo.core.calculations.ntc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.core.calculations.ntc.NtcCases.FCD;
import static org.nocciolo.core.calculations.ntc.NtcCases.FYD;
import static org.nocciolo.core.calculations.ntc.NtcCases.example;
import static org.nocciolo.core.calculations.ntc.NtcCases.near;
import static org.nocciolo.core.calculations.ntc.NtcCases.ntc;
import static org.nocciolo.core.sheet.Source.ANNEX;
import static org.nocciolo.core.sheet.Source.CIRCOLARE;
import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Source.NTC2018;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

class NtcMembersTest {
    private static final String SECTION = "concrete=C25/30;section.b=300;section.h=500" + Fixtures.bars(0, 4, 16, 455);
    private static final String TRUSS =
            "concrete=C25/30;bw=300;d=500;stirrups.legs=2;stirrups.diameter=8;stirrups.spacing=150;cotTheta=2;";

    @Test
    void itIsTheDefaultWhereverItApplies() {
        var catalogue = Fixtures.LIBRARY.catalogue();
        assertThat(NtcCalculations.all())
                .allMatch(each ->
                        catalogue.underEachCode(each.id()).get(0).code().id().equals("ntc2018"));
    }

    @Test
    void sectionsCiteNeitherTheGuideNorTheAnnex() {
        for (String id : List.of(
                "concrete", "bending", "shear-reinforced", "torsion", "slender-column", "crack-width", "beam")) {
            assertThat(example(id, "").steps())
                    .as(id)
                    .noneMatch(step -> step.clause().source() == ANNEX);
            assertThat(example(id, "").checks())
                    .as(id)
                    .allMatch(check ->
                            check.clause().source() == NTC2018 || check.clause().source() == CIRCOLARE);
        }
        assertThat(example("concrete", "").steps())
                .noneMatch(step -> step.clause().source() == GUIDE);
    }

    @Test
    void bothLawsGiveTheirClosedForms() {
        double pull = 4 * Math.PI * 64 * FYD;
        near(ntc("bending", SECTION + "law=stress-block"), "MRd", pull * (455 - pull / (2 * 300 * FCD)) / 1e6);
        Sheet parabola = ntc("bending", SECTION);
        near(parabola, "MRd", pull * (455 - 99.0 / 238 * pull / (17.0 / 21 * 300 * FCD)) / 1e6);
        near(parabola, "Es", 210_000);
        assertThatThrownBy(() -> ntc("bending", SECTION + "law=stress-block;concrete=LC30/33 D1.6"))
                .isInstanceOf(InvalidInputs.class);
    }

    @Test
    void theStrutsCarryHalfOfFcdOrTwoFifthsIfLightweight() {
        near(ntc("shear-reinforced", TRUSS), "VRdmax", 450 * 300 * 0.5 * FCD * 0.4 / 1e3);
        near(ntc("shear-reinforced", TRUSS + "concrete=C90/105"), "nu", 0.5);
        near(ntc("shear-reinforced", TRUSS + "concrete=LC25/28 D1.6"), "VRdmax", 450 * 300 * 0.4 * FCD * 0.4 / 1e3);
        double eta = 0.4 + 0.6 * 1600 / 2200;
        near(
                ntc("shear-unreinforced", "concrete=LC25/28 D1.6;bw=1000;d=170;Asl=600"),
                "VRdCrushing",
                0.5 * eta * 170 * 0.5 * eta * 0.9 * FCD);
    }

    @Test
    void tensionNeverMakesTheResistanceNegative() {
        Sheet sheet = ntc("shear-unreinforced", "concrete=C25/30;bw=1000;d=170;Asl=600;Ac=200000;NEd=-2000");
        near(sheet, "VRdc", 0);
        assertThat(sheet.warnings()).hasSize(1);
    }

    @Test
    void theShiftIgnoresTheSlopeOfTheStirrupsAndTheirLimitsAreTheCodesOwn() {
        Sheet sheet = ntc("shear-reinforced", TRUSS + "VEd=-100;stirrups.angle=45;detailing=true");
        near(sheet, "deltaFtd", 100);
        near(sheet, "sMax", 1000.0 / 3);
        near(ntc("shear-reinforced", TRUSS + "d=300;detailing=true"), "sMax", 240);
        // 450 mm² a metre is two legs of Ø8 every 223.4 mm.
        assertThat(passes(ntc("shear-reinforced", TRUSS + "detailing=true;stirrups.spacing=223"), "leastStirrups"))
                .isTrue();
        assertThat(passes(ntc("shear-reinforced", TRUSS + "detailing=true;stirrups.spacing=224"), "leastStirrups"))
                .isFalse();
    }

    @Test
    void torsionAlwaysChecksItsSteel() {
        Sheet sheet = example("torsion", "TEd=1");
        near(sheet, "TRdmax", 2 * 206.25 * 406.25 * 93.75 * 0.5 * FCD * 0.5 / 1e6);
        assertThat(sheet.check("torsionBars")).isPresent();
    }

    @Test
    void aColumnIsMagnifiedOnlyBeyondItsLimitAndNeverPastBuckling() {
        String column = "NEd=700;M02=40;M01=20;creep=2;length=";
        near(example("slender-column", column + 2.9), "MEdTotal", 40);
        near(example("slender-column", column + "2.9;M02=5;M01=0"), "MEdTotal", 14);
        double critical = Math.PI * Math.PI * 0.15 * 22_000 * Math.pow(3.3, 0.3) / 1.2 * 675e6 / 16e6 / 1e3;
        Sheet slender = example("slender-column", column + 4);
        near(slender, "slendernessLimit", 25 / Math.sqrt(700e3 / (90_000 * FCD)));
        near(slender, "MEdTotal", (32 + 700 * 4.0 / 300) / (1 - 700 / critical));
        near(example("slender-column", column + "5;NEd=100"), "eMin", 25);
        Sheet buckled = example("slender-column", column + 8);
        assertThat(passes(buckled, "buckling")).isFalse();
        assertThat(buckled.step("MEdTotal")).isEmpty();
    }

    @Test
    void crackWidthFollowsTheCircolare() {
        double area = 4 * Math.PI * 64;
        double x = 15 * area / 300 * (Math.sqrt(1 + 2 * 300 * 455 / (15 * area)) - 1);
        double stress = 70e6 / (area * (455 - x / 3));
        double rho = area / (300 * Math.min(112.5, (500 - x) / 3));
        double alpha = 210_000 / (22_000 * Math.pow(3.3, 0.3));
        double strain = (stress - 0.4 * 0.3 * Math.pow(25, 2.0 / 3) * (1 + alpha * rho) / rho) / 210_000;
        near(ntc("crack-width", SECTION + "M=70"), "wk", strain * (3.4 * 37 + 0.17 * 16 / rho));
        near(ntc("crack-width", SECTION + "M=70;barSpacing=230"), "wk", 1.7 * strain * 0.75 * (500 - x));
    }

    @ParameterizedTest
    @CsvSource({"XF1,0.4,0.3", "XC4,0.3,0.2", "XA2,0.3,0.2", "XD2,0.2,0.2"})
    void theBeamLimitsCracksUnderBothCombinations(String exposure, double frequent, double lasting) {
        Sheet beam = example("beam", "exposure=" + exposure);
        near(beam, "support.frequent.wMax", frequent);
        near(beam, "support.wMax", lasting);
        assertThat(beam.value("support.frequent.wk")).isGreaterThan(beam.value("support.wk"));
        near(beam, "qUlsLight", beam.value("G1") + 0.8 * 3.26 * 1.5);
    }

    @Test
    void theSlendernessLimitGivesTheCircolaresTable() {
        String beam = "concrete=C30/37;span=5;b=250;h=440;d=400;K=1;As=";
        near(ntc("span-depth", beam + 1500), "ratioBasic", 14);
        near(ntc("span-depth", beam + 500), "ratioBasic", 20);
        near(ntc("span-depth", beam + "500;concrete=LC30/33 D1.6"), "ratioLimit", 20 / 0.9 * Math.pow(16.0 / 22, 2));
        near(
                ntc("span-depth", beam + "500;span=10;brittlePartitions=true;bw=80;AsRequired=400"),
                "ratioLimit",
                20 / 0.9 * 1.25 * 0.8 * 0.7);
        assertThat(ntc("span-depth", beam + "500;h=900;span=10").passed()).isTrue();
        assertThat(ntc("span-depth", beam + "500;h=900;span=10.1").passed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "toppingDepth,h=95,h=94",
        "toppingDepth,h=105;diaphragm=true,h=104;diaphragm=true",
        "sheetThickness,sheet.thickness=0.7;safeSiteTraffic=true,sheet.thickness=0.7",
        "leastDensity,concrete=LC30/33 D1.8,concrete=LC30/33 D1.7",
        "leastClass,concrete=C20/25,concrete=C16/20",
        "greatestClass,concrete=C60/75,concrete=C70/85",
        "bearing,bearing=75,bearing=99;onMasonryOrTimber=true",
        "sheetBearing,sheetBearing=70;onMasonryOrTimber=true,sheetBearing=49",
        "castingSagCap,span=3.2,span=3.3"
    })
    void theDeckIsHeldToTheCodesLimits(String check, String inside, String outside) {
        assertThat(passes(example("composite-deck", inside), check)).isTrue();
        assertThat(passes(example("composite-deck", outside), check)).isFalse();
    }

    @Test
    void theTimberFloorLimitsTheVariableAndTheFinalDeflection() {
        Sheet floor = example("timber-concrete-floor", "");
        double variable = 5 * Math.pow(4500, 4) / (384 * floor.value("Ew") * floor.value("IEffInstant"));
        near(floor, "deflectionVariable", variable);
        assertThat(floor.check("deflectionInstant").orElseThrow().utilisation()).isCloseTo(variable / 15, within(1e-6));
        assertThat(floor.check("deflectionFinal").orElseThrow().utilisation())
                .isCloseTo((floor.value("deflectionFinal") + 0.7 * variable) / 22.5, within(1e-6));
        near(example("timber-concrete-floor", "slab=49"), "fcdThin", 0.8 * 17);
    }
}
