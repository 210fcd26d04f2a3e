package org.nocciolo.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.inputs.Problem;

/** One given value, as the data of an exercise list it. */
public record DataView(String labelHtml, String symbolHtml, String value) {
    /** The inputs at these paths, in the order of the calculation's form. */
    public static List<DataView> of(Run run, Predicate<String> paths, Wording words) {
        return run.calculation()
                .declarations()
                .fields(run.inputs()::rows)
                .filter(input -> paths.test(input.path()))
                .flatMap(input -> value(run.inputs(), input.path(), words).stream()
                        .map(value -> new DataView(labelHtml(input, words), symbolHtml(input), value)))
                .toList();
    }

    /** A label that stands on its own, away from the legend of its group. */
    public static String labelHtml(Input input, Wording words) {
        String path = input.path();
        int row = path.indexOf('[');
        if (row > 0) {
            int number = Integer.parseInt(path.substring(row + 1, path.indexOf(']'))) + 1;
            return words.html("input." + path.substring(0, row)) + " (" + number + ") · " + words.html(input.label());
        }
        int dot = path.indexOf('.');
        return (dot < 0 ? "" : words.html("group." + path.substring(0, dot)) + " · ") + words.html(input.label());
    }

    /** A problem after the label of its field, for where that field is not shown. */
    public static String problemHtml(Problem problem, Declarations declarations, Wording words) {
        return declarations
                        .at(problem.field())
                        .map(field -> labelHtml(field, words) + ": ")
                        .orElse("")
                + words.html(problem.message());
    }

    public static String symbolHtml(Input input) {
        return input instanceof NumberInput number ? Markup.symbols(number.symbol()) : "";
    }

    /** An input with its unit, or the name of the chosen option. */
    public static Optional<String> value(Inputs inputs, String path, Wording words) {
        return inputs.number(path)
                .map(words::amount)
                .or(() -> inputs.choice(path).map(words::option));
    }
}
