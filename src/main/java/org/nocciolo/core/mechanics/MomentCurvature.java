package org.nocciolo.core.mechanics;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The moment that a section carries at each curvature under a constant axial force, from straight to failure. The top
 * face is the more compressed one; curvatures are in 1/mm.
 */
public final class MomentCurvature {
    private static final int SAMPLES = 24;

    /** Each step keeps two thirds of the bracket, so this many leave a ten-billionth of it. */
    private static final int REFINEMENTS = 57;

    /** A strain beyond the yield of any steel and the peak of any concrete. */
    private static final double FAR_STRAIN = 0.02;

    private final UltimateSection section;
    private final double axial;
    private final double ultimateCurvature;

    private MomentCurvature(UltimateSection section, double axial, double position) {
        this.section = section;
        this.axial = axial;
        this.ultimateCurvature = section.planeAt(position).curvature();
    }

    /** Nothing if the axial force alone exhausts the section. */
    public static Optional<MomentCurvature> under(UltimateSection section, double axial) {
        OptionalDouble position = section.positionAt(axial);
        return position.isPresent()
                ? Optional.of(new MomentCurvature(section, axial, position.getAsDouble()))
                : Optional.empty();
    }

    public double ultimateCurvature() {
        return ultimateCurvature;
    }

    /** The plane of this curvature that is in equilibrium with the axial force, which grows with the top strain. */
    public StrainPlane planeAt(double curvature) {
        double top = Roots.between(
                -FAR_STRAIN,
                FAR_STRAIN + curvature * section.height(),
                strain -> forces(new StrainPlane(strain, curvature)).axial() - axial);
        return new StrainPlane(top, curvature);
    }

    public double momentAt(double curvature) {
        return forces(planeAt(curvature)).moment();
    }

    /** The curvature at which the curve stands highest above a line through the origin; zero if it never rises above it. */
    public double farthestAbove(double slope) {
        DoubleUnaryOperator gap = curvature -> momentAt(curvature) - slope * curvature;
        double interval = ultimateCurvature / SAMPLES;
        double[] gaps = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> gap.applyAsDouble(i * interval))
                .toArray();
        int best = IntStream.rangeClosed(0, SAMPLES)
                .reduce((kept, next) -> gaps[next] > gaps[kept] ? next : kept)
                .orElseThrow();
        // The peak is usually a corner, where bars yield.
        double peak = Peak.narrowed(
                        Math.max(0, best - 1) * interval, Math.min(SAMPLES, best + 1) * interval, REFINEMENTS, gap)
                .below();
        return peak < 1e-4 * interval ? 0 : peak;
    }

    private Forces forces(StrainPlane plane) {
        return section.forcesWith(plane, section.compression(plane));
    }
}
