package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.Arrays;
import java.util.List;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.codes.dm1992.SteelworkGrade;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.SteelworkStresses;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A point of a steel member in plane stress, against the ellipse of Part II, 3.1.2. */
final class SteelPlaneStressCalculation extends AllowableCalculation {
    static final ChoiceInput GRADE = ChoiceInput.required(
                    "grade",
                    Arrays.stream(SteelworkGrade.values())
                            .map(SteelworkGrade::designation)
                            .toList(),
                    SteelworkGrade.FE360.designation())
            .labelled("input.steel");

    private static final Clause CLAUSE = SteelworkStresses.PLANE;

    private static final NumberInput THICKNESS =
            FIELDS.number("thickness", "t", MM, 1, 500).required(12);
    private static final NumberInput ALONG =
            FIELDS.number("sigmaX", "σ_x", MPA, -2000, 2000).required(110);
    private static final NumberInput ACROSS =
            FIELDS.number("sigmaY", "σ_y", MPA, -2000, 2000).byDefault(0);
    private static final NumberInput SHEAR =
            FIELDS.number("tauXY", "τ_xy", MPA, -2000, 2000).required(50);
    private static final ChoiceInput SECOND = FIELDS.flag("conditionII");

    SteelPlaneStressCalculation(Dm1992Code code) {
        super("steel-plane-stress", code);
    }

    @Override
    List<Input> inputsInSi() {
        return List.of(GRADE, THICKNESS, ALONG, ACROSS, SHEAR, SECOND);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        Quantity first =
                SteelworkStresses.material(writer, SteelworkGrade.named(inputs.get(GRADE)), inputs.get(THICKNESS));
        Quantity limit = inputs.is(SECOND) ? SteelworkStresses.secondCondition(writer, first) : first;
        SheetWriter sheet = writer.about(SteelworkStresses.TOPIC);
        Quantity x = inputs.get(ALONG);
        Quantity y = inputs.get(ACROSS);
        Quantity tau = inputs.get(SHEAR);
        Expr centre = x.plus(y).over(2);
        Expr radius = sqrt(x.minus(y).over(2).squared().plus(tau.squared()));
        Quantity greater = sheet.step("sigma1", "σ_1", MPA, CLAUSE).is(centre.plus(radius));
        Quantity lesser = sheet.step("sigma2", "σ_2", MPA, CLAUSE).is(centre.minus(radius));
        Quantity ideal = sheet.step("sigmaId", "σ_id", MPA, CLAUSE)
                .slipWithout("dm92.noThree", of(3))
                .slip("dm92.crossTermSign", x.times(y), x.times(y).negated())
                .is(SteelworkStresses.ideal(x, y, tau));
        sheet.check("idealStress", ideal, limit, CLAUSE);
        sheet.figure(
                "principal",
                () -> new Plot(
                        axis("σ_1", MPA),
                        axis("σ_2", MPA),
                        List.of(
                                SteelworkStresses.ellipse(
                                        Message.of("plot.dm92.allowable"),
                                        Plot.Style.LINE,
                                        limit,
                                        360,
                                        (across, up) -> SteelworkStresses.ideal(across, up, of(0))),
                                Plot.Series.point(Message.of("plot.thisCase"), greater.value(), lesser.value()))));
    }
}
