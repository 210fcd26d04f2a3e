package org.nocciolo.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.views.DataView;
import org.nocciolo.views.FormView;

/** The inputs and the results that a sweep of a case can choose from. The labels of the inputs are HTML. */
public record SweepMenus(List<FormView.Option> inputs, List<Group> results) {

    public record Group(String label, List<FormView.Option> options) {}

    static SweepMenus of(List<Input> inputs, Input input, List<Result> results, Result result, Wording words) {
        Map<String, List<FormView.Option>> groups = new LinkedHashMap<>();
        results.forEach(each -> groups.computeIfAbsent(each.group(words), label -> new ArrayList<>())
                .add(new FormView.Option(each.id(), each.title(words), each.id().equals(result.id()))));
        return new SweepMenus(
                inputs.stream()
                        .map(each -> new FormView.Option(
                                each.path(), labelHtml(each, words).replaceAll("</?sub>", ""), each.equals(input)))
                        .toList(),
                groups.entrySet().stream()
                        .map(group -> new Group(group.getKey(), group.getValue()))
                        .toList());
    }

    /** Changes whenever results come or go, which tells the browser to replace the menus. */
    public int layout() {
        return results.stream()
                .flatMap(group -> group.options().stream())
                .map(FormView.Option::value)
                .toList()
                .hashCode();
    }

    /** Every number and choice that applies, with those left out and each cell of a list. */
    static List<Input> inputsOf(Run run) {
        Declarations declarations = run.calculation().declarations();
        Map<String, RawValue> values = run.inputs().raw();
        return declarations
                .fields(run.inputs()::rows)
                .filter(input -> declarations.applies(input, values))
                .toList();
    }

    /** The number that is fewest steps away from a sheet's chief result, so that the first chart is not a level line. */
    static Input likeliest(List<Input> inputs, Sheet sheet) {
        Result chief = Result.chiefOn(sheet);
        Stream<Quantity> sides = chief instanceof Result.OfCheck of
                ? Stream.of(of.check().demand(), of.check().resistance())
                : ((Result.OfStep) chief).step().derivation().uses().stream();
        Deque<Quantity> open = sides.collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Quantity used = open.remove();
            Optional<Input> input = inputs.stream()
                    .filter(each -> used.origin() == Quantity.Origin.INPUT
                            && each.path().equals(used.id()))
                    .findFirst();
            if (input.isPresent()) {
                return input.get();
            }
            if (seen.add(used.id())) {
                sheet.step(used.id())
                        .ifPresent(step -> open.addAll(step.derivation().uses()));
            }
        }
        return inputs.get(0);
    }

    static String labelHtml(Input input, Wording words) {
        String symbol = DataView.symbolHtml(input);
        return DataView.labelHtml(input, words) + (symbol.isEmpty() ? "" : " (" + symbol + ")");
    }
}
