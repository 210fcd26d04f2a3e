package org.nocciolo.core.calculations.ec2.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Sections 11 and 12, against the Eurocode's own table of β and separate arithmetic. */
class LightweightAndPlainTest {
    private static final double ETA_1 = 0.4 + 0.6 * 1600 / 2200;
    private static final String LIGHT = "concrete=LC30/33 D1.6;";
    private static final String WALL = "concrete=C20/25; hw=200; NEd=500; eccentricity=20; wallClearHeight=3;";
    private static final String BRACED = WALL + "crossWallThickness=100; crossWallLength=0.6;";
    private static final String PIER = "concrete=C20/25; b=600; hw=400; NEd=900; eccentricity=50;";

    @Test
    void lightweightConcreteBendsWiderAndBondsLess() {
        assertStep(sheet("bar-limits", LIGHT + "diameter=16"), "mandrelMin", 96);
        assertStep(sheet("bar-limits", LIGHT + "diameter=20"), "mandrelMin", 210);
        assertThat(sheet("bar-limits", LIGHT + "diameter=36").passed()).isFalse();
        assertThat(sheet("bar-limits", LIGHT + "diameter=32; bundle=2").passed())
                .isFalse();
        assertStep(
                sheet("anchorage", LIGHT + "diameter=16; cd=30"),
                "fbd",
                2.25 * ETA_1 * 0.21 * Math.pow(30, 2.0 / 3) / 1.5);
    }

    @Test
    void theStrutsOfALightweightTubeTakeTheFactorOfShear() {
        String tube = "section.b=350; section.h=550; axisDistance=45; torsionBars.count=8; torsionBars.diameter=14;"
                + "stirrups.diameter=10; stirrups.spacing=125; cotTheta=1.5; Asl=804;";
        assertStep(
                sheet("torsion", LIGHT + tube),
                "TRdmax",
                0.88 * sheet("torsion", "concrete=C30/37;" + tube).value("TRdmax"));
    }

    @Test
    void anAnalysisTakesTheWeightTheLawAndTheRotationOfSectionEleven() {
        Sheet sheet = sheet("lightweight-analysis", LIGHT + "thetaChart=10; thetaEd=9");
        assertStep(sheet, "plainWeight", 16.5);
        assertStep(sheet, "epsC1", 1.1 * 38 / (22 * Math.pow(3.8, 0.3) * Math.pow(16 / 22.0, 2)));
        assertStep(sheet, "thetaAllowed", 10 * ETA_1);
        assertThat(sheet.passed()).isFalse();
        assertThat(sheet.steps()).noneMatch(step -> step.clause().source() == GUIDE);
    }

    @Test
    void theWeakestLightweightClassCreepsAndShrinksMore() {
        Calculation calculation = Fixtures.calculation("shrinkage-creep", "ec2-it");
        Declarations inputs = calculation.declarations();
        Sheet sheet = calculation
                .run(
                        inputs.overlaid(
                                inputs.applicable(inputs.examples()),
                                Fixtures.inputs("concrete=LC16/18 D1.6; sigmaC=5")),
                        Language.EN)
                .sheet();
        assertStep(sheet, "eta3", 1.5);
        assertStep(
                sheet,
                "epsCreep",
                1.3 * sheet.value("phi") * 5000 / (1.05 * 22_000 * Math.pow(2.2, 0.3) * Math.pow(16 / 22.0, 2)));
    }

    @ParameterizedTest
    @CsvSource({
        "three, 0.2, 0.26",
        "three, 0.6, 0.76",
        "three, 2, 0.97",
        "four, 0.4, 0.2",
        "four, 1, 0.5",
        "four, 1.5, 0.69",
        "four, 5, 0.96"
    })
    void crossWallsShortenTheEffectiveHeight(String edges, double shape, double beta) {
        Sheet sheet = sheet(
                "plain-concrete",
                BRACED + "wallRigidEnds=true; wallEdges=held-on-" + edges + "-edges; b=" + 3000 * shape);
        assertThat(sheet.value("l0") / (0.85 * 3)).isCloseTo(beta, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"crossWallThickness=99", "crossWallLength=0.59", "wallOpeningHeight=1.01", "wallOpeningArea=0.91"
            })
    void weakCrossWallsAndLargeOpeningsLoseTheGain(String pairs) {
        Sheet sheet = sheet("plain-concrete", BRACED + "wallEdges=held-on-four-edges; b=3000;" + pairs);
        assertStep(sheet, "l0", 3);
        assertThat(sheet.warnings()).isNotEmpty();
    }

    @Test
    void aCantileverDoublesItsHeightAndCreepAddsToTheEccentricity() {
        Sheet sheet = sheet("plain-concrete", WALL + "wallEdges=free-at-the-top; b=1000; creepEccentricity=5");
        assertStep(sheet, "eTot", 40);
        assertThat(sheet.check("slenderness").orElseThrow().passed()).isFalse();
    }

    @Test
    void twoEccentricitiesLeaveTheRectangleCentredOnTheForce() {
        Sheet sheet = sheet("plain-concrete", PIER + "eccentricityAlong=80");
        assertStep(sheet, "NRd", 0.8 * 20 / 1.5 * 440 * 300 / 1000);
        assertStep(sheet, "sigmaCt1", 3.75 * (0.75 + 0.8 - 1));
        assertStep(sheet("plain-concrete", PIER + "eccentricity=0; VEd=320"), "sigmaCt1", Math.hypot(1.875, 2) - 1.875);
        assertStep(sheet("plain-concrete", PIER + "concrete=C70/85"), "NRd", 0.9 * 0.8 * 70 / 1.5 * 600 * 300 / 1000);
    }

    @Test
    void aPierBucklesAcrossItsThinnerSideWhicheverItIsCalled() {
        String pier = "concrete=C20/25; NEd=300; eccentricity=0; l0=5.5;";
        Sheet turned = sheet("plain-concrete", pier + "b=200; hw=600");
        assertStep(
                turned,
                "otherPlane.NRd",
                sheet("plain-concrete", pier + "b=600; hw=200").value("NRd"));
        assertStep(turned, "heightRatio", 27.5);
    }

    @Test
    void theGreaterOverhangOfAPadSetsItsDepth() {
        Sheet sheet = sheet(
                "plain-footing",
                "concrete=C20/25; plainFootingKind=pad-under-a-column; hw=400; padColumnSide=400;"
                        + "footingWidth=1500; padLength=2000; footingDepth=800; padForce=900");
        assertStep(sheet, "hMin", 800 / 0.85 * Math.sqrt(0.9 / (0.8 * 0.21 * Math.pow(20, 2.0 / 3) / 1.5)));
        assertThat(sheet.passed()).isFalse();
    }
}
