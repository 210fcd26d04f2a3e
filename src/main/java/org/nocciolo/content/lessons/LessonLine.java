package org.nocciolo.content.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.nocciolo.content.errata.Errata;
import org.nocciolo.content.files.ContentError;
import org.nocciolo.content.files.Proofreader;
import org.nocciolo.core.calculations.Run;

/**
 * Holds a directive or a gap against the sheets of the lesson's examples, and notes its mistakes at its line.
 *
 * @param runs of each example, with its own inputs and then with each preset; a name must occur in one of them, if
 *     there are any. Empty if not even the examples' ids are known
 */
record LessonLine(String file, int number, Optional<Map<String, List<Run>>> runs, Errata errata, Proofreader proof) {
    void checkGap(String gap) {
        int colon = gap.indexOf(':');
        if (colon <= 0) {
            note("write a gap as {{example:step}}");
            return;
        }
        String name = gap.substring(colon + 1);
        requireIn(
                gap.substring(0, colon),
                "step or input",
                name,
                run -> run.sheet().step(name).isPresent()
                        || run.inputs().number(name).isPresent()
                        || run.inputs().choice(name).isPresent());
    }

    Block block(String directive, String subject, List<String> rest) {
        List<String> examples = List.of(subject.split(",", -1));
        return switch (directive) {
            case "steps" -> steps(subject, rest);
            case "checks" -> {
                requireExample(subject);
                rest.forEach(id -> requireIn(
                        subject, "check", id, run -> run.sheet().check(id).isPresent()));
                yield new Block.Checks(subject, rest);
            }
            case "figure" -> new Block.Picture(subject, figure(List.of(subject), rest));
            case "overlay" -> new Block.Overlaid(examples, figure(examples, rest));
            case "compare" -> comparison(examples, rest);
            default ->
                new Block.Note(
                        errata.find(subject).orElseThrow(() -> mistake("there is no erratum '" + subject + "'")));
        };
    }

    private String figure(List<String> examples, List<String> names) {
        if (names.size() != 1) {
            throw mistake("name one figure");
        }
        String id = withoutMark(names.get(0));
        examples.forEach(example -> requireIn(
                example,
                "figure",
                id,
                run -> isMarked(names.get(0)) || run.sheet().exhibit(id).isPresent()));
        return id;
    }

    /** A question mark is for a step or a figure that only other inputs bring in. */
    private static boolean isMarked(String word) {
        return word.endsWith("?");
    }

    private static String withoutMark(String word) {
        return isMarked(word) ? word.substring(0, word.length() - 1) : word;
    }

    private Block steps(String example, List<String> ranges) {
        require(!ranges.isEmpty(), "name the steps to show");
        List<Block.Selector> selectors = new ArrayList<>();
        for (String word : ranges) {
            String range = withoutMark(word);
            int dots = range.indexOf("..");
            Block.Selector selector = dots < 0
                    ? new Block.Selector(range, range)
                    : new Block.Selector(range.substring(0, dots), range.substring(dots + 2));
            requireIn(
                    example,
                    "step",
                    range,
                    run -> isMarked(word) || selector.in(run.sheet().steps()).size() > (dots < 0 ? 0 : 1));
            selectors.add(selector);
        }
        return new Block.Steps(example, List.copyOf(selectors));
    }

    private Block comparison(List<String> examples, List<String> steps) {
        require(!steps.isEmpty(), "name the steps to compare");
        examples.forEach(this::requireExample);
        steps.forEach(id -> requireIn(
                examples.get(0), "step", id, run -> run.sheet().step(id).isPresent()));
        return new Block.Comparison(examples, steps);
    }

    void requireExample(String example) {
        require(
                runs.map(known -> known.containsKey(example)).orElse(true),
                "lesson.yaml has no example '" + example + "'");
    }

    private void requireIn(String example, String kind, String name, Predicate<Run> has) {
        requireExample(example);
        List<Run> tried = runs.orElse(Map.of()).getOrDefault(example, List.of());
        require(
                tried.isEmpty() || tried.stream().anyMatch(has),
                "the example '" + example + "' has no " + kind + " '" + name + "'");
    }

    void require(boolean holds, String problem) {
        if (!holds) {
            note(problem);
        }
    }

    void note(String problem) {
        proof.note(mistake(problem));
    }

    private ContentError mistake(String problem) {
        return new ContentError(file, number, problem);
    }
}
