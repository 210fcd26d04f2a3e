package org.nocciolo.core.calculations;

import java.util.Map;
import java.util.Random;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.sheet.Numeral;

/** Seeded inputs for any calculation, from its declarations alone. */
public final class RandomInputs {
    private RandomInputs() {}

    /** The example with some inputs changed: mostly by a little, sometimes to an end of the range or anywhere in it. */
    public static Map<String, RawValue> next(Calculation calculation, Random random) {
        Declarations declarations = calculation.declarations();
        Map<String, RawValue> values = declarations.examples();
        double share = random.nextBoolean() ? 0.15 : 0.5;
        for (Input input : declarations.inputs()) {
            if (input instanceof ChoiceInput choice && random.nextInt(3) == 0) {
                values.put(
                        choice.path(),
                        new RawValue.Typed(choice.options()
                                .get(random.nextInt(choice.options().size()))));
            } else if (input instanceof NumberInput number && random.nextDouble() < share) {
                change(number, values, random);
            } else if (input instanceof ListInput list) {
                changeRows(list, values, random, share);
            }
        }
        return declarations.applicable(values);
    }

    private static void changeRows(ListInput list, Map<String, RawValue> values, Random random, double share) {
        int rows = random.nextInt(3) == 0
                ? Math.min(list.most(), list.fewest() + random.nextInt(4))
                : list.examples().size();
        Map<String, RawValue> before = Map.copyOf(values);
        values.keySet().removeIf(list::holds);
        for (int row = 0; row < rows; row++) {
            for (NumberInput column : list.columns()) {
                NumberInput cell = list.cell(row, column);
                values.put(cell.path(), before.getOrDefault(cell.path(), new RawValue.Exact(cell.initial())));
                if (random.nextDouble() < share) {
                    change(cell, values, random);
                }
            }
        }
    }

    private static void change(NumberInput input, Map<String, RawValue> values, Random random) {
        double usual = values.get(input.path()) instanceof RawValue.Exact exact ? exact.value() : 0;
        double anywhere = input.least() + (input.most() - input.least()) * Math.pow(random.nextDouble(), 4);
        double small = (input.least() < 0 && random.nextBoolean() ? -1 : 1)
                * input.most()
                * Math.pow(10, -6 + 3 * random.nextDouble());
        double value = switch (random.nextInt(12)) {
            case 0 -> input.least();
            case 1 -> input.most();
            case 2 -> 0;
            case 3 -> anywhere;
            case 4 -> -usual;
            default ->
                usual != 0 ? usual * (0.5 + 1.2 * random.nextDouble()) : small >= input.least() ? small : anywhere;
        };
        double rounded = input.entry() == NumberInput.Entry.WHOLE
                ? Math.rint(value)
                : Numeral.of(value, 3).value();
        values.put(input.path(), new RawValue.Exact(Math.max(input.least(), Math.min(input.most(), rounded))));
    }
}
