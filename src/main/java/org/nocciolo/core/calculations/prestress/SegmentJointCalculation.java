package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Whether a smooth mortar joint between precast segments can carry its shear by friction. */
final class SegmentJointCalculation extends PrestressCalculation {
    private static final NumberInput AXIAL = FIELDS.number("N", "N", KN, 1, 1e6).required(2200);
    private static final NumberInput SHEAR =
            FIELDS.number("V", "V", KN, -1e6, 1e6).required(360);

    SegmentJointCalculation(PrestressCode rules) {
        super("segment-joint", rules);
    }

    @Override
    List<Input> declared() {
        return List.of(AXIAL, SHEAR);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("segmentJoint");
        Clause clause = rules().clause(PrestressClause.SEGMENTS);
        Quantity ratio =
                sheet.step("ratio", "μ", NONE, clause).is(abs(inputs.get(SHEAR)).over(inputs.get(AXIAL)));
        Quantity limit = sheet.step("ratioMax", "μ_max", NONE, clause).given(0.35);
        sheet.check("smoothJoint", ratio, limit, clause);
        if (ratio.value() > limit.value()) {
            sheet.warn("keys", clause);
        }
    }
}
