package org.nocciolo.core.calculations.common;

import java.util.List;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Unit;

/** Declares inputs whose labels are the texts {@code <topic>.input.<path>}. */
public record InputFields(String topic) {
    public NumberInput number(String path, String symbol, Unit unit, double least, double most) {
        return NumberInput.of(path, symbol, unit, least, most).labelled(label(path));
    }

    public NumberInput count(String path, String symbol, double least, double most) {
        return number(path, symbol, Unit.NONE, least, most).entered(NumberInput.Entry.WHOLE);
    }

    /** A flag that is off by default. */
    public ChoiceInput flag(String path) {
        return flag(path, false);
    }

    public ChoiceInput flag(String path, boolean byDefault) {
        return ChoiceInput.flag(path, byDefault).labelled(label(path));
    }

    /** A choice whose default is its first option. */
    public ChoiceInput choice(String path, String... options) {
        return ChoiceInput.byDefault(path, List.of(options), options[0]).labelled(label(path));
    }

    private String label(String path) {
        return topic + ".input." + path;
    }
}
