package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM4;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ntc.NtcColumn;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Whether the second-order effects of a whole braced building may be ignored, by [4.1.43]. */
final class NtcBuildingSway extends NtcCalculation {
    private static final Clause CLAUSE = NTC2018.clause("4.1.2.3.9.2");
    private static final NumberInput STOREYS =
            FIELDS.count("buildingStoreys", "n", 1, 100).required(6);
    private static final NumberInput HEIGHT =
            FIELDS.number("buildingHeight", "L", M, 2, 400).required(19);
    private static final NumberInput INERTIA =
            FIELDS.number("bracingInertia", "ΣI_c", MM4, 1e8, 1e16).required(2e12);
    private static final NumberInput LOAD =
            FIELDS.number("PEd", "P_Ed", KN, 1, 1e8).required(25_000);

    private final MaterialInputs materials;

    NtcBuildingSway(Ntc2018 code) {
        super("building-sway");
        materials = new MaterialInputs(code);
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), STOREYS, HEIGHT, INERTIA, LOAD);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcSway");
        Quantity modulus = NtcColumn.designModulus(sheet, materials.concrete(sheet, inputs));
        Quantity storeys = inputs.get(STOREYS);
        Quantity limit = sheet.step("PLimit", "P_lim", KN, CLAUSE)
                .is(of(0.31).times(storeys.over(storeys.plus(1.6)))
                        .times(modulus)
                        .times(inputs.get(INERTIA))
                        .over(inputs.get(HEIGHT).squared()));
        sheet.check("firstOrder", inputs.get(LOAD), limit, CLAUSE);
    }
}
