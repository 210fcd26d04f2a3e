package org.nocciolo.core.calculations.prestress;

import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Numeral;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.Symbol;

/** Short ways to declare and relate the inputs of this package. */
final class PrestressFields {
    static final InputFields FIELDS = new InputFields("prestress");

    private PrestressFields() {}

    static void requireAtMost(Quantity input, Quantity limit) {
        if (input.base() > limit.base()) {
            throw InvalidInputs.at(input.id(), "prestressAtMost", new Symbol(limit.symbol()), limit);
        }
    }

    /** A bound for a message, rounded and in the unit of the input that it bounds. */
    static Quantity bound(String symbol, Expr value, Quantity input) {
        return Quantity.constant(
                symbol, Numeral.of(value.base() / input.unit().scale()).value(), input.unit());
    }
}
