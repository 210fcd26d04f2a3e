package org.nocciolo.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.inputs.Problem;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Numeral;

/**
 * A calculation's inputs as the reader has changed them from those that the page starts with, and what came of them.
 * The address of the page holds only the changes.
 */
public final class EditedCase {
    static final String ADD_ROW = "add";
    static final String REMOVE_ROW = "remove";

    private final Calculation calculation;
    private final Declarations declarations;
    private final String prefix;
    private final Language language;
    private final Map<String, RawValue> start;
    private final Map<String, RawValue> values;
    private final List<Problem> problems = new ArrayList<>();
    private final Optional<Run> run;

    /**
     * @param prefix before the path in the name of each of its parameters, since a lesson has several cases
     * @param query whose other parameters are not this case's business
     */
    public EditedCase(
            Calculation calculation,
            String prefix,
            Map<String, RawValue> start,
            Map<String, String> query,
            Language language) {
        this.calculation = calculation;
        this.declarations = calculation.declarations();
        this.prefix = prefix;
        this.language = language;
        this.start = start;
        Map<String, RawValue> changes = new LinkedHashMap<>();
        query.forEach((name, typed) -> {
            if (name.startsWith(prefix) && !name.equals(ADD_ROW) && !name.equals(REMOVE_ROW)) {
                changes.put(name.substring(prefix.length()), new RawValue.Typed(typed));
            }
        });
        this.values = declarations.overlaid(start, changes);
        lists().forEach(list -> editRows(list, query));
        this.run = calculate();
    }

    private Optional<Run> calculate() {
        try {
            return Optional.of(calculation.run(declarations.applicable(values), language));
        } catch (InvalidInputs invalid) {
            problems.addAll(invalid.problems());
            return Optional.empty();
        }
    }

    private Stream<ListInput> lists() {
        return declarations.inputs().stream()
                .filter(ListInput.class::isInstance)
                .map(ListInput.class::cast);
    }

    private void editRows(ListInput list, Map<String, String> query) {
        int rows = rows(list);
        if ((prefix + list.path()).equals(query.get(ADD_ROW)) && rows < list.most()) {
            for (NumberInput column : list.columns()) {
                values.put(
                        list.cell(rows, column).path(), new RawValue.Exact(Objects.requireNonNull(column.initial())));
            }
        }
        boolean removed = false;
        for (int row = 0; row < rows; row++) {
            removed |= (prefix + list.rowPath(row)).equals(query.get(REMOVE_ROW));
            for (NumberInput column : removed ? list.columns() : List.<NumberInput>of()) {
                String path = list.cell(row, column).path();
                values.remove(path);
                Optional.ofNullable(values.get(list.cell(row + 1, column).path()))
                        .ifPresent(next -> values.put(path, next));
            }
        }
    }

    public Calculation calculation() {
        return calculation;
    }

    /** Empty while there are problems. */
    public Optional<Run> run() {
        return run;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    String name(String path) {
        return prefix + path;
    }

    String typed(String path) {
        return text(values, path);
    }

    boolean applies(Input input) {
        return declarations.applies(input, values);
    }

    /** Never more than the list allows, whatever row an address names. */
    int rows(ListInput list) {
        return Math.min(list.most(), list.rowsAmong(values.keySet()));
    }

    private String text(Map<String, RawValue> source, String path) {
        RawValue value = source.get(path);
        return value == null ? "" : value.text(language);
    }

    /** The parameters that lead from the page's starting inputs to these, for a page in the given language. */
    public Map<String, String> changes(Language target) {
        return changes(prefix, start, target);
    }

    /** The parameters that lead to these inputs on a page that starts from others. */
    public Map<String, String> changes(String otherPrefix, Map<String, RawValue> from, Language target) {
        Set<String> changed = new LinkedHashSet<>(values.keySet());
        changed.addAll(from.keySet());
        changed.removeIf(path ->
                Objects.equals(values.get(path), from.get(path)) || typed(path).equals(text(from, path)));
        lists().filter(list -> changed.stream().anyMatch(list::holds)).toList().forEach(list -> {
            changed.removeIf(list::holds);
            List<String> cells = values.keySet().stream()
                    .filter(list::holds)
                    .filter(path -> !path.equals(list.path()))
                    .toList();
            changed.addAll(cells.isEmpty() ? List.of(list.path()) : cells);
        });
        Map<String, String> parameters = new LinkedHashMap<>();
        // What was typed may read differently in the other language, so there it goes as the number it was read as.
        changed.forEach(path -> parameters.put(
                otherPrefix + path,
                run.flatMap(done -> done.inputs().number(path))
                        .filter(number -> target != language && !typed(path).isBlank())
                        .map(number -> Numeral.typed(number.value(), target))
                        .orElseGet(() -> typed(path))));
        return parameters;
    }
}
