package org.nocciolo.figures.dm1996;

import static org.nocciolo.core.sheet.Unit.MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.BarPolygonSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Svg;

/** The section, the polygon of its corner bars and the tube round it, with the shear flow. */
final class BarPolygonDrawing {
    private static final double TOP = 14;

    private BarPolygonDrawing() {}

    static Svg paint(BarPolygonSketch sketch, Wording words) {
        double scale = 220 / Math.max(sketch.width(), sketch.height());
        double b = scale * sketch.width();
        double h = scale * sketch.height();
        double a = scale * sketch.axisDistance();
        double half = scale * sketch.tube() / 2;
        double left = 160 - b / 2;
        Geometry.Box section = new Geometry.Box(left, TOP, b, h);
        Svg svg = new Svg(400, TOP + h + 40);
        svg.rectangle(left, TOP, b, h, "concrete");
        sketch.wall().ifPresent(wall -> svg.polygon(inset(section, scale * wall), "neutral"));
        List<Svg.Point> ring = inset(section, a - half);
        List<Svg.Point> inner = inset(section, a + half);
        Collections.reverse(inner);
        ring.addAll(inner);
        svg.polygon(ring, "compression");
        List<Svg.Point> corners = inset(section, a);
        for (int side = 0; side < 4; side++) {
            Svg.Point from = corners.get(side);
            Svg.Point to = corners.get(side + 1);
            svg.circle(from.x(), from.y(), 4, "bar");
            svg.line(from.x(), from.y(), to.x(), to.y(), "dimension");
            Svg.Point tail = Geometry.along(from, to, 1.0 / 3);
            Svg.Point head = Geometry.along(from, to, 2.0 / 3);
            svg.arrow(tail.x(), tail.y(), head.x(), head.y(), "force");
        }
        svg.text(160, TOP + h / 2, "B_e", Svg.Anchor.MIDDLE);
        svg.text(left + b + 10, TOP + h / 2, "h_s = " + words.amount(sketch.tube(), MM), Svg.Anchor.START);
        svg.dimensionDown(left - 14, TOP, TOP + h, words.number(sketch.height()));
        svg.dimensionAcross(left, left + b, TOP + h + 28, words.number(sketch.width()));
        return svg;
    }

    /** The closed outline at a distance inside the section's. */
    private static List<Svg.Point> inset(Geometry.Box section, double by) {
        List<Svg.Point> outline = new ArrayList<>(section.inset(by));
        outline.add(outline.get(0));
        return outline;
    }
}
