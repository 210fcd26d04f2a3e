package org.nocciolo.content.lessons;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nocciolo.content.cases.CaseReader;
import org.nocciolo.content.errata.Errata;
import org.nocciolo.content.exercises.Exercise;
import org.nocciolo.content.exercises.ExerciseReader;
import org.nocciolo.content.files.Bilingual;
import org.nocciolo.content.files.ContentFolder;
import org.nocciolo.content.files.Proofreader;
import org.nocciolo.content.files.Shelf;
import org.nocciolo.content.files.YamlNode;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.sheet.Language;

/**
 * Reads the folder of one lesson.
 *
 * @param code that of its course
 */
record LessonReader(Shelf shelf, String folder, CaseReader cases, Errata errata, String code) {
    Lesson read() {
        Proofreader proof = shelf.proof();
        Optional<YamlNode> read = shelf.mapping(folder + "/lesson.yaml");
        read.ifPresent(node -> proof.check(() -> node.withOnly("order", "title", "summary", "clauses", "examples")));
        Function<String, Bilingual> text =
                key -> read.map(node -> proof.text(node, key)).orElse(new Bilingual("", ""));
        // Kept until their lessons are opened, the parsed files would take megabytes.
        Optional<Supplier<YamlNode>> kept = read.map(YamlNode::kept);
        List<String> exercises = shelf.yamlFiles(folder + "/exercises");
        return new Lesson(
                ContentFolder.nameOf(folder.substring(0, folder.lastIndexOf('/'))),
                ContentFolder.nameOf(folder),
                read.map(proof::order).orElse(0),
                text.apply("title"),
                text.apply("summary"),
                text.apply("clauses"),
                exercises.stream().map(ContentFolder::nameOf).toList(),
                proof.inTime(() ->
                        body(kept.flatMap(file -> proof.attempt(() -> file.get().entriesAt("examples"))))),
                proof.inTime(() -> exercises(exercises)));
    }

    /** @param declared empty if the examples cannot be read; the text is then checked as far as it can be without them */
    private Lesson.Body body(Optional<Map<String, YamlNode>> declared) {
        ExampleReader examples = new ExampleReader(cases, code, shelf.proof());
        declared.ifPresent(entries -> entries.forEach(examples::read));
        Optional<Map<String, List<Run>>> runs = declared.map(entries -> examples.runs());
        Map<Language, Lesson.Version> versions = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            if (!isLeftOut(language)) {
                versions.put(language, version(language, runs));
            }
        }
        for (Language language : Language.values()) {
            versions.putIfAbsent(language, versions.get(language.other()));
        }
        return new Lesson.Body(examples.all(), versions);
    }

    private boolean isLeftOut(Language language) {
        ContentFolder content = shelf.folder();
        return content.added()
                && !content.has(file(language))
                && (language == Language.EN || content.has(file(Language.EN)));
    }

    private String file(Language language) {
        return folder + "/" + language.tag() + ".md";
    }

    private Lesson.Version version(Language language, Optional<Map<String, List<Run>>> runs) {
        String name = shelf.folder().name(file(language));
        return shelf.proof()
                .attempt(() -> shelf.folder().text(file(language)))
                .map(source -> new LessonText(name, folder, language, runs, errata, shelf.proof()).read(source))
                .orElse(new Lesson.Version(language, List.of(), List.of()));
    }

    private List<Exercise> exercises(List<String> files) {
        ExerciseReader reader = new ExerciseReader(cases, code, shelf.proof());
        return files.stream()
                .flatMap(file ->
                        shelf.mapping(file).flatMap(node -> reader.read(ContentFolder.nameOf(file), node)).stream())
                .sorted(Comparator.comparingInt(Exercise::order))
                .toList();
    }
}
