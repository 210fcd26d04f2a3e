package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import org.nocciolo.core.calculations.common.ChemistryInputs;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The limits of Table 11.3.II on the chemistry of a reinforcing steel. */
final class NtcWeldability extends NtcCalculation {
    private static final Clause CLAUSE = NTC2018.clause("11.3.2.6, Tab. 11.3.II");
    private static final ChoiceInput NITROGEN_BOUND = FIELDS.flag("nitrogenBound");

    NtcWeldability() {
        super("weldability");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(ChemistryInputs.ALL, List.of(NITROGEN_BOUND));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("weldability");
        Quantity equivalent = ChemistryInputs.carbonEquivalent(sheet, inputs, CLAUSE);
        boolean cast = ChemistryInputs.ofCast(inputs);
        Quantity carbon = inputs.get(ChemistryInputs.CARBON);
        double usualCarbon = cast ? 0.22 : 0.24;
        Expr usualLimit = of(cast ? 0.50 : 0.52, PERCENT);
        boolean traded = carbon.value() > usualCarbon;
        StepDraft limit = sheet.step("CeqMax", "C_eq,max", PERCENT, CLAUSE);
        sheet.check(
                "equivalent",
                equivalent,
                traded
                        ? limit.worded("CeqMaxTraded")
                                .slip("ntcCarbonNotTraded", usualLimit)
                                .is(usualLimit.minus(of(0.02, PERCENT)))
                        : limit.given(usualLimit, carbon),
                CLAUSE);
        Bounds bounds = new Bounds(sheet, CLAUSE);
        bounds.atMost("carbon", carbon, traded ? usualCarbon + 0.03 : usualCarbon);
        bounds.atMost("phosphorus", inputs.get(ChemistryInputs.PHOSPHORUS), cast ? 0.050 : 0.055);
        bounds.atMost("sulphur", inputs.get(ChemistryInputs.SULPHUR), cast ? 0.050 : 0.055);
        bounds.atMost("copper", inputs.get(ChemistryInputs.COPPER), cast ? 0.80 : 0.85);
        if (inputs.is(NITROGEN_BOUND)) {
            sheet.warn("nitrogenBound", CLAUSE);
        } else {
            bounds.atMost("nitrogen", inputs.get(ChemistryInputs.NITROGEN), cast ? 0.012 : 0.014);
        }
    }
}
