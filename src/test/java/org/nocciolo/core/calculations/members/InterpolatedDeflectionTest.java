package org.nocciolo.core.calculations.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.bars;
import static org.nocciolo.support.Fixtures.guide;
import static org.nocciolo.support.Fixtures.refusedFields;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Sheet;

class InterpolatedDeflectionTest {
    private static final String BEAM =
            "concrete=LC30/33 D1.6; section.b=300; section.h=500; span=6; load=18" + bars(0, 4, 20, 460);
    private static final String LASTING = "creep=1.5; shrinkage=0.4;";
    private static final double MODULUS = 22_000 * Math.pow(3.8, 0.3) * Math.pow(16.0 / 22, 2);
    private static final double TENSILE = 0.3 * Math.cbrt(900) * (0.4 + 0.6 * 16 / 22);

    private static Sheet beam(String more) {
        return guide("deflection", BEAM + more);
    }

    /** The singly reinforced rectangle in closed form; the deflection by virtual work on its curvatures. */
    private static double expected(double load, double creep, double shrinkage, double beta) {
        double modulus = MODULUS / (1 + creep);
        double steel = 2e5 / modulus * 400 * Math.PI;
        double centroid = (150e3 * 250 + steel * 460) / (150e3 + steel);
        double whole = 3125e6 + 150e3 * Math.pow(centroid - 250, 2) + steel * Math.pow(460 - centroid, 2);
        double x = steel / 300 * (Math.sqrt(1 + 600 * 460 / steel) - 1);
        double cracked = 100 * Math.pow(x, 3) + steel * Math.pow(460 - x, 2);
        double ratio = TENSILE * whole / (500 - centroid) / (load * 4.5e6);
        double zeta = ratio >= 1 ? 0 : 1 - beta * ratio * ratio;
        double deflection = 0;
        for (int millimetre = 0; millimetre < 3000; millimetre++) {
            double z = millimetre + 0.5;
            double bending = load * z * (6000 - z) / 2 / modulus;
            deflection += z
                    * (zeta * (bending + shrinkage * steel * (460 - x)) / cracked
                            + (1 - zeta) * (bending + shrinkage * steel * (460 - centroid)) / whole);
        }
        return deflection;
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 8, 9.5, 11, 13, 18, 40})
    void matchesVirtualWorkBeforeAndAfterCracking(double load) {
        assertStep(beam(LASTING + "load=" + load), "w", expected(load, 1.5, 0.0004, 0.5));
        assertStep(beam("duration=short-term; load=" + load), "w", expected(load, 0, 0, 1));
    }

    @Test
    void aCantileverOfHalfTheSpanHasTheSameCurvatures() {
        String cantilever = "scheme=cantilever-span; span=3" + bars(0, 4, 20, 40);
        assertStep(beam("creep=1.5; shrinkage=0;" + cantilever), "w", 0.6 * expected(18, 1.5, 0, 0.5));
        double fromShrinkage = expected(18, 1.5, 0.0004, 0.5) - expected(18, 1.5, 0, 0.5);
        assertStep(beam(LASTING + cantilever), "w", 0.6 * expected(18, 1.5, 0, 0.5) + fromShrinkage);
    }

    @Test
    void finishesFeelAllButTheInstantaneousDeflectionBeforeThem() {
        Sheet sheet = beam(LASTING + "loadBeforeFinishes=12");
        double later = expected(18, 1.5, 0.0004, 0.5) - expected(12, 0, 0, 1);
        assertThat(sheet.check("laterDeflection").orElseThrow().utilisation()).isCloseTo(later / 12, within(1e-4));
        assertThat(sheet.check("deflection").orElseThrow().utilisation())
                .isCloseTo(expected(18, 1.5, 0.0004, 0.5) / 24, within(1e-4));
    }

    @Test
    void aBeamCloseToCrackingGetsAWarning() {
        assertThat(warningKeys(beam(LASTING + "load=11"))).containsExactly("sag.warning.nearCracking");
        assertThat(warningKeys(beam(LASTING + "load=6"))).isEmpty();
    }

    @Test
    void inputsThatDoNotFitNameTheirField() {
        assertThat(refusedFields("deflection", "lwac-guide", BEAM + LASTING + "scheme=cantilever-span"))
                .containsExactly("bars");
        assertThat(refusedFields("deflection", "lwac-guide", BEAM + LASTING + "loadBeforeFinishes=19"))
                .containsExactly("loadBeforeFinishes");
    }

    /** With n = 11.5 the lever arm is 404 mm, so the bars yield at 228.5 kN·m, or 203 kN/m on 3 m. */
    @Test
    void aDeflectionAboveYieldIsWarnedOf() {
        String stocky = "duration=short-term; span=3; load=";
        assertThat(warningKeys(beam(stocky + 205))).contains("sag.warning.beyondYield");
        assertThat(warningKeys(beam(stocky + 201))).isEmpty();
    }
}
