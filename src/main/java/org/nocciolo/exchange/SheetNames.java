package org.nocciolo.exchange;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nocciolo.content.texts.Texts;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sheet.Step;

/** The names that one calculation knows, and which of them a loosely written header may mean. */
final class SheetNames {
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.,\\[\\]-]");

    /** A longer list of options is one of classes, which change the values of steps and not their names. */
    private static final int MOST_OPTIONS_TRIED = 8;

    private final Map<String, Map<String, SheetName>> byFolded = new LinkedHashMap<>();
    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final Map<String, Set<SheetName>> byLabel = new HashMap<>();
    private final Set<String> options = new HashSet<>(AnswerRow.FLAGS.keySet());
    private final List<SheetName.OfInput> inputs;

    SheetNames(Calculation calculation, Texts texts) {
        inputs = inputs(calculation, ListInput::most);
        trials(calculation).forEach(sheet -> sheet.steps().forEach(step -> steps.putIfAbsent(step.id(), step)));
        // Inputs come first, so that they hide a step of exactly the same name.
        Stream.concat(inputs.stream(), steps.values().stream().map(SheetName.OfStep::new))
                .forEach(name -> byFolded.computeIfAbsent(folded(name.id()), unused -> new LinkedHashMap<>())
                        .putIfAbsent(name.id(), name));
        for (SheetName.OfInput name : inputs) {
            for (Language language : Language.values()) {
                String label = texts.in(language).text(name.input().label());
                if (name.input() instanceof ChoiceInput choice) {
                    choice.options()
                            .forEach(option -> options.addAll(List.of(
                                    folded(option), folded(texts.in(language).option(option)))));
                }
                byLabel.computeIfAbsent(folded(label), unused -> new HashSet<>())
                        .add(name);
            }
        }
    }

    /** Every number and choice, with so many rows of each list. */
    static List<SheetName.OfInput> inputs(Calculation calculation, ToIntFunction<ListInput> rows) {
        return calculation
                .declarations()
                .fields(rows)
                .map(SheetName.OfInput::new)
                .toList();
    }

    /** Steps are not declared, so they are learnt from the example and from each of its other choices. */
    private static Stream<Sheet> trials(Calculation calculation) {
        Declarations declarations = calculation.declarations();
        Stream<Map<String, RawValue>> changes = calculation.inputs().stream()
                .flatMap(input -> input instanceof ChoiceInput choice
                                && choice.options().size() <= MOST_OPTIONS_TRIED
                        ? choice.options().stream()
                                .filter(option -> !option.equals(choice.initial()))
                                .map(option -> Map.<String, RawValue>of(choice.path(), new RawValue.Typed(option)))
                        : Stream.empty());
        return Stream.concat(Stream.of(Map.<String, RawValue>of()), changes).flatMap(change -> {
            try {
                Map<String, RawValue> values = declarations.overlaid(declarations.examples(), change);
                return Stream.of(calculation
                        .run(declarations.applicable(values), Language.EN)
                        .sheet());
            } catch (InvalidInputs unfit) {
                return Stream.empty();
            }
        });
    }

    /** A name without its letter case and punctuation. */
    static String folded(String name) {
        return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    List<SheetName.OfInput> inputs() {
        return inputs;
    }

    /** Whether some choice could take this text. */
    boolean isOption(String text) {
        return options.contains(folded(text));
    }

    /** The names that differ from this one in letter case and punctuation at most; or the one input so labelled. */
    List<SheetName> like(String name) {
        if (isAnswer(name)) {
            String id = folded(withoutPrefix(name));
            return steps.values().stream()
                    .filter(step -> folded(step.id()).equals(id))
                    .<SheetName>map(SheetName.OfStep::new)
                    .toList();
        }
        Map<String, SheetName> alike = byFolded.get(folded(name));
        if (alike != null) {
            return List.copyOf(alike.values());
        }
        Set<SheetName> labelled = byLabel.getOrDefault(folded(name), Set.of());
        return labelled.size() == 1 ? List.copyOf(labelled) : List.of();
    }

    static String withoutPrefix(String name) {
        return isAnswer(name) ? name.substring(SheetName.ANSWER_PREFIX.length()) : name;
    }

    private static boolean isAnswer(String name) {
        return name.toLowerCase(Locale.ROOT).startsWith(SheetName.ANSWER_PREFIX);
    }
}
