package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.calculations.ec2.members.Ec2MemberCalculations;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sheet.Source;
import org.nocciolo.support.Fixtures;

/** Expected values are closed forms of statics, or the annex's rules worked here in plain arithmetic. */
class Ec2MembersTest {
    private static final String BEAM = "concrete=C30/37; section.b=300; section.h=500; " + Fixtures.bars(0, 4, 20, 460);

    @Test
    void twoSpansKeepTheirFactoredPermanentLoad() {
        Sheet sheet = sheet(
                "load-patterns",
                "concrete=C25/30; spans[0].length=6; spans[1].length=6; G1=20; G2=0; Q=16; depthRatio=0.25; delta=0.8");
        assertStep(sheet, "qPermanent", 26);
        assertStep(sheet, "elastic.MSupport", -50 * 36 / 8.0);
        assertStep(sheet, "elastic.MSpan", Math.pow(150 - 76 * 36 / 16.0 / 6, 2) / 100);
        assertStep(sheet, "MReduced", -180);
        assertStep(sheet, "deltaMin", 0.44 + 1.25 * 0.25);
    }

    @ParameterizedTest
    @CsvSource({"3, 1, false, 5, 0.31", "6.25, 2, false, 3.4641, 0.31", "16, 8, true, 2.5, 0.62"})
    void theLeanFallsWithHeightAndNumber(double height, int columns, boolean uncracked, double lean, double factor) {
        Sheet sheet = sheet(
                "imperfections",
                "concrete=C25/30; storeys=4; floorLoad=2000; bracingInertia=100000000; height=" + height + "; columns="
                        + columns + "; uncrackedBracing=" + uncracked);
        assertStep(sheet, "Hi", 2 * lean);
        assertStep(sheet, "swayLimit", factor * 4 / 5.6 * 31_476_000 / 1.2 / (height * height));
    }

    @ParameterizedTest
    @CsvSource({"XC3, 0.3, 0.4", "XC4, 0.2, 0.3", "XD2, 0.2, 0.2"})
    void crackLimitsFollowEnvironmentAndCombination(String exposure, double lasting, double frequent) {
        Sheet sheet = sheet("crack-width", BEAM + "; M=80; MFrequent=95; exposure=" + exposure);
        assertStep(sheet, "wMax", lasting);
        assertStep(sheet, "frequent.wMax", frequent);
    }

    @ParameterizedTest
    @CsvSource({"5, 0.5", "12, 1.2"})
    void aHingeIsCheckedAgainstItsAllowableRotation(int demand, double utilisation) {
        Sheet sheet = sheet(
                "load-patterns",
                "concrete=C25/30; spans[0].length=6; spans[1].length=6; G1=20; G2=0; Q=16; depthRatio=0.25; "
                        + "delta=0.8; thetaChart=5; shearSlenderness=12; thetaEd=" + demand);
        assertThat(sheet.checks())
                .anyMatch(check -> check.id().equals("rotation") && Math.abs(check.utilisation() - utilisation) < 1e-9);
    }

    @Test
    void stressLimitsFollowTheAnnex() {
        assertStep(sheet("service-stresses", BEAM + "; M=80"), "sigmaCLimit", 18);
        assertStep(sheet("service-stresses", BEAM + "; M=80"), "sigmaSLimit", 360);
        assertStep(sheet("service-stresses", BEAM + "; M=80; imposedDeformation=true"), "sigmaSLimit", 405);
        assertStep(
                sheet("service-stresses", BEAM + "; M=80; thinPlate=true; combination=quasi-permanent"),
                "sigmaCLimit",
                10.8);
    }

    @ParameterizedTest
    @CsvSource({"1000, 14, 360, 168", "2000, 24, 511.11, 250"})
    void columnsTakeTheStricterLimit(int load, int bar, double least, double spacing) {
        Sheet sheet = sheet(
                "column-details",
                "b=300; h=400; count=4; linkDiameter=8; linkSpacing=150; NEd=" + load + "; diameter=" + bar);
        assertStep(sheet, "AsMin", least);
        assertStep(sheet, "linkSpacingMax", spacing);
    }

    @ParameterizedTest
    @CsvSource({"600, 1413.7", "1000, 2500", "1500, 4417.9"})
    void pilesFollowTheThreeRowsOfTheTable(int pile, double least) {
        assertStep(
                sheet("pile-details", "axisDistance=80; count=8; diameter=16; pileDiameter=" + pile), "AsMin", least);
    }

    @Test
    void beamsSlabsAndWallsHaveTheirLimits() {
        Sheet beam = sheet(
                "beam-details", "concrete=C25/30; b=300; h=500; cover=30; count=4; diameter=16; stirrups.diameter=8");
        assertStep(beam, "AsMin", 0.26 * 2.565 / 450 * 300 * 454);
        assertStep(beam, "gap", 160 / 3.0);
        assertStep(beam, "legSpacingMax", 300);
        String slab =
                "concrete=C25/30; thickness=200; d=170; diameter=12; spacing=200; secondaryDiameter=8; secondarySpacing=300";
        assertStep(sheet("slab-details", slab), "spacingMax", 350);
        assertStep(sheet("slab-details", slab + "; peakZone=true"), "spacingMax", 250);
        String wall =
                "thickness=120; verticalDiameter=12; verticalSpacing=200; horizontalDiameter=8; horizontalSpacing=250";
        assertStep(sheet("wall-details", wall), "asVerticalMin", 480);
        assertStep(sheet("wall-details", wall), "asHorizontalMin", 1130.97 / 4);
        assertStep(sheet("wall-details", wall + "; deepBeam=true"), "asFaceMin", 150);
    }

    @ParameterizedTest
    @CsvSource({"3, 70, 70, 60", "9, 90, 180, 150"})
    void tiesHaveFloorsAndACap(int span, double peripheral, double grouped, double column) {
        Sheet sheet = sheet("ties", "endSpan=" + span + "; nextSpan=" + span + "; facade=" + span);
        assertStep(sheet, "AsPeripheral", peripheral / 0.45);
        assertStep(sheet, "FGrouped", grouped);
        assertStep(sheet, "FColumn", column);
    }

    @Test
    void aCrossBarIsLimitedByBearingOrByItsWeld() {
        String bar = "concrete=C25/30; crossBar=16; crossLength=150; crossCover=32; weld=";
        double stress = 1.197 / (0.015 + 0.14 * Math.exp(-0.9));
        assertStep(sheet("welded-cross-bar", bar + 100), "Fbtd", 1.16 * 0.256 * Math.sqrt(391.3 * stress));
        assertStep(sheet("welded-cross-bar", bar + 10), "Fbtd", 10);
    }

    @Test
    void nothingCitesTheGuide() {
        for (Calculation calculation : Ec2MemberCalculations.all()) {
            Declarations declarations = calculation.declarations();
            Sheet sheet = calculation
                    .run(declarations.applicable(declarations.examples()), Language.EN)
                    .sheet();
            assertThat(sheet.steps())
                    .as(calculation.id())
                    .noneMatch(step -> step.clause().source() == Source.GUIDE);
            assertThat(sheet.checks())
                    .as(calculation.id())
                    .noneMatch(check -> check.clause().source() == Source.GUIDE);
        }
    }
}
