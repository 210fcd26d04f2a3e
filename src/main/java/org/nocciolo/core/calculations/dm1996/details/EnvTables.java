package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.codes.dm1996.CrackGroup;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.rules.tables.Interpolation;

/** The tables that Section III puts in place of those of ENV 1992-1-1, read by linear interpolation. */
final class EnvTables {
    private static final List<Integer> CYLINDER_STRENGTHS = List.of(12, 16, 20, 25, 30, 35, 40, 45, 50);

    /** Prospetto 4.8, for γc = 1.5. */
    static final Interpolation SHEAR_PRESTRESSED = byStrength(0.18, 0.22, 0.26, 0.30, 0.34, 0.37, 0.41, 0.44, 0.48);

    /** Prospetto 4.8, for γc = 1.6. */
    static final Interpolation SHEAR_REINFORCED = byStrength(0.17, 0.21, 0.24, 0.28, 0.32, 0.35, 0.38, 0.41, 0.45);

    /** Prospetto 5.3. */
    static final Interpolation BOND_PLAIN = byStrength(0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6);

    static final Interpolation BOND_RIBBED = byStrength(1.5, 1.8, 2.1, 2.5, 2.8, 3.1, 3.5, 3.8, 4.0);

    /** Prospetto 4.7, by the strength at transfer. Its two rows are equal. */
    static final Interpolation TRANSMISSION =
            Interpolation.table(MPA, NONE, 25, 75, 30, 70, 35, 65, 40, 60, 45, 55, 50, 50);

    /** The exposure classes of Prospetto 4.2, with the least cover to bars and to tendons, in mm. */
    enum Exposure {
        CLASS_1(15, 20),
        CLASS_2A(20, 30),
        CLASS_2B(25, 35),
        CLASS_3(35, 40),
        CLASS_4A(35, 40),
        CLASS_4B(35, 40),
        CLASS_5A(25, 35),
        CLASS_5B(30, 35),
        CLASS_5C(40, 45);

        static final ChoiceInput INPUT = new InputFields("env")
                .choice(
                        "exposure",
                        Arrays.stream(values()).map(Exposure::option).toArray(String[]::new));

        private final int bars;
        private final int tendons;

        Exposure(int bars, int tendons) {
            this.bars = bars;
            this.tendons = tendons;
        }

        static Exposure read(Inputs inputs) {
            return Arrays.stream(values())
                    .filter(exposure -> exposure.option().equals(inputs.get(INPUT)))
                    .findFirst()
                    .orElseThrow();
        }

        private String option() {
            return name().toLowerCase(Locale.ROOT).replace("class_", "env-");
        }

        int cover(boolean ofTendons) {
            return ofTendons ? tendons : bars;
        }

        /** The group of Section II whose stress limits 4.4.1.1 repeats for this class. It names none for class 5. */
        Optional<CrackGroup> group() {
            return switch (this) {
                case CLASS_1, CLASS_2A, CLASS_2B -> Optional.of(CrackGroup.A);
                case CLASS_3, CLASS_4A, CLASS_4B -> Optional.of(CrackGroup.C);
                case CLASS_5A, CLASS_5B, CLASS_5C -> Optional.empty();
            };
        }
    }

    private EnvTables() {}

    private static Interpolation byStrength(double... values) {
        return new Interpolation(IntStream.range(0, values.length)
                .mapToObj(i -> new Interpolation.Entry(of(CYLINDER_STRENGTHS.get(i), MPA), of(values[i], MPA)))
                .toList());
    }
}
