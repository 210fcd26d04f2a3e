package org.nocciolo.core.calculations.members;

import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.ColumnEnds;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.rules.slender.IsolatedColumn;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The section, the length and the first-order actions of an isolated column. */
final class ColumnInputs {
    static final InputFields FIELDS = new InputFields("columnSlenderness");
    private static final NumberInput WIDTH =
            NumberInput.of("section.b", "b", MM, 100, 5000).required(300);
    private static final NumberInput HEIGHT =
            FIELDS.number("section.h", "h", MM, 100, 5000).required(300);
    private static final NumberInput AXIS =
            NumberInput.of("axisDistance", "a", MM, 15, 200).required(40);
    private static final NumberInput COUNT =
            FIELDS.count("faceBars.count", "n_b", 2, 50).required(3);
    private static final NumberInput BAR =
            FIELDS.number("faceBars.diameter", "Ø", MM, 6, 50).required(20);
    private static final NumberInput LENGTH =
            FIELDS.number("length", "l", M, 0.5, 50).required(5);
    private static final NumberInput LENGTH_FACTOR =
            FIELDS.number("lengthFactor", "β", NONE, 0.5, 5).byDefault(1);
    private static final ChoiceInput BRACED = FIELDS.flag("braced", true);
    private static final NumberInput AXIAL =
            NumberInput.of("NEd", "N_Ed", KN, 1, 1e6).required(700);
    private static final NumberInput GREATER =
            FIELDS.number("M02", "M_02", KNM, 0, 1e6).required(40);
    private static final NumberInput LESSER =
            FIELDS.number("M01", "M_01", KNM, -1e6, 1e6).required(20);
    private static final NumberInput CREEP =
            FIELDS.number("creep", "φ", NONE, 0, 6).required(1.5);
    private static final NumberInput LASTING =
            FIELDS.number("lastingShare", "r_qp", NONE, 0, 1).required(0.6);

    static final List<Input> ALL = List.of(
            WIDTH, HEIGHT, AXIS, COUNT, BAR, LENGTH, LENGTH_FACTOR, BRACED, AXIAL, GREATER, LESSER, CREEP, LASTING);

    private ColumnInputs() {}

    /** Writes the materials and the section. Without a lasting share, all of the load lasts. */
    static IsolatedColumn write(SheetWriter sheet, Inputs inputs, MaterialInputs materials) {
        requireFit(inputs);
        Concrete concrete = materials.concrete(sheet, inputs);
        Steel steel = materials.steel(sheet, inputs);
        Quantity count = inputs.get(COUNT);
        Quantity bar = inputs.get(BAR);
        Quantity axis = inputs.get(AXIS);
        steel.warnOfDiameter(bar, concrete);
        CrossSection section = CrossSection.write(
                sheet,
                new Outline.Rectangle(inputs.get(WIDTH), inputs.get(HEIGHT)),
                List.of(
                        new Bars(count, bar, axis),
                        new Bars(count, bar, inputs.get(HEIGHT).minus(axis))),
                materials.code().bending());
        IsolatedColumn.Loading loading = new IsolatedColumn.Loading(
                inputs.get(AXIAL),
                inputs.get(GREATER),
                inputs.get(LESSER),
                inputs.get(CREEP),
                inputs.find(LASTING).orElse(Quantity.constant(LASTING.symbol(), 1, NONE)));
        return new IsolatedColumn(
                concrete, steel, section, inputs.get(LENGTH), inputs.get(LENGTH_FACTOR), inputs.is(BRACED), loading);
    }

    private static void requireFit(Inputs inputs) {
        double bar = inputs.get(BAR).value();
        double axis = inputs.get(AXIS).value();
        double deepest = (inputs.get(HEIGHT).value() - bar) / 2;
        if (axis < bar / 2 || axis > deepest) {
            throw InvalidInputs.at(AXIS.path(), "barsOutside", bar / 2, deepest);
        }
        BarRoom.requireAbreast(
                inputs.get(COUNT), inputs.get(BAR), inputs.get(WIDTH).base());
        ColumnEnds.require(inputs.get(GREATER), inputs.get(LESSER), inputs.get(LENGTH_FACTOR), inputs.is(BRACED));
    }
}
