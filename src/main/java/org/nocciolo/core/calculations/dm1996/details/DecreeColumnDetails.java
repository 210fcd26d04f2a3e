package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.calculations.dm1996.Dm1996Materials;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The bars and ties of a column (5.3.4). */
final class DecreeColumnDetails extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("5.3.4");
    private static final InputFields FIELDS = new InputFields("decreeColumn");
    private static final NumberInput AXIAL = FIELDS.number("N", "N", KN, 0, 1e7).required(1200);
    private static final ChoiceInput PRECAST = FIELDS.flag("precast");
    private static final ChoiceInput LAPPED = FIELDS.flag("lapped");

    DecreeColumnDetails() {
        super("column-details");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(DecreeInputs.STEEL),
                SectionInputs.anyShape(),
                List.of(StirrupInputs.DIAMETER, StirrupInputs.SPACING, AXIAL, PRECAST, LAPPED));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Steel steel = MATERIALS.steel(writer, inputs);
        steel.warnOfDiameter(inputs.get(StirrupInputs.DIAMETER));
        CrossSection section = Dm1996Materials.section(writer, inputs, steel, CLAUSE);
        Expr byLoad = of(0.15).times(inputs.get(AXIAL).over(steel.fyd()));
        Expr bySize = DecreeDetailing.leastColumnBars(section);
        Quantity least = writer.about("decreeColumn")
                .step("AsMin", "A_s,min", MM2, CLAUSE)
                .slip("lesserForGreater", min(byLoad, bySize))
                .slip("noGammaS", steel.fyd(), steel.fyk())
                .is(max(byLoad, bySize));
        DecreeDetailing detailing = new DecreeDetailing(writer, DM1996);
        detailing.checkColumnArea(section, least, inputs.is(LAPPED));
        detailing.checkCage(
                section, inputs.get(StirrupInputs.DIAMETER), inputs.get(StirrupInputs.SPACING), inputs.is(PRECAST));
    }
}
