package org.nocciolo.core.sheet;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The exponents of the base quantities: newton, millimetre, kilogram, degree Celsius, second and degree of angle. */
public record Dimension(double force, double length, double mass, double temperature, double time, double angle) {
    static final Dimension NUMBER = new Dimension(0, 0, 0, 0, 0, 0);

    static Dimension mechanical(double force, double length) {
        return new Dimension(force, length, 0, 0, 0, 0);
    }

    /** Written out, since every formula is checked on every run and a record's own is slow until it is compiled. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && force == that.force
                && length == that.length
                && mass == that.mass
                && temperature == that.temperature
                && time == that.time
                && angle == that.angle;
    }

    @Override
    public final int hashCode() {
        // Adding zero turns -0.0 into the 0.0 that it equals.
        return Objects.hash(force + 0.0, length + 0.0, mass + 0.0, temperature + 0.0, time + 0.0, angle + 0.0);
    }

    public Dimension times(Dimension other) {
        if (other.equals(NUMBER)) {
            return this;
        }
        return new Dimension(
                force + other.force,
                length + other.length,
                mass + other.mass,
                temperature + other.temperature,
                time + other.time,
                angle + other.angle);
    }

    public Dimension pow(double exponent) {
        // Adding zero keeps -0.0 out.
        return new Dimension(
                force * exponent + 0.0,
                length * exponent + 0.0,
                mass * exponent + 0.0,
                temperature * exponent + 0.0,
                time * exponent + 0.0,
                angle * exponent + 0.0);
    }
}
