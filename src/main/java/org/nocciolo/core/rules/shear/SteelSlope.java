package org.nocciolo.core.rules.shear;

import static org.nocciolo.core.sheet.Formulas.cot;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sin;

import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;

/** What the angle of shear steel to the axis does to the formulas of the truss. At 90° its terms are left out. */
public record SteelSlope(Quantity angle) {
    public boolean isVertical() {
        return angle.value() == 90;
    }

    /** cot θ + cot α: the length of member that a crack draws steel from, over the lever arm. */
    public Expr reach(Quantity cotTheta) {
        return isVertical() ? cotTheta : cotTheta.plus(cot(angle));
    }

    /** cot θ − cot α, on which the extra pull in the tension bars depends. */
    public Expr slant(Quantity cotTheta) {
        return isVertical() ? cotTheta : cotTheta.minus(cot(angle));
    }

    /** The shear that the steel carries, from its yield force over a length of one lever arm. */
    public Expr shearFrom(Expr force, Quantity cotTheta) {
        return upright(force.times(reach(cotTheta)));
    }

    /** A value times sin α. */
    public Expr upright(Expr value) {
        return isVertical() ? value : value.times(sin(angle));
    }

    /** The greatest spacing of vertical steel, times 1 + cot α. */
    public Expr stretched(Expr spacingLimit) {
        return isVertical() ? spacingLimit : spacingLimit.times(one().plus(cot(angle)));
    }
}
