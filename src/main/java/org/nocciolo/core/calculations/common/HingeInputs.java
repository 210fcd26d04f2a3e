package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Unit.MRAD;
import static org.nocciolo.core.sheet.Unit.NONE;

import org.nocciolo.core.inputs.NumberInput;

/** What the check of a plastic hinge's rotation asks for. */
public final class HingeInputs {
    public static final InputFields FIELDS = new InputFields("hinge");
    public static final NumberInput DEPTH_RATIO =
            FIELDS.number("depthRatio", "x_u/d", NONE, 0.01, 1).required(0.25);
    public static final NumberInput CHARTED = FIELDS.number("thetaChart", "θ_0", MRAD, 1, 40);
    public static final NumberInput SLENDERNESS =
            FIELDS.number("shearSlenderness", "λ", NONE, 0.5, 30).byDefault(3);
    public static final NumberInput DEMAND = FIELDS.number("thetaEd", "θ_Ed", MRAD, 0, 100);

    private HingeInputs() {}
}
