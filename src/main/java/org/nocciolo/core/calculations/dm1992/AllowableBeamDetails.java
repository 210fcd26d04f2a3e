package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableBars;
import org.nocciolo.core.rules.allowable.AllowableShear;
import org.nocciolo.core.rules.allowable.BeamSteel;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The least bars and stirrups of a beam, 5.3.1 and 5.3.2. */
final class AllowableBeamDetails extends AllowableCalculation {
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput HEIGHT =
            NumberInput.of("h", "h", MM, 20, 10_000).required(500).labelled("input.section.h");
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(460);
    private static final NumberInput AREA = CommonInputs.CONCRETE_AREA.labelled("dm92.input.Ac");
    private static final NumberInput STEEL =
            NumberInput.of("As", "A_s", MM2, 0, 1e6).required(603);
    private static final NumberInput END_STEEL =
            FIELDS.number("AsEnd", "A_s,app", MM2, 0, 1e6).required(402);
    private static final NumberInput THINNEST =
            FIELDS.number("thinnestBar", "Ø_l", MM, 4, 50).required(12);
    private static final NumberInput SUPPORT_SPACING =
            FIELDS.number("supportSpacing", "s_app", MM, 20, 2000).required(120);
    private static final NumberInput SHEAR = AllowableInputs.SHEAR.required(80);

    AllowableBeamDetails(Dm1992Code code) {
        super("beam-details", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(
                materials.both(),
                List.of(WIDTH, HEIGHT, DEPTH, AREA, STEEL, END_STEEL, THINNEST),
                List.of(StirrupInputs.LEGS, StirrupInputs.DIAMETER, StirrupInputs.SPACING, SUPPORT_SPACING, SHEAR));
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        InputBounds.requireLess(inputs.get(DEPTH), inputs.get(HEIGHT));
        materials.requireFit(
                inputs.get(StirrupInputs.LEGS),
                inputs.get(StirrupInputs.DIAMETER),
                inputs.get(WIDTH).base());
        Quantity tauC0 = materials.concrete(writer, inputs).tauC0();
        AllowableBars bars = materials.bars(writer, inputs);
        bars.warnOfDiameter(inputs.get(THINNEST));
        bars.warnOfDiameter(inputs.get(StirrupInputs.DIAMETER));
        AllowableShear web = AllowableShear.write(writer, inputs.get(WIDTH), inputs.get(DEPTH));
        Quantity stirrup = web.stirrupArea(inputs.get(StirrupInputs.LEGS), inputs.get(StirrupInputs.DIAMETER));
        Expr concrete = inputs.find(AREA)
                .<Expr>map(given -> given)
                .orElse(inputs.get(WIDTH).times(inputs.get(HEIGHT)));
        DecreeDetailing detailing = new DecreeDetailing(writer, DM1992);
        detailing.checkLeastBars(bars.ribbed(), concrete, inputs.get(STEEL));
        BeamSteel.checkStirrups(web, stirrup, inputs.get(StirrupInputs.SPACING), inputs.get(SHEAR), tauC0);
        detailing.checkSpacing(web.depth(), inputs.get(StirrupInputs.SPACING));
        detailing.checkSupport(
                AllowableShear.size(inputs.get(SHEAR)).over(bars.stress()),
                inputs.get(END_STEEL),
                inputs.get(THINNEST),
                inputs.get(SUPPORT_SPACING));
        detailing.drawEnd(
                inputs.get(HEIGHT), inputs.get(DEPTH), inputs.get(SUPPORT_SPACING), inputs.get(StirrupInputs.SPACING));
    }
}
