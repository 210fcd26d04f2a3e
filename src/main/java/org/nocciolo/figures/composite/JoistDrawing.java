package org.nocciolo.figures.composite;

import static org.nocciolo.core.sheet.Unit.KN;

import java.util.List;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.JoistSketch;
import org.nocciolo.core.sketches.JoistStressSketch;
import org.nocciolo.figures.Labels;
import org.nocciolo.figures.Motifs;
import org.nocciolo.figures.Svg;

/** A joist with its slab: dimensioned, or beside its stress diagram with compression to the right. */
final class JoistDrawing {
    private static final double STRESS_LEFT = 255;
    private static final double STRESS_WIDTH = 125;
    private static final double FORCES = 420;
    private static final double LINE = 13;

    private final JoistSketch section;
    private final double left;
    private final double top;
    private final double scale;

    private JoistDrawing(JoistSketch section, double left, double top, double width, double height) {
        this.section = section;
        this.left = left;
        this.top = top;
        this.scale = Math.min(width / section.spacing(), height / section.height());
    }

    static Svg section(JoistSketch section, Wording words) {
        JoistDrawing frame = new JoistDrawing(section, 30, 26, 260, 150);
        double bottom = frame.y(section.height());
        double right = frame.x(section.spacing() / 2);
        Svg svg = new Svg(right + 34, bottom + 32);
        frame.draw(svg);
        double half = section.joistWidth() / 2;
        double joist = frame.y(section.slab() + section.boards());
        svg.dimensionAcross(frame.left, right, frame.top - 8, words.number(section.spacing()));
        svg.dimensionAcross(frame.x(-half), frame.x(half), bottom + 24, words.number(section.joistWidth()));
        svg.dimensionDown(frame.left - 8, frame.top, frame.y(section.slab()), words.number(section.slab()));
        svg.dimensionDown(frame.x(-half) - 12, joist, bottom, words.number(section.joistHeight()));
        if (section.boards() > 0) {
            svg.text(
                    right + 5, (frame.y(section.slab()) + joist) / 2, words.number(section.boards()), Svg.Anchor.START);
        }
        return svg;
    }

    /** The slab is cut short, so that the depths can be drawn large. */
    static Svg stresses(JoistStressSketch stresses, Wording words) {
        JoistSketch whole = stresses.section();
        double shown = Math.min(whole.spacing(), Math.max(whole.height(), 1.5 * whole.joistWidth()));
        JoistSketch section =
                new JoistSketch(shown, whole.slab(), whole.boards(), whole.joistWidth(), whole.joistHeight());
        JoistDrawing frame = new JoistDrawing(section, 10, 40, 190, 190);
        double slabBottom = frame.y(section.slab());
        double joistTop = frame.y(section.slab() + section.boards());
        double bottom = frame.y(section.height());
        Svg svg = new Svg(480, Math.max(bottom, frame.top + 4 * LINE) + 16);
        frame.draw(svg);

        double least = Math.min(stresses.slabBottom(), stresses.joistBottom());
        double range = Math.max(stresses.slabTop(), stresses.joistTop()) - least;
        double reach = range > 0 ? STRESS_WIDTH / range : 0;
        double zero = STRESS_LEFT - reach * least;
        Motifs.linearStress(
                svg, zero, frame.top, slabBottom, reach * stresses.slabTop(), reach * stresses.slabBottom());
        Motifs.linearStress(svg, zero, joistTop, bottom, reach * stresses.joistTop(), reach * stresses.joistBottom());
        svg.line(zero, frame.top, zero, bottom, "axis");
        svg.text(zero, 10, "σ [MPa]", Svg.Anchor.MIDDLE);
        List<Double> values =
                List.of(stresses.slabTop(), stresses.slabBottom(), stresses.joistTop(), stresses.joistBottom());
        List<Double> levels = Labels.spread(List.of(frame.top, slabBottom, joistTop, bottom), LINE);
        for (int i = 0; i < values.size(); i++) {
            double stress = values.get(i);
            svg.text(
                    zero + reach * stress + (stress < 0 ? -4 : 4),
                    levels.get(i),
                    words.number(stress),
                    stress < 0 ? Svg.Anchor.END : Svg.Anchor.START);
        }

        double push = (frame.top + slabBottom) / 2;
        double pull = (joistTop + bottom) / 2;
        svg.arrow(FORCES, push, FORCES + 34, push, "force");
        svg.arrow(FORCES + 34, pull, FORCES, pull, "force");
        svg.dimensionDown(FORCES + 54, push, pull, "d_G");
        svg.text(478, 10, "N = " + words.amount(stresses.axial(), KN), Svg.Anchor.END);
        return svg;
    }

    /** From a distance to the side of the joist's axis. */
    private double x(double across) {
        return left + scale * (section.spacing() / 2 + across);
    }

    private double y(double depth) {
        return top + scale * depth;
    }

    private void draw(Svg svg) {
        double width = scale * section.spacing();
        double joist = section.slab() + section.boards();
        svg.rectangle(left, top, width, scale * section.slab(), "concrete");
        svg.line(left, y(section.slab() / 2), left + width, y(section.slab() / 2), "neutral");
        svg.rectangle(left, y(section.slab()), width, scale * section.boards(), "timber");
        svg.rectangle(
                x(-section.joistWidth() / 2),
                y(joist),
                scale * section.joistWidth(),
                scale * section.joistHeight(),
                "timber");
        double head = y(section.slab() / 4);
        svg.line(x(0), head, x(0), y(joist + section.joistHeight() / 3), "highlight");
        svg.line(x(0) - 4, head, x(0) + 4, head, "highlight");
    }
}
