package org.nocciolo.core.rules.prestress;

import static org.nocciolo.core.sheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nocciolo.core.mechanics.Stack;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;

/** The concrete of a prestressed beam: a web over the whole height, with a flange at either face or at both. */
public record Girder(Quantity web, Quantity height, Optional<Flange> top, Optional<Flange> bottom) {
    /** A flange, by its whole width. */
    public record Flange(Quantity width, Quantity depth) {}

    /** The web, or the two overhangs of a flange, with the depth of its centre. */
    private record Piece(Expr width, Expr depth, Expr centre) {
        Expr area() {
            return width.times(depth);
        }
    }

    private List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(web, height, height.over(2))));
        top.ifPresent(flange -> pieces.add(
                new Piece(overhangs(flange), flange.depth(), flange.depth().over(2))));
        bottom.ifPresent(flange -> pieces.add(new Piece(
                overhangs(flange), flange.depth(), height.minus(flange.depth().over(2)))));
        return pieces;
    }

    private Expr overhangs(Flange flange) {
        return flange.width().minus(web);
    }

    private Expr total(Function<Piece, Expr> term) {
        return sum(pieces().stream().map(term).toList());
    }

    private boolean isRectangle() {
        return top.isEmpty() && bottom.isEmpty();
    }

    Expr area() {
        return total(Piece::area);
    }

    Expr centroid(Quantity area) {
        return isRectangle()
                ? height.over(2)
                : total(piece -> piece.area().times(piece.centre())).over(area);
    }

    Expr inertia(Quantity area, Quantity centroid) {
        if (isRectangle()) {
            return web.times(height.pow(3)).over(12);
        }
        return total(piece -> piece.area()
                        .times(piece.depth()
                                .squared()
                                .over(12)
                                .plus(piece.centre().squared())))
                .minus(area.times(centroid.squared()));
    }

    /** The first moment about the centroid of everything above a fibre of the web. */
    Expr firstMomentAbove(Expr fibre, Quantity centroid) {
        Expr ofWeb = web.times(fibre).times(centroid.minus(fibre.over(2)));
        return top.map(flange -> ofWeb.plus(overhangs(flange)
                        .times(flange.depth())
                        .times(centroid.minus(flange.depth().over(2)))))
                .orElse(ofWeb);
    }

    /** The web with the flange on the side of the tendons. */
    Expr webAndBulbArea() {
        Expr ofWeb = web.times(height);
        return bottom.map(flange -> ofWeb.plus(overhangs(flange).times(flange.depth())))
                .orElse(ofWeb);
    }

    Quantity topWidth() {
        return top.map(Flange::width).orElse(web);
    }

    Quantity bottomWidth() {
        return bottom.map(Flange::width).orElse(web);
    }

    /** The depth in mm at which the bare web starts. */
    double webTop() {
        return top.map(flange -> flange.depth().base()).orElse(0.0);
    }

    double webBottom() {
        return height.base() - bottom.map(flange -> flange.depth().base()).orElse(0.0);
    }

    /** Whether any part is under 5 cm thick, for which both decrees lower what concrete may carry. */
    public boolean isThin() {
        return CubeConcrete.isThin(web)
                || Stream.concat(top.stream(), bottom.stream()).anyMatch(flange -> CubeConcrete.isThin(flange.depth()));
    }

    public Stack shape() {
        return new Stack(Stream.of(
                        new Stack.Band(topWidth().base(), 0, webTop()),
                        new Stack.Band(web.base(), webTop(), webBottom()),
                        new Stack.Band(bottomWidth().base(), webBottom(), height.base()))
                .filter(band -> band.bottom() > band.top())
                .toList());
    }

    /** Of a rectangle or a T. */
    public static Girder of(Outline outline) {
        if (outline instanceof Outline.Tee tee) {
            return new Girder(
                    tee.webWidth(),
                    tee.height(),
                    Optional.of(new Flange(tee.flangeWidth(), tee.flangeDepth())),
                    Optional.empty());
        }
        return new Girder(outline.bands(false).get(0).width(), outline.height(), Optional.empty(), Optional.empty());
    }
}
