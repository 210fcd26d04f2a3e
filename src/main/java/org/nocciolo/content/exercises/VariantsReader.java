package org.nocciolo.content.exercises;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nocciolo.content.cases.CaseReader;
import org.nocciolo.content.files.ContentError;
import org.nocciolo.content.files.YamlNode;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.inputs.Problem;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Step;

/** Reads the {@code inputs}, {@code vary} and {@code require} of an exercise. */
record VariantsReader(CaseReader cases, String code) {
    private static final int MOST_VALUES = 2000;

    Variants read(String exercise, YamlNode node) {
        List<Variation> variations = node.entriesAt("vary").entrySet().stream()
                .map(entry -> variation(entry.getKey(), entry.getValue()))
                .toList();
        Predicate<Run> realistic = node.entriesAt("require").entrySet().stream()
                .map(entry -> requirement(entry.getKey(), entry.getValue()))
                .reduce(run -> true, Predicate::and);
        Supplier<YamlNode> file = node.kept();
        return new Variants(
                exercise,
                cases.calculation(node, code),
                node.find("inputs").map(YamlNode::inputs).orElse(Map.of()),
                variations,
                realistic,
                invalid -> noVariant(
                        file.get(), invalid.map(last -> last.problems().get(0))));
    }

    private ContentError noVariant(YamlNode node, Optional<Problem> last) {
        return last.flatMap(problem -> Stream.of("vary", "inputs")
                        .flatMap(key -> node.find(key).flatMap(values -> values.input(problem.field())).stream())
                        .findFirst())
                .or(() -> node.find("vary"))
                .orElse(node)
                .error("no variant meets the requirements and has all that is asked. "
                        + last.map(cases::describe).orElse(""));
    }

    private static Variation variation(String path, YamlNode node) {
        if (node.isMapping() && node.find("input").isPresent()) {
            node.withOnly("input", "times", "plus");
            return new Variation.Linked(
                    path,
                    node.get("input").text(),
                    node.find("times").map(YamlNode::number).orElse(1.0),
                    node.find("plus").map(YamlNode::number).orElse(0.0));
        }
        if (node.isMapping() && node.find("result").isPresent()) {
            node.withOnly("result", "from", "to", "step");
            return new Variation.ShareOfResult(
                    path,
                    node.get("result").text(),
                    node.get("from").number(),
                    node.get("to").number(),
                    step(node));
        }
        if (node.isList() && !node.list().isEmpty() && node.list().get(0).isMapping()) {
            return new Variation.OneOf(
                    node.list().stream().map(YamlNode::inputs).toList());
        }
        return new Variation.OneOf(
                values(node).stream().map(value -> Map.of(path, value)).toList());
    }

    /** A list, or {@code {from, to, step}}. */
    static List<RawValue> values(YamlNode node) {
        if (node.isList()) {
            if (node.list().isEmpty()) {
                throw node.error("the list is empty");
            }
            return node.list().stream().map(YamlNode::rawValue).toList();
        }
        node.withOnly("from", "to", "step");
        double from = node.get("from").number();
        double step = step(node);
        double intervals = Math.floor((node.get("to").number() - from) / step + 1e-9);
        if (intervals < 0 || intervals >= MOST_VALUES) {
            throw node.error("the range must hold from 1 to " + MOST_VALUES + " values");
        }
        return IntStream.rangeClosed(0, (int) intervals)
                .mapToObj(i -> Variation.exact(from + i * step))
                .toList();
    }

    private static double step(YamlNode node) {
        if (node.get("step").number() <= 0) {
            throw node.get("step").error("the step must be positive");
        }
        return node.get("step").number();
    }

    private static Predicate<Run> requirement(String name, YamlNode node) {
        if (name.equals("passed")) {
            boolean wanted = node.flag();
            return run -> run.sheet().passed() == wanted;
        }
        node.withOnly("min", "max");
        double least = node.find("min").map(YamlNode::number).orElse(Double.NEGATIVE_INFINITY);
        double most = node.find("max").map(YamlNode::number).orElse(Double.POSITIVE_INFINITY);
        return run -> run.sheet()
                .step(name)
                .map(Step::value)
                .or(() -> run.sheet().check(name).map(Check::utilisation))
                .filter(value -> value >= least && value <= most)
                .isPresent();
    }
}
