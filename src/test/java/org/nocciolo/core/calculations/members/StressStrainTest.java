package org.nocciolo.core.calculations.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.guide;
import static org.nocciolo.support.Fixtures.refusedFields;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

class StressStrainTest {
    private static final String CONCRETE = "concrete=LC30/33 D1.6;";
    private static final double ETA1 = 0.4 + 0.6 * 16 / 22;
    private static final double TANGENT = 1.05 * 22_000 * Math.pow(3.8, 0.3) * Math.pow(16.0 / 22, 2);

    private static Sheet at(double strain, String more) {
        return guide("stress-strain", CONCRETE + "strain=" + strain + ";" + more);
    }

    @Test
    void theNonLinearLawStartsAtTheTangentModulusAndEndsAtTheMeanStrength() {
        double peak = 1100 * 38 / TANGENT;
        assertStep(at(1, ""), "epsC1", peak);
        assertStep(at(0.0001, ""), "sigmaNonLinear", TANGENT * 1e-7);
        assertStep(at(peak / 2, ""), "sigmaNonLinear", 38 * 0.3 / 0.55);
        assertStep(at(peak * 0.999_999, ""), "sigmaNonLinear", 38);
        assertThat(at(peak * 1.001, "").step("sigmaNonLinear")).isEmpty();
        assertThat(warningKeys(at(peak * 1.001, ""))).containsExactly("nonLinearLaw.warning.beyondPeak");
    }

    @Test
    void withLightweightFinesItIsAStraightLine() {
        assertStep(at(2, "fines=lightweight-fines"), "sigmaNonLinear", TANGENT * 0.002);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "1, 12.75, 9.7143", "1.75, 16.7344, 17", "2.92, 17, 17"})
    void theDesignLawsRiseToTheirPlateau(double strain, double parabola, double bilinear) {
        assertStep(at(strain, ""), "sigmaParabola", parabola);
        assertStep(at(strain, ""), "sigmaBilinear", bilinear);
    }

    @Test
    void onlyConfinedConcreteOutlastsTheUltimateStrain() {
        Sheet sheet = at(2.93, "sigma2=1.5");
        assertThat(sheet.step("sigmaParabola")).isEmpty();
        assertThat(sheet.step("sigmaBilinear")).isEmpty();
        assertStep(sheet, "fckConfined", 31.65);
        assertStep(sheet, "sigmaConfined", 0.85 * 31.65 / 1.5);
        assertStep(sheet, "epsC2Confined", 2 * 1.055 * 1.055);
        assertStep(sheet, "epsCuConfined", 3.5 * ETA1 + 10);
        assertStep(at(1, "sigma2=1.5; fines=lightweight-fines"), "fckConfined", 31.5);
        assertThat(refusedFields("stress-strain", "lwac-guide", CONCRETE + "sigma2=1.51"))
                .containsExactly("sigma2");
    }

    @ParameterizedTest
    @CsvSource({
        "C30/37, B450C, 0.3, 0.815",
        "LC30/33 D1.6, B450C, 0.3, 0.84435",
        "LC30/33 D1.6, B450C, 0.1, 0.7",
        "LC30/33 D1.6, B450A, 0.1, 0.85",
        "LC30/33 D1.6, B450C, 0.5, 1",
        "LC55/60 D2.0, B450C, 0.2, 0.80942"
    })
    void redistributionIsLimitedByTheNeutralAxisAndTheSteel(String concrete, String steel, double ratio, double least) {
        String inputs = "concrete=%s; steel=%s; depthRatio=%s; delta=0.82".formatted(concrete, steel, ratio);
        assertStep(guide("rotation-capacity", inputs), "deltaMin", least);
        assertThat(guide("rotation-capacity", inputs).passed()).isEqualTo(least < 0.82);
    }

    @Test
    void aLightweightHingeTurnsLessByEta1() {
        String hinge = "depthRatio=0.2; thetaChart=10; shearSlenderness=12; thetaEd=18;";
        assertStep(guide("rotation-capacity", hinge + CONCRETE), "thetaAllowed", 20 * ETA1);
        assertThat(guide("rotation-capacity", hinge + CONCRETE).passed()).isFalse();
        assertThat(guide("rotation-capacity", hinge + "concrete=C30/37").passed())
                .isTrue();
    }

    /** EN 1992-1-1 5.6.3(2). */
    @ParameterizedTest
    @CsvSource({"C50/60, 0.45, true", "C50/60, 0.46, false", "C55/67, 0.35, true", "C55/67, 0.36, false"})
    void aHingeNeedsAShallowNeutralAxis(String concrete, double ratio, boolean allowed) {
        String hinge = "concrete=%s; depthRatio=%s; thetaChart=5; thetaEd=1".formatted(concrete, ratio);
        assertThat(guide("rotation-capacity", hinge).passed()).isEqualTo(allowed);
    }
}
