package org.nocciolo.core.calculations.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Sheet;

class LawsLossesAndFatigueTest {
    private static final String TENDON =
            "concrete=C40/50; tendonLength=24; tendonSag=500; sigmaJack=1380; tendonsInTurn=3; sigmaAtTendons=10; transferAge=28; drawIn=6;";

    /** Table 3.1, to its rounding. */
    @ParameterizedTest
    @CsvSource({"C20/25, 28, 2.0, 3.5", "C40/50, 48, 2.3, 3.5", "C60/75, 68, 2.6, 3.0", "C80/95, 88, 2.8, 2.8"})
    void theNonLinearLawLeavesAtTheTangentModulusAndPeaksAtTheMeanStrength(
            String concrete, double mean, double peak, double end) {
        Sheet start = sheet("stress-strain", "strain=0.00001; concrete=" + concrete);
        assertThat(start.value("epsC1")).isCloseTo(peak, within(0.05));
        assertThat(start.value("epsCu1")).isCloseTo(end, within(0.05));
        assertStep(start, "sigmaNonLinear", 1e-8 * 1.05 * 22_000 * Math.pow(mean / 10, 0.3));
        assertStep(
                sheet("stress-strain", "concrete=" + concrete + "; strain=" + start.value("epsC1")),
                "sigmaNonLinear",
                mean);
    }

    @ParameterizedTest
    @CsvSource({"0, 30, 2, 3.5", "1.5, 37.5, 3.125, 13.5", "3, 41.25, 3.78125, 23.5"})
    void confinementRaisesAndLengthensTheLaw(double pressure, double strength, double peak, double end) {
        Sheet sheet = sheet("stress-strain", "concrete=C30/37; sigma2=" + pressure);
        assertStep(sheet, "fcdConfined", 0.85 * strength / 1.5);
        assertStep(sheet, "epsC2Confined", peak);
        assertStep(sheet, "epsCuConfined", end);
    }

    @Test
    void frictionFollowsTheAngleTurnedAndEachTendonFeelsTheLaterOnes() {
        Sheet far = sheet("immediate-losses", TENDON + "fromJack=24");
        double turned = 2 * 4 * 0.5 / 24;
        assertStep(far, "sigmaFriction", 1380 * Math.exp(-0.19 * (turned + 0.0075 * 24)));
        double ofOneTendon = 195_000 / (22_000 * Math.pow(4.8, 0.3)) * 10 / 3;
        assertStep(far, "deltaElastic", (2 * ofOneTendon + ofOneTendon) / 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 15})
    void theStressLostInSeatingAddsUpToTheDrawIn(int slip) {
        double shortening = 0;
        for (double x = 0.1; x < 24; x += 0.2) {
            shortening += 200
                    * sheet("immediate-losses", TENDON + "drawIn=" + slip + "; fromJack=" + x)
                            .value("deltaDrawIn")
                    / 195_000;
        }
        assertThat(shortening).isCloseTo(slip, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "straight-bar",
                "straight-bar; corroded=true",
                "bent-bar; bendRatio=10",
                "welded-bar-or-mesh",
                "bar-coupler",
                "tendon-curved-in-steel"
            })
    void twoHalvesOfALifeOnTheCurveMakeADamageOfOne(String detail) {
        StringBuilder blocks = new StringBuilder("fatigueDetail=" + detail);
        List<Double> lives = List.of(0.12, 30.0);
        for (int row = 0; row < lives.size(); row++) {
            double range = sheet(
                            "fatigue-curve",
                            "cycleRange=50; fatigueDetail=" + detail + "; millionCycles=" + lives.get(row))
                    .value("rangeResistance");
            blocks.append(";loadBlocks[%1$d].range=%2$s;loadBlocks[%1$d].millions=%3$s"
                    .formatted(row, range, lives.get(row) / 2));
        }
        assertStep(sheet("fatigue-damage", blocks.toString()), "damage", 1);
    }

    @Test
    void aBendOrAWeldNeverHelps() {
        String cycles = "cycleRange=50; millionCycles=0.1; fatigueDetail=";
        double straight = 162.5 / 1.15 * Math.pow(10, 0.2);
        assertStep(sheet("fatigue-curve", cycles + "welded-bar-or-mesh"), "rangeResistance", straight);
        assertStep(sheet("fatigue-curve", cycles + "bent-bar; bendRatio=40"), "rangeResistance", straight);
        assertStep(sheet("fatigue-curve", cycles + "bent-bar; bendRatio=10"), "rangeResistance", 0.61 * straight);
    }
}
