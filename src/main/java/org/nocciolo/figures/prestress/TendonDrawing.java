package org.nocciolo.figures.prestress;

import static org.nocciolo.core.sheet.Unit.M;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.TendonSketch;
import org.nocciolo.figures.Motifs;
import org.nocciolo.figures.Svg;

/** The tendon in the elevation of its beam. Depths are drawn to a larger scale than lengths, or it would look straight. */
final class TendonDrawing {
    private static final double LEFT = 62;
    private static final double RIGHT = 358;
    private static final double TOP = 26;
    private static final double BOTTOM = 126;
    private static final int CHORDS = 32;

    private TendonDrawing() {}

    static Svg paint(TendonSketch beam, Wording words) {
        Svg svg = new Svg(400, BOTTOM + 58);
        DoubleUnaryOperator level = depth -> TOP + (BOTTOM - TOP) * depth / beam.height();
        DoubleFunction<String> size =
                millimetres -> words.amount(millimetres / beam.unit().scale(), beam.unit());
        double middle = (LEFT + RIGHT) / 2;
        double end = level.applyAsDouble(beam.endDepth());
        double lowest = level.applyAsDouble(beam.centreDepth());
        double centroid = level.applyAsDouble(beam.centroid());

        svg.rectangle(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP, "concrete");
        svg.line(LEFT, centroid, RIGHT, centroid, "neutral");
        svg.text(middle + 60, centroid - 9, words.text("drawing.prestressCentroid"), Svg.Anchor.MIDDLE);
        svg.polyline(
                IntStream.rangeClosed(0, CHORDS)
                        .mapToDouble(i -> (double) i / CHORDS)
                        .mapToObj(along -> new Svg.Point(
                                LEFT + (RIGHT - LEFT) * along, end + 4 * (lowest - end) * along * (1 - along)))
                        .toList(),
                "highlight");
        svg.dimensionDown(middle, TOP, lowest, "");
        svg.text(middle, TOP - 12, "d_p = " + size.apply(beam.centreDepth()), Svg.Anchor.MIDDLE);
        svg.dimensionDown(RIGHT + 32, TOP, BOTTOM, size.apply(beam.height()));
        if (beam.jacked()) {
            svg.rectangle(LEFT - 4, end - 8, 4, 16, "bar");
            svg.rectangle(RIGHT, end - 8, 4, 16, "bar");
            svg.arrow(LEFT - 6, end, LEFT - 40, end - 34 * 4 * (lowest - end) / (RIGHT - LEFT), "force");
            svg.text(LEFT - 8, end + 16, words.text("drawing.prestressJack"), Svg.Anchor.END);
            svg.dimensionDown(
                    LEFT + 24,
                    TOP,
                    end,
                    words.number(beam.endDepth() / beam.unit().scale()));
        }
        Motifs.support(svg, LEFT, BOTTOM, "A");
        Motifs.support(svg, RIGHT, BOTTOM, "B");
        svg.dimensionAcross(LEFT, RIGHT, BOTTOM + 46, words.amount(beam.span() / M.scale(), M));
        return svg;
    }
}
