package org.nocciolo.figures.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.PunchingSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Svg;

/** The plan of a slab at a column, with the control perimeters and the legs of the links. */
final class PunchingDrawing {
    private static final double SIZE = 180;
    private static final double MARGIN = 28;
    private static final int CHORDS_PER_QUARTER = 12;

    private final PunchingSketch plan;
    private final double scale;
    private final double reach;

    /** The top left corner of the column on the page. */
    private final Svg.Point origin;

    private PunchingDrawing(PunchingSketch plan) {
        this.plan = plan;
        double lastLinks =
                plan.links().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        reach = 1.2 * Math.max(Math.max(plan.control(), lastLinks), plan.outer().orElse(0));
        double toLeft = plan.freeEdges() > 0 ? 0 : reach;
        double toTop = plan.freeEdges() > 1 ? 0 : reach;
        scale = SIZE / Math.max(toLeft + plan.across() + reach, toTop + plan.down() + reach);
        origin = new Svg.Point(MARGIN + scale * toLeft, MARGIN + scale * toTop);
    }

    static Svg paint(PunchingSketch plan, Wording words) {
        return new PunchingDrawing(plan).paint(words);
    }

    private Svg paint(Wording words) {
        Svg.Point far = onPage(plan.across() + reach, plan.down() + reach);
        Svg svg = new Svg(far.x() + 126, Math.max(far.y() + 6, MARGIN + 60));
        svg.rectangle(MARGIN, MARGIN, far.x() - MARGIN, far.y() - MARGIN, "concrete");
        if (plan.freeEdges() > 0) {
            svg.line(MARGIN, MARGIN, MARGIN, far.y(), "member");
        }
        if (plan.freeEdges() > 1) {
            svg.line(MARGIN, MARGIN, far.x(), MARGIN, "member");
        }
        Svg.Point corner = onPage(plan.across(), plan.down());
        if (plan.round()) {
            svg.polygon(perimeter(0), "compression");
        } else {
            svg.rectangle(origin.x(), origin.y(), corner.x() - origin.x(), corner.y() - origin.y(), "compression");
        }
        svg.dimensionAcross(origin.x(), corner.x(), MARGIN - 10, words.number(plan.across()));
        svg.dimensionDown(MARGIN - 10, origin.y(), corner.y(), words.number(plan.down()));
        svg.polyline(perimeter(plan.control()), "highlight");
        legend(svg, far.x(), MARGIN + 10, "highlight", "u_1 " + words.text("drawing.punchingDistance", plan.control()));
        plan.outer().ifPresent(distance -> {
            svg.polyline(perimeter(distance), "neutral");
            legend(svg, far.x(), MARGIN + 30, "neutral", "u_out " + words.text("drawing.punchingDistance", distance));
        });
        plan.links().forEach(distance -> legs(svg, perimeter(distance)));
        return svg;
    }

    private static void legend(Svg svg, double left, double y, String style, String text) {
        svg.line(left + 8, y, left + 26, y, style);
        svg.text(left + 31, y, text, Svg.Anchor.START);
    }

    private Svg.Point onPage(double x, double y) {
        return new Svg.Point(origin.x() + scale * x, origin.y() + scale * y);
    }

    /** The line at a distance from the column, clockwise, from one free edge to the other or back to its start. */
    private List<Svg.Point> perimeter(double distance) {
        double inset = plan.round() ? plan.across() / 2 : 0;
        List<Svg.Point> centres = List.of(
                onPage(plan.across() - inset, inset),
                onPage(plan.across() - inset, plan.down() - inset),
                onPage(inset, plan.down() - inset),
                onPage(inset, inset));
        double radius = scale * (inset + distance);
        List<Svg.Point> points = new ArrayList<>();
        if (plan.freeEdges() > 0) {
            points.add(plan.freeEdges() == 1 ? onPage(0, -distance) : onPage(plan.across() + distance, 0));
        }
        int lastQuarter = plan.freeEdges() == 0 ? 3 : 1;
        for (int quarter = plan.freeEdges() == 2 ? 1 : 0; quarter <= lastQuarter; quarter++) {
            for (int chord = 0; chord <= CHORDS_PER_QUARTER; chord++) {
                double angle = Math.PI / 2 * (quarter + (double) chord / CHORDS_PER_QUARTER);
                Svg.Point centre = centres.get(quarter);
                points.add(new Svg.Point(centre.x() + radius * Math.sin(angle), centre.y() - radius * Math.cos(angle)));
            }
        }
        points.add(plan.freeEdges() == 0 ? points.get(0) : onPage(0, plan.down() + distance));
        return points;
    }

    /** Spreads the legs evenly along a line, half a gap from each of its ends. */
    private void legs(Svg svg, List<Svg.Point> line) {
        double[] lengths = IntStream.range(1, line.size())
                .mapToDouble(i -> Math.hypot(
                        line.get(i).x() - line.get(i - 1).x(),
                        line.get(i).y() - line.get(i - 1).y()))
                .toArray();
        double gap = Arrays.stream(lengths).sum() / plan.legs();
        double next = gap / 2;
        for (int i = 0; i < lengths.length; i++) {
            while (next < lengths[i]) {
                Svg.Point leg = Geometry.along(line.get(i), line.get(i + 1), next / lengths[i]);
                svg.circle(leg.x(), leg.y(), 1.8, "bar");
                next += gap;
            }
            next -= lengths[i];
        }
    }
}
