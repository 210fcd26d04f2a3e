package org.nocciolo.core.rules.prestress;

import static org.nocciolo.core.sheet.Unit.NONE;

import org.nocciolo.core.rules.dm1996.LeadingActions;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;

/** The factors of the decree of 1996 on the actions of a prestressed member at the ultimate state. */
final class UltimateFactors {
    static final Quantity HELPING_PRESTRESS = Quantity.constant("γ_p", 0.9, NONE);
    static final Quantity HARMING_PRESTRESS = Quantity.constant("γ_p,sup", 1.2, NONE);
    private static final Quantity PERMANENT = Quantity.constant("γ_g", LeadingActions.PERMANENT, NONE);
    private static final Quantity VARIABLE = Quantity.constant("γ_q", LeadingActions.VARIABLE, NONE);

    private UltimateFactors() {}

    static Expr combined(Expr permanent, Expr variable) {
        return PERMANENT.times(permanent).plus(VARIABLE.times(variable));
    }
}
