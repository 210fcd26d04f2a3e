package org.nocciolo.figures;

import static org.nocciolo.core.sheet.Unit.M;

import java.util.Collections;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.BeamSketch;

/** A beam on its supports, with its loads and its spans. */
final class BeamDrawing {
    private static final double LEFT = 20;
    private static final double LENGTH = 440;
    private static final double LEVEL = 76;
    private static final double TALLEST_LOAD = 40;

    private BeamDrawing() {}

    static Svg paint(BeamSketch beam, Wording words) {
        Svg svg = new Svg(480, 150);
        double scale =
                LENGTH / beam.spans().stream().mapToDouble(Double::doubleValue).sum();
        double heaviest = Collections.max(beam.loads());
        svg.text(LEFT, 8, "q [kN/m]", Svg.Anchor.START);
        double start = LEFT;
        support(svg, start, 0);
        for (int span = 0; span < beam.spans().size(); span++) {
            double end = start + scale * beam.spans().get(span);
            double top = LEVEL - 4 - TALLEST_LOAD * beam.loads().get(span) / heaviest;
            svg.rectangle(start, top, end - start, LEVEL - 4 - top, "load");
            int arrows = Math.max(1, (int) ((end - start) / 18));
            for (int i = 0; i < arrows; i++) {
                double x = start + (end - start) * (i + 0.5) / arrows;
                svg.arrow(x, top, x, LEVEL - 4, "dimension");
            }
            svg.text((start + end) / 2, top - 9, words.number(beam.loads().get(span)), Svg.Anchor.MIDDLE);
            svg.dimensionAcross(
                    start, end, LEVEL + 64, words.amount(beam.spans().get(span), M));
            support(svg, end, span + 1);
            start = end;
        }
        svg.line(LEFT, LEVEL, LEFT + LENGTH, LEVEL, "member");
        for (int i = 0; i < beam.sections().size(); i++) {
            double x = LEFT + scale * beam.sections().get(i);
            svg.line(x, LEVEL - 10, x, LEVEL + 10, "highlight");
            svg.text(x + (i == 0 ? 0 : 16), LEVEL + (i == 0 ? 19 : 12), "S" + (i + 1), Svg.Anchor.MIDDLE);
        }
        return svg;
    }

    private static void support(Svg svg, double x, int index) {
        Motifs.support(svg, x, LEVEL, String.valueOf((char) ('A' + index)));
    }
}
