package org.nocciolo.core.calculations.dm1992;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nocciolo.core.calculations.Verdicts.failed;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.kgf;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.si;
import static org.nocciolo.core.calculations.dm1992.AllowableCases.withoutConcrete;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

class AllowableMaterialsTest {
    @Test
    void technicalUnitsTakeTheDecreesOwnValues() {
        Sheet sheet = kgf("concrete", "concrete=Rck300");
        assertStep(sheet, "sigmaCAdm", 97.5);
        assertStep(sheet, "tauC0", 6);
        assertStep(sheet, "tauC1", 18.2857);
        assertStep(sheet, "tauBPlain", 9);
        assertStep(sheet, "tauBRibbed", 18);
        assertStep(sheet, "unitWeight", 2500);
    }

    @ParameterizedTest
    @CsvSource({"FeB22k,115,1200", "FeB32k,155,1600", "FeB38k,215,2200", "FeB44k,255,2600"})
    void barsFollowTheirTables(String steel, double mpa, double technical) {
        assertStep(withoutConcrete("allowable-bar-stress", "steel=" + steel), "sigmaSAdm", mpa);
        assertStep(
                Fixtures.run("allowable-bar-stress", "dm1992-kgf", "steel=" + steel)
                        .sheet(),
                "sigmaSAdm",
                technical);
    }

    @ParameterizedTest
    @CsvSource({"49,200,5.95,5.95,5.0575", "50,250,8.5,7.65,5.95", "120,400,8.5,7.65,5.95"})
    void thinMembersAreReduced(int slab, int column, double inSlab, double inFlange, double axial) {
        Sheet sheet = si("concrete", "slabThickness=" + slab + ";leastSize=" + column);
        assertStep(sheet, "sigmaCSlab", inSlab);
        assertStep(sheet, "sigmaCFlange", inFlange);
        assertStep(sheet, "sigmaCAxial", axial);
    }

    @Test
    void strengthIsCappedAndHighClassesAreWarnedOf() {
        assertStep(si("concrete", "concrete=Rck55"), "sigmaCAdm", 14.75);
        assertThat(warningKeys(si("concrete", "concrete=Rck55"))).contains("dm92.materials.warning.capped");
        assertThat(warningKeys(si("concrete", "concrete=Rck50"))).containsExactly("dm92.materials.warning.controls");
        assertThat(warningKeys(si("concrete", "concrete=Rck40"))).containsExactly("dm92.materials.warning.controls");
        assertThat(warningKeys(si("concrete", "concrete=Rck37"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "dm1992,concrete=LC30/33 D1.6,§ 1)",
        "dm1992,concrete=Rck12,§ 5.2.1",
        "dm1992-kgf,concrete=Rck120,§ 5.2.1",
        "dm1992,concrete=Rck25;steel=B450C,§ 3.1.6"
    })
    void materialsOutsideTheDecreeAreRefusedWithTheClause(String code, String inputs, String clause) {
        assertThatThrownBy(() -> Fixtures.run("anchorage", code, "diameter=16;" + inputs))
                .isInstanceOfSatisfying(
                        InvalidInputs.class,
                        invalid -> assertThat(Fixtures.LIBRARY
                                        .texts()
                                        .in(Language.EN)
                                        .text(invalid.problems().get(0).message()))
                                .contains(clause));
    }

    @Test
    void diametersAreHeldToTheSteel() {
        assertThat(warningKeys(kgf("anchorage", "diameter=26"))).isEmpty();
        assertThat(warningKeys(kgf("anchorage", "diameter=28"))).containsExactly("dm92.materials.warning.diameter");
        assertThat(warningKeys(kgf("anchorage", "diameter=28;steel=FeB38k"))).isEmpty();
    }

    @Test
    void shelterLowersTheThermalStrain() {
        assertStep(si("concrete", ""), "epsT", 0.15);
        assertStep(si("concrete", "exposed=false"), "epsT", 0.10);
    }

    @ParameterizedTest
    @CsvSource({"-180,95.625", "0,191.25", "117,253.406", "120,255", "150,255"})
    void fatigueReducesBelowTwoThirds(int least, double allowable) {
        assertStep(
                withoutConcrete("allowable-bar-stress", "sigmaMax=180;sigmaMin=" + least), "sigmaSFatigue", allowable);
    }

    @ParameterizedTest
    @CsvSource({"390,440,8,200,234", "430,440,8,200,242", "500,550,8,200,255", "500,550,9,200,215", "500,550,8,201,215"
    })
    void aPlainMeshTakesTheLeastOfItsLimits(int proof, int tensile, int wire, int pitch, double allowable) {
        String inputs = "product=plain-wire-mesh;f02k=%d;ftk=%d;wireDiameter=%d;wirePitch=%d"
                .formatted(proof, tensile, wire, pitch);
        assertStep(withoutConcrete("allowable-bar-stress", inputs), "sigmaSAdm", allowable);
    }

    @ParameterizedTest
    @CsvSource({
        "Fe360,40,160",
        "Fe360,41,140",
        "Fe430,40,190",
        "Fe430,41,170",
        "Fe510,40,240",
        "Fe510,41,210",
        "FeG400,60,120",
        "FeG450,10,150",
        "FeG520,60,170"
    })
    void structuralSteelFollowsItsTable(String grade, int thickness, double allowable) {
        Sheet sheet = withoutConcrete(
                "steel-plane-stress", "grade=%s;thickness=%d;sigmaX=0;tauXY=50".formatted(grade, thickness));
        assertStep(sheet, "sigmaAdm", allowable);
        assertStep(sheet, "sigmaId", 86.6025);
    }

    @Test
    void theIdealStressIsTheSameInThePrincipalDirections() {
        // Mohr's circle has its centre at 60 and a radius of 100.
        String point = "grade=Fe360;thickness=10;sigmaX=140;sigmaY=-20;tauXY=60";
        Sheet sheet = withoutConcrete("steel-plane-stress", point);
        assertStep(sheet, "sigma1", 160);
        assertStep(sheet, "sigma2", -40);
        assertStep(sheet, "sigmaId", Math.sqrt(160 * 160 + 40 * 40 + 160 * 40));
        assertStep(withoutConcrete("steel-plane-stress", point + ";conditionII=true"), "sigmaAdmII", 180);
    }

    @Test
    void windEntersTheFirstConditionOnlyWhenItLeads() {
        String beam = "grade=Fe360;section.h=300;section.b=150;section.tw=8;section.tf=12;mainLoads.M=50;";
        double inertia = 8 * Math.pow(276, 3) / 12 + 2 * (150 * 1728 / 12.0 + 1800 * 144 * 144);
        Sheet follows = withoutConcrete("steel-member", beam + "windOrQuake.M=49");
        assertStep(follows, "sigmaIdI", 50e6 * 150 / inertia);
        assertThat(failed(follows)).isEmpty();
        assertThat(failed(withoutConcrete("steel-member", beam + "windOrQuake.M=51")))
                .containsExactly("conditionI");
        assertThat(failed(withoutConcrete("steel-member", beam + "restraint.M=60")))
                .containsExactly("conditionII");
        Sheet sheared = withoutConcrete("steel-member", beam + "mainLoads.V=150;mainLoads.N=58.08");
        double root = 10 + 50e6 * 138 / inertia;
        double tau = 150e3 * 1800 * 144 / (inertia * 8);
        assertStep(sheared, "mainLoads.sigmaIdRoot", Math.sqrt(root * root + 3 * tau * tau));
        assertStep(sheared, "mainLoads.tauMax", 150e3 * (1800 * 144 + 8 * 138 * 69) / (inertia * 8));
    }
}
