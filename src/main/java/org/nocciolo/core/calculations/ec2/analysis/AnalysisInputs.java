package org.nocciolo.core.calculations.ec2.analysis;

import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.Unit;

/** What the calculations of this package ask for alike. The fields of a group take the label of their last name. */
final class AnalysisInputs {
    static final MaterialInputs MATERIALS = Ec2Inputs.ordinary("C30/37");
    static final NumberInput WIDTH = NumberInput.of("section.b", "b", MM, 100, 5000);
    static final NumberInput HEIGHT = NumberInput.of("section.h", "h", MM, 100, 5000);
    static final NumberInput AXIS =
            NumberInput.of("axisDistance", "a", MM, 15, 200).required(45);
    static final NumberInput AXIAL = NumberInput.of("NEd", "N_Ed", KN, 1, 1e6);
    static final NumberInput LOAD = number("qEd", "q_Ed", KN_PER_M, 0.1, 2000);
    static final NumberInput COLUMN_LENGTH = number("length", "l", M, 0.5, 50);
    static final NumberInput CREEP = ofColumn("creep", "φ", NONE, 0, 6).required(2);
    static final NumberInput LASTING =
            ofColumn("lastingShare", "r_qp", NONE, 0, 1).required(0.6);

    private AnalysisInputs() {}

    static NumberInput number(String path, String symbol, Unit unit, double least, double most) {
        return NumberInput.of(path, symbol, unit, least, most).labelled("ec2Analysis.input." + lastName(path));
    }

    /** With the label that it has in {@code slender-column}. */
    static NumberInput ofColumn(String path, String symbol, Unit unit, double least, double most) {
        return NumberInput.of(path, symbol, unit, least, most).labelled("columnSlenderness.input." + lastName(path));
    }

    static NumberInput count(String path, String symbol, double least, double most) {
        return number(path, symbol, NONE, least, most).entered(NumberInput.Entry.WHOLE);
    }

    /** The first option is the default. */
    static ChoiceInput choice(String path, String... options) {
        return ChoiceInput.byDefault(path, List.of(options), options[0])
                .labelled("ec2Analysis.input." + lastName(path));
    }

    static ChoiceInput flag(String path) {
        return ChoiceInput.flag(path, false).labelled("ec2Analysis.input." + lastName(path));
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** @throws InvalidInputs unless the bars fit abreast in {@code room} mm, in a section that is {@code across} deep */
    static void requireRow(Quantity count, Quantity bar, Quantity axis, double room, Quantity across) {
        InputBounds.requireAtLeast(axis, Quantity.constant("Ø/2", bar.base() / 2, MM));
        InputBounds.requireLess(axis, Quantity.constant(across.symbol() + "/2", across.base() / 2, MM));
        BarRoom.requireAbreast(count, bar, room);
    }
}
