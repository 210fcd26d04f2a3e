package org.nocciolo.figures;

import java.util.List;
import org.nocciolo.core.mechanics.BiaxialSection;

/** Parts that look the same in every drawing that has them. */
public final class Motifs {
    private static final double SMALLEST_BAR = 2;

    private Motifs() {}

    /** A beam's support, with its tip at the point and its name beneath. */
    public static void support(Svg svg, double x, double y, String name) {
        svg.polygon(
                List.of(new Svg.Point(x, y), new Svg.Point(x + 7, y + 14), new Svg.Point(x - 7, y + 14)), "concrete");
        svg.text(x, y + 26, name, Svg.Anchor.MIDDLE);
    }

    /**
     * A stress that varies linearly between two levels, shaded on each side of where it vanishes.
     *
     * @param upper how far it reaches from {@code zero} at the top, compression to the right; {@code lower} likewise
     */
    public static void linearStress(Svg svg, double zero, double top, double bottom, double upper, double lower) {
        if (upper * lower < 0) {
            double neutral = top + (bottom - top) * upper / (upper - lower);
            linearStress(svg, zero, top, neutral, upper, 0);
            linearStress(svg, zero, neutral, bottom, 0, lower);
            return;
        }
        svg.polygon(
                List.of(
                        new Svg.Point(zero, top),
                        new Svg.Point(zero + upper, top),
                        new Svg.Point(zero + lower, bottom),
                        new Svg.Point(zero, bottom)),
                upper + lower >= 0 ? "compression" : "tension");
    }

    /** The x and y axes of a section under biaxial bending, and its bars, which are placed from them. */
    public static void axesAndBars(Svg svg, Geometry.Box section, List<BiaxialSection.Bar> bars, double scale) {
        double right = section.left() + section.width();
        double centreX = section.left() + section.width() / 2;
        double centreY = section.top() + section.height() / 2;
        svg.arrow(section.left(), centreY, right + 20, centreY, "dimension");
        svg.text(right + 28, centreY, "x", Svg.Anchor.MIDDLE);
        svg.arrow(centreX, section.top() + section.height(), centreX, section.top() - 20, "dimension");
        svg.text(centreX, section.top() - 30, "y", Svg.Anchor.MIDDLE);
        for (BiaxialSection.Bar bar : bars) {
            double radius = Math.max(SMALLEST_BAR, scale * Math.sqrt(bar.area() / Math.PI));
            svg.circle(centreX + scale * bar.x(), centreY - scale * bar.y(), radius, "bar");
        }
    }
}
