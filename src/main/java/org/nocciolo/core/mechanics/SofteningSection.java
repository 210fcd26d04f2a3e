package org.nocciolo.core.mechanics;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A section under a constant compression, whose concrete follows a law with a falling branch and carries no tension.
 * Its states are told by the strain of the top face, which, unlike the moment, grows all the way to failure.
 */
public final class SofteningSection {
    private static final int STRIPS = 32;
    private static final int SAMPLES = 32;
    private static final int REFINEMENTS = 50;

    /** So shallow a neutral axis, as a share of the height, leaves any section in net tension. */
    private static final double SHALLOWEST = 1e-7;

    private final Section section;
    private final Law concrete;
    private final SteelLaw steel;
    private final double axial;

    /** σ = f (kη − η²) / (1 + (k − 2) η), where η is the strain over that at the peak. */
    public record Law(double strength, double peakStrain, double ultimateStrain, double shape) {
        public double stress(double strain) {
            double share = Math.max(0, strain) / peakStrain;
            return strength * (shape * share - share * share) / (1 + (shape - 2) * share);
        }
    }

    /** @param section a rectangle */
    public SofteningSection(Section section, Law concrete, SteelLaw steel, double axial) {
        this.section = section;
        this.concrete = concrete;
        this.steel = steel;
        this.axial = axial;
    }

    /** The resultants of the concrete alone, about mid-height, by Simpson's rule. */
    public Forces ofConcrete(StrainPlane plane) {
        double height = section.height();
        double step = Math.min(height, plane.neutralAxis()) / STRIPS;
        double force = 0;
        double moment = 0;
        for (int i = 0; i <= STRIPS; i++) {
            double weight = i == 0 || i == STRIPS ? 1 : 2 + 2 * (i % 2);
            double part = weight * concrete.stress(plane.at(i * step));
            force += part;
            moment += part * (height / 2 - i * step);
        }
        double scale = section.shape().widthAt(height / 2) * step / 3;
        return new Forces(scale * force, scale * moment);
    }

    public Forces forces(StrainPlane plane) {
        Forces part = ofConcrete(plane);
        double force = part.axial();
        double moment = part.moment();
        for (Section.Layer layer : section.layers()) {
            double bars = layer.area() * steel.stress(plane.at(layer.depth()));
            force += bars;
            moment += bars * (section.height() / 2 - layer.depth());
        }
        return new Forces(force, moment);
    }

    /** The most curved plane with this top strain that carries the axial force; nothing if none does. */
    public Optional<StrainPlane> planeWith(double top) {
        DoubleUnaryOperator excess =
                curvature -> forces(new StrainPlane(top, curvature)).axial() - axial;
        double whollyCompressed = top / section.height();
        double tooCurved = whollyCompressed / SHALLOWEST;
        // Past the peak a uniform strain carries less than a slightly curved one, so zero may not bracket the root.
        for (int i = SAMPLES / 4; i >= 0; i--) {
            double curvature = whollyCompressed * i / (SAMPLES / 4.0);
            if (excess.applyAsDouble(curvature) > 0) {
                double root = Roots.between(curvature, tooCurved, excess);
                return Double.isNaN(root) ? Optional.empty() : Optional.of(new StrainPlane(top, root));
            }
            tooCurved = curvature;
        }
        return Optional.empty();
    }

    /** States from straight to crushed, closer together at first. */
    public List<StrainPlane> path() {
        return IntStream.rangeClosed(1, 2 * SAMPLES)
                .mapToObj(i -> planeWith(sampled(i / 2.0)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The state whose moment exceeds {@code slope} times its curvature by the most; nothing if none exceeds it. */
    public Optional<StrainPlane> farthestAbove(double slope) {
        DoubleUnaryOperator gap = top -> planeWith(top)
                .map(plane -> forces(plane).moment() - slope * plane.curvature())
                .orElse(Double.NEGATIVE_INFINITY);
        double[] gaps = IntStream.rangeClosed(1, SAMPLES)
                .mapToDouble(i -> gap.applyAsDouble(sampled(i)))
                .toArray();
        int best = 1
                + IntStream.range(0, SAMPLES)
                        .reduce((kept, next) -> gaps[next] > gaps[kept] ? next : kept)
                        .orElseThrow();
        // A tie is two strains too small to carry the axial force.
        double peak = Peak.narrowed(sampled(best - 1), sampled(Math.min(SAMPLES, best + 1)), REFINEMENTS, gap)
                .above();
        // Less than a newton-metre is the straight column, seen through rounding.
        return gap.applyAsDouble(peak) > 1e3 ? planeWith(peak) : Optional.empty();
    }

    private double sampled(double index) {
        return concrete.ultimateStrain() * Math.pow(index / SAMPLES, 2);
    }
}
