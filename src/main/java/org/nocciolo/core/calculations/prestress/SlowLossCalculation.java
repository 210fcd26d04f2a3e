package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.PrestressingSteel;
import org.nocciolo.core.rules.prestress.SlowLosses;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Unit;

/** The slow losses of a post-tensioned cable at one section, from stresses that are already known. */
final class SlowLossCalculation extends PrestressCalculation {
    private static final NumberInput INITIAL =
            FIELDS.number("sigmaSpi", "σ_spi", MPA, 300, 2300).required(1300);
    private static final NumberInput CONCRETE_STRESS =
            FIELDS.number("sigmaCp", "σ_cp", MPA, 0, 30).required(8);

    private final PrestressMaterialInputs materials;

    SlowLossCalculation(PrestressCode rules) {
        super("prestress-losses", rules);
        materials = new PrestressMaterialInputs(rules);
    }

    @Override
    List<Input> declared() {
        return List.of(
                materials.concrete(),
                INITIAL,
                CONCRETE_STRESS,
                TendonInputs.KIND,
                TendonInputs.STRENGTH,
                TendonInputs.MODULUS,
                LossInputs.AGE,
                LossInputs.SHRINKAGE,
                LossInputs.CREEP,
                LossInputs.RELAXATION,
                LossInputs.RETENSIONING);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("slowLosses");
        PrestressingSteel steel = TendonInputs.steel(inputs);
        Quantity initial = inputs.get(INITIAL);
        Quantity concrete = inputs.get(CONCRETE_STRESS);
        InputBounds.requireLess(initial, steel.strength());
        Quantity modulus = materials.materials(sheet, inputs, false).modulus();
        SlowLosses losses = new SlowLosses(sheet, rules(), steel, modulus, LossInputs.conditions(inputs));
        BiFunction<SheetWriter, Quantity, Quantity> remaining =
                (on, stress) -> losses.remaining(on, stress, concrete, losses.relaxation(on, stress));
        Quantity last = remaining.apply(sheet, initial);
        if (last.base() <= 0) {
            throw InvalidInputs.at(INITIAL.path(), "prestressAllLost");
        }
        sheet.step("lossShare", "Δσ/σ_spi", PERCENT, rules().clause(PrestressClause.GENERAL))
                .is(one().minus(last.over(initial)));
        sheet.figure("againstInitial", () -> plot(steel, initial, last, remaining));
    }

    private static Plot plot(
            PrestressingSteel steel,
            Quantity initial,
            Quantity last,
            BiFunction<SheetWriter, Quantity, Quantity> remaining) {
        Unit unit = initial.unit();
        double from = 0.5 * steel.strength().value();
        double to = 0.8 * steel.strength().value();
        DoubleUnaryOperator left = stress -> remaining
                        .apply(SheetWriter.scratch(), Quantity.constant("σ_spi", stress, unit))
                        .base()
                / unit.scale();
        return new Plot(
                new Plot.Axis("σ_spi", unit),
                new Plot.Axis("σ_sp", unit),
                List.of(
                        Plot.Series.sampled(Message.of("plot.prestressFinal"), Plot.Style.LINE, from, to, 15, left),
                        Plot.Series.sampled(
                                Message.of("plot.prestressNoLosses"), Plot.Style.DASHED, from, to, 1, stress -> stress),
                        Plot.Series.point(Message.of("plot.prestressThisCase"), initial.value(), last.value())));
    }
}
