package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.shear.NearLoad;
import org.nocciolo.core.rules.shear.UnreinforcedShear;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.NearLoadSketch;

/** The shear at a support when a point load stands within two effective depths of it. */
final class NtcShearNearSupport extends NtcCalculation {
    private static final Clause CLAUSE = NTC2018.clause("4.1.2.3.5.3");
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(455);
    private static final NumberInput STEEL = CommonInputs.TENSION_STEEL.required(1257);
    private static final NumberInput DISTANCE =
            FIELDS.number("av", "a_v", MM, 10, 20_000).required(500);
    private static final NumberInput NEAR =
            FIELDS.number("VNear", "V_F", KN, 0, 1e6).required(200);
    private static final NumberInput OTHERS =
            FIELDS.number("VOthers", "V_q", KN, 0, 1e6).byDefault(0);
    private static final NumberInput STIRRUPS =
            FIELDS.number("AswCrossing", "A_sw", MM2, 10, 1e6).example(402);

    NtcShearNearSupport() {
        super("load-near-support");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                MaterialInputs.STEEL,
                WIDTH,
                DEPTH,
                STEEL,
                DISTANCE,
                NEAR,
                OTHERS,
                STIRRUPS,
                StirrupInputs.ANGLE);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("nearLoad");
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        Quantity depth = inputs.get(DEPTH);
        if (inputs.get(DISTANCE).base() > 2 * depth.base()) {
            throw InvalidInputs.at(DISTANCE.path(), "loadNotNear", 2 * depth.value(), CLAUSE);
        }
        NearLoad load =
                NearLoad.write(sheet, inputs.get(DISTANCE), depth, inputs.get(NEAR), inputs.get(OTHERS), CLAUSE);
        ShearRules rules = Ntc2018.CODE.shearWithoutStirrups(concrete.grade());
        UnreinforcedShear.Web web =
                new UnreinforcedShear.Web(inputs.get(WIDTH), depth, inputs.get(STEEL), Optional.empty());
        Quantity resistance = inputs.find(STIRRUPS)
                .map(area -> NearLoad.stirrups(
                        sheet, area, MATERIALS.steel(sheet, inputs), inputs.get(StirrupInputs.ANGLE), CLAUSE))
                .orElseGet(() -> UnreinforcedShear.resistance(sheet, concrete, rules, web));
        SheetWriter checks = sheet.about("shear");
        checks.check("shear", load.reduced(), resistance, CLAUSE);
        checks.check(
                "crushing",
                load.whole(),
                UnreinforcedShear.crushingLimit(sheet, concrete, rules, web),
                rules.strut().clause());
        sheet.figure(
                "strut",
                () -> new NearLoadSketch(depth.base(), inputs.get(DISTANCE).base()));
    }
}
