package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import org.nocciolo.core.codes.decrees.DecreeSteel;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableBars;
import org.nocciolo.core.rules.allowable.BarStresses;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The allowable stress of bars, wires and meshes, and its reduction under fatigue. */
final class BarStressCalculation extends AllowableCalculation {
    private static final String BARS = "hot-rolled-bars";
    private static final String WIRES = "drawn-wires";
    private static final String PLAIN_MESH = "plain-wire-mesh";

    private static final ChoiceInput PRODUCT = ChoiceInput.byDefault("product", List.of(BARS, WIRES, PLAIN_MESH), BARS)
            .labelled("dm92.input.product");
    private static final NumberInput PROOF =
            FIELDS.number("f02k", "f_0.2k", MPA, 390, 800).required(390).when(PRODUCT, WIRES, PLAIN_MESH);
    private static final NumberInput TENSILE =
            FIELDS.number("ftk", "f_tk", MPA, 440, 900).required(440).when(PRODUCT, WIRES, PLAIN_MESH);
    private static final NumberInput WIRE =
            FIELDS.number("wireDiameter", "Ø", MM, 5, 12).required(6).when(PRODUCT, PLAIN_MESH);
    private static final NumberInput PITCH =
            FIELDS.number("wirePitch", "i", MM, 25, 350).required(150).when(PRODUCT, PLAIN_MESH);
    private static final NumberInput GREATEST =
            FIELDS.number("sigmaMax", "σ_max", MPA, 0.1, 1000).example(200);
    private static final NumberInput LEAST =
            FIELDS.number("sigmaMin", "σ_min", MPA, -1000, 1000).example(60);
    private static final ChoiceInput AGGRESSIVE = FIELDS.flag("aggressive");

    BarStressCalculation(Dm1992Code code) {
        super("allowable-bar-stress", code);
    }

    @Override
    List<Input> inputsInSi() {
        return List.of(
                PRODUCT,
                AllowableInputs.STEEL.when(PRODUCT, BARS),
                PROOF,
                TENSILE,
                WIRE,
                PITCH,
                GREATEST,
                LEAST,
                AGGRESSIVE);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("dm92.bars");
        boolean bars = inputs.get(PRODUCT).equals(BARS);
        Clause clause =
                bars ? AllowableBars.clause(DecreeSteel.valueOf(inputs.get(AllowableInputs.STEEL))) : BarStresses.WIRES;
        Quantity allowable = bars ? materials.bars(sheet, inputs).stress() : wire(sheet, inputs);
        if (inputs.find(LEAST).isPresent()) {
            inputs.requireAllOrNone(LEAST, GREATEST);
            Quantity least = inputs.get(LEAST);
            Quantity greatest = inputs.get(GREATEST);
            if (Math.abs(least.value()) > greatest.value()) {
                throw InvalidInputs.at(LEAST.path(), "dm92.cycle", greatest);
            }
            sheet.check(
                    "barStress",
                    greatest,
                    BarStresses.underFatigue(sheet, allowable, least, greatest),
                    BarStresses.FATIGUE);
        } else {
            inputs.find(GREATEST).ifPresent(stress -> sheet.check("barStress", stress, allowable, clause));
        }
        if (inputs.is(AGGRESSIVE)) {
            sheet.warn("cracking", bars ? DM1992.clause("3.1.6") : BarStresses.WIRES);
        }
    }

    private Quantity wire(SheetWriter sheet, Inputs inputs) {
        InputBounds.requireAtLeast(inputs.get(TENSILE), inputs.get(PROOF));
        boolean lowerCap =
                inputs.get(PRODUCT).equals(PLAIN_MESH) && !BarStresses.isFineMesh(inputs.get(WIRE), inputs.get(PITCH));
        return BarStresses.wire(sheet, code, inputs.get(PROOF), inputs.get(TENSILE), lowerCap);
    }
}
