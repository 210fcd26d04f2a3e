package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.Unit;

/** What the calculations of this package ask for alike. */
final class UltimateInputs {
    static final NumberInput AXIS_DISTANCE = NumberInput.of("axisDistance", "a", MM, 15, 200);

    private UltimateInputs() {}

    static ChoiceInput choice(String path, String... options) {
        return ChoiceInput.byDefault(path, List.of(options), options[0]).labelled("ec2Ultimate.input." + path);
    }

    static ChoiceInput flag(String path) {
        return ChoiceInput.flag(path, false).labelled("ec2Ultimate.input." + path);
    }

    static NumberInput number(String path, String symbol, Unit unit, double least, double most) {
        return NumberInput.of(path, symbol, unit, least, most).labelled("ec2Ultimate.input." + path);
    }

    static NumberInput count(String path, String symbol, int least) {
        return number(path, symbol, NONE, least, 30).entered(NumberInput.Entry.WHOLE);
    }

    /** @throws InvalidInputs unless a length is below a limit in mm */
    static void requireBelow(Quantity length, String limitSymbol, double limit) {
        InputBounds.requireLess(length, Quantity.constant(limitSymbol, limit, MM));
    }
}
