package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableBars;
import org.nocciolo.core.rules.allowable.AllowableConcrete;
import org.nocciolo.core.rules.decrees.DecreeBond;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Unit;

/** The anchorage of a bar under a uniform bond stress, 3.1.4 and 5.3.3. */
final class AllowableAnchorageCalculation extends AllowableCalculation {
    private static final Clause CLAUSE = DM1992.clause("5.3.3");

    /** The inner diameter of a ribbed bar's hook, in bar diameters. */
    private static final int RIBBED_HOOK = 6;

    private static final NumberInput DIAMETER =
            FIELDS.number("diameter", "Ø", MM, 4, 50).required(16);
    private static final NumberInput STRESS = FIELDS.number("sigmaS", "σ_s", MPA, 1, 300);
    private static final NumberInput POSITION =
            FIELDS.number("bondFactor", "η", NONE, 0.5, 1).byDefault(1);
    private static final ChoiceInput HOOKED = FIELDS.flag("hooked");
    private static final ChoiceInput COMPRESSED = FIELDS.flag("compressed");
    private static final NumberInput PROVIDED =
            FIELDS.number("anchorageLength", "l", MM, 0, 10_000).example(700);

    AllowableAnchorageCalculation(Dm1992Code code) {
        super("anchorage", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(materials.both(), List.of(DIAMETER, STRESS, POSITION, HOOKED, COMPRESSED, PROVIDED));
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        AllowableConcrete concrete = materials.concrete(writer, inputs);
        AllowableBars bars = materials.bars(writer, inputs);
        Quantity diameter = inputs.get(DIAMETER);
        bars.warnOfDiameter(diameter);
        SheetWriter sheet = writer.about("decrees.bond");
        Quantity full = concrete.bond(concrete.tauC0(), bars.ribbed());
        Quantity bond =
                sheet.step("tauB", "τ_b", MPA, CLAUSE).is(inputs.get(POSITION).times(full));
        Quantity stress = inputs.find(STRESS).orElse(bars.stress());
        inputs.find(STRESS)
                .ifPresent(given -> sheet.check("barStress", given, bars.stress(), AllowableBars.clause(bars.grade())));
        DecreeBond.Bar bar = new DecreeBond.Bar(diameter, bars.ribbed(), inputs.is(HOOKED), inputs.is(COMPRESSED));
        new DecreeBond(writer, CLAUSE, RIBBED_HOOK).anchor(bar, stress, bond, inputs.find(PROVIDED));
        limitStateBond(sheet, concrete, bars);
    }

    /** The clause also serves the limit-state method, whose factor and tensile strength are now in the decree of 1996. */
    private void limitStateBond(SheetWriter writer, AllowableConcrete concrete, AllowableBars bars) {
        SheetWriter sheet = writer.about("dm92.limitBond");
        Quantity gamma =
                sheet.step("gammaC", "γ_c", NONE, DM1996.clause("4.0.2")).given(1.6);
        Unit unit = code.stressUnit();
        Expr strength = bars.ribbed()
                ? DecreeBond.ribbedStrength(sheet.step("fctk", "f_ctk", MPA, DM1996.clause("2.1.2"))
                        .is(of(0.7).times(0.27)
                                .times(concrete.rck().in(MPA).pow(2, 3))
                                .as(MPA)))
                : DecreeBond.plainStrength(concrete.rck(), unit);
        sheet.step("fbd", "f_bd", MPA, CLAUSE).is(strength.over(gamma));
    }
}
