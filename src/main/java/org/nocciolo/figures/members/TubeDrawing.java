package org.nocciolo.figures.members;

import java.util.List;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.TubeSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Svg;

/** A section with the wall of its tube, the flow of shear round it and its longitudinal bars. */
final class TubeDrawing {
    private static final double AXIS = 150;
    private static final double TOP = 30;

    private TubeDrawing() {}

    static Svg paint(TubeSketch tube, Wording words) {
        double widest = tube.flange().map(TubeSketch.Flange::width).orElse(tube.width());
        double scale = Math.min(210 / widest, 170 / tube.height());
        double width = scale * tube.width();
        double height = scale * tube.height();
        double left = AXIS - width / 2;
        double edge = AXIS - scale * widest / 2;
        Svg svg = new Svg(330, TOP + height + 34);
        tube.flange().ifPresent(flange -> {
            svg.rectangle(edge, TOP, scale * widest, scale * flange.depth(), "concrete");
            svg.dimensionAcross(edge, 2 * AXIS - edge, TOP - 10, words.number(widest));
            svg.dimensionDown(2 * AXIS - edge + 22, TOP, TOP + scale * flange.depth(), words.number(flange.depth()));
        });
        Geometry.Box box = new Geometry.Box(left, TOP, width, height);
        double thickness = scale * tube.thickness();
        if (tube.wall().isPresent()) {
            band(svg, box, scale * tube.wall().getAsDouble(), "concrete");
        } else {
            svg.polygon(box.inset(0), "concrete");
        }
        band(svg, box, thickness, "compression");
        List<Svg.Point> centreLine = box.inset(thickness / 2);
        svg.polygon(centreLine, "neutral");
        for (int side = 0; side < 4; side++) {
            Svg.Point from = Geometry.along(centreLine.get(side), centreLine.get((side + 1) % 4), 0.22);
            Svg.Point to = Geometry.along(centreLine.get(side), centreLine.get((side + 1) % 4), 0.42);
            svg.arrow(from.x(), from.y(), to.x(), to.y(), "force");
        }
        bars(svg, box.inset(scale * tube.axisDistance()), tube, scale);

        svg.dimensionAcross(left, left + width, TOP + height + 24, words.number(tube.width()));
        svg.dimensionDown(edge - 12, TOP, TOP + height, words.number(tube.height()));
        double labels = TOP + 0.75 * height;
        svg.line(left + width - thickness / 4, labels, left + width + 12, labels, "dimension");
        svg.text(left + width + 15, labels, "t = " + words.number(tube.thickness()), Svg.Anchor.START);
        svg.text(
                left + width + 15, labels + 16, tube.bars() + "Ø" + words.number(tube.barDiameter()), Svg.Anchor.START);
        return svg;
    }

    /** One bar in each corner; each further bar goes to the side whose bars are farthest apart. */
    private static void bars(Svg svg, List<Svg.Point> corners, TubeSketch tube, double scale) {
        double[] sides = {
            corners.get(1).x() - corners.get(0).x(),
            corners.get(2).y() - corners.get(1).y()
        };
        int[] gaps = {1, 1, 1, 1};
        for (int bar = 4; bar < tube.bars(); bar++) {
            int widest = 0;
            for (int side = 1; side < 4; side++) {
                widest = sides[side % 2] / gaps[side] > sides[widest % 2] / gaps[widest] ? side : widest;
            }
            gaps[widest]++;
        }
        for (int side = 0; side < 4; side++) {
            for (int bar = 0; bar < gaps[side]; bar++) {
                Svg.Point point =
                        Geometry.along(corners.get(side), corners.get((side + 1) % 4), (double) bar / gaps[side]);
                svg.circle(point.x(), point.y(), Math.max(2, scale * tube.barDiameter() / 2), "bar");
            }
        }
    }

    /** Fills a band along the faces, as four walls that meet on the diagonals. */
    private static void band(Svg svg, Geometry.Box box, double thickness, String style) {
        List<Svg.Point> outer = box.inset(0);
        List<Svg.Point> inner = box.inset(thickness);
        for (int side = 0; side < 4; side++) {
            int next = (side + 1) % 4;
            svg.polygon(List.of(outer.get(side), outer.get(next), inner.get(next), inner.get(side)), style);
        }
    }
}
