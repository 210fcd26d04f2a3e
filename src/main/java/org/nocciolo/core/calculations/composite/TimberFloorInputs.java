package org.nocciolo.core.calculations.composite;

import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KN_PER_MM;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.UseInput;
import org.nocciolo.core.codes.UseCategory;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.composite.timber.JoistConnectors;
import org.nocciolo.core.rules.composite.timber.JoistSection;
import org.nocciolo.core.rules.composite.timber.Timber;
import org.nocciolo.core.rules.composite.timber.TimberClass;
import org.nocciolo.core.rules.composite.timber.TimberServiceClass;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.SheetWriter;

/** What a timber and concrete floor is made of. A new form starts with the guide's floor. */
final class TimberFloorInputs {
    private static final InputFields FIELDS = new InputFields("timberFloor");

    static final NumberInput SPAN = NumberInput.of("span", "L", M, 1, 15).required(4.5);
    static final NumberInput SPACING =
            FIELDS.number("spacing", "i", MM, 200, 2500).required(500);
    static final NumberInput SLAB = FIELDS.number("slab", "h_c", MM, 30, 200).required(50);
    static final NumberInput BOARDS = FIELDS.number("boards", "t", MM, 0, 100).required(20);
    static final NumberInput JOIST_WIDTH =
            FIELDS.number("joist.b", "b_w", MM, 40, 500).required(110);
    static final NumberInput JOIST_HEIGHT =
            FIELDS.number("joist.h", "h_w", MM, 60, 1000).required(150);
    static final NumberInput FINISHES = FloorInputs.FINISHES.required(2.8);
    static final NumberInput POINT_LOAD =
            FIELDS.number("pointLoad", "P", KN, 0, 50).byDefault(2);
    static final NumberInput CREEP = FIELDS.number("creep", "φ", NONE, 0, 6).byDefault(2);
    static final ChoiceInput TIMBER = ChoiceInput.required(
                    "timber", TimberClass.ALL.stream().map(TimberClass::name).toList(), "C24")
            .labelled("timberFloor.input.timber");
    static final ChoiceInput SERVICE_CLASS = FIELDS.choice("serviceClass", "1", "2", "3");
    private static final NumberInput SERVICE_SLIP =
            FIELDS.number("connector.kser", "k_ser,o", KN_PER_MM, 0.1, 2000).required(6.8);
    private static final NumberInput ULTIMATE_SLIP =
            FIELDS.number("connector.ku", "k_u,o", KN_PER_MM, 0.1, 2000).required(3.27);
    private static final NumberInput STRENGTH =
            FIELDS.number("connector.Fk", "F_k,o", KN, 0.5, 500).required(19.6);
    private static final NumberInput CLOSEST =
            FIELDS.number("connector.sMin", "s_min", MM, 30, 1500).required(100);
    private static final NumberInput WIDEST =
            FIELDS.number("connector.sMax", "s_max", MM, 30, 1500).required(200);
    static final List<Input> CONNECTOR = List.of(SERVICE_SLIP, ULTIMATE_SLIP, STRENGTH, CLOSEST, WIDEST);

    private TimberFloorInputs() {}

    static Timber timber(SheetWriter sheet, Inputs inputs) {
        return new Timber(
                sheet,
                TimberClass.named(inputs.get(TIMBER)),
                TimberServiceClass.numbered(Integer.parseInt(inputs.get(SERVICE_CLASS))),
                UseInput.read(inputs) == UseCategory.STORAGE
                        ? TimberServiceClass.LoadDuration.LONG
                        : TimberServiceClass.LoadDuration.MEDIUM);
    }

    static JoistSection section(SheetWriter sheet, Inputs inputs) {
        InputBounds.requireAtLeast(inputs.get(SPACING), inputs.get(JOIST_WIDTH));
        InputBounds.requireAtLeast(inputs.get(SPACING), inputs.get(FloorInputs.MESH_SPACING));
        return JoistSection.write(
                sheet,
                new Outline.Rectangle(inputs.get(SPACING), inputs.get(SLAB)),
                new Outline.Rectangle(inputs.get(JOIST_WIDTH), inputs.get(JOIST_HEIGHT)),
                inputs.get(BOARDS));
    }

    static JoistConnectors.Rating connectors(Inputs inputs) {
        InputBounds.requireAtLeast(inputs.get(WIDEST), inputs.get(CLOSEST));
        return new JoistConnectors.Rating(
                inputs.get(SERVICE_SLIP),
                inputs.get(ULTIMATE_SLIP),
                inputs.get(STRENGTH),
                inputs.get(CLOSEST),
                inputs.get(WIDEST));
    }
}
