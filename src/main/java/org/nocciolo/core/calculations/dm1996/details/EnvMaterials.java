package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996_ENV;
import static org.nocciolo.core.sheet.Source.ENV1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.calculations.dm1996.Dm1996Materials;
import org.nocciolo.core.codes.decrees.CubeClass;
import org.nocciolo.core.codes.dm1996.CrackGroup;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Design strengths and limits on stress under ENV 1992-1-1, with the values of Section III. */
final class EnvMaterials extends DecreeCalculation {
    private static final Clause FACTORS = DM1996_ENV.clause("2.3.3.2");
    private static final Clause STRESSES = DM1996_ENV.clause("4.4.1.1");
    private static final double ROUNDING = 1e-9;
    private static final InputFields FIELDS = new InputFields("envMaterials");
    static final ChoiceInput PRESTRESSED = FIELDS.flag("prestressed");
    private static final ChoiceInput ACCIDENTAL = FIELDS.flag("accidental");
    private static final NumberInput AT_TRANSFER =
            FIELDS.number("fckj", "f_ckj", MPA, 25, 50).required(30).when(PRESTRESSED, "true");
    private static final NumberInput TENDON_STRENGTH =
            FIELDS.number("fpk", "f_pk", MPA, 800, 2400).required(1860).when(PRESTRESSED, "true");
    private static final NumberInput TENDON =
            FIELDS.number("tendonDiameter", "Ø_p", MM, 2, 20).required(12.5).when(PRESTRESSED, "true");

    EnvMaterials() {
        super("env-materials");
    }

    /** @throws InvalidInputs if the class is too weak to be prestressed */
    static CubeConcrete concrete(SheetWriter sheet, Inputs inputs) {
        Dm1996Materials materials = inputs.is(PRESTRESSED) ? Dm1996Materials.PRESTRESSED : MATERIALS;
        List<CubeClass> classes = materials.structure().classes();
        if (!classes.contains(CubeClass.named(inputs.get(MATERIALS.concrete())))) {
            throw InvalidInputs.at(
                    MATERIALS.concrete().path(),
                    "envWeakForPrestress",
                    classes.get(0).cube(),
                    materials.structure().limits());
        }
        return materials.concrete(sheet, inputs);
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                DecreeInputs.STEEL,
                EnvTables.Exposure.INPUT,
                ACCIDENTAL,
                PRESTRESSED,
                AT_TRANSFER,
                TENDON_STRENGTH,
                TENDON);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Quantity fck = concrete(writer, inputs).fck();
        Quantity fyk = MATERIALS.steel(writer, inputs).fyk();
        SheetWriter sheet = writer.about("envMaterials");
        boolean accidental = inputs.is(ACCIDENTAL);
        Dm1996.Structure structure =
                inputs.is(PRESTRESSED) ? Dm1996.Structure.PRESTRESSED : Dm1996.Structure.REINFORCED;
        Quantity gammaC = sheet.step("gammaC", "γ_c", NONE, FACTORS).given(accidental ? 1.3 : structure.gammaC());
        Quantity gammaS = sheet.step("gammaS", "γ_s", NONE, FACTORS).given(accidental ? 1 : 1.15);
        sheet.step("fcd", "f_cd", MPA, FACTORS).slipWithout("noGammaC", gammaC).is(fck.over(gammaC));
        sheet.step("fyd", "f_yd", MPA, FACTORS).is(fyk.over(gammaS));
        Optional<CrackGroup> named = EnvTables.Exposure.read(inputs).group();
        if (named.isEmpty()) {
            sheet.warn("chemical", STRESSES);
        }
        CrackGroup group = named.orElse(CrackGroup.C);
        sheet.step("sigmaCRare", "σ_c,r", MPA, STRESSES)
                .is(of(group.concreteLimit(false).value()).times(fck));
        sheet.step("sigmaCQuasiPermanent", "σ_c,qp", MPA, STRESSES)
                .is(of(group.concreteLimit(true).value()).times(fck));
        sheet.step("sigmaSRare", "σ_s,r", MPA, STRESSES)
                .is(of(DecreeService.STEEL_LIMIT.value()).times(fyk));
        sheet.step("modularRatio", "n", NONE, DM1996_ENV.clause("4.4.1.2")).given(15);
        sheet.step("sigmaSCracking", "σ_s,fess", MPA, DM1996_ENV.clause("4.4.2.2"))
                .slip("envOriginalFactor", fyk)
                .is(of(0.9).times(fyk));
        if (inputs.is(PRESTRESSED)) {
            Quantity young = inputs.get(AT_TRANSFER);
            if (young.base() > fck.base() * (1 + ROUNDING)) {
                sheet.warn("strongerThanClass", STRESSES, fck);
            }
            sheet.step("sigmaCTransfer", "σ_c,0", MPA, STRESSES).is(of(0.6).times(young));
            sheet.step("sigmaPRare", "σ_p,r", MPA, STRESSES).is(of(0.6).times(inputs.get(TENDON_STRENGTH)));
            Quantity factor = sheet.step("betaB", "β_b", NONE, DM1996_ENV.clause("4.2.3.5.6"))
                    .is(EnvTables.TRANSMISSION.at(young));
            sheet.step("lbp", "l_bp", MM, ENV1992.clause("4.2.3.5.6").unconfirmed())
                    .is(factor.times(inputs.get(TENDON)));
        }
    }
}
