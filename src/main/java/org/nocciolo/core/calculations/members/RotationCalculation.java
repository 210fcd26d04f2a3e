package org.nocciolo.core.calculations.members;

import static org.nocciolo.core.calculations.common.HingeInputs.CHARTED;
import static org.nocciolo.core.calculations.common.HingeInputs.DEMAND;
import static org.nocciolo.core.calculations.common.HingeInputs.DEPTH_RATIO;
import static org.nocciolo.core.calculations.common.HingeInputs.SLENDERNESS;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.HingeInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.codes.lwac.LwacGuide;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.laws.RotationCapacity;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.SheetWriter;

/** What the ductility of a section allows the analysis: a redistribution of moments, or a plastic hinge. */
final class RotationCalculation implements Calculation {
    private static final NumberInput DELTA =
            HingeInputs.FIELDS.number("delta", "δ", NONE, 0.1, 1).example(0.85);

    private final MaterialInputs materials = new MaterialInputs(LwacGuide.CODE);

    @Override
    public String id() {
        return "rotation-capacity";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return List.of(materials.concrete(), MaterialInputs.STEEL, DEPTH_RATIO, DELTA, CHARTED, SLENDERNESS, DEMAND);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        if (inputs.find(DEMAND).isPresent()) {
            inputs.requireAllOrNone(DEMAND, CHARTED);
        }
        SheetWriter sheet = writer.about("hinge");
        Concrete concrete = materials.concrete(sheet, inputs);
        SteelGrade steel = MaterialInputs.steelGrade(inputs);
        RotationCapacity.redistribution(sheet, concrete, steel, inputs.get(DEPTH_RATIO), inputs.find(DELTA));
        inputs.find(CHARTED)
                .map(charted -> RotationCapacity.allowable(sheet, concrete, steel, charted, inputs.get(SLENDERNESS)))
                .ifPresent(allowable -> inputs.find(DEMAND).ifPresent(demand -> {
                    RotationCapacity.check(sheet, demand, allowable);
                    RotationCapacity.checkDepth(sheet, concrete, inputs.get(DEPTH_RATIO));
                }));
    }
}
