package org.nocciolo.core.inputs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nocciolo.core.sheet.Language;

/** All that one calculation asks for under one code, in the order of its form. */
public record Declarations(List<Input> inputs) {
    /** The values that a new form starts with. Those of inputs that do not apply are there too, for when they do. */
    public Map<String, RawValue> examples() {
        Map<String, RawValue> values = new LinkedHashMap<>();
        for (Input input : inputs) {
            if (input instanceof ChoiceInput choice) {
                values.put(choice.path(), new RawValue.Typed(choice.initial()));
            } else if (input instanceof NumberInput number && number.initial() != null) {
                values.put(number.path(), new RawValue.Exact(number.initial()));
            } else if (input instanceof ListInput list) {
                for (int row = 0; row < list.examples().size(); row++) {
                    for (int column = 0; column < list.columns().size(); column++) {
                        values.put(
                                list.cell(row, list.columns().get(column)).path(),
                                new RawValue.Exact(list.examples().get(row).get(column)));
                    }
                }
            }
        }
        return values;
    }

    /** Every number and choice, each list giving way to the cells of so many rows. */
    public Stream<Input> fields(ToIntFunction<ListInput> rows) {
        return inputs.stream()
                .flatMap(input -> input instanceof ListInput list
                        ? IntStream.range(0, rows.applyAsInt(list))
                                .boxed()
                                .<Input>flatMap(row -> list.columns().stream().map(column -> list.cell(row, column)))
                        : Stream.of(input));
    }

    /** These values with the defaults written out, and with examples for the inputs that a choice may yet bring in. */
    public Map<String, RawValue> prefilled(Map<String, RawValue> values) {
        Map<String, RawValue> filled = examples();
        filled.keySet()
                .removeIf(path -> at(path).filter(input -> !applies(input, values) || hasDefault(input))
                        .isEmpty());
        return overlaid(filled, values);
    }

    private static boolean hasDefault(Input input) {
        return (input instanceof NumberInput number && number.presence() == Input.Presence.DEFAULTED)
                || (input instanceof ChoiceInput choice && choice.presence() == Input.Presence.DEFAULTED);
    }

    /** Lays changes over values. A list that the changes name at all is replaced whole, so that it can lose rows. */
    public Map<String, RawValue> overlaid(Map<String, RawValue> values, Map<String, RawValue> changes) {
        Map<String, RawValue> result = new LinkedHashMap<>(values);
        for (Input input : inputs) {
            if (input instanceof ListInput list && changes.keySet().stream().anyMatch(list::holds)) {
                result.keySet().removeIf(list::holds);
            }
        }
        result.putAll(changes);
        return result;
    }

    /** Those of another calculation's values that this one asks for too. */
    public Map<String, RawValue> known(Map<String, RawValue> values) {
        Map<String, RawValue> known = new LinkedHashMap<>(values);
        known.keySet().removeIf(path -> at(path).isEmpty());
        return known;
    }

    /** The declaration of a path, which may be a cell of a list. */
    public Optional<Input> at(String path) {
        for (Input input : inputs) {
            if (input.path().equals(path)) {
                return Optional.of(input);
            }
            if (input instanceof ListInput list && list.holds(path)) {
                int row = list.rowsAmong(List.of(path)) - 1;
                return list.columns().stream()
                        .<Input>map(column -> list.cell(row, column))
                        .filter(cell -> row >= 0 && cell.path().equals(path))
                        .findFirst();
            }
        }
        return Optional.empty();
    }

    /** Whether an input is asked for, given the choices among these values. */
    public boolean applies(Input input, Map<String, RawValue> values) {
        Input.Condition condition = input.condition();
        if (condition == null) {
            return true;
        }
        ChoiceInput choice = (ChoiceInput) at(condition.path()).orElseThrow();
        RawValue given = values.get(choice.path());
        String option = given == null
                ? choice.initial()
                : choice.option(given.text(Language.EN)).orElse(choice.initial());
        return applies(choice, values) && condition.values().contains(option);
    }

    /** Drops the values of inputs that do not apply, which a form keeps so that switching back loses nothing. */
    public Map<String, RawValue> applicable(Map<String, RawValue> values) {
        Map<String, RawValue> kept = new LinkedHashMap<>(values);
        kept.keySet()
                .removeIf(path ->
                        at(path).filter(input -> !applies(input, values)).isPresent());
        return kept;
    }

    /** @throws InvalidInputs with every problem found */
    public Inputs read(Map<String, RawValue> values, Language language) {
        return new InputReader(this, values, language).read();
    }
}
