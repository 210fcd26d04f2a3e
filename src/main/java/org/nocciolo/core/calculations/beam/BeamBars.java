package org.nocciolo.core.calculations.beam;

import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The bars of one section of the beam: a layer at each face, all at the same distance from the faces. */
record BeamBars(Layer top, Layer bottom) {
    static final NumberInput AXIS_DISTANCE =
            NumberInput.of("axisDistance", "a", MM, 15, 200).byDefault(30);
    static final BeamBars MIDSPAN = new BeamBars(Layer.of("midspan", "top", 1, 2), Layer.of("midspan", "bottom", 2, 2));
    static final BeamBars SUPPORT = new BeamBars(Layer.of("support", "top", 1, 3), Layer.of("support", "bottom", 2, 2));

    record Layer(NumberInput count, NumberInput diameter) {
        static Layer of(String section, String face, int number, int count) {
            String path = section + "." + face;
            return new Layer(
                    NumberInput.of(path + ".count", "n_" + number, NONE, 2, 30)
                            .entered(NumberInput.Entry.WHOLE)
                            .labelled("input." + face + "Count")
                            .byDefault(count),
                    NumberInput.of(path + ".diameter", "Ø_" + number, MM, 6, 40)
                            .labelled("input." + face + "Diameter")
                            .byDefault(14));
        }

        Bars at(Expr depth, Inputs inputs, Quantity width) {
            Bars bars = new Bars(inputs.get(count), inputs.get(diameter), depth);
            BarRoom.requireStirrupInside(
                    inputs.get(AXIS_DISTANCE), bars.diameter(), inputs.get(StirrupInputs.DIAMETER));
            BarRoom.requireRow(bars.count(), bars.diameter(), inputs.get(AXIS_DISTANCE), width);
            return bars;
        }
    }

    /** The tension layer first, since it is the one that a reader changes. */
    List<Input> inputs(boolean sagging) {
        return (sagging ? Stream.of(bottom, top) : Stream.of(top, bottom))
                .<Input>flatMap(layer -> Stream.of(layer.count(), layer.diameter()))
                .toList();
    }

    CrossSection write(SheetWriter sheet, Inputs inputs, Outline.Rectangle outline, Clause clause) {
        Quantity axis = inputs.get(AXIS_DISTANCE);
        List<Bars> bars = List.of(
                top.at(axis, inputs, outline.width()),
                bottom.at(outline.height().minus(axis), inputs, outline.width()));
        double leastHeight = 2 * axis.value()
                + (bars.get(0).diameter().value() + bars.get(1).diameter().value()) / 2;
        if (outline.height().value() < leastHeight) {
            throw InvalidInputs.at(outline.height().id(), "layersOverlap", leastHeight);
        }
        return CrossSection.write(sheet, outline, bars, clause);
    }
}
