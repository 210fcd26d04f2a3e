package org.nocciolo.figures.dm1992;

import java.util.List;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.BeamEndSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Svg;

/** The end of a beam: its stirrups, the last strut, and the bottom bars that hold it. */
final class BeamEndDrawing {
    private static final double LEFT = 20;
    private static final double SUPPORT = 50;
    private static final double RIGHT = 390;
    private static final double TOP = 50;
    private static final double HEIGHT = 100;
    private static final double CLOSEST = 4;

    private BeamEndDrawing() {}

    static Svg paint(BeamEndSketch beam, Wording words) {
        Sizes sizes = new Sizes(words, beam.units());
        double scale = HEIGHT / beam.height();
        double depth = scale * beam.depth();
        double bars = TOP + depth;
        double hangers = TOP + Math.min(HEIGHT - depth, depth / 4);
        double bottom = TOP + HEIGHT;

        Svg svg = new Svg(400, bottom + 46);
        svg.rectangle(LEFT, TOP, RIGHT - LEFT, HEIGHT, "concrete");
        svg.line(SUPPORT, bars, SUPPORT + bars - hangers, hangers, "strut");
        for (double x = SUPPORT; x < RIGHT; ) {
            svg.line(x, hangers, x, bars, "axis");
            double pitch = scale * (x < SUPPORT + depth ? beam.supportSpacing() : beam.spacing());
            x += Geometry.legiblePitch(pitch, CLOSEST);
        }
        svg.line(LEFT + 6, hangers, RIGHT, hangers, "axis");
        svg.polyline(
                List.of(new Svg.Point(LEFT + 6, bars - 24), new Svg.Point(LEFT + 6, bars), new Svg.Point(RIGHT, bars)),
                "highlight");
        svg.arrow(SUPPORT, bottom + 36, SUPPORT, bottom + 2, "force");
        svg.text(SUPPORT - 8, bottom + 24, "V", Svg.Anchor.END);
        svg.arrow(SUPPORT + 24, bottom + 16, SUPPORT + 64, bottom + 16, "highlight");
        svg.text(SUPPORT + 72, bottom + 16, words.text("drawing.endTie"), Svg.Anchor.START);
        svg.dimensionAcross(SUPPORT, SUPPORT + depth, TOP - 10, sizes.named("d", beam.depth()));
        svg.text(SUPPORT, TOP - 38, sizes.named("s_app", beam.supportSpacing()), Svg.Anchor.START);
        svg.text(RIGHT, TOP - 18, sizes.named("s", beam.spacing()), Svg.Anchor.END);
        return svg;
    }
}
