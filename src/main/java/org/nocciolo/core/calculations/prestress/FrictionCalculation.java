package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_M;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.Friction;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The stress along a tendon of any profile while it is jacked, and its elongation. */
final class FrictionCalculation extends PrestressCalculation {
    private static final Clause JACKING = DM1996.clause("6.2.4.1");

    private static final NumberInput LENGTH =
            NumberInput.of("length", "l_#", M, 0.1, 60).required(5);
    private static final NumberInput VERTICAL =
            NumberInput.of("vertical", "α_v#", NONE, 0, 1.6).required(0);
    private static final NumberInput PLAN =
            NumberInput.of("plan", "α_h#", NONE, 0, 1.6).byDefault(0);
    private static final ListInput STRETCHES = ListInput.of("stretches", 1, 12, LENGTH, VERTICAL, PLAN)
            .exampleRow(8, 0.14, 0)
            .exampleRow(10, 0, 0)
            .exampleRow(8, 0.14, 0.05);
    private static final NumberInput MEASURED = FIELDS.number("measured", "Δl_m", MM, 1, 5000);

    /** A difference that a steel rule cannot show is no reason to warn. */
    private static final double READABLE_MM = 1;

    FrictionCalculation(PrestressCode rules) {
        super("tendon-friction", rules);
    }

    @Override
    List<Input> declared() {
        return CommonInputs.joined(
                List.of(TendonInputs.JACK_STRESS, TendonInputs.MODULUS),
                List.of(FrictionInputs.SURFACE, FrictionInputs.MEASURED, FrictionInputs.WOBBLE, STRETCHES),
                rules().limitStates() ? List.of(MEASURED) : List.of());
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("tendon");
        Friction friction = FrictionInputs.friction(sheet, inputs, rules());
        Clause clause = friction.clause();
        Quantity jack = inputs.get(TendonInputs.JACK_STRESS);
        Quantity stress = jack;
        List<Expr> exponents = new ArrayList<>();
        List<Expr> elongations = new ArrayList<>();
        List<Plot.Point> points = new ArrayList<>(List.of(new Plot.Point(0, jack.value())));
        for (int row = 0; row < inputs.rows(STRETCHES); row++) {
            int name = row + 1;
            Quantity length = inputs.get(STRETCHES, row, LENGTH);
            Quantity exponent = sheet.step("exponent" + name, "μ_" + name, NONE, clause)
                    .worded("stretchExponent", name)
                    .slip("prestressNoWobble", friction.wobble(), of(0, PER_M))
                    .is(friction.exponent(turn(sheet, inputs, row, clause), length));
            Quantity next = sheet.step("sigma" + name, "σ_p" + name, MPA, clause)
                    .worded("stretchStress", name)
                    .is(Friction.remaining(stress, exponent));
            exponents.add(exponent);
            elongations.add(Friction.elongation(stress, next, length, inputs.get(TendonInputs.MODULUS)));
            points.add(new Plot.Point(points.get(row).x() + length.value(), next.value()));
            stress = next;
        }
        Quantity whole = sheet.step("exponent", "μ", NONE, clause).is(sum(exponents));
        Friction.roughlyRemaining(jack, whole)
                .ifPresent(rough ->
                        sheet.step("sigmaLinear", "σ_p,lin", MPA, clause).is(rough));
        sheet.step("frictionLoss", "Δσ/σ_p0", PERCENT, clause).is(one().minus(stress.over(jack)));
        Quantity elongation = sheet.step("elongation", "Δl", MM, clause).is(sum(elongations));
        if (rules().limitStates()) {
            sheet.step("overstress", "Δσ_max", MPA, JACKING).is(of(0.07).times(jack));
            inputs.find(MEASURED).ifPresent(measured -> compare(sheet, measured, elongation));
        }
        sheet.figure(
                "friction",
                () -> new Plot(
                        new Plot.Axis("x", M),
                        new Plot.Axis("σ_p", jack.unit()),
                        List.of(new Plot.Series(Message.of("plot.prestressFriction"), Plot.Style.LINE, points))));
    }

    private static Quantity turn(SheetWriter sheet, Inputs inputs, int row, Clause clause) {
        Quantity vertical = inputs.get(STRETCHES, row, VERTICAL);
        Quantity plan = inputs.get(STRETCHES, row, PLAN);
        if (plan.value() == 0) {
            return vertical;
        }
        return sheet.step("alpha" + (row + 1), "α_" + (row + 1), NONE, clause)
                .worded("turn", row + 1)
                .slip("prestressAnglesAdded", vertical.plus(plan))
                .is(sqrt(vertical.squared().plus(plan.squared())));
    }

    private static void compare(SheetWriter sheet, Quantity measured, Quantity expected) {
        sheet.step("elongationRatio", "Δl_m/Δl", NONE, JACKING).is(measured.over(expected));
        double difference = measured.base() - expected.base();
        if (Math.abs(difference) > READABLE_MM) {
            sheet.warn(difference < 0 ? "shortElongation" : "longElongation", JACKING);
        }
    }
}
