package org.nocciolo.core.rules.section;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.nocciolo.core.mechanics.Circle;
import org.nocciolo.core.mechanics.Shape;
import org.nocciolo.core.mechanics.Stack;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;

/** The concrete of a section in the quantities of a sheet, so that its properties can be shown as formulas. */
public sealed interface Outline {
    Quantity height();

    List<Quantity> sizes();

    Shape shape();

    Expr area();

    /** The depth of the centroid from the top face. */
    Expr centroid();

    /** The second moment of area about the centroid, whose depth is given. */
    Expr inertia(Quantity centroid);

    /** The rectangles met on going in from the top face, or from the bottom one if flipped; none for a circle. */
    List<Band> bands(boolean flipped);

    /**
     * The area (order 0), or the first or second moment about the line at {@code x}, of the concrete within a positive
     * {@code x} of the top face, or of the bottom one if flipped. Empty for a circle, where it is left to the solver.
     */
    default Optional<Expr> zoneMoment(Quantity x, int order, boolean flipped) {
        List<Expr> terms = new ArrayList<>();
        Expr fromStart = x;
        for (Band band : bands(flipped)) {
            if (fromStart.base() <= 0) {
                break;
            }
            Expr fromEnd = x.minus(band.end());
            Expr span = fromEnd.base() > 0
                    ? raised(fromStart, order).minus(raised(fromEnd, order))
                    : raised(fromStart, order);
            terms.add(
                    order == 0
                            ? band.width().times(span)
                            : band.width().times(span).over(order + 1));
            fromStart = fromEnd;
        }
        return terms.isEmpty() ? Optional.empty() : Optional.of(sum(terms));
    }

    private static Expr raised(Expr distance, int order) {
        return order == 0 ? distance : distance.pow(order + 1);
    }

    /** A rectangle that reaches from the end of the one before it to the distance {@code end} from the face. */
    record Band(Quantity width, Expr end) {}

    /** A rectangle. */
    record Rectangle(Quantity width, Quantity height) implements Outline {
        @Override
        public List<Quantity> sizes() {
            return List.of(width, height);
        }

        @Override
        public Shape shape() {
            return Stack.rectangle(width.base(), height.base());
        }

        @Override
        public Expr area() {
            return width.times(height);
        }

        @Override
        public Expr centroid() {
            return height.over(2);
        }

        @Override
        public Expr inertia(Quantity centroid) {
            return width.times(height.pow(3)).over(12);
        }

        @Override
        public List<Band> bands(boolean flipped) {
            return List.of(new Band(width, height));
        }
    }

    /** A T with its flange on top. */
    record Tee(Quantity flangeWidth, Quantity flangeDepth, Quantity webWidth, Quantity height) implements Outline {
        @Override
        public List<Quantity> sizes() {
            return List.of(flangeWidth, flangeDepth, webWidth, height);
        }

        @Override
        public Shape shape() {
            return Stack.tee(flangeWidth.base(), flangeDepth.base(), webWidth.base(), height.base());
        }

        @Override
        public Expr area() {
            return overEachPart((width, depth) -> width.times(depth));
        }

        @Override
        public Expr centroid() {
            return overEachPart((width, depth) -> width.times(depth.squared())).over(of(2).times(area()));
        }

        @Override
        public Expr inertia(Quantity centroid) {
            return overEachPart((width, depth) -> width.times(depth.pow(3)))
                    .over(3)
                    .minus(area().times(centroid.squared()));
        }

        /** Adds the web over its whole depth to the two overhangs, both of which start at the top face. */
        private Expr overEachPart(BiFunction<Expr, Expr, Expr> term) {
            return term.apply(webWidth, height).plus(term.apply(flangeWidth.minus(webWidth), flangeDepth));
        }

        @Override
        public List<Band> bands(boolean flipped) {
            return flipped
                    ? List.of(new Band(webWidth, height.minus(flangeDepth)), new Band(flangeWidth, height))
                    : List.of(new Band(flangeWidth, flangeDepth), new Band(webWidth, height));
        }
    }

    /** A solid circle, whose height is its diameter. */
    record Round(Quantity height) implements Outline {
        @Override
        public List<Quantity> sizes() {
            return List.of(height);
        }

        @Override
        public Shape shape() {
            return new Circle(height.base());
        }

        @Override
        public Expr area() {
            return circleArea(height);
        }

        @Override
        public Expr centroid() {
            return height.over(2);
        }

        @Override
        public Expr inertia(Quantity centroid) {
            return pi().times(height.pow(4)).over(64);
        }

        @Override
        public List<Band> bands(boolean flipped) {
            return List.of();
        }
    }
}
