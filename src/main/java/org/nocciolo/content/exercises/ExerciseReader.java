package org.nocciolo.content.exercises;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nocciolo.content.cases.CaseReader;
import org.nocciolo.content.files.Bilingual;
import org.nocciolo.content.files.Lazy;
import org.nocciolo.content.files.Proofreader;
import org.nocciolo.content.files.Shelf;
import org.nocciolo.content.files.YamlNode;
import org.nocciolo.content.prose.Markdown;
import org.nocciolo.content.prose.Prose;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.sheet.Language;

/** Reads one exercise. */
public record ExerciseReader(CaseReader cases, String code, Proofreader proof) {
    /** Every design is tried to find the leanest, within the time of a page. */
    private static final int MOST_DESIGNS = 400;

    private static final Pattern QUESTION_ID = Pattern.compile("[\\w.-]{1,80}");

    /** Empty if it has a mistake that leaves no task. */
    public Optional<Exercise> read(String id, YamlNode node) {
        if (!Shelf.isId(id)) {
            proof.note(node.error("name the file with " + Shelf.ID_RULE));
        }
        int order = proof.order(node);
        Bilingual title = proof.text(node, "title");
        Optional<Task> task = proof.attempt(() -> task(id, node));
        Optional<Optional<Variant>> trial = task.filter(read -> proof.isThorough())
                .flatMap(read -> proof.attempt(() -> new ExerciseTrial(node, proof).run(read)));
        // Without a trial there is nothing to hold the gaps against.
        Predicate<String> isInput = gap -> trial.map(first -> first.filter(
                                drawn -> drawn.run().inputs().raw().containsKey(gap))
                        .isPresent())
                .orElse(true);
        Map<Language, Prose> statement = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            proof.attempt(() -> statement(id, node.get("statement").in(language), language, isInput))
                    .ifPresent(prose -> statement.put(language, prose));
        }
        Supplier<YamlNode> file = node.kept();
        return task.map(read -> new Exercise(
                id,
                order,
                title,
                statement,
                read,
                new Lazy<>(() -> new Exercise.Definition(id, code, file.get().source()))));
    }

    private Task task(String id, YamlNode node) {
        return switch (node.find("kind").map(YamlNode::text).orElse("steps")) {
            case "steps" -> steps(id, node);
            case "design" -> design(id, node);
            case "choice" -> choice(node);
            default -> throw node.get("kind").error("the kinds are steps, design and choice");
        };
    }

    private Prose statement(String id, YamlNode source, Language language, Predicate<String> isInput) {
        Prose prose = Markdown.render(
                source.text(),
                (gap, line) -> {
                    if (!isInput.test(gap)) {
                        proof.note(source.error("there is no input '" + gap + "'", line));
                    }
                },
                source::error);
        proof.keep(new Proofreader.Excerpt(source.text(), language, "practice/" + id, source::error));
        return prose;
    }

    private void allow(YamlNode node, String... keys) {
        proof.check(() -> node.withOnly(Stream.concat(Stream.of("kind", "order", "title", "statement"), Stream.of(keys))
                .toArray(String[]::new)));
    }

    private StepsTask steps(String id, YamlNode node) {
        allow(node, "calculation", "code", "inputs", "vary", "require", "ask", "figure");
        List<StepsTask.Asked> asked = node.get("ask").list().stream()
                .map(item -> item.isMapping()
                        ? new StepsTask.Asked(
                                item.withOnly("step", "hint").get("step").text(),
                                item.find("hint").map(YamlNode::bilingual))
                        : new StepsTask.Asked(item.text(), Optional.empty()))
                .toList();
        if (asked.isEmpty()
                || asked.stream().map(StepsTask.Asked::step).distinct().count() < asked.size()) {
            throw node.get("ask").error("ask for at least one step, and for each only once");
        }
        return new StepsTask(
                new VariantsReader(cases, code).read(id, node),
                asked,
                node.find("figure").map(YamlNode::text));
    }

    private DesignTask design(String id, YamlNode node) {
        allow(node, "calculation", "code", "inputs", "vary", "require", "choose", "material", "hint");
        Variants variants = new VariantsReader(cases, code).read(id, node);
        List<DesignTask.Choice> choices = new ArrayList<>();
        node.get("choose").entries().forEach((path, options) -> {
            if (variants.calculation()
                    .declarations()
                    .at(path)
                    .filter(input -> !(input instanceof ListInput))
                    .isEmpty()) {
                throw options.error("the calculation has no input '" + path + "'");
            }
            choices.add(new DesignTask.Choice(path, VariantsReader.values(options)));
        });
        if (choices.stream().mapToDouble(choice -> choice.options().size()).reduce(1, (a, b) -> a * b) > MOST_DESIGNS) {
            throw node.get("choose").error("the options make more than " + MOST_DESIGNS + " designs");
        }
        List<String> material =
                node.get("material").list().stream().map(YamlNode::text).toList();
        if (choices.isEmpty() || material.isEmpty()) {
            throw node.get(choices.isEmpty() ? "choose" : "material").error("name at least one");
        }
        return new DesignTask(
                variants, List.copyOf(choices), material, node.find("hint").map(YamlNode::bilingual));
    }

    private ChoiceTask choice(YamlNode node) {
        allow(node, "questions");
        YamlNode questions = node.get("questions");
        if (questions.entries().isEmpty()) {
            throw questions.error("ask at least one question");
        }
        return new ChoiceTask(questions.entries().entrySet().stream()
                .flatMap(entry -> proof.attempt(() -> question(entry.getKey(), entry.getValue())).stream())
                .toList());
    }

    private static ChoiceTask.Question question(String id, YamlNode node) {
        if (!QUESTION_ID.matcher(id).matches()) {
            throw node.error("name the question with letters, digits and hyphens, 80 at most");
        }
        List<ChoiceTask.Option> options = new ArrayList<>();
        for (YamlNode option : node.withOnly("text", "options").get("options").list()) {
            option.withOnly("text", "right", "why");
            options.add(new ChoiceTask.Option(
                    String.valueOf(options.size() + 1),
                    option.get("text").bilingual(),
                    option.find("right").map(YamlNode::flag).orElse(false),
                    option.get("why").bilingual()));
        }
        if (options.size() < 2
                || options.stream().filter(ChoiceTask.Option::right).count() != 1) {
            throw node.error("a question needs at least two options, exactly one of them right");
        }
        return new ChoiceTask.Question(id, node.get("text").bilingual(), List.copyOf(options));
    }
}
