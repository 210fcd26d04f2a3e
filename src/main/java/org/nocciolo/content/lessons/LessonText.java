package org.nocciolo.content.lessons;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.nocciolo.content.errata.Errata;
import org.nocciolo.content.files.ContentError;
import org.nocciolo.content.files.Proofreader;
import org.nocciolo.content.prose.Headings;
import org.nocciolo.content.prose.Markdown;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.sheet.Language;

/** Cuts the Markdown of one lesson at its directives, into passages of blocks. */
final class LessonText {
    private static final String DIRECTIVE = ":::";
    private static final List<String> DIRECTIVES =
            List.of("example", "steps", "checks", "figure", "compare", "overlay", "erratum");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private final String file;
    private final String page;
    private final Language language;
    private final Optional<Map<String, List<Run>>> runs;
    private final Errata errata;
    private final Proofreader proof;
    private final Headings headings = new Headings();
    private final List<Passage> passages = new ArrayList<>();
    private final Set<String> placed = new HashSet<>();
    private List<String> beside = List.of();
    private List<Block> blocks = new ArrayList<>();

    /** @param runs as {@link LessonLine} takes them */
    LessonText(
            String file,
            String page,
            Language language,
            Optional<Map<String, List<Run>>> runs,
            Errata errata,
            Proofreader proof) {
        this.file = file;
        this.page = page;
        this.language = language;
        this.runs = runs;
        this.errata = errata;
        this.proof = proof;
    }

    Lesson.Version read(String source) {
        List<String> lines = source.lines().toList();
        int proseStart = 0;
        for (int index = 0; index < lines.size(); index++) {
            String text = lines.get(index).strip();
            if (text.startsWith(DIRECTIVE)) {
                addProse(lines, proseStart, index);
                follow(
                        line(index + 1),
                        SPACES.splitAsStream(text.substring(DIRECTIVE.length()))
                                .filter(word -> !word.isEmpty())
                                .toList());
                proseStart = index + 1;
            }
        }
        addProse(lines, proseStart, lines.size());
        startPassage(List.of());
        LessonLine first = line(1);
        first.require(!source.isBlank(), "the file is empty");
        runs.orElse(Map.of())
                .keySet()
                .forEach(example -> first.require(
                        placed.contains(example), "the example '" + example + "' is never placed with '::: example'"));
        return new Lesson.Version(language, List.copyOf(passages), headings.all());
    }

    private void addProse(List<String> lines, int from, int to) {
        String markdown = String.join("\n", lines.subList(from, to));
        if (markdown.isBlank()) {
            return;
        }
        BiFunction<String, Integer, ContentError> mistake =
                (problem, offset) -> new ContentError(file, from + offset + 1, problem);
        BiConsumer<String, Integer> gaps =
                (gap, offset) -> line(from + offset + 1).checkGap(gap);
        proof.attempt(() -> Markdown.render(markdown, gaps, mistake)).ifPresent(prose -> {
            blocks.add(new Block.Text(headings.anchored(prose)));
            proof.keep(new Proofreader.Excerpt(markdown, language, page, mistake));
        });
    }

    private LessonLine line(int number) {
        return new LessonLine(file, number, runs, errata, proof);
    }

    private void follow(LessonLine line, List<String> words) {
        String name = words.isEmpty() ? "" : words.get(0);
        if (name.equals("end")) {
            startPassage(List.of());
        } else if (!DIRECTIVES.contains(name)) {
            line.note("unknown directive '" + name + "'; use " + String.join(", ", DIRECTIVES) + " or end");
        } else if (words.size() == 1) {
            line.note("'::: " + name + "' needs more after it");
        } else if (name.equals("example")) {
            place(line, words.subList(1, words.size()));
        } else {
            proof.attempt(() -> line.block(name, words.get(1), words.subList(2, words.size())))
                    .ifPresent(blocks::add);
        }
    }

    private void place(LessonLine line, List<String> examples) {
        for (String example : examples) {
            line.requireExample(example);
            line.require(placed.add(example), "the example '" + example + "' is placed twice");
        }
        startPassage(examples);
    }

    private void startPassage(List<String> examples) {
        if (!blocks.isEmpty() || !beside.isEmpty()) {
            passages.add(new Passage(beside, List.copyOf(blocks)));
        }
        beside = examples;
        blocks = new ArrayList<>();
    }
}
