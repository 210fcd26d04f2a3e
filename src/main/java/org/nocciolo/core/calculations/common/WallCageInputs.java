package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Source;

/** The lighter cage that 5.3.4 of either decree allows in a lightly compressed wall. */
public final class WallCageInputs {
    private static final InputFields FIELDS = new InputFields("dm92");
    /** The copy of the later decree has lost this spacing. */
    private static final Clause HORIZONTAL_RULE = DM1992.clause("5.3.4");

    public static final NumberInput THICKNESS =
            FIELDS.number("thickness", "s", MM, 50, 3000).required(200);
    private static final NumberInput LOAD =
            FIELDS.number("lineLoad", "n", KN_PER_M, 0, 1e5).required(450);
    private static final NumberInput VERTICAL =
            FIELDS.number("verticalDiameter", "Ø_v", MM, 4, 50).required(10);
    private static final NumberInput VERTICAL_SPACING =
            FIELDS.number("verticalSpacing", "i_v", MM, 20, 2000).required(250);
    private static final NumberInput HORIZONTAL =
            FIELDS.number("horizontalDiameter", "Ø_o", MM, 4, 50).required(6);
    private static final NumberInput HORIZONTAL_SPACING =
            FIELDS.number("horizontalSpacing", "i_o", MM, 20, 2000).required(200);
    private static final NumberInput TIES =
            FIELDS.number("ties", "n_c", NONE, 0, 100).required(6);

    public static final List<Input> ALL =
            List.of(THICKNESS, LOAD, VERTICAL, VERTICAL_SPACING, HORIZONTAL, HORIZONTAL_SPACING, TIES);

    private WallCageInputs() {}

    /** @param limit the mean stress up to which this cage is allowed */
    public static void check(SheetWriter writer, Inputs inputs, Quantity limit, Source decree) {
        Clause clause = decree.clause("5.3.4");
        SheetWriter sheet = writer.about("decrees.wall");
        Quantity thickness = inputs.get(THICKNESS);
        Quantity mean = sheet.step("sigmaCMean", "σ_c,m", MPA, clause)
                .is(inputs.get(LOAD).over(thickness));
        Expr byBars = of(20).times(inputs.get(VERTICAL));
        Quantity vertical =
                sheet.step("verticalSpacingMax", "i_v,max", MM, clause).given(DecreeDetailing.length(sheet, 300));
        Quantity horizontal = sheet.step("horizontalSpacingMax", "i_o,max", MM, HORIZONTAL_RULE)
                .slip("noCap", byBars)
                .is(min(byBars, DecreeDetailing.length(sheet, 300)));
        sheet.check("lightlyLoaded", mean, limit, clause);
        sheet.check("verticalDiameter", Quantity.constant("Ø_v,min", 8, MM), inputs.get(VERTICAL), clause);
        sheet.check("verticalSpacing", inputs.get(VERTICAL_SPACING), vertical, clause);
        sheet.check("horizontalDiameter", Quantity.constant("Ø_o,min", 5, MM), inputs.get(HORIZONTAL), clause);
        sheet.check("horizontalSpacing", inputs.get(HORIZONTAL_SPACING), horizontal, HORIZONTAL_RULE);
        sheet.check("ties", Quantity.constant("n_c,min", 6, NONE), inputs.get(TIES), clause);
    }
}
