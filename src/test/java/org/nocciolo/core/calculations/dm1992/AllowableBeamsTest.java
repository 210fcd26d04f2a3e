package org.nocciolo.core.calculations.dm1992;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nocciolo.core.calculations.Verdicts.failed;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.BAR_16;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.kgf;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.si;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.withoutConcrete;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.bars;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Equation;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sheet.Step;
import org.nocciolo.support.Fixtures;

class AllowableBeamsTest {
    private static final String RECTANGLE = "section.b=300;section.h=500;";
    private static final String TEE = "section.shape=tee;section.bf=800;section.hf=80;section.bw=300;section.h=500;";
    private static final String WEB = "bw=300;d=500;stirrups.legs=2;stirrups.diameter=8;stirrups.spacing=200;";
    private static final String TWISTED = RECTANGLE
            + "axisDistance=40;stirrups.diameter=10;stirrups.spacing=80;torsionBars.count=6;torsionBars.diameter=14;";

    @Test
    void aRectangleInKilogramsMatchesTheClosedForm() {
        Sheet sheet = kgf("service-stresses", "section.b=30;section.h=50;M=7000" + bars(0, 4, 16, 46));
        double steel = 4 * BAR_16 / 100;
        double x = 15 * steel / 30 * (Math.sqrt(1 + 2 * 30 * 46 / (15 * steel)) - 1);
        double arm = 46 - x / 3;
        assertStep(sheet, "x", x);
        assertStep(sheet, "sigmaC", 2 * 700_000 / (30 * x * arm));
        assertStep(sheet, "sigmaS", 700_000 / (steel * arm));
        assertStep(sheet, "MConcrete", 85 * 30 * x / 2 * arm / 100);
        assertStep(sheet, "MSteel", 2600 * steel * arm / 100);
    }

    @Test
    void substitutedLinesStayInKilogramsAndCentimetres() {
        Sheet sheet = kgf("service-stresses", "section.b=30;section.h=50;M=8000;N=30000" + bars(0, 3, 16, 46));
        assertThat(Equation.plain(sheet.step("Mn").orElseThrow(), Language.EN).substituted())
                .contains("800000", "30000", "25");
    }

    @Test
    void aFlangeIsReducedOnlyInCompression() {
        String tee = TEE + bars(0, 4, 16, 40) + bars(1, 4, 16, 460);
        assertStep(si("service-stresses", tee + "M=50"), "sigmaCLimit", 7.65);
        assertStep(si("service-stresses", tee + "M=50;section.hf=40"), "sigmaCLimit", 5.95);
        assertStep(si("service-stresses", tee + "M=-50"), "sigmaCLimit", 8.5);
    }

    /** Integrates the stresses of the designed section by strips, which must balance the moment within every limit. */
    @ParameterizedTest
    @CsvSource({
        "false,FeB44k,255,40",
        "false,FeB44k,255,79",
        "false,FeB44k,255,81",
        "false,FeB22k,115,170",
        "true,FeB44k,255,30",
        "true,FeB44k,255,130",
        "true,FeB38k,215,220"
    })
    void aDesignIsInEquilibriumWithinItsLimits(boolean tee, String steel, double allowable, int moment) {
        Sheet sheet = si(
                "allowable-design",
                (tee ? TEE : RECTANGLE + "concrete=Rck" + (allowable < 200 ? 35 : 25)) + ";d=460;steel=" + steel + ";M="
                        + moment);
        double x = sheet.value("x");
        double slope = allowable / 15 / (460 - x);
        double force = 15
                * slope
                * (x - 40)
                * sheet.step("AsCompressed").map(Step::value).orElse(0.0);
        double couple = force * 420;
        for (int strip = 0; strip < 40_000; strip++) {
            double depth = x * (strip + 0.5) / 40_000;
            double share = slope * (x - depth) * (tee && depth < 80 ? 800 : 300) * x / 40_000;
            force += share;
            couple += share * (460 - depth);
        }
        assertStep(sheet, "As", force / allowable);
        assertThat(couple / 1e6).isCloseTo(moment, withinPercentage(0.01));
        assertThat(slope * x).isLessThanOrEqualTo(sheet.value("sigmaCLimit") + 1e-9);
        assertThat(15 * slope * (x - 40)).isLessThanOrEqualTo(allowable + 1e-9);
    }

    @Test
    void theHandbookCoefficientsGiveTheBalancedSection() {
        // σc = 85 and σs = 2600 kgf/cm²: k = 1275/3875.
        Sheet sheet = kgf("allowable-design", "section.b=30;section.h=50;d=46;M=7000");
        assertStep(sheet, "r", 0.283409);
        assertStep(sheet, "t", 0.00152429);
        assertStep(sheet, "dBal", 0.283409 * Math.sqrt(700_000 / 30.0));
        assertThat(failed(si("allowable-design", RECTANGLE + "d=460;dPrime=160;M=100")))
                .containsExactly("concreteAlone");
    }

    @ParameterizedTest
    @CsvSource({
        "span=5,1300",
        "span=3,1100",
        "span=3;haunch=150,1400",
        "span=5;leftClear=600,1100",
        "span=5;leftClear=450;leftEdge=true,1250",
        "span=5;slabEnd=200,700"
    })
    void theFlangeTakesTheGreaterStripWithinWhatIsThere(String change, double width) {
        assertStep(
                withoutConcrete("rib-flange", "bw=300;slabThickness=80;leftClear=2000;rightClear=2000;" + change),
                "bf",
                width);
    }

    @Test
    void shearHasThreeRanges() {
        // τc0 = 0.5333 and τc1 = 1.6857 on 300 × 450; the stirrups carry 57.68 kN.
        assertStep(si("shear-reinforced", WEB), "VStirrups", 57.680);
        assertStep(si("shear-reinforced", WEB), "VAdm", 72);
        assertThat(failed(si("shear-reinforced", WEB + "VEd=71.9"))).isEmpty();
        assertThat(failed(si("shear-reinforced", WEB + "VEd=-72.1"))).containsExactly("shear");
        assertThat(failed(si("shear-reinforced", WEB + "stirrups.spacing=40;VEd=227")))
                .isEmpty();
        assertThat(failed(si("shear-reinforced", WEB + "stirrups.spacing=40;VEd=228")))
                .containsExactly("webStress");
        assertThat(failed(si("shear-unreinforced", "bw=300;d=500;VEd=71.9"))).isEmpty();
        assertThat(failed(si("shear-unreinforced", "bw=300;d=500;VEd=72.1"))).containsExactly("shear");
    }

    @Test
    void bentBarsCountUntilTheStirrupsFallToFortyPerCent() {
        String bent = WEB + "bentBars.diameter=16;bentBars.spacing=600;bentBars.count=";
        assertStep(si("shear-reinforced", bent + 1), "VSteel", 57.680 + BAR_16 * 255 * 0.75 * Math.sqrt(2) / 1000);
        assertStep(si("shear-reinforced", bent + 2), "VSteel", 2.5 * 57.680);
    }

    @Test
    void aFlangeNeedsSteelAboveTheFirstLimit() {
        assertStep(si("shear-reinforced", WEB + "VEd=81;bf=900;hf=100"), "AsFlange", 60 / 0.255);
        assertThat(si("shear-reinforced", WEB + "VEd=70;bf=900;hf=100").step("AsFlange"))
                .isEmpty();
    }

    /** The coefficients of the exact solution, τ = T/(k a b²). */
    @ParameterizedTest
    @CsvSource({"300,0.208", "450,0.231", "600,0.246", "900,0.267"})
    void theTorsionalStressIsCloseToSaintVenants(int height, double k) {
        assertThat(si("torsion", TWISTED + "TEd=10;section.h=" + height).value("tauT"))
                .isCloseTo(10e6 / (k * height * 90_000), withinPercentage(0.5));
    }

    @Test
    void torsionNeedsStirrupsAndBarsAboveTheFirstLimit() {
        assertThat(si("torsion", TWISTED + "TEd=5.6").check("stirrups")).isEmpty();
        assertThat(si("torsion", TWISTED + "TEd=5.8").check("stirrups")).isPresent();
        Sheet sheet = si("torsion", TWISTED + "TEd=10;VEd=50");
        double wall = 10e6 / (2 * 220 * 420 * 255);
        assertStep(sheet, "AstLegNeeded", 1000 * (wall + 50e3 / (2 * 414 * 255)));
        assertStep(sheet, "AslNeeded", wall * 1280);
        assertStep(sheet, "sMaxTorsion", 160);
        assertStep(sheet, "AstMinTorsion", 450);
        assertStep(sheet, "barCountMin", 6);
        assertStep(si("torsion", TWISTED + "TEd=10;section.h=430;steel=FeB32k"), "barCountMin", 4);
        assertStep(si("torsion", TWISTED + "TEd=10;steel=FeB32k"), "AstMinTorsion", 750);
    }

    @Test
    void onlyShearWithTorsionEarnsTheTenPerCent() {
        // 10 kN·m gives 0.9396 MPa, and 100 kN 0.8052.
        assertThat(failed(si("torsion", TWISTED + "TEd=10;VEd=112"))).isEmpty();
        assertThat(failed(si("torsion", TWISTED + "TEd=10;VEd=115"))).containsExactly("combinedStress");
        assertThat(failed(si("torsion", TWISTED + "TEd=18.2"))).containsExactly("torsionStress");
    }

    @ParameterizedTest
    @CsvSource({
        "diameter=16,637.5",
        "diameter=16;bondFactor=0.5,1275",
        "diameter=16;sigmaS=100,320",
        "diameter=6;sigmaS=100,150",
        "diameter=16;hooked=true,461.571",
        "diameter=16;steel=FeB32k;hooked=true,455",
        "diameter=16;steel=FeB32k;hooked=true;compressed=true,775"
    })
    void anchorageCountsBondMinimaAndHooks(String inputs, double length) {
        assertStep(si("anchorage", inputs), "lStraight", length);
    }

    @Test
    void plainBarsInTensionNeedHooksAndHaveTheirOwnLimitStateBond() {
        assertThat(failed(si("anchorage", "diameter=16;steel=FeB32k"))).containsExactly("hook");
        assertThat(failed(si("anchorage", "diameter=16;steel=FeB32k;compressed=true")))
                .isEmpty();
        assertStep(si("anchorage", "diameter=16;steel=FeB32k"), "fbd", 1);
        assertStep(kgf("anchorage", "diameter=16;steel=FeB32k;concrete=Rck400"), "fbd", 12.75);
        assertStep(si("anchorage", "diameter=16"), "fbd", 2.25 * 0.7 * 0.27 * Math.cbrt(625) / 1.6);
    }

    @Test
    void beamsAndSlabsHaveTheirLeastSteel() {
        String beam =
                "bw=30;h=50;d=45;As=2.25;AsEnd=4;thinnestBar=12;stirrups.legs=2;stirrups.diameter=8;stirrups.spacing=20;supportSpacing=14.4;VEd=10400;";
        Sheet sheet = kgf("beam-details", beam);
        assertStep(sheet, "AstMin", 0.1 * 10_400 / (40.5 * 16 / 3));
        assertStep(sheet, "sMax", 100 / 3.0);
        assertStep(kgf("beam-details", beam + "d=40"), "sMax", 32);
        assertStep(kgf("beam-details", beam + "steel=FeB32k"), "AsMin", 3.75);
        assertThat(failed(sheet)).isEmpty();
        assertThat(failed(kgf("beam-details", beam + "As=2.2;AsEnd=3.9;supportSpacing=14.5;stirrups.spacing=21")))
                .containsExactlyInAnyOrder("leastBars", "endBars", "supportSpacing", "leastStirrups");
        String slab = "thickness=160;AsMain=600;AsDistribution=100;AsRequired=";
        assertThat(failed(withoutConcrete("slab-details", slab + 500))).isEmpty();
        assertThat(failed(withoutConcrete("slab-details", slab + 505))).containsExactly("distributionBars");
        assertStep(withoutConcrete("slab-details", slab + 100), "AsDistributionMin", 48);
    }

    @Test
    void barsThatDoNotFitAreRefusedInTheUnitOfTheWidth() {
        assertThatThrownBy(() -> Fixtures.run(
                        "shear-reinforced",
                        "dm1992-kgf",
                        "concrete=Rck250; bw=5; d=46; stirrups.legs=6; stirrups.diameter=12; stirrups.spacing=15"))
                .hasMessageContaining("problem.barsTooWideInCm")
                .hasMessageContaining("[7.2, 5.0]");
    }
}
