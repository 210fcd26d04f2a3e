package org.nocciolo.figures.ntc;

import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.RoundSectionSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Motifs;
import org.nocciolo.figures.Svg;

/** A circle or an ellipse with its bars and the segment that a skew neutral axis leaves compressed. */
final class RoundSectionDrawing {
    private static final double ROOM = 190;
    private static final double CENTRE = 140;
    private static final int INTERVALS = 60;

    private RoundSectionDrawing() {}

    static Svg paint(RoundSectionSketch section, Wording words) {
        double scale = ROOM / Math.max(section.width(), section.height());
        double across = scale * section.width() / 2;
        double up = scale * section.height() / 2;
        double middle = 42 + up;
        Svg svg = new Svg(2 * CENTRE, middle + up + 36);
        svg.polygon(arc(middle, across, up, 0, Math.PI), "concrete");
        double towardsX = across * Math.sin(section.angle());
        double towardsY = up * Math.cos(section.angle());
        double chord = 1 - scale * section.axisDepth() / Math.hypot(towardsX, towardsY);
        if (chord < 1) {
            svg.polygon(
                    arc(middle, across, up, Math.atan2(towardsX, towardsY), Math.acos(Math.max(-1, chord))),
                    "compression");
        }
        Motifs.axesAndBars(
                svg, new Geometry.Box(CENTRE - across, middle - up, 2 * across, 2 * up), section.bars(), scale);
        svg.dimensionAcross(CENTRE - across, CENTRE + across, middle + up + 26, words.number(section.width()));
        svg.dimensionDown(CENTRE - across - 14, middle - up, middle + up, words.number(section.height()));
        return svg;
    }

    /** The outline within {@code reach} of a point, both as the parameter of the ellipse, from its top. */
    private static List<Svg.Point> arc(double middle, double across, double up, double around, double reach) {
        return IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(i -> around + reach * (2.0 * i / INTERVALS - 1))
                .mapToObj(turn -> new Svg.Point(CENTRE + across * Math.sin(turn), middle - up * Math.cos(turn)))
                .toList();
    }
}
