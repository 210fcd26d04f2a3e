package org.nocciolo.core.calculations.ec2.tendons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.failed;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.refused;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

class PostTensioningTest {
    private static final String LAYOUT = "tendon-layout";
    private static final String END = "tendon-end-zone";
    private static final String SPANS = "prestress-secondary";
    private static final String DUCTS = "spacedDiameter=65; tendonAggregate=20; tendonGapBeside=65; tendonGapAbove=65;";
    private static final String PLATE =
            "fullForce=1000; anchorPlateHeight=200; endPrismHeight=800; anchorPlateWidth=200; endPrismWidth=400;";
    private static final String BEAM = "equalSpans=20; meanForce=3000;";
    private static final String TENDON =
            "concrete=C40/50; tendonLength=24; tendonSag=500; fromJack=24; sigmaJack=1380; drawIn=0;"
                    + "tendonsInTurn=1; sigmaAtTendons=10;";

    @ParameterizedTest
    @CsvSource({
        "post-tensioning-ducts, 65, 20, 65, 65", "post-tensioning-ducts, 30, 20, 50, 40",
                "post-tensioning-ducts, 30, 50, 55, 50",
        "pre-tensioned-steel, 15, 16, 30, 30", "pre-tensioned-steel, 5, 12, 20, 12",
                "pre-tensioned-steel, 9, 25, 30, 25"
    })
    void eachTermOfTheLeastGapsCanGovern(String kind, double diameter, double aggregate, double beside, double above) {
        Sheet sheet = sheet(
                LAYOUT,
                DUCTS + "spacedTendons=" + kind + "; spacedDiameter=" + diameter + "; tendonAggregate=" + aggregate);
        assertStep(sheet, "gapBesideMin", beside);
        assertStep(sheet, "gapAboveMin", above);
    }

    @Test
    void halfTheTendonsCoupledIsTooMany() {
        assertThat(failed(LAYOUT, DUCTS + "tendonsInSection=5; tendonsCoupled=2; kinkWithoutDeviator=10"))
                .isEmpty();
        assertThat(failed(
                        LAYOUT,
                        DUCTS + "spacedDiameter=66; tendonsInSection=4; tendonsCoupled=2; kinkWithoutDeviator=11"))
                .containsExactly("beside", "above", "couplers", "kink");
        assertThat(refused(LAYOUT, DUCTS + "tendonsInSection=2; tendonsCoupled=3"))
                .containsExactly("tendonsInSection");
    }

    @Test
    void theTieBalancesTheMomentOfHalfTheForce() {
        Sheet sheet = sheet(END, PLATE);
        double tie = 1200 / 2.0 * (800 / 4.0 - 200 / 4.0) / (800 / 2.0);
        assertStep(sheet, "tieHeight", tie);
        assertStep(sheet, "steelHeight", tie * 1000 / 300);
        assertStep(sheet, "spreadHeight", 450);
        assertStep(sheet(END, PLATE + "endCracksChecked=true"), "steelWidth", 150_000 * 1.15 / 450);
        assertStep(sheet(END, PLATE + "endPrismWidth=200"), "tieWidth", 0);
        assertThat(failed(END, PLATE + "tiesAlongHeight=750; tiesAlongWidth=499"))
                .containsExactly("tiesWidth");
        assertThat(refused(END, PLATE + "endPrismWidth=199")).containsExactly("endPrismWidth");
    }

    /** By virtual work, with the parabola through three points integrated in strips. */
    @ParameterizedTest
    @CsvSource({"0, 350, -400", "200, 200, 200", "-100, 300, 50", "100, -250, 400", "0, 200, -400"})
    void theSecondaryMomentClosesTheKinkOverTheSupport(double end, double middle, double support) {
        double kink = 0;
        for (double u = 0.0005; u < 1; u += 0.001) {
            double e = end + (4 * middle - 3 * end - support) * u + 2 * (end + support - 2 * middle) * u * u;
            kink += 2 * 3000 * e / 1000 * u * 0.02;
        }
        double secondary = kink / (2 * 20 / 3.0);
        Sheet sheet = sheet(
                SPANS,
                BEAM
                        + "loadOnBothSpans=60; beamStiffness=1e6; eccentricityAtEnds=%s; eccentricityAtMidspan=%s; eccentricityAtSupport=%s"
                                .formatted(end, middle, support));
        assertThat(sheet.value("M2Support")).isCloseTo(secondary, within(0.01));
        assertThat(sheet.value("rotation")).isCloseTo(kink / 1000, within(1e-4));
        assertThat(sheet.value("RSupport")).isCloseTo(-secondary / 10, within(0.01));
        assertStep(sheet, "MPMidspan", secondary / 2 - 3 * middle);
        assertStep(sheet, "MEdSupport", secondary - 3000);
        assertStep(sheet, "MEdMidspan", 1500 + secondary / 2);
    }

    @Test
    void aSteepTendonIsRefused() {
        assertThat(refused(SPANS, BEAM + "eccentricityAtMidspan=300; eccentricityAtSupport=-2100"))
                .containsExactly("eccentricityAtSupport");
    }

    @ParameterizedTest
    @CsvSource({
        "internal-ribbed-bar, 0.65, 0.0075",
        "external-wire-in-hdpe, 0.14, 0",
        "external-greased-strand-in-steel, 0.16, 0"
    })
    void frictionComesFromTheTableAndExternalTendonsDoNotWobble(String duct, double friction, double wobble) {
        assertStep(
                sheet("immediate-losses", TENDON + "frictionCase=" + duct),
                "sigmaFriction",
                1380 * Math.exp(-friction * (4.0 / 24 + wobble * 24)));
    }

    @Test
    void laterLoadsThatDecompressTheConcreteStretchTheTendons() {
        Sheet sheet = sheet("immediate-losses", TENDON + "fromJack=0; sigmaLaterLoads=-4");
        assertStep(sheet, "sigmaLoaded", 1380 + 4 * 195_000 / (22_000 * Math.pow(4.8, 0.3)));
    }

    @Test
    void aMeasuredForceHasNoScatter() {
        Sheet sheet = sheet(
                "prestress-limits",
                "concrete=C40/50; fpk=1860; fp01k=1670; Ap=1000; sigmaService=1100; transferAge=28; forceMeasured=true");
        assertStep(sheet, "PkSup", 1100);
        assertStep(sheet, "PkInf", 1100);
        assertStep(sheet, "sigmaCLinear", 18);
    }
}
