package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM4;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Whether a frame may be taken as having fixed joints, and the force from its unintended lean. */
final class Dm1996Frame extends DecreeCalculation {
    private static final Clause FIXED = DM1996.clause("4.2.4.7");
    private static final Clause LEAN = DM1996.clause("4.2.4.4");
    private static final NumberInput STOREYS =
            FIELDS.count("storeys", "n", 1, 100).required(5);
    private static final NumberInput HEIGHT =
            FIELDS.number("frameHeight", "H", M, 1, 400).required(16);
    private static final NumberInput LOAD =
            FIELDS.number("NService", "N", KN, 1, 1e8).required(18_000);
    private static final NumberInput INERTIA =
            FIELDS.number("coreInertia", "J", MM4, 1e6, 1e17).required(1.6e12);
    private static final ChoiceInput TOP_LOADED = FIELDS.flag("loadedAtTop");
    private static final NumberInput DESIGN_LOAD =
            FIELDS.number("storeyLoad", "N_d", KN, 0, 1e8).example(5000);

    Dm1996Frame() {
        super("frame-bracing");
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), STOREYS, HEIGHT, LOAD, INERTIA, TOP_LOADED, DESIGN_LOAD);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("frameBracing");
        Quantity storeys = inputs.get(STOREYS);
        Quantity modulus = MATERIALS.concrete(sheet, inputs).modulus();
        Quantity index = sheet.step("swayIndex", "α_H", NONE, FIXED)
                .is(inputs.get(HEIGHT).times(sqrt(inputs.get(LOAD).over(modulus.times(inputs.get(INERTIA))))));
        Quantity limit =
                sheet.step("swayLimit", "α_lim", NONE, FIXED).is(min(of(0.2).plus(of(0.1).times(storeys)), of(0.6)));
        sheet.check("fixedJoints", index, limit, FIXED);
        Quantity lean = sheet.step("lean", "tan α", NONE, LEAN)
                .is(one().over(storeys.value() == 1 || inputs.is(TOP_LOADED) ? 150 : 200));
        inputs.find(DESIGN_LOAD)
                .ifPresent(load -> sheet.step("HLean", "H_d", KN, LEAN).is(load.times(lean)));
    }
}
