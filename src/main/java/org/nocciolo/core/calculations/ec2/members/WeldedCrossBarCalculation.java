package org.nocciolo.core.calculations.ec2.members;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.ORDINARY;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.choice;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.exp;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.ANNEX;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The force that one or two welded cross bars anchor by bearing on the concrete, and what is left to bond. */
final class WeldedCrossBarCalculation implements Ec2Calculation {
    private static final Clause TERMS = EN1992.clause("8.6(2)");
    private static final NumberInput DIAMETER =
            number("crossBar", "Ø_t", MM, 5, 32).required(16);
    private static final NumberInput LENGTH =
            number("crossLength", "l_t", MM, 20, 1000).required(150);
    private static final NumberInput COVER =
            number("crossCover", "c", MM, 10, 200).required(35);
    private static final NumberInput WELD = number("weld", "F_wd", KN, 1, 1000).required(39);
    private static final String ONE = "one-cross-bar";
    private static final String OPPOSITE = "cross-bars-opposite";
    private static final ChoiceInput LAYOUT = choice("crossBars", ONE, "cross-bars-in-a-row", OPPOSITE);
    private static final NumberInput PRESSURE = number("crossPressure", "σ_cm", MPA, 0, 50);
    private static final NumberInput ANCHORED = number("anchoredBar", "Ø_l", MM, 5, 40);
    private static final double THIN = 12;
    private static final double THICK = 14;

    @Override
    public String id() {
        return "welded-cross-bar";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                ORDINARY.concrete(), MaterialInputs.STEEL, DIAMETER, LENGTH, COVER, WELD, LAYOUT, PRESSURE, ANCHORED);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2CrossBar");
        Concrete concrete = ORDINARY.concrete(sheet, inputs);
        Steel steel = ORDINARY.steel(sheet, inputs);
        double diameter = inputs.get(DIAMETER).value();
        if (diameter > THIN && diameter < THICK) {
            throw InvalidInputs.at(DIAMETER.path(), "crossBarBetweenRules");
        }
        boolean thin = diameter <= THIN;
        Quantity each = thin ? byWeld(sheet, inputs, concrete) : byBearing(sheet, inputs, concrete, steel);
        Quantity force = inputs.get(LAYOUT).equals(ONE) ? each : ofTwo(sheet, inputs, each, thin);
        inputs.find(ANCHORED)
                .ifPresent(bar -> sheet.step("sigmaLeft", "σ_sd", MPA, TERMS)
                        .is(max(steel.fyd().minus(force.over(circleArea(bar))), of(0, MPA))));
    }

    private static Quantity byWeld(SheetWriter sheet, Inputs inputs, Concrete concrete) {
        Quantity bar = inputs.find(ANCHORED)
                .filter(anchored -> anchored.value() <= THIN)
                .orElseThrow(() -> InvalidInputs.at(ANCHORED.path(), "thinCrossBar"));
        return sheet.step("Fbtd", "F_btd", KN, EN1992.clause("8.6(5)"))
                .is(min(
                        of(16).times(circleArea(bar))
                                .times(concrete.fcd())
                                .times(inputs.get(DIAMETER).over(bar)),
                        inputs.get(WELD)));
    }

    private static Quantity ofTwo(SheetWriter sheet, Inputs inputs, Quantity each, boolean thin) {
        if (inputs.get(LAYOUT).equals(OPPOSITE)) {
            if (thin) {
                throw InvalidInputs.at(LAYOUT.path(), "thinCrossBarsOpposite");
            }
            return sheet.step("FTwo", "F_btd,2", KN, EN1992.clause("8.6(3)")).is(of(2).times(each));
        }
        Clause clause = EN1992.clause(thin ? "8.6(5)" : "8.6(4)");
        sheet.step("crossSpacingMin", "s_min", MM, clause)
                .is(thin ? inputs.get(DIAMETER) : of(3).times(inputs.get(DIAMETER)));
        return sheet.step("FTwo", "F_btd,2", KN, clause).is(of(1.41).times(each));
    }

    private static Quantity byBearing(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel) {
        Quantity bar = inputs.get(DIAMETER);
        Quantity x = sheet.step("xCover", "x", NONE, TERMS)
                .is(of(2).times(inputs.get(COVER).over(bar)).plus(1));
        Quantity y = sheet.step("yCover", "y", NONE, TERMS)
                .is(of(0.015).plus(of(0.14).times(exp(of(0.18).times(x).negated()))));
        Expr held = inputs.find(PRESSURE)
                .map(pressure -> concrete.fctd().plus(pressure))
                .orElseGet(concrete::fctd);
        Quantity stress = sheet.step("sigmaTd", "σ_td", MPA, TERMS).is(min(held.over(y), of(3).times(concrete.fcd())));
        Quantity length = sheet.step("ltd", "l_td", MM, TERMS)
                .is(min(of(1.16).times(bar).times(sqrt(steel.fyd().over(stress))), inputs.get(LENGTH)));
        return sheet.step("Fbtd", "F_btd", KN, ANNEX.clause("8.6(2)"))
                .is(min(length.times(bar).times(stress), inputs.get(WELD)));
    }
}
