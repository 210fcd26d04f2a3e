package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_M;

import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.Friction;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The inputs that set the friction in a duct. */
final class FrictionInputs {
    private static final String METAL = "metal-sheath";

    static final ChoiceInput SURFACE = FIELDS.choice("ducts.surface", METAL, "smooth-concrete");
    static final NumberInput MEASURED = FIELDS.number("ducts.friction", "f", NONE, 0.03, 0.8);
    static final NumberInput WOBBLE =
            FIELDS.number("ducts.wobble", "β", PER_M, 0.001, 0.03).byDefault(0.01);

    private FrictionInputs() {}

    static Friction friction(SheetWriter sheet, Inputs inputs, PrestressCode code) {
        Clause clause = code.clause(PrestressClause.FRICTION);
        Quantity coefficient = inputs.find(MEASURED)
                .orElseGet(() -> sheet.about("tendon")
                        .step("f", "f", NONE, clause)
                        .given(inputs.get(SURFACE).equals(METAL) ? 0.3 : 0.5));
        return new Friction(coefficient, inputs.get(WOBBLE), clause);
    }
}
