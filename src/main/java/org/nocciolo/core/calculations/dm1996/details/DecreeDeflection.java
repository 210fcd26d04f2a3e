package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.calculations.dm1996.details.DecreeService.FIELDS;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.DeflectionInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.calculations.dm1996.Dm1996Materials;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The deflection of 4.3.3.2, with the tension stiffening of EN 1992-1-1 where the decree names no rule. */
final class DecreeDeflection extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("4.3.3.2");
    private static final Clause LIMIT = DM1996.clause("4.3.3.1");
    private static final NumberInput DIVISOR =
            FIELDS.number("spanOverLimit", "k", NONE, 100, 2000).example(250);

    DecreeDeflection() {
        super("deflection");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), DecreeInputs.STEEL, MaterialInputs.STEEL_MODULUS),
                SectionInputs.beamShapes(),
                DeflectionInputs.ALL,
                List.of(DIVISOR));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        CubeConcrete concrete = MATERIALS.concrete(writer, inputs);
        Steel steel = MATERIALS.steel(writer, inputs);
        CrossSection section = Dm1996Materials.section(writer, inputs, steel, CLAUSE);
        Quantity deflection = DeflectionInputs.write(
                writer, inputs, DeflectionInputs.member(inputs, concrete, steel, section), EN1992.clause("7.4.3"));
        SheetWriter sheet = writer.about("decreeService");
        Quantity share = sheet.step("deflectionShare", "w/L", PER_MILLE, CLAUSE)
                .is(deflection.over(inputs.get(DeflectionInputs.SPAN)));
        inputs.find(DIVISOR)
                .ifPresent(divisor -> sheet.check(
                        "deflection",
                        share,
                        sheet.step("deflectionShareLimit", "w_lim/L", PER_MILLE, LIMIT)
                                .is(one().over(divisor)),
                        LIMIT));
    }
}
