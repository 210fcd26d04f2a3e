package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.sheet.Unit.MM;

import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Quantity;

/** What the calculations of this package ask for alike. */
final class UltimateInputs {
    static final InputFields FIELDS = new InputFields("ec2Ultimate");
    static final NumberInput AXIS_DISTANCE = NumberInput.of("axisDistance", "a", MM, 15, 200);

    private UltimateInputs() {}

    /** @throws InvalidInputs unless a length is below a limit in mm */
    static void requireBelow(Quantity length, String limitSymbol, double limit) {
        InputBounds.requireLess(length, Quantity.constant(limitSymbol, limit, MM));
    }
}
