package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.CM;
import static org.nocciolo.core.sheet.Unit.CM2_PER_M;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The least bars and stirrups of a beam, with or without torsion (5.3.1, 5.3.2). */
final class DecreeBeamDetails extends DecreeCalculation {
    private static final Clause BARS = DM1996.clause("5.3.1");
    private static final Clause STIRRUPS = DM1996.clause("5.3.2");
    private static final InputFields FIELDS = new InputFields("decreeBeam");
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput HEIGHT =
            FIELDS.number("h", "h", MM, 20, 10_000).required(500);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(460);
    private static final NumberInput AREA = FIELDS.number("Ac", "A_c", MM2, 400, 1e8);
    private static final NumberInput STEEL =
            NumberInput.of("As", "A_s", MM2, 0, 1e6).required(603);
    private static final NumberInput END_STEEL =
            FIELDS.number("AsEnd", "A_s,app", MM2, 0, 1e6).required(402);
    private static final NumberInput THINNEST =
            FIELDS.number("thinnestBar", "Ø_l", MM, 4, 50).required(12);
    private static final NumberInput SUPPORT_SPACING =
            FIELDS.number("supportSpacing", "s_app", MM, 20, 2000).required(120);
    private static final NumberInput SHEAR = CommonInputs.SHEAR.required(120);
    private static final ChoiceInput TORSION = FIELDS.flag("torsion");
    private static final NumberInput PERIMETER =
            FIELDS.number("ue", "u_e", MM, 100, 40_000).required(1280).when(TORSION, "true");
    private static final NumberInput BAR_SPACING =
            FIELDS.number("barSpacing", "i_l", MM, 20, 5000).required(220).when(TORSION, "true");

    DecreeBeamDetails() {
        super("beam-details");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                DecreeInputs.STEEL,
                WIDTH,
                HEIGHT,
                DEPTH,
                AREA,
                STEEL,
                END_STEEL,
                THINNEST,
                StirrupInputs.LEGS,
                StirrupInputs.DIAMETER,
                StirrupInputs.SPACING,
                SUPPORT_SPACING,
                SHEAR,
                TORSION,
                PERIMETER,
                BAR_SPACING);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Quantity width = inputs.get(WIDTH);
        Quantity height = inputs.get(HEIGHT);
        Quantity depth = inputs.get(DEPTH);
        InputBounds.requireLess(depth, height);
        Steel steel = MATERIALS.steel(writer, inputs);
        steel.warnOfDiameter(inputs.get(THINNEST));
        steel.warnOfDiameter(inputs.get(StirrupInputs.DIAMETER));
        boolean ribbed = DecreeInputs.steel(inputs).isRibbed();
        SheetWriter sheet = writer.about("decreeBeam");
        Expr concrete = inputs.find(AREA).<Expr>map(given -> given).orElse(width.times(height));
        sheet.step("selfWeight", "g", KN_PER_M, DM1996.clause("5.1")).is(Dm1996.UNIT_WEIGHT.times(concrete));
        Quantity spacing = inputs.get(StirrupInputs.SPACING);
        Quantity legs = Steel.barArea(
                sheet.step("Asw", "A_sw", MM2, STIRRUPS),
                inputs.get(StirrupInputs.LEGS),
                inputs.get(StirrupInputs.DIAMETER),
                "oneLeg");
        Quantity provided = sheet.step("Ast", "a_st", MM2_PER_M, STIRRUPS).is(legs.over(spacing));
        Quantity least = sheet.step("AstMin", "a_st,min", MM2_PER_M, STIRRUPS)
                .slip("heightForDepth", depth, height)
                .is(of(0.1).times(one().plus(of(0.15).times(depth.over(width))))
                        .times(width.in(CM))
                        .as(CM2_PER_M));
        sheet.check("leastStirrups", least, provided, STIRRUPS);
        DecreeDetailing detailing = new DecreeDetailing(writer, DM1996);
        detailing.checkLeastBars(ribbed, concrete, inputs.get(STEEL));
        detailing.checkSpacing(depth, spacing);
        detailing.checkSupport(
                abs(inputs.get(SHEAR)).over(steel.fyd()),
                inputs.get(END_STEEL),
                inputs.get(THINNEST),
                inputs.get(SUPPORT_SPACING));
        detailing.drawEnd(height, depth, inputs.get(SUPPORT_SPACING), spacing);
        if (inputs.is(TORSION)) {
            checkTorsion(writer.about("decreeTorsionSteel"), inputs, ribbed, provided);
        }
    }

    private static void checkTorsion(SheetWriter sheet, Inputs inputs, boolean ribbed, Quantity provided) {
        new DecreeDetailing(sheet, DM1996)
                .checkTorsionStirrups(
                        ribbed, inputs.get(WIDTH), inputs.get(PERIMETER), provided, inputs.get(StirrupInputs.SPACING));
        new Bounds(sheet, BARS).atMost("torsionBars", inputs.get(BAR_SPACING), 350);
    }
}
