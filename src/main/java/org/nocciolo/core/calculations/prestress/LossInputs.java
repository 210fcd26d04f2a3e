package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.SlowLosses;

/** The inputs that the slow losses depend on. */
final class LossInputs {
    static final NumberInput AGE =
            FIELDS.number("losses.age", "t_0", DAY, 1, 365).required(14);
    static final NumberInput SHRINKAGE = FIELDS.number("losses.shrinkage", "ε_cs", PER_MILLE, 0.1, 1);
    static final NumberInput CREEP = FIELDS.number("losses.creep", "φ", NONE, 1, 5);
    static final NumberInput RELAXATION = FIELDS.number("losses.relaxation", "r", PERCENT, 1, 25);
    static final NumberInput RETENSIONING = FIELDS.number("losses.retensioning", "Δt", DAY, 1, 365);

    private LossInputs() {}

    static SlowLosses.Conditions conditions(Inputs inputs) {
        return new SlowLosses.Conditions(
                inputs.get(AGE),
                inputs.find(SHRINKAGE),
                inputs.find(CREEP),
                inputs.find(RELAXATION),
                inputs.find(RETENSIONING));
    }
}
