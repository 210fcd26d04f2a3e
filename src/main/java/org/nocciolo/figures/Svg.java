package org.nocciolo.figures;

import java.util.List;
import java.util.Locale;
import org.nocciolo.content.texts.Markup;

/** A drawing under construction. Its looks come from the style sheet, through the classes that shapes are given. */
public final class Svg {
    private static final int USUAL_LENGTH = 2500;
    private static final double TICK = 3;
    private static final double ARROW_HEAD = 6;
    /** A drawing this wide shrinks so much in a panel that its text needs to be larger. */
    private static final double BROAD = 420;

    private final StringBuilder shapes = new StringBuilder(USUAL_LENGTH);
    private final double width;
    private final double height;

    /** A point in the drawing's units, with y downwards. */
    public record Point(double x, double y) {}

    /** Which point of a text lies at its position. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    public Svg(double width, double height) {
        this.width = width;
        this.height = height;
    }

    public void line(double x1, double y1, double x2, double y2, String style) {
        open("line", style)
                .attribute("x1", x1)
                .attribute("y1", y1)
                .attribute("x2", x2)
                .attribute("y2", y2)
                .write("/>");
    }

    public void circle(double x, double y, double radius, String style) {
        open("circle", style)
                .attribute("cx", x)
                .attribute("cy", y)
                .attribute("r", radius)
                .write("/>");
    }

    public void rectangle(double x, double y, double across, double down, String style) {
        polygon(
                List.of(
                        new Point(x, y),
                        new Point(x + across, y),
                        new Point(x + across, y + down),
                        new Point(x, y + down)),
                style);
    }

    public void polygon(List<Point> points, String style) {
        open("polygon", style).through(points);
    }

    public void polyline(List<Point> points, String style) {
        open("polyline", style).through(points);
    }

    /** A line with a head at its second end. */
    public void arrow(double x1, double y1, double x2, double y2, String style) {
        double angle = Math.atan2(y2 - y1, x2 - x1);
        line(x1, y1, x2, y2, style);
        polyline(
                List.of(
                        new Point(x2 - ARROW_HEAD * Math.cos(angle - 0.4), y2 - ARROW_HEAD * Math.sin(angle - 0.4)),
                        new Point(x2, y2),
                        new Point(x2 - ARROW_HEAD * Math.cos(angle + 0.4), y2 - ARROW_HEAD * Math.sin(angle + 0.4))),
                style);
    }

    /** @param notation text whose symbols have their subscripts after an underscore; y is its middle */
    public void text(double x, double y, String notation, Anchor anchor) {
        label(x, y, notation, anchor, "");
    }

    /** A text that lines may cross, which it hides. */
    public void textOverLines(double x, double y, String notation, Anchor anchor) {
        label(x, y, notation, anchor, " class=\"over\"");
    }

    /** A dimension line across the page, with its text above. */
    public void dimensionAcross(double fromX, double toX, double y, String notation) {
        dimension(fromX, y, toX, y);
        text((fromX + toX) / 2, y - clearance(notation), notation, Anchor.MIDDLE);
    }

    /** A dimension line down the page, with its text turned and to the left. */
    public void dimensionDown(double x, double fromY, double toY, String notation) {
        double middle = (fromY + toY) / 2;
        double beside = x - clearance(notation);
        dimension(x, fromY, x, toY);
        label(
                beside,
                middle,
                notation,
                Anchor.MIDDLE,
                " transform=\"rotate(-90 " + rounded(beside) + " " + rounded(middle) + ")\"");
    }

    /** @param description what the drawing shows, for those who cannot see it */
    public String markup(String description) {
        return "<svg class=\"drawing" + (width >= BROAD ? " broad" : "")
                + "\" xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + rounded(width) + " "
                + rounded(height) + "\" width=\"" + rounded(1.2 * width) + "\" role=\"img\" aria-label=\""
                + Markup.escape(description) + "\">" + shapes + "</svg>";
    }

    /** From a dimension line to the middle of its text, which a subscript makes deeper. */
    private static double clearance(String notation) {
        return notation.contains("_") ? 11 : 8;
    }

    private void dimension(double x1, double y1, double x2, double y2) {
        line(x1, y1, x2, y2, "dimension");
        line(x1 - TICK, y1 + TICK, x1 + TICK, y1 - TICK, "dimension");
        line(x2 - TICK, y2 + TICK, x2 + TICK, y2 - TICK, "dimension");
    }

    private void label(double x, double y, String notation, Anchor anchor, String attributes) {
        // The zero-width space carries the return to the baseline, even at the end of the text.
        String content = Markup.symbols(notation)
                .replace("<sub>", "<tspan class=\"sub\" dy=\"3\">")
                .replace("</sub>", "</tspan><tspan dy=\"-3\">\u200b</tspan>");
        write("<text").attribute("x", x).attribute("y", y + 4);
        write(" text-anchor=\"").write(anchor.name().toLowerCase(Locale.ROOT)).write("\"");
        write(attributes).write(">").write(content).write("</text>");
    }

    private Svg open(String element, String style) {
        return write("<").write(element).write(" class=\"").write(style).write("\"");
    }

    private Svg attribute(String name, double value) {
        return write(" ").write(name).write("=\"").write(value).write("\"");
    }

    private void through(List<Point> points) {
        write(" points=\"");
        String separator = "";
        for (Point point : points) {
            write(separator).write(point.x()).write(",").write(point.y());
            separator = " ";
        }
        write("\"/>");
    }

    private Svg write(String markup) {
        shapes.append(markup);
        return this;
    }

    private Svg write(double coordinate) {
        appendRounded(shapes, coordinate);
        return this;
    }

    private static String rounded(double coordinate) {
        return appendRounded(new StringBuilder(), coordinate).toString();
    }

    /** To a tenth. Printing it as a double would be most of the time that a drawing takes. */
    private static StringBuilder appendRounded(StringBuilder text, double coordinate) {
        if (!Double.isFinite(coordinate)) {
            return text.append(coordinate);
        }
        long tenths = (long) Math.rint(Math.abs(coordinate) * 10);
        return text.append(coordinate < 0 ? "-" : "")
                .append(tenths / 10)
                .append('.')
                .append((int) (tenths % 10));
    }
}
