package org.nocciolo.figures.dm1992;

import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.SpiralSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Svg;

/** A hooped column in plan and from the side, with its core picked out. */
final class SpiralDrawing {
    private static final double SIZE = 140;
    private static final double TOP = 30;
    private static final double PLAN = 85;
    private static final double SIDE = 255;
    private static final double CLOSEST = 5;

    private SpiralDrawing() {}

    static Svg paint(SpiralSketch sketch, Wording words) {
        Sizes sizes = new Sizes(words, sketch.units());
        double scale = SIZE / sketch.outer();
        double core = scale * sketch.core() / 2;
        double bar = Math.max(2, scale * sketch.bar() / 2);
        double ring = core - bar - 1;
        double middle = TOP + SIZE / 2;
        double bottom = TOP + SIZE;

        Svg svg = new Svg(340, bottom + 30);
        svg.circle(PLAN, middle, SIZE / 2, "concrete");
        svg.circle(PLAN, middle, core, "compression");
        svg.circle(PLAN, middle, core, "highlight");
        for (int each = 0; each < sketch.bars(); each++) {
            double angle = 2 * Math.PI * each / sketch.bars();
            svg.circle(PLAN + ring * Math.cos(angle), middle + ring * Math.sin(angle), bar, "bar");
        }
        svg.dimensionAcross(PLAN - core, PLAN + core, TOP - 10, sizes.named("D_n", sketch.core()));
        svg.text(PLAN, bottom + 16, sketch.bars() + "Ø" + words.number(sketch.bar()), Svg.Anchor.MIDDLE);

        svg.rectangle(SIDE - SIZE / 2, TOP, SIZE, SIZE, "concrete");
        svg.rectangle(SIDE - core, TOP, 2 * core, SIZE, "compression");
        svg.line(SIDE - ring, TOP, SIDE - ring, bottom, "member");
        svg.line(SIDE + ring, TOP, SIDE + ring, bottom, "member");
        double pitch = scale * sketch.pitch();
        double drawn = Math.min(SIZE, Geometry.legiblePitch(pitch, CLOSEST));
        for (double y = TOP + SIZE % drawn / 2; y + drawn <= bottom; y += drawn) {
            svg.line(SIDE + core, y + drawn / 2, SIDE - core, y + drawn, "dimension");
            svg.line(SIDE - core, y, SIDE + core, y + drawn / 2, "highlight");
        }
        svg.text(SIDE, bottom + 16, words.text("drawing.pitch") + " " + sizes.of(sketch.pitch()), Svg.Anchor.MIDDLE);
        return svg;
    }
}
