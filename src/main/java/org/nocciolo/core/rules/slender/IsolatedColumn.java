package org.nocciolo.core.rules.slender;

import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Unit.M;

import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;

/**
 * A column of constant, symmetric section, bent in one plane by its end moments alone.
 *
 * @param lengthFactor its effective length over its length
 * @param braced whether other members hold its ends against sway
 */
public record IsolatedColumn(
        Concrete concrete,
        Steel steel,
        CrossSection section,
        Quantity length,
        Quantity lengthFactor,
        boolean braced,
        Loading loading) {

    /**
     * The first-order actions.
     *
     * @param greater the end moment of greater size, not negative
     * @param lesser the other one, positive if it stretches the same side
     * @param creep the final creep coefficient of this concrete
     * @param lastingShare the quasi-permanent moment over the design one
     */
    public record Loading(Quantity axial, Quantity greater, Quantity lesser, Quantity creep, Quantity lastingShare) {}

    public IsolatedColumn withLength(double metres) {
        return new IsolatedColumn(
                concrete, steel, section, Quantity.constant(length.symbol(), metres, M), lengthFactor, braced, loading);
    }

    /** Whether it is a rectangle that would buckle sooner out of the plane of bending. */
    public boolean isThinnerInTheOtherPlane() {
        return section.outline() instanceof Outline.Rectangle sides
                && sides.width().base() < sides.height().base();
    }

    /** The second moment of the bars about the centroid of the concrete. */
    Expr steelInertia() {
        return sum(section.layers().stream()
                .map(layer -> layer.area()
                        .times(layer.depth().minus(section.centroid()).squared()))
                .toList());
    }
}
