package org.nocciolo.figures;

import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.MM;

import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.TrussSketch;

/** The chords, struts and stirrups of the truss, with the stirrups that one crack crosses picked out. */
final class TrussDrawing {
    private static final double LEFT = 50;
    private static final double RIGHT = 460;
    private static final double TOP = 34;

    /** The lever arm on the page, such that the flattest crack and the most slanted stirrups still fit. */
    private static final double ARM = 100;

    private static final double BOTTOM = TOP + ARM;
    private static final double CLOSEST = 4;

    private TrussDrawing() {}

    static Svg paint(TrussSketch truss, Wording words) {
        Svg svg = new Svg(480, BOTTOM + 66);
        double strutRun = ARM * truss.cotTheta();
        double stirrupRun = ARM / Math.tan(Math.toRadians(truss.stirrupAngle()));
        double pitch = ARM * truss.spacing() / truss.leverArm();
        double crack = LEFT + 30;
        svg.rectangle(LEFT, TOP - 8, RIGHT - LEFT, ARM + 16, "concrete");
        for (double foot = crack; foot + strutRun < RIGHT; foot += strutRun + stirrupRun) {
            svg.line(foot, BOTTOM, foot + strutRun, TOP, "strut");
        }
        double drawnPitch = Geometry.legiblePitch(pitch, CLOSEST);
        for (double foot = crack + drawnPitch / 2; foot < RIGHT; foot += drawnPitch) {
            if (foot - stirrupRun > LEFT) {
                svg.line(
                        foot,
                        BOTTOM,
                        foot - stirrupRun,
                        TOP,
                        foot < crack + strutRun + stirrupRun ? "highlight" : "axis");
            }
        }
        svg.line(LEFT, TOP, RIGHT, TOP, "strut");
        svg.line(LEFT, BOTTOM, RIGHT, BOTTOM, "member");
        svg.dimensionDown(LEFT - 14, TOP, BOTTOM, "z = " + words.number(truss.leverArm()));
        svg.dimensionAcross(
                crack,
                crack + strutRun + stirrupRun,
                BOTTOM + 32,
                words.number(truss.leverArm() * (strutRun + stirrupRun) / ARM));
        svg.text(RIGHT, 12, words.text("drawing.compressionChord"), Svg.Anchor.END);
        svg.text(
                LEFT,
                BOTTOM + 54,
                "θ = " + words.amount(Math.toDegrees(Math.atan(1 / truss.cotTheta())), DEGREE) + ";  α = "
                        + words.amount(truss.stirrupAngle(), DEGREE) + ";  s = " + words.amount(truss.spacing(), MM),
                Svg.Anchor.START);
        svg.text(RIGHT, BOTTOM + 54, words.text("drawing.tensionChord"), Svg.Anchor.END);
        return svg;
    }
}
