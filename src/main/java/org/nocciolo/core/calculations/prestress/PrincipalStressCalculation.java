package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.PrincipalStresses;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The principal stresses at one fibre of a prestressed web in service, under the decree of 1992. */
final class PrincipalStressCalculation extends PrestressCalculation {
    private static final NumberInput NORMAL =
            FIELDS.number("sigma", "σ", MPA, -5, 30).required(5.5);
    private static final NumberInput SHEAR =
            FIELDS.number("tauV", "τ_V", MPA, 0, 15).required(2);
    private static final NumberInput TORSION =
            FIELDS.number("tauT", "τ_T", MPA, 0, 15).byDefault(0);

    private final PrestressMaterialInputs materials;

    PrincipalStressCalculation(PrestressCode rules) {
        super("principal-stresses", rules);
        materials = new PrestressMaterialInputs(rules);
    }

    @Override
    List<Input> declared() {
        return List.of(materials.concrete(), NORMAL, SHEAR, TORSION);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("principalStresses");
        Clause clause = PrincipalStresses.CLAUSE;
        Quantity strength = materials.materials(sheet, inputs, false).strength();
        PrestressCode.StressShares shares = rules().inService(false);
        Quantity tension = sheet.step("sigmaIAdm", "σ_I,adm", MPA, clause)
                .is(of(shares.tension()).times(strength));
        Quantity compression = sheet.step("sigmaCAdm", "σ_c,adm", MPA, clause)
                .is(of(shares.compression()).times(strength));
        Quantity threshold = PrincipalStresses.stirrupThreshold(sheet, strength);
        Quantity shear = inputs.get(SHEAR);
        PrincipalStresses worst = PrincipalStresses.write(sheet, inputs.get(NORMAL), shear);
        worst.check(sheet, tension, compression, strength);
        if (inputs.get(TORSION).value() > 0) {
            Quantity raised = shear.value() > 0
                    ? sheet.step("sigmaIAdmCombined", "σ_I,VT,adm", MPA, clause).is(of(1.1).times(tension))
                    : tension;
            SheetWriter both = sheet.prefixed("withTorsion");
            worst = PrincipalStresses.write(both, inputs.get(NORMAL), shear.plus(inputs.get(TORSION)));
            worst.checkTension(both, raised);
            worst.checkCompression(both, tension, compression, strength);
        }
        if (worst.tension().base() > threshold.base()) {
            sheet.warn("stirrups", clause);
        }
    }
}
