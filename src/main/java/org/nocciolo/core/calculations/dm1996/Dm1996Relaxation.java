package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.PrestressingSteel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Symbol;

/** The final relaxation of a prestressing steel, from the decree's table or from tests at 0.75 fptk (2.3.6). */
final class Dm1996Relaxation extends DecreeCalculation {
    private static final Clause CLAUSE = PrestressingSteel.RELAXATION;
    private static final String SHORT = "tested-120-hours";
    private static final String LONG = "tested-longer";
    private static final ChoiceInput PRODUCT = FIELDS.choice("product", "strand", "wire", "braid", "bar");
    private static final NumberInput STRENGTH =
            FIELDS.number("fptk", "f_ptk", MPA, 800, 2400).required(1860);
    private static final NumberInput YIELD =
            FIELDS.number("fpyk", "f_pyk", MPA, 500, 2400).required(1600).when(PRODUCT, "bar");
    private static final NumberInput STRESS =
            FIELDS.number("sigmaSpi", "σ_spi", MPA, 100, 2400).required(1300);
    private static final ChoiceInput DATA = FIELDS.choice("relaxationData", "untested", SHORT, LONG);
    private static final NumberInput AT_120 =
            FIELDS.number("loss120", "Δσ_r120", MPA, 0, 300).required(45).when(DATA, SHORT);
    private static final NumberInput AT_1000 =
            FIELDS.number("loss1000", "Δσ_r1000", MPA, 0, 300).required(60).when(DATA, LONG);
    private static final ChoiceInput HOURS =
            FIELDS.choice("testHours", "2000", "5000", "10000").when(DATA, LONG);
    private static final NumberInput AT_END =
            FIELDS.number("lossAtEnd", "Δσ_rt", MPA, 0, 300).required(68).when(DATA, LONG);
    private static final Map<String, Double> EXTRAPOLATION = Map.of("2000", 9.0, "5000", 3.0, "10000", 1.5);

    Dm1996Relaxation() {
        super("relaxation");
    }

    @Override
    public List<Input> inputs() {
        return List.of(PRODUCT, STRENGTH, YIELD, STRESS, DATA, AT_120, AT_1000, HOURS, AT_END);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Quantity strength = inputs.get(STRENGTH);
        Quantity stress = inputs.get(STRESS);
        InputBounds.requireLess(stress, strength);
        SheetWriter sheet = writer.about("decreeRelaxation");
        // Relaxation does not depend on the modulus.
        PrestressingSteel steel = new PrestressingSteel(
                PrestressingSteel.Kind.valueOf(inputs.get(PRODUCT).toUpperCase(Locale.ROOT)),
                strength,
                Quantity.constant("E_p", 200_000, MPA));
        Quantity share = share(sheet, inputs, steel);
        Quantity loss = sheet.step("deltaRelaxation", "Δσ_r∞", MPA, CLAUSE)
                .slip("prestressNoParabola", share.times(stress))
                .is(steel.relaxation(share, stress));
        inputs.find(YIELD)
                .ifPresent(proof -> sheet.check(
                        "bar",
                        stress,
                        sheet.step("sigmaBarMax", "σ_max", MPA, CLAUSE).is(of(0.85).times(proof)),
                        CLAUSE));
        sheet.figure(
                "parabola",
                () -> new Plot(
                        new Plot.Axis("σ_spi", MPA),
                        new Plot.Axis("Δσ_r∞", MPA),
                        List.of(
                                Plot.Series.sampled(
                                        Message.of("plot.named", new Symbol(loss.symbol())),
                                        Plot.Style.LINE,
                                        0.4 * strength.value(),
                                        Math.max(0.8 * strength.value(), stress.value()),
                                        24,
                                        initial -> steel.relaxation(share, Quantity.constant("σ_spi", initial, MPA))
                                                .base()),
                                Plot.Series.point(Message.of("plot.thisCase"), stress.value(), loss.value()))));
    }

    /** The share that is lost from 0.75 fptk. */
    private static Quantity share(SheetWriter sheet, Inputs inputs, PrestressingSteel steel) {
        if (inputs.get(DATA).equals("untested")) {
            return steel.relaxationShare(sheet);
        }
        Quantity tested = sheet.step("sigmaTest", "σ_0", MPA, CLAUSE).is(of(0.75).times(steel.strength()));
        Expr share;
        if (inputs.get(DATA).equals(SHORT)) {
            Quantity loss = sheet.step("deltaTested", "Δσ_r∞,0", MPA, CLAUSE)
                    .is(of(3).times(inputs.get(AT_120))
                            .plus(of(0.03).times(tested.minus(of(0.5).times(steel.strength())))));
            share = max(loss.over(tested), steel.relaxationShare(sheet).over(2));
        } else {
            Quantity atEnd = inputs.get(AT_END);
            InputBounds.requireAtLeast(atEnd, inputs.get(AT_1000));
            Quantity factor = sheet.step("extrapolation", "C", NONE, CLAUSE)
                    .given(Objects.requireNonNull(EXTRAPOLATION.get(inputs.get(HOURS))));
            share = sheet.step("deltaTested", "Δσ_r∞,0", MPA, CLAUSE)
                    .is(atEnd.plus(factor.times(atEnd.minus(inputs.get(AT_1000)))))
                    .over(tested);
        }
        return sheet.step("testedShare", "r_t", PERCENT, CLAUSE).is(share);
    }
}
