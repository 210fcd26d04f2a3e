package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996_ENV;
import static org.nocciolo.core.sheet.Source.ENV1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.decrees.DecreeBond;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.tables.Interpolation;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Cover, bond and the limits on steel and struts of ENV 1992-1-1, with the values of Section III. */
final class EnvDetails extends DecreeCalculation {
    private static final Clause COVER = DM1996_ENV.clause("4.1.3.3");
    private static final Clause SLABS = DM1996_ENV.clause("5.4.3.2.1");
    private static final String BEAM = "env-beam";
    private static final String SLAB = "env-slab";
    private static final InputFields FIELDS = new InputFields("envDetails");
    private static final ChoiceInput TENDONS = FIELDS.flag("tendons");
    private static final ChoiceInput GROUND = FIELDS.flag("againstGround");
    private static final NumberInput DIAMETER =
            FIELDS.number("diameter", "Ø", MM, 5, 30).required(12);
    private static final NumberInput DEVIATION =
            FIELDS.number("deviation", "Δh", MM, 0, 30).required(5);
    private static final ChoiceInput MEMBER = FIELDS.choice("member", SLAB, BEAM);
    private static final NumberInput HEIGHT =
            FIELDS.number("h", "h", MM, 50, 5000).required(160);
    private static final NumberInput WIDTH =
            FIELDS.number("b", "b", MM, 50, 5000).required(300).when(MEMBER, BEAM);
    private static final NumberInput STEEL =
            FIELDS.number("As", "A_s", MM2, 0, 1e6).when(MEMBER, BEAM);
    private static final NumberInput STRUTS =
            NumberInput.of("cotTheta", "cot θ", NONE, 0.4, 2.5).when(MEMBER, BEAM);
    private static final NumberInput MAIN =
            FIELDS.number("mainSpacing", "s_1", MM, 20, 1000).when(MEMBER, SLAB);
    private static final NumberInput SECONDARY =
            FIELDS.number("secondarySpacing", "s_2", MM, 20, 1000).when(MEMBER, SLAB);

    EnvDetails() {
        super("env-details");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                DecreeInputs.STEEL,
                EnvTables.Exposure.INPUT,
                TENDONS,
                GROUND,
                DIAMETER,
                DEVIATION,
                MEMBER,
                HEIGHT,
                WIDTH,
                STEEL,
                STRUTS,
                MAIN,
                SECONDARY);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("envDetails");
        Quantity diameter = inputs.get(DIAMETER);
        Steel steel = MATERIALS.steel(writer, inputs);
        steel.warnOfDiameter(diameter);
        Quantity tabulated = sheet.step("cTable", "c_amb", MM, COVER)
                .given(EnvTables.Exposure.read(inputs).cover(inputs.is(TENDONS)));
        Quantity least = sheet.step("cMin", "c_min", MM, COVER)
                .is(inputs.is(GROUND) ? max(tabulated, diameter, of(60, MM)) : max(tabulated, diameter));
        sheet.step("cNom", "c_nom", MM, COVER).slip("envNoTolerance", least).is(least.plus(inputs.get(DEVIATION)));
        Interpolation row = DecreeInputs.steel(inputs).isRibbed() ? EnvTables.BOND_RIBBED : EnvTables.BOND_PLAIN;
        Quantity bond = sheet.step("fbd", "f_bd", MPA, DM1996_ENV.clause("5.2.2.2"))
                .is(row.heldAtEnds(MATERIALS.concrete(writer, inputs).fck()));
        sheet.step("lb", "l_b", MM, ENV1992.clause("5.2.2.3").unconfirmed())
                .is(DecreeBond.length(diameter, steel.fyd(), bond));
        if (inputs.get(MEMBER).equals(BEAM)) {
            checkBeam(sheet, inputs);
        } else {
            checkSlab(sheet, inputs);
        }
    }

    private static void checkBeam(SheetWriter sheet, Inputs inputs) {
        Clause clause = DM1996_ENV.clause("5.4.2.1.1");
        Expr area = inputs.get(WIDTH).times(inputs.get(HEIGHT));
        Quantity most = sheet.step("AsMax", "A_s,max", MM2, clause)
                .slip("envOriginalFactor", of(0.04).times(area))
                .is(of(0.03).times(area));
        inputs.find(STEEL).ifPresent(given -> sheet.check("mostSteel", given, most, clause));
        Bounds struts = new Bounds(sheet, DM1996_ENV.clause("4.3.2.4.4, 4.3.3.1"));
        inputs.find(STRUTS).ifPresent(slope -> {
            struts.atLeast("steepStruts", slope, 1);
            struts.atMost("flatStruts", slope, 2);
        });
    }

    private static void checkSlab(SheetWriter sheet, Inputs inputs) {
        Quantity height = inputs.get(HEIGHT);
        Quantity main = sheet.step("mainSpacingMax", "s_1,max", MM, SLABS)
                .slip("noCap", of(2).times(height))
                .is(min(of(2).times(height), of(350, MM)));
        Quantity secondary = sheet.step("secondarySpacingMax", "s_2,max", MM, SLABS)
                .slip("noCap", of(3).times(height))
                .is(min(of(3).times(height), of(400, MM)));
        inputs.find(MAIN).ifPresent(given -> sheet.check("mainSpacing", given, main, SLABS));
        inputs.find(SECONDARY).ifPresent(given -> sheet.check("secondarySpacing", given, secondary, SLABS));
    }
}
