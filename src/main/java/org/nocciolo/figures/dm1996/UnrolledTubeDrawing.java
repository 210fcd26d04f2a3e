package org.nocciolo.figures.dm1996;

import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.UnrolledTubeSketch;
import org.nocciolo.figures.Geometry;
import org.nocciolo.figures.Svg;

/** The walls of a tube laid flat, with one turn of a crack at 45° and the stirrups and bars that it cuts. */
final class UnrolledTubeDrawing {
    private static final double LEFT = 70;
    private static final double RIGHT = 390;
    private static final double TOP = 10;
    private static final double AROUND = 200;
    private static final double CRACK = 130;
    private static final double CLOSEST = 5;

    private UnrolledTubeDrawing() {}

    static Svg paint(UnrolledTubeSketch tube, Wording words) {
        double perimeter = 2 * (tube.across() + tube.down());
        double scale = AROUND / perimeter;
        double bottom = TOP + AROUND;
        Svg svg = new Svg(400, bottom + 40);
        svg.rectangle(LEFT, TOP, RIGHT - LEFT, AROUND, "concrete");
        double pitch = scale * tube.spacing();
        double drawn = Geometry.legiblePitch(pitch, CLOSEST);
        for (double x = LEFT + (CRACK + drawn / 2 - LEFT) % drawn; x < RIGHT; x += drawn) {
            svg.line(x, TOP, x, bottom, x > CRACK && x < CRACK + AROUND ? "highlight" : "dimension");
        }
        double y = TOP;
        for (int wall = 0; wall < 4; wall++) {
            double next = y + scale * (wall % 2 == 0 ? tube.across() : tube.down());
            svg.line(LEFT, y, RIGHT, y, "member");
            svg.text(LEFT - 6, (y + next) / 2, wall % 2 == 0 ? "b_e" : "h_e", Svg.Anchor.END);
            y = next;
        }
        svg.line(CRACK, bottom, CRACK + AROUND, TOP, "strut");
        svg.dimensionDown(LEFT - 40, TOP, bottom, "u_e = " + words.number(perimeter));
        svg.dimensionAcross(CRACK, CRACK + AROUND, bottom + 30, "u_e = " + words.number(perimeter));
        return svg;
    }
}
