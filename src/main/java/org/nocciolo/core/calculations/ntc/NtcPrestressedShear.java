package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.cos;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.shear.UnreinforcedShear;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The shear of a simply supported prestressed member without stirrups, where bending has not cracked it. */
final class NtcPrestressedShear extends NtcCalculation {
    private static final Clause CLAUSE = NTC2018.clause("4.1.2.3.5.1");
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(400);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(360);
    private static final NumberInput AREA = CommonInputs.CONCRETE_AREA.required(240_000);
    private static final NumberInput FORCE =
            FIELDS.number("prestress", "P", KN, 0, 1e6).required(900);
    private static final NumberInput ANGLE =
            FIELDS.number("tendonAngle", "α_p", DEGREE, 0, 20).byDefault(0);
    private static final NumberInput TENSION =
            FIELDS.number("bendingTension", "σ_ct", MPA, 0, 50).example(0.5);

    private final MaterialInputs materials;

    NtcPrestressedShear(Ntc2018 code) {
        super("shear-prestressed");
        materials = new MaterialInputs(code);
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), WIDTH, DEPTH, AREA, FORCE, ANGLE, NtcVaryingDepth.SHEAR, TENSION);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcWeb");
        Concrete concrete = materials.concrete(sheet, inputs);
        Quantity force = inputs.get(FORCE);
        Quantity lift = sheet.step("Vpd", "V_pd", KN, NtcVaryingDepth.CLAUSE)
                .is(force.times(sin(inputs.get(ANGLE))).negated());
        Quantity shear = NtcVaryingDepth.withComponent(sheet, inputs, lift);
        Expr mean = force.times(cos(inputs.get(ANGLE))).over(inputs.get(AREA));
        Quantity stress = sheet.step("sigmaCp", "σ_cp", MPA, CLAUSE)
                .slip("noCap", mean)
                .is(min(mean, of(0.2).times(concrete.fcd())));
        Quantity fctd = concrete.fctd();
        Quantity resistance = sheet.step("VRd", "V_Rd", KN, CLAUSE)
                .is(of(0.7).times(inputs.get(WIDTH))
                        .times(inputs.get(DEPTH))
                        .times(sqrt(fctd.squared().plus(stress.times(fctd)))));
        inputs.find(TENSION)
                .ifPresentOrElse(
                        tension -> sheet.check("uncracked", tension, fctd, CLAUSE),
                        () -> sheet.warn("assumedUncracked", CLAUSE));
        sheet.check("shear", shear, resistance, CLAUSE);
        if (concrete.grade().cylinder() < 28) {
            sheet.warn("weakForPrestress", NTC2018.clause("4.1, Tab. 4.1.II"));
        }
        if (concrete.grade().isLightweight()) {
            ShearRules rules = Ntc2018.CODE.shearWithoutStirrups(concrete.grade());
            UnreinforcedShear.Web web = new UnreinforcedShear.Web(
                    inputs.get(WIDTH), inputs.get(DEPTH), Quantity.constant("A_sl", 0, MM2), Optional.empty());
            sheet.about("shear")
                    .check(
                            "crushing",
                            shear,
                            UnreinforcedShear.crushingLimit(sheet, concrete, rules, web),
                            rules.strut().clause());
        }
    }
}
