package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.decrees.DecreeBond;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The anchorage (5.3.3), lap (6.1.2) and bend (6.1.3) of a bar. */
final class DecreeAnchorage extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("5.3.3");
    private static final Clause LAPS = DM1996.clause("6.1.2");
    private static final Clause BENDS = DM1996.clause("6.1.3");

    /** The inner diameter of a ribbed bar's hook, in bar diameters: the clause gives its radius as 6. */
    private static final int RIBBED_HOOK = 12;

    private static final InputFields FIELDS = new InputFields("decreeBond");
    private static final NumberInput DIAMETER =
            FIELDS.number("diameter", "Ø", MM, 4, 50).required(16);
    private static final NumberInput STRESS = FIELDS.number("sigmaS", "σ_s", MPA, 1, 400);
    private static final NumberInput POSITION =
            FIELDS.number("bondFactor", "η", NONE, 0.5, 1).byDefault(1);
    private static final ChoiceInput HOOKED = FIELDS.flag("hooked");
    private static final ChoiceInput COMPRESSED = FIELDS.flag("compressed");
    private static final NumberInput PROVIDED =
            FIELDS.number("anchorageLength", "l", MM, 0, 10_000).example(700);
    private static final NumberInput LAP = FIELDS.number("lapLength", "l_s", MM, 0, 10_000);
    private static final NumberInput GAP = FIELDS.number("lapGap", "a", MM, 0, 1000);
    private static final NumberInput BEND = FIELDS.number("bendRadius", "r", MM, 1, 5000);

    DecreeAnchorage() {
        super("anchorage");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                DecreeInputs.STEEL,
                DIAMETER,
                STRESS,
                POSITION,
                HOOKED,
                COMPRESSED,
                PROVIDED,
                LAP,
                GAP,
                BEND);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        CubeConcrete concrete = MATERIALS.concrete(writer, inputs);
        Steel steel = MATERIALS.steel(writer, inputs);
        Quantity diameter = inputs.get(DIAMETER);
        steel.warnOfDiameter(diameter);
        boolean ribbed = DecreeInputs.steel(inputs).isRibbed();
        SheetWriter sheet = writer.about("decreeBond");
        Expr strength =
                ribbed ? DecreeBond.ribbedStrength(concrete.fctk05()) : DecreeBond.plainStrength(concrete.rck(), MPA);
        Quantity full = sheet.step("fbd", "f_bd", MPA, CLAUSE)
                .slipWithout("noGammaC", concrete.gammaC())
                .is(strength.over(concrete.gammaC()));
        Quantity bond =
                sheet.step("tauB", "τ_b", MPA, CLAUSE).is(inputs.get(POSITION).times(full));
        Quantity stress = inputs.find(STRESS).orElseGet(steel::fyd);
        inputs.find(STRESS).ifPresent(given -> sheet.check("barStress", given, steel.fyd(), Dm1996.DESIGN_STRENGTHS));
        DecreeBond.Bar bar = new DecreeBond.Bar(diameter, ribbed, inputs.is(HOOKED), inputs.is(COMPRESSED));
        Quantity straight =
                new DecreeBond(writer, CLAUSE, RIBBED_HOOK).anchor(bar, stress, bond, inputs.find(PROVIDED));
        SheetWriter laps = writer.about("decreeLap");
        Quantity lap = laps.step("lap", "l_s,min", MM, LAPS).is(max(straight, of(20).times(diameter)));
        Quantity gap = laps.step("lapGapMax", "a_max", MM, LAPS).is(of(6).times(diameter));
        Quantity radius = laps.step("bendRadiusMin", "r_min", MM, BENDS).is(of(6).times(diameter));
        inputs.find(LAP).ifPresent(given -> laps.check("lap", lap, given, LAPS));
        inputs.find(GAP).ifPresent(given -> laps.check("lapGap", given, gap, LAPS));
        inputs.find(BEND).ifPresent(given -> laps.check("bend", radius, given, BENDS));
    }
}
