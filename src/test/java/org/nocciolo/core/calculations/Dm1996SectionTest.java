package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.bars;
import static org.nocciolo.support.Fixtures.refusedFields;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Materials, actions and sections under D.M. 1996, against closed forms worked from its text. */
class Dm1996SectionTest {
    private static final double FCD = 0.83 * 30 / 1.6;
    private static final double FYD = 430 / 1.15;
    private static final String BEAM = "concrete=Rck30;section.b=300;section.h=500;";
    private static final String SPANS = BEAM + "spans[0].length=5;spans[1].length=5;gk=20;qk=10;";

    static Sheet sheet(String id, String pairs) {
        return Fixtures.run(id, "dm1996", pairs).sheet();
    }

    static double area(int count, double diameter) {
        return count * Math.PI * diameter * diameter / 4;
    }

    @ParameterizedTest
    @CsvSource({
        "concrete=LC30/33 D1.6, § 1)",
        "concrete=Rck12, § 5.2.1",
        "concrete=Rck60, § 5.2.1",
        "concrete=Rck25;prestressed=true, § 5.2.2"
    })
    void concreteOutOfScopeIsRefusedWithItsClause(String pairs, String clause) {
        assertThatThrownBy(() -> sheet("concrete", pairs))
                .isInstanceOfSatisfying(
                        InvalidInputs.class,
                        invalid -> assertThat(Fixtures.LIBRARY
                                        .texts()
                                        .in(Language.EN)
                                        .text(invalid.problems().get(0).message()))
                                .contains(clause));
    }

    @Test
    void gammaCFollowsTheKindOfMember() {
        assertStep(sheet("concrete", "concrete=Rck30;prestressed=true"), "fcd", 16.6);
        assertStep(sheet("concrete", "concrete=Rck30;thin=true"), "fcd", 12.45);
        assertThat(warningKeys(sheet("concrete", "concrete=Rck37"))).isEmpty();
        assertThat(warningKeys(sheet("concrete", "concrete=Rck40"))).containsExactly("cubeConcrete.warning.controls");
    }

    @Test
    void barsHaveTheirDiametersAndMandrels() {
        assertThat(sheet("reinforcing-steel", "barDiameter=26").passed()).isTrue();
        assertThat(sheet("reinforcing-steel", "barDiameter=28").passed()).isFalse();
        assertThat(sheet("reinforcing-steel", "steel=FeB38k;barDiameter=30").passed())
                .isTrue();
        assertStep(sheet("reinforcing-steel", "barDiameter=12"), "mandrel", 48);
        assertStep(sheet("reinforcing-steel", "barDiameter=14"), "mandrel", 112);
        assertStep(sheet("reinforcing-steel", "barDiameter=16"), "mass", 1.5783);
        assertStep(sheet("reinforcing-steel", "weldedMesh=true;barDiameter=8"), "weld", 6.0319);
        String mesh = "weldedMesh=true;barDiameter=10;crossWire=6;wireSpacing=350;";
        assertThat(sheet("reinforcing-steel", mesh).passed()).isTrue();
        assertThat(sheet("reinforcing-steel", mesh + "crossWire=5").passed()).isFalse();
        assertThat(sheet("reinforcing-steel", mesh + "wireSpacing=351").passed())
                .isFalse();
        assertThat(refusedFields("reinforcing-steel", "dm1996", "steel=B450C;barDiameter=12"))
                .containsExactly("steel");
        assertThat(warningKeys(sheet("bending", BEAM + bars(0, 2, 28, 450)))).contains("steel.warning.diameter");
    }

    @ParameterizedTest
    @CsvSource({
        "55, 7, 100000, 0.43, 3.8",
        "55, 8, 400000, 0.31, 2.75",
        "75, 60, 900000, 0.21, 1.9",
        "75, 61, 300000, 0.17, 1.475"
    })
    void shrinkageAndCreepAreReadByAgeAndSize(int humidity, int age, int area, double shrinkage, double creep) {
        Sheet sheet = sheet(
                "shrinkage-creep",
                "concrete=Rck30;perimeter=2000;sigmaC=5.7;RckAtLoading=25;humidity=" + humidity + ";dryingAge=" + age
                        + ";loadingAge=" + age + ";area=" + area);
        assertStep(sheet, "epsCs", shrinkage);
        assertStep(sheet, "epsFinal", 0.2 * (1 + creep) + shrinkage);
        assertStep(sheet, "sigmaLinear", 7.5);
    }

    @ParameterizedTest
    @CsvSource({
        "product=strand, 270",
        "product=braid;sigmaSpi=1250, 75",
        "product=wire;sigmaSpi=900, 0",
        "relaxationData=tested-120-hours;loss120=50, 165",
        "relaxationData=tested-120-hours;loss120=30, 135",
        "relaxationData=tested-longer;loss1000=60;lossAtEnd=65, 110",
        "relaxationData=tested-longer;testHours=5000;loss1000=60;lossAtEnd=80, 140"
    })
    void relaxationComesFromTheTableOrFromTests(String data, double loss) {
        assertStep(sheet("relaxation", "fptk=2000;sigmaSpi=1500;" + data), "deltaRelaxation", loss);
    }

    @Test
    void aPrestressingBarStaysWellBelowYield() {
        assertThat(sheet("relaxation", "product=bar;fptk=1200;fpyk=1000;sigmaSpi=850")
                        .passed())
                .isTrue();
        assertThat(sheet("relaxation", "product=bar;fptk=1200;fpyk=1000;sigmaSpi=851")
                        .passed())
                .isFalse();
    }

    @Test
    void eachHarmfulActionLeadsInTurn() {
        Sheet sheet = sheet("combinations", "Gk=100;homes=30;snow=40;wind=-90;Pk=-50;imposed=10");
        assertStep(sheet, "greatest.uls1", 140 - 45 + 12 + 1.5 * (30 + 28));
        assertStep(sheet, "greatest.uls", 140 - 45 + 12 + 1.5 * (40 + 21));
        assertStep(sheet, "greatest.rare", 60 + 40 + 21);
        assertStep(sheet, "greatest.frequent", 60 + 15);
        assertStep(sheet, "greatest.quasiPermanent", 60 + 6);
        assertStep(sheet, "least.uls", 100 - 60 - 135);
        assertStep(sheet, "least.frequent", 50 - 18);
        assertStep(sheet("combinations", "Gk=-10;offices=-10;garages=-20"), "least.frequent", -10 - 6 - 12);
    }

    @Test
    void redistributionKeepsEquilibrium() {
        Sheet sheet = sheet("redistribution", SPANS + "delta=0.7" + bars(0, 3, 16, 40));
        double support = 0.7 * 43 * 25 / 8;
        assertStep(sheet, "MReduced", -support);
        assertStep(sheet, "redistributed.MSpan", Math.pow(43 * 2.5 - support / 5, 2) / (2 * 43));
        assertStep(sheet, "redistributed.VMax", 43 * 2.5 + support / 5);
        assertStep(sheet, "elastic.MSpan", Math.pow(43 * 2.5 - 63 * 25 / 16.0 / 5, 2) / (2 * 43));
    }

    @Test
    void ductilityLimitsFollowTheMemberAndTheClass() {
        String heavy = SPANS + bars(0, 4, 20, 40);
        double ratio = area(4, 20) * FYD / (17.0 / 21 * 300 * 0.85 * FCD) / 460;
        assertStep(sheet("redistribution", heavy + "delta=0.9"), "deltaMin", 0.44 + 1.25 * ratio);
        assertThat(passes(sheet("redistribution", heavy + "delta=0.84"), "redistribution"))
                .isTrue();
        assertThat(passes(sheet("redistribution", heavy + "delta=0.83"), "redistribution"))
                .isFalse();
        assertStep(sheet("redistribution", heavy + "delta=1;concrete=Rck40"), "depthRatioMax", 0.45);
        assertStep(sheet("redistribution", heavy + "delta=1;concrete=Rck45"), "depthRatioMax", 0.35);
        Sheet strong = sheet("redistribution", heavy + "delta=0.9;concrete=Rck45");
        assertStep(strong, "deltaMin", 0.56 + 1.25 * strong.value("x") / 460);
        Sheet slab = sheet("redistribution", heavy + bars(1, 4, 20, 460) + "delta=0.9;member=plastic-slab");
        assertStep(slab, "depthRatio", ratio);
        assertThat(passes(slab, "ductility")).isFalse();
        assertThat(refusedFields("redistribution", "dm1996", heavy + "delta=0.9;spans[1].length=10"))
                .containsExactly("spans[1].length");
        assertThat(refusedFields("redistribution", "dm1996", heavy + "delta=0.9;spans[1].length=9.9"))
                .isEmpty();
        assertThat(refusedFields("redistribution", "dm1996", heavy + "delta=0.9;member=beam-of-sway-frame"))
                .containsExactly("delta");
    }

    @ParameterizedTest
    @CsvSource({"460, 1", "40, -1"})
    void theStressBlockGivesTheTextbookMomentInEitherSense(int depth, int moment) {
        double force = area(4, 20) * FYD;
        double y = force / (300 * 0.85 * FCD);
        Sheet sheet = sheet("bending", BEAM + "law=stress-block;MEd=" + moment + bars(0, 4, 20, depth));
        assertStep(sheet, "x", y / 0.8);
        assertStep(sheet, "MRd", force * (460 - y / 2) / 1e6);
    }

    @Test
    void theBlockChangesBeyondTheSectionAndWhereTheZoneNarrows() {
        Sheet column = sheet("bending", BEAM + "law=stress-block;NEd=2200" + bars(0, 3, 16, 40) + bars(1, 3, 16, 460));
        double x = column.value("x");
        assertThat(x).isGreaterThan(500);
        assertStep(column, "yBlock", (x - 400) / (x - 375) * 500);
        assertStep(column, "NRd", 2200);
        Sheet round = sheet(
                "bending",
                "concrete=Rck30;law=stress-block;NEd=500;section.shape=circle;section.diameter=500;ring.count=8;ring.diameter=20;ring.radius=200");
        assertStep(round, "sigmaBlock", 0.8 * FCD);
        assertStep(round, "NRd", 500);
    }

    @Test
    void aColumnHasItsCapAndAddedEccentricity() {
        String column = BEAM + "compressionRules=true;NEd=1000;MEd=-50" + bars(0, 3, 16, 40) + bars(1, 3, 16, 460);
        assertStep(sheet("bending", column), "NCap", (150_000 * 0.85 * 24.9 / 2 + area(6, 16) * FYD) / 1000);
        assertStep(sheet("bending", column), "MEdTotal", -70);
        assertStep(sheet("domain", column + "section.h=900"), "eAdded", 30);
    }

    @Test
    void aSpiralCountsUpToTwiceTheCoreAndOnlyAtACloseEnoughPitch() {
        String column = "concrete=Rck30;coreDiameter=400;ring.count=8;ring.diameter=14;spiralDiameter=8;";
        double core = area(1, 400) * 0.85 * 24.9 / 2;
        assertStep(
                sheet("spiral-column", column + "spiralPitch=80"),
                "NRd",
                (core + (area(8, 14) + Math.PI * 400 * area(1, 8) / 80) * FYD) / 1000);
        assertStep(sheet("spiral-column", column + "spiralPitch=81"), "NRd", (core + area(8, 14) * FYD) / 1000);
        Sheet dense = sheet("spiral-column", column + "spiralPitch=25");
        assertStep(dense, "NRd", 2 * core / 1000);
        assertThat(passes(dense, "bars")).isFalse();
        assertThat(passes(sheet("spiral-column", column + "spiralPitch=26"), "bars"))
                .isTrue();
    }
}
