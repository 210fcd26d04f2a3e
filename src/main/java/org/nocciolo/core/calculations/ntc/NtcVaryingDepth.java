package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.RankingSketch;

/** The shear that is left to the web of a beam whose depth varies, by [4.1.31]. */
final class NtcVaryingDepth extends NtcCalculation {
    static final Clause CLAUSE = NTC2018.clause("4.1.2.3.5.3");
    static final NumberInput SHEAR = FIELDS.number("Vd", "V_d", KN, 0, 1e6).required(200);

    private static final NumberInput MOMENT = CommonInputs.MOMENT.required(300);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(650);
    private static final NumberInput SLOPE =
            FIELDS.number("depthSlope", "tan β", NONE, -0.5, 0.5).required(0.15);

    NtcVaryingDepth() {
        super("shear-varying-depth");
    }

    @Override
    public List<Input> inputs() {
        return List.of(SHEAR, MOMENT, DEPTH, SLOPE);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcWeb");
        // With the lever arm a fixed share of d, that share cancels between the force in the chords and their slope.
        Quantity chords = sheet.step("Vmd", "V_md", KN, CLAUSE)
                .is(abs(inputs.get(MOMENT))
                        .over(inputs.get(DEPTH))
                        .times(inputs.get(SLOPE))
                        .negated());
        withComponent(sheet, inputs, chords);
    }

    /** Writes the design shear. */
    static Quantity withComponent(SheetWriter sheet, Inputs inputs, Quantity component) {
        Quantity loads = inputs.get(SHEAR);
        Quantity design = sheet.step("VEd", "V_Ed", KN, CLAUSE)
                .slip("ntcComponentSign", loads.minus(component))
                .is(loads.plus(component));
        sheet.figure("components", () -> new RankingSketch(List.of(loads, component, design)));
        return design;
    }
}
