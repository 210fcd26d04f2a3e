package org.nocciolo.core.rules.shear;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Optional;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.StepDraft;

/**
 * The truss of a member with shear reinforcement.
 *
 * @param angle of the stirrups to the axis
 * @param cotTheta of the struts
 * @param axialStress the mean stress from an axial force, compression positive
 */
public record Truss(
        Quantity width,
        Quantity depth,
        Quantity legs,
        Quantity diameter,
        Quantity spacing,
        Quantity angle,
        Quantity cotTheta,
        Optional<Expr> axialStress) {
    /** Writes the usual lever arm, 0.9 d. */
    public static Quantity leverArm(StepDraft step, Quantity depth) {
        return step.slip("depthForLeverArm", depth).is(of(0.9).times(depth));
    }

    public SteelSlope slope() {
        return new SteelSlope(angle);
    }

    public boolean isVertical() {
        return slope().isVertical();
    }

    Truss with(double stirrupAngle, double cotangent) {
        return new Truss(
                width,
                depth,
                legs,
                diameter,
                spacing,
                Quantity.constant(angle.symbol(), stirrupAngle, DEGREE),
                Quantity.constant(cotTheta.symbol(), cotangent, NONE),
                axialStress);
    }
}
