package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.dm1996.Dm1996Materials;
import org.nocciolo.core.codes.decrees.CubeClass;
import org.nocciolo.core.codes.decrees.DecreeSteel;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.prestress.Materials1992;
import org.nocciolo.core.rules.prestress.Materials1996;
import org.nocciolo.core.rules.prestress.PrestressMaterials;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.UnitSystem;

/** The inputs that name the concrete and the ordinary steel of a prestressed member. */
record PrestressMaterialInputs(PrestressCode code) {
    static final NumberInput AT_TRANSFER =
            FIELDS.number("Rckj", "R_ckj", MPA, 15, 55).required(36);
    static final NumberInput LASTING_SHARE =
            FIELDS.number("psi2", "ψ_2", NONE, 0, 1).byDefault(0.3);

    private static final List<CubeClass> CLASSES = Dm1996.Structure.PRESTRESSED.classes();
    private static final CubeClass EXAMPLE = new CubeClass(45);

    ChoiceInput concrete() {
        if (code.limitStates()) {
            return Dm1996Materials.PRESTRESSED.concrete();
        }
        Clause scope = DM1992.clause("1");
        Clause limits = code.clause(PrestressClause.STRENGTH_RANGE);
        if (code.units() == UnitSystem.SI) {
            return DecreeInputs.concrete(CLASSES, EXAMPLE, scope, limits);
        }
        List<String> names =
                CLASSES.stream().map(grade -> grade.nameIn(code.units())).toList();
        return ChoiceInput.required("concrete", names, EXAMPLE.nameIn(code.units()))
                .excluding("(?i)LC.*", Message.of("problem.decreeLightweight", scope))
                .excluding(".*", Message.of("problem.prestressClass", limits, String.join(", ", names)));
    }

    /** @param thin whether any part is under 5 cm thick */
    PrestressMaterials materials(SheetWriter sheet, Inputs inputs, boolean thin) {
        return materials(sheet, inputs, Dm1996.Structure.PRESTRESSED, thin);
    }

    PrestressMaterials materials(SheetWriter sheet, Inputs inputs, Dm1996.Structure structure, boolean thin) {
        CubeClass grade = CLASSES.get(concrete().options().indexOf(inputs.get(concrete())));
        DecreeSteel bars =
                DecreeSteel.valueOf(inputs.choice(DecreeInputs.STEEL.path()).orElse(DecreeInputs.STEEL.initial()));
        return code.code() instanceof Dm1992Code allowable
                ? new Materials1992(sheet, allowable, grade, bars)
                : new Materials1996(sheet, new CubeConcrete(sheet, grade, structure, thin), bars);
    }
}
