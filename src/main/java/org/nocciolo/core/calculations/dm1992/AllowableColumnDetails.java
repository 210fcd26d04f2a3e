package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Source.DM1992;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.ColumnSteel;
import org.nocciolo.core.rules.allowable.NormalLimits;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.sheet.SheetWriter;

/** The bars and ties of a column, 5.3.4. */
final class AllowableColumnDetails extends AllowableCalculation {
    private static final NumberInput AXIAL = AllowableInputs.COMPRESSION.required(450);
    private static final ChoiceInput PRECAST = FIELDS.flag("precast");
    private static final ChoiceInput LAPPED = FIELDS.flag("lapped");

    AllowableColumnDetails(Dm1992Code code) {
        super("column-details", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(
                materials.both(),
                SectionInputs.anyShape(),
                List.of(StirrupInputs.DIAMETER, StirrupInputs.SPACING, AXIAL, PRECAST, LAPPED));
    }

    @Override
    void calculate(SheetWriter sheet, Inputs inputs) {
        NormalLimits limits = materials.limits(sheet, inputs);
        limits.bars().warnOfDiameter(inputs.get(StirrupInputs.DIAMETER));
        CrossSection section = AllowableInputs.section(sheet, inputs, limits.bars());
        ColumnSteel.checkArea(
                sheet, section, inputs.get(AXIAL), limits.axial(sheet, section.outline()), inputs.is(LAPPED));
        new DecreeDetailing(sheet, DM1992)
                .checkCage(
                        section,
                        inputs.get(StirrupInputs.DIAMETER),
                        inputs.get(StirrupInputs.SPACING),
                        inputs.is(PRECAST));
    }
}
