package org.nocciolo.figures.dm1992;

import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.MorschSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Svg;

/** A crack at 45°, with the stirrups and bent bars that cross it picked out. */
final class MorschDrawing {
    private static final double LEFT = 50;
    private static final double RIGHT = 370;
    private static final double TOP = 20;
    private static final double ARM = 110;
    private static final double BOTTOM = TOP + ARM;
    private static final double CRACK = 130;
    private static final double CLOSEST = 4;

    private MorschDrawing() {}

    static Svg paint(MorschSketch web, Wording words) {
        Sizes size = new Sizes(words, web.units());
        Svg svg = new Svg(380, BOTTOM + 42);
        svg.rectangle(LEFT, TOP - 8, RIGHT - LEFT, ARM + 16, "concrete");
        bars(svg, web.stirrups(), web.leverArm());
        web.bent().ifPresent(row -> bars(svg, row, web.leverArm()));
        svg.line(CRACK, BOTTOM, CRACK + ARM, TOP, "neutral");
        svg.line(LEFT, TOP, RIGHT, TOP, "strut");
        svg.line(LEFT, BOTTOM, RIGHT, BOTTOM, "member");
        svg.dimensionDown(LEFT - 14, TOP, BOTTOM, "z = " + size.of(web.leverArm()));
        svg.text(LEFT, BOTTOM + 28, "s = " + size.of(web.stirrups().spacing()), Svg.Anchor.START);
        web.bent().ifPresent(row -> svg.text(RIGHT, BOTTOM + 28, "s_p = " + size.of(row.spacing()), Svg.Anchor.END));
        return svg;
    }

    private static void bars(Svg svg, MorschSketch.Row row, double leverArm) {
        double run = ARM / Math.tan(Math.toRadians(row.angle()));
        double pitch = ARM * row.spacing() / leverArm;
        double drawn = Geometry.legiblePitch(pitch, CLOSEST);
        double first = CRACK + Math.min(drawn, ARM + run) / 2;
        for (double foot = first - drawn * Math.floor((first - LEFT) / drawn); foot < RIGHT; foot += drawn) {
            if (foot - run > LEFT) {
                svg.line(
                        foot, BOTTOM, foot - run, TOP, foot > CRACK && foot < CRACK + ARM + run ? "highlight" : "axis");
            }
        }
    }
}
