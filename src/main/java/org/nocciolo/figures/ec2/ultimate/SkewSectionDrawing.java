package org.nocciolo.figures.ec2.ultimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.SkewSectionSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Motifs;
import org.nocciolo.figures.Svg;

/** A rectangle with its bars and the zone that a skew neutral axis leaves compressed. */
final class SkewSectionDrawing {
    private static final double ROOM = 200;
    private static final double MARGIN = 40;

    private SkewSectionDrawing() {}

    static Svg paint(SkewSectionSketch section, Wording words) {
        double scale = ROOM / Math.max(section.width(), section.height());
        double across = scale * section.width();
        double down = scale * section.height();
        double left = MARGIN + (ROOM - across) / 2;
        double right = left + across;
        double bottom = MARGIN + down;
        Svg svg = new Svg(ROOM + 2 * MARGIN, bottom + MARGIN);
        Geometry.Box box = new Geometry.Box(left, MARGIN, across, down);
        List<Svg.Point> corners = box.inset(0);
        svg.polygon(corners, "concrete");
        svg.polygon(
                clipped(
                        corners,
                        point -> scale * section.axisDepth()
                                - (right - point.x()) * Math.sin(section.angle())
                                - (point.y() - MARGIN) * Math.cos(section.angle())),
                "compression");
        Motifs.axesAndBars(svg, box, section.bars(), scale);
        svg.dimensionAcross(left, right, bottom + 26, words.number(section.width()));
        svg.dimensionDown(left - 14, MARGIN, bottom, words.number(section.height()));
        return svg;
    }

    /** The part of a polygon where a linear function is not negative. */
    private static List<Svg.Point> clipped(List<Svg.Point> corners, ToDoubleFunction<Svg.Point> inside) {
        List<Svg.Point> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Svg.Point from = corners.get(i);
            Svg.Point to = corners.get((i + 1) % corners.size());
            double here = inside.applyAsDouble(from);
            double there = inside.applyAsDouble(to);
            if (here >= 0) {
                kept.add(from);
            }
            if (here * there < 0) {
                kept.add(Geometry.along(from, to, here / (here - there)));
            }
        }
        return kept;
    }
}
