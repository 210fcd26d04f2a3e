package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nocciolo.core.calculations.Dm1996SectionTest.area;
import static org.nocciolo.core.calculations.Dm1996SectionTest.sheet;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Sheet;

/** Slender columns under D.M. 1996, against a model column integrated by strips. */
class Dm1996ColumnTest {
    private static final String COLUMN =
            "concrete=Rck30;section.b=300;section.h=300;axisDistance=40;faceBars.count=3;faceBars.diameter=20;NEd=600;M02=40;M01=20;creep=0;lastingShare=0.5;length=6;";

    /** The axial force and the moment under a strain at mid-depth and a curvature. */
    private static double[] strips(double strain, double curvature) {
        double[] forces = new double[2];
        for (double y = -149.5; y < 150; y++) {
            double r = Math.max(0, Math.min(1, (strain + curvature * y) / 0.002));
            double force = 300 * 0.85 * 24.9 / 1.6 * r * (2 - r);
            forces[0] += force;
            forces[1] += force * y;
        }
        for (double y : new double[] {-110, 110}) {
            double force =
                    area(3, 20) * Math.max(-430 / 1.15, Math.min(430 / 1.15, 200_000 * (strain + curvature * y)));
            forces[0] += force;
            forces[1] += force * y;
        }
        return forces;
    }

    @ParameterizedTest
    @CsvSource({"100, 12", "600, 4", "600, 6", "600, 10", "1200, 5", "1500, 7"})
    void theAvailableMomentIsTheWidestGapAboveTheSecondOrderLine(double axial, double length) {
        double widest = 0;
        for (double curvature = 0; curvature < 6e-5; curvature += 2e-8) {
            double low = -0.02;
            double high = 0.02;
            for (int i = 0; i < 26; i++) {
                double middle = (low + high) / 2;
                if (strips(middle, curvature)[0] < axial * 1e3) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            if (low + 150 * curvature > 0.0035 || low - 110 * curvature < -0.01) {
                break;
            }
            widest = Math.max(widest, strips(low, curvature)[1] - axial * 1e3 * curvature * length * length * 1e5);
        }
        Sheet sheet = sheet("slender-column", COLUMN + "NEd=" + axial + ";length=" + length);
        assertThat(sheet.value("M1Rd")).isCloseTo(widest / 1e6, withinPercentage(0.2));
        assertStep(sheet, "Ni", axial);
    }

    @Test
    void secondOrderEffectsStartAtTheLimit() {
        double limit = 60 * (1 + 15 * area(6, 20) / 90_000) / Math.sqrt(600 / 90.0);
        double length = limit * 0.3 / Math.sqrt(12);
        assertThat(sheet("slender-column", COLUMN + "length=" + (length - 0.001))
                        .check("modelColumn"))
                .isEmpty();
        assertThat(sheet("slender-column", COLUMN + "length=" + (length + 0.001))
                        .check("modelColumn"))
                .isPresent();
    }

    @Test
    void theFirstOrderMomentFollowsTheEndsWhateverTheirSign() {
        assertStep(sheet("slender-column", COLUMN), "M1d", 32 + 12);
        assertStep(sheet("slender-column", COLUMN + "M02=-40;M01=-20"), "M1d", 32 + 12);
        assertStep(sheet("slender-column", COLUMN + "M01=-40;length=4"), "M1d", 16 + 12);
        assertStep(sheet("slender-column", COLUMN + "braced=false;lengthFactor=1.5"), "M1d", 40 + 18);
        double euler = 10 * 5700 * Math.sqrt(30) * 675e6 / 36e6 / 1000;
        assertStep(sheet("slender-column", COLUMN + "creep=2"), "M1d", 44 * Math.exp(2 * 345 / (euler - 345)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2})
    void aLongerColumnNeverRecoversBeyondBuckling(double creep) {
        double before = 0;
        for (int length = 4; length <= 50; length++) {
            Sheet sheet = sheet("slender-column", COLUMN + "creep=" + creep + ";length=" + length);
            double used = sheet.check("modelColumn").orElseThrow().utilisation();
            assertThat(used).isGreaterThanOrEqualTo(before);
            before = used;
        }
        assertThat(before).isInfinite();
    }

    @Test
    void fewerStoreysNeedStifferCores() {
        String frame = "concrete=Rck25;frameHeight=10;NService=8621.25;coreInertia=1e11;storeyLoad=3000;";
        assertStep(sheet("frame-bracing", frame + "storeys=4"), "swayIndex", 0.55);
        assertThat(passes(sheet("frame-bracing", frame + "storeys=4"), "fixedJoints"))
                .isTrue();
        assertThat(passes(sheet("frame-bracing", frame + "storeys=3"), "fixedJoints"))
                .isFalse();
        assertStep(sheet("frame-bracing", frame + "storeys=1"), "HLean", 20);
        assertStep(sheet("frame-bracing", frame + "storeys=2"), "HLean", 15);
    }
}
