package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.LeadingActions;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The greatest and the least moment at a section under the four combinations. */
final class Dm1996Combinations extends DecreeCalculation {
    private static final double LARGEST = 1e6;
    private static final NumberInput PERMANENT = effect("Gk", "G_k").required(60);
    private static final NumberInput PRESTRESS = effect("Pk", "P_k");
    private static final NumberInput IMPOSED = effect("imposed", "M_ε");

    /** The rows of Prospetto 1. */
    private static final List<Tabulated> TABLE = List.of(
            new Tabulated(effect("homes", "Q_1").example(30), 0.5, 0.2),
            new Tabulated(effect("offices", "Q_2"), 0.6, 0.3),
            new Tabulated(effect("garages", "Q_3"), 0.7, 0.6),
            new Tabulated(effect("snow", "Q_4").example(12), 0.2, 0),
            new Tabulated(effect("wind", "Q_5").example(20), 0.2, 0));

    private static final NumberInput EFFECT = effect("effect", "Q_a#").required(10);
    private static final NumberInput PSI0 =
            FIELDS.number("psi0", "ψ_0,a#", NONE, 0, 1).required(0.7);
    private static final NumberInput PSI1 =
            FIELDS.number("psi1", "ψ_1,a#", NONE, 0, 1).required(0.5);
    private static final NumberInput PSI2 =
            FIELDS.number("psi2", "ψ_2,a#", NONE, 0, 1).required(0.2);
    private static final ListInput OTHERS = ListInput.of("otherActions", 0, 6, EFFECT, PSI0, PSI1, PSI2);

    private record Tabulated(NumberInput input, double psi1, double psi2) {}

    Dm1996Combinations() {
        super("combinations");
    }

    private static NumberInput effect(String path, String symbol) {
        return FIELDS.number(path, symbol, KNM, -LARGEST, LARGEST);
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(PERMANENT), TABLE.stream().map(Tabulated::input).toList(), List.of(OTHERS, PRESTRESS, IMPOSED));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        List<LeadingActions.Variable> variables = new ArrayList<>();
        for (int row = 0; row < TABLE.size(); row++) {
            Tabulated action = TABLE.get(row);
            int number = row + 1;
            inputs.find(action.input())
                    .ifPresent(effect -> variables.add(new LeadingActions.Variable(
                            number,
                            effect,
                            psi(0, number, 0.7),
                            psi(1, number, action.psi1()),
                            psi(2, number, action.psi2()))));
        }
        for (int row = 0; row < inputs.rows(OTHERS); row++) {
            variables.add(new LeadingActions.Variable(
                    TABLE.size() + row + 1,
                    inputs.get(OTHERS, row, EFFECT),
                    inputs.get(OTHERS, row, PSI0),
                    inputs.get(OTHERS, row, PSI1),
                    inputs.get(OTHERS, row, PSI2)));
        }
        LeadingActions.Effects effects = new LeadingActions.Effects(
                inputs.get(PERMANENT), inputs.find(PRESTRESS), inputs.find(IMPOSED), variables);
        new LeadingActions(sheet.prefixed("greatest"), effects, 1).write();
        new LeadingActions(sheet.prefixed("least"), effects, -1).write();
    }

    private static Quantity psi(int kind, int action, double value) {
        return Quantity.constant("ψ_" + kind + "," + action, value, NONE);
    }
}
