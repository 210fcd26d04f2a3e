package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.calculations.ec2.ultimate.UltimateInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.shear.NearLoad;
import org.nocciolo.core.rules.shear.ShearFactors;
import org.nocciolo.core.rules.shear.UnreinforcedShear;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.NearLoadSketch;

/** A point load on the top face, within two effective depths of a support: EN 1992-1-1 6.2.2(6) and 6.2.3(8). */
final class NearLoadCalculation implements Ec2Calculation {
    private static final Clause WITHOUT = EN1992.clause("6.2.2(6)");
    private static final Clause WITH = EN1992.clause("6.2.3(8)");
    private static final MaterialInputs MATERIALS = new MaterialInputs(Ec2Italy.CODE);
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(455);
    private static final NumberInput BARS = CommonInputs.TENSION_STEEL.required(1257);
    private static final NumberInput DISTANCE =
            FIELDS.number("av", "a_v", MM, 10, 20_000).required(500);
    private static final NumberInput NEAR =
            FIELDS.number("VNear", "V_F", KN, 0, 1e6).required(200);
    private static final NumberInput OTHERS =
            FIELDS.number("VOthers", "V_q", KN, 0, 1e6).byDefault(0);
    private static final NumberInput STIRRUPS =
            FIELDS.number("AswCrossing", "A_sw", MM2, 10, 1e6).example(402);

    @Override
    public String id() {
        return "load-near-support";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                MaterialInputs.STEEL,
                WIDTH,
                DEPTH,
                BARS,
                DISTANCE,
                NEAR,
                OTHERS,
                STIRRUPS,
                StirrupInputs.ANGLE);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("nearLoad");
        Quantity depth = inputs.get(DEPTH);
        Quantity distance = inputs.get(DISTANCE);
        if (distance.base() > 2 * depth.base()) {
            throw InvalidInputs.at(DISTANCE.path(), "loadNotNear", 2 * depth.value(), WITHOUT);
        }
        Optional<Quantity> stirrups = inputs.find(STIRRUPS);
        Clause clause = stirrups.isPresent() ? WITH : WITHOUT;
        NearLoad load = NearLoad.write(
                sheet, max(distance, of(0.5).times(depth)), depth, inputs.get(NEAR), inputs.get(OTHERS), clause);
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        ShearRules rules = Ec2Italy.CODE.shear(concrete.grade());
        UnreinforcedShear.Web web =
                new UnreinforcedShear.Web(inputs.get(WIDTH), depth, inputs.get(BARS), Optional.empty());
        Quantity resistance = UnreinforcedShear.resistance(sheet, concrete, rules, web);
        Quantity crushing;
        if (stirrups.isPresent()) {
            sheet.step("usefulLength", "l_w", MM, WITH).is(of(0.75).times(distance));
            Quantity crossing = NearLoad.stirrups(
                    sheet, stirrups.get(), MATERIALS.steel(sheet, inputs), inputs.get(StirrupInputs.ANGLE), WITH);
            resistance = sheet.step("VRd", "V_Rd", KN, WITH)
                    .slip("resistancesAdded", resistance.plus(crossing))
                    .is(max(resistance, crossing));
            Quantity nu = ShearFactors.strutFactor(sheet, concrete, rules);
            Quantity steepest = Quantity.constant("cot θ", 1, NONE);
            crushing = sheet.step("VRdmax", "V_Rd,max", KN, WITH)
                    .is(ShearFactors.strutResistance(
                            web.width().times(0.9).times(depth), nu, concrete, steepest, steepest));
        } else {
            crushing = UnreinforcedShear.crushingLimit(sheet, concrete, rules, web);
        }
        sheet.check("shear", load.reduced(), resistance, clause);
        sheet.check("crushing", load.whole(), crushing, clause);
        sheet.figure("strut", () -> new NearLoadSketch(depth.base(), distance.base()));
    }
}
