package org.nocciolo.figures;

import java.util.List;

/** Points and distances on the page that several drawings need. */
public final class Geometry {
    private Geometry() {}

    /** The point at a share of the way from one to the other. */
    public static Svg.Point along(Svg.Point from, Svg.Point to, double share) {
        return new Svg.Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    /** The least multiple of a pitch that keeps bars {@code closest} apart: any closer, they would merge into a blot. */
    public static double legiblePitch(double pitch, double closest) {
        return pitch * Math.ceil(closest / pitch);
    }

    /** A rectangle on the page. */
    public record Box(double left, double top, double width, double height) {
        /** The corners, clockwise from the top left, of the rectangle this far inside. */
        public List<Svg.Point> inset(double by) {
            return List.of(
                    new Svg.Point(left + by, top + by),
                    new Svg.Point(left + width - by, top + by),
                    new Svg.Point(left + width - by, top + height - by),
                    new Svg.Point(left + by, top + height - by));
        }
    }
}
