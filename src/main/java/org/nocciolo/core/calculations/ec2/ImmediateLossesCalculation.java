package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.calculations.ec2.PrestressInputs.DRAW_IN;
import static org.nocciolo.core.calculations.ec2.PrestressInputs.JACK;
import static org.nocciolo.core.calculations.ec2.PrestressInputs.MODULUS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_M;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.AgedConcrete;
import org.nocciolo.core.rules.ec2.DuctFriction;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.prestress.DrawIn;
import org.nocciolo.core.rules.prestress.Friction;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Friction, draw-in and elastic shortening in equal parabolic tendons that are stressed in turn from one end. */
final class ImmediateLossesCalculation implements Ec2Calculation {
    private static final Clause FRICTION = EN1992.clause("5.10.5.2(1)");
    private static final Clause SEATING = EN1992.clause("5.10.5.3");
    private static final Clause ELASTIC = EN1992.clause("5.10.5.1(2)");
    private static final MaterialInputs MATERIALS = Ec2Inputs.prestressed();
    private static final NumberInput SPAN =
            Ec2Inputs.number("tendonLength", "L", M, 3, 120).required(24);
    private static final NumberInput SAG =
            Ec2Inputs.number("tendonSag", "f", MM, 0, 5000).required(500);
    private static final NumberInput PLACE =
            Ec2Inputs.number("fromJack", "x", M, 0, 120).required(12);
    private static final String ENTERED = "friction-as-entered";
    private static final ChoiceInput DUCT =
            Ec2Inputs.choice("frictionCase", casesAmong(Stream.of(DuctFriction.values())));
    private static final NumberInput COEFFICIENT = Ec2Inputs.number("ductFriction", "μ", NONE, 0.05, 0.7)
            .byDefault(0.19)
            .when(DUCT, ENTERED);
    private static final NumberInput WOBBLE = Ec2Inputs.number("wobble", "k", PER_M, 0.001, 0.02)
            .byDefault(0.0075)
            .when(DUCT, casesAmong(Stream.of(DuctFriction.values()).filter(duct -> !duct.isExternal())));
    private static final NumberInput TENDONS = Ec2Inputs.number("tendonsInTurn", "n", NONE, 1, 30)
            .entered(NumberInput.Entry.WHOLE)
            .required(3);
    private static final NumberInput STRESS =
            Ec2Inputs.number("sigmaAtTendons", "Δσ_c", MPA, 0, 40).required(10);
    private static final NumberInput AGE = Ec2Inputs.age("transferAge", "t").byDefault(14);
    private static final NumberInput LATER = Ec2Inputs.number("sigmaLaterLoads", "Δσ_c,G", MPA, -40, 40);

    private static String[] casesAmong(Stream<DuctFriction> tabulated) {
        return Stream.concat(Stream.of(ENTERED), Stream.of(EnumOptions.names(tabulated)))
                .toArray(String[]::new);
    }

    @Override
    public String id() {
        return "immediate-losses";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                SPAN,
                SAG,
                PLACE,
                JACK,
                MODULUS,
                DUCT,
                COEFFICIENT,
                WOBBLE,
                DRAW_IN,
                TENDONS,
                STRESS,
                Ec2Inputs.CEMENT,
                AGE,
                LATER);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2Immediate");
        Quantity span = inputs.get(SPAN);
        Quantity place = inputs.get(PLACE);
        Quantity jack = inputs.get(JACK);
        Quantity modulus = inputs.get(MODULUS);
        if (place.base() > span.base()) {
            throw InvalidInputs.at(PLACE.path(), "ec2BeyondTendon", span);
        }
        // A flat parabola turns by the same angle in every metre.
        InputBounds.requireLess(inputs.get(SAG), Quantity.constant("L/8", span.base() / 8, MM));
        Quantity turning = sheet.step("turning", "θ'", PER_M, FRICTION)
                .is(of(8).times(inputs.get(SAG)).over(span.squared()));
        Quantity rate = rate(sheet, inputs, turning);
        Expr remaining = Friction.remaining(jack, rate.times(place));
        Quantity pulled = sheet.step("sigmaFriction", "σ_p,μ", MPA, FRICTION).is(remaining);
        DrawIn drawIn = DrawIn.write(sheet, jack, modulus, inputs.get(DRAW_IN), rate, span, SEATING)
                .orElseThrow(() -> InvalidInputs.at(DRAW_IN.path(), "ec2DrawInTooLong"));
        Expr lost = drawIn.lossAt(place, pulled);
        Quantity seating = sheet.step("deltaDrawIn", "Δσ_sl", MPA, SEATING).is(lost);

        Concrete concrete = MATERIALS.concrete(writer, inputs);
        Quantity young = new AgedConcrete(writer, concrete, Ec2Inputs.cement(inputs), inputs.get(AGE)).modulus();
        Quantity share = sheet.step("j", "j", NONE, ELASTIC)
                .is(inputs.get(TENDONS).minus(1).over(of(2).times(inputs.get(TENDONS))));
        Quantity elastic = sheet.step("deltaElastic", "Δσ_el", MPA, ELASTIC)
                .slipWithout("prestressWholeShortening", share)
                .is(share.times(modulus.over(young)).times(inputs.get(STRESS)));
        Quantity left = sheet.step("sigmaInitial", "σ_pm0", MPA, EN1992.clause("5.10.3(2)"))
                .is(PrestressInputs.leftOf(inputs, pulled.minus(seating).minus(elastic), ELASTIC));
        inputs.find(LATER)
                .ifPresent(change -> sheet.step("sigmaLoaded", "σ_p,G", MPA, ELASTIC)
                        .is(PrestressInputs.leftOf(
                                inputs,
                                left.minus(modulus.over(concrete.modulus()).times(change)),
                                ELASTIC)));
        Expr anchored = pulled.minus(lost).replacing(pulled, remaining);
        sheet.figure("alongTendon", () -> alongTendon(inputs, remaining, anchored, left));
    }

    private static Quantity rate(SheetWriter sheet, Inputs inputs, Quantity turning) {
        Quantity coefficient = inputs.find(COEFFICIENT)
                .orElseGet(() ->
                        EnumOptions.chosen(DuctFriction.class, inputs.get(DUCT)).write(sheet));
        Optional<Quantity> wobble = inputs.find(WOBBLE);
        if (wobble.isPresent()) {
            return sheet.step("rate", "p", PER_M, FRICTION)
                    .slip("prestressNoWobble", coefficient.times(turning))
                    .is(coefficient.times(turning.plus(wobble.get())));
        }
        if (inputs.get(SAG).value() < 1) {
            throw InvalidInputs.at(SAG.path(), "ec2StraightExternalTendon");
        }
        return sheet.step("rate", "p", PER_M, EN1992.clause("5.10.5.2(4)"))
                .worded("rateExternal")
                .is(coefficient.times(turning));
    }

    private static Plot alongTendon(Inputs inputs, Expr remaining, Expr anchored, Quantity left) {
        Quantity span = inputs.get(SPAN);
        Quantity place = inputs.get(PLACE);
        return new Plot(
                new Plot.Axis("x", M),
                new Plot.Axis("σ_p", MPA),
                List.of(
                        Plot.Series.sampled(
                                Message.of("plot.ec2Jacked"),
                                Plot.Style.DASHED,
                                0,
                                span.value(),
                                48,
                                x -> remaining.replacing(place, of(x, M)).base()),
                        Plot.Series.sampled(
                                Message.of("plot.ec2Anchored"),
                                Plot.Style.LINE,
                                0,
                                span.value(),
                                48,
                                x -> anchored.replacing(place, of(x, M)).base()),
                        Plot.Series.point(Message.of("plot.ec2Initial"), place.value(), left.base())));
    }
}
