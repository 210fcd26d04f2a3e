package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.SpiralSketch;

/** The ring of bars of a hooped column, and the spiral round them. */
public final class SpiralInputs {
    public static final NumberInput COUNT = NumberInput.of("ring.count", "n_l", NONE, 6, 100)
            .entered(NumberInput.Entry.WHOLE)
            .required(8);
    public static final NumberInput BAR =
            NumberInput.of("ring.diameter", "Ø_l", MM, 4, 50).required(16);
    public static final NumberInput WIRE =
            NumberInput.of("spiralDiameter", "Ø_sp", MM, 4, 32).required(10);
    public static final NumberInput PITCH =
            NumberInput.of("spiralPitch", "s", MM, 20, 500).required(60);

    private SpiralInputs() {}

    /** @throws InvalidInputs if the bars do not fit round the core, or the turns of the spiral overlap */
    public static void requireRoom(Inputs inputs, Quantity core) {
        if (inputs.get(COUNT).value() * inputs.get(BAR).value()
                > Math.PI * (core.value() - inputs.get(BAR).value())) {
            throw InvalidInputs.at(COUNT.path(), "ringCrowded");
        }
        InputBounds.requireAtLeast(inputs.get(PITCH), inputs.get(WIRE));
    }

    public static void offerSketch(SheetWriter sheet, Inputs inputs, Quantity core) {
        sheet.about("hoopedCore")
                .figure(
                        "spiral",
                        () -> new SpiralSketch(
                                core.base(),
                                core.base(),
                                (int) inputs.get(COUNT).value(),
                                inputs.get(BAR).base(),
                                inputs.get(PITCH).base(),
                                sheet.units()));
    }
}
