package org.nocciolo.lessons;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nocciolo.content.errata.Errata;
import org.nocciolo.content.lessons.Block;
import org.nocciolo.content.lessons.Example;
import org.nocciolo.content.lessons.Lesson;
import org.nocciolo.content.lessons.Passage;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.calculations.comparison.Overlay;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.sheet.Step;
import org.nocciolo.views.AddressedCase;
import org.nocciolo.views.DataView;
import org.nocciolo.views.FigureView;
import org.nocciolo.views.FormBuilder;
import org.nocciolo.views.FormView;
import org.nocciolo.views.SheetViews;
import org.nocciolo.views.StepRun;
import org.nocciolo.views.WorkbenchLinks;

/** Fills a lesson's text from the sheets of its examples. */
final class LessonBuilder {
    private static final String NO_VALUE = "—";

    private final List<Passage> passages;
    private final LiveExamples examples;
    private final Wording words;
    private final Map<String, SheetViews> sheets = new HashMap<>();
    private final Map<Block.Steps, List<Step>> selections = new HashMap<>();
    private final Set<String> held;
    private int regions;

    /** @param held the parts of the page that the browser has */
    LessonBuilder(Lesson lesson, LiveExamples examples, Wording words, Errata errata, Set<String> held) {
        this.held = held;
        this.passages = lesson.text(words.language());
        this.examples = examples;
        this.words = words;
        for (Example example : lesson.examples()) {
            examples.get(example.id())
                    .run()
                    .ifPresent(run -> sheets.put(
                            example.id(),
                            new SheetViews(run, words, errata, example.id(), selectSteps(example, run)::contains)));
        }
    }

    /** Selects the steps of every block of an example, and returns their ids. */
    private Set<String> selectSteps(Example example, Run run) {
        Set<String> shown = new HashSet<>();
        for (Passage passage : passages) {
            for (Block block : passage.blocks()) {
                if (block instanceof Block.Steps steps && steps.example().equals(example.id())) {
                    Map<String, Step> selected = new LinkedHashMap<>();
                    steps.selectors()
                            .forEach(selector -> selector.in(run.sheet().steps())
                                    .forEach(step -> selected.putIfAbsent(step.id(), step)));
                    selections.put(steps, List.copyOf(selected.values()));
                    shown.addAll(selected.keySet());
                }
            }
        }
        return shown;
    }

    /** @param liveOnly leaves out the prose around the values */
    List<PassageView> passages(boolean liveOnly) {
        return passages.stream()
                .map(passage -> new PassageView(
                        passage.beside().stream().map(this::panel).toList(),
                        passage.blocks().stream()
                                .map(block -> block(block, liveOnly))
                                .toList()))
                .toList();
    }

    private Optional<SheetViews> sheet(String example) {
        return Optional.ofNullable(sheets.get(example));
    }

    private PassageView.Panel panel(String id) {
        LiveExamples.Live live = examples.get(id);
        Example example = live.example();
        Predicate<Input> offered = input -> example.follows().isEmpty()
                || isFeatured(example, input)
                || example.inputs().keySet().stream().anyMatch(path -> within(path, input.path()));
        FormView form = FormBuilder.build(
                "inputs-" + id,
                live.edited(),
                words,
                offered,
                input -> example.featured().isEmpty() || isFeatured(example, input));
        List<PassageView.Link> links = new ArrayList<>();
        example.presets()
                .forEach(preset -> links.add(
                        new PassageView.Link(words.of(preset.title()), examples.addressWith(live, preset.inputs()))));
        if (!live.edited().changes(words.language()).isEmpty()) {
            links.add(new PassageView.Link(words.text("form.reset"), examples.addressWith(live, Map.of())));
        }
        Optional<SheetViews> sheet = sheet(id);
        return new PassageView.Panel(
                id,
                words.htmlOf(example.title()),
                form,
                sheet.isEmpty(),
                sheet.flatMap(views -> example.figure().flatMap(views::figure)).orElse(null),
                sheet.flatMap(SheetViews::summary).orElse(null),
                sheet.map(SheetViews::warnings).orElse(List.of()),
                links,
                WorkbenchLinks.to(live.edited(), words.language()),
                AddressedCase.address("sweep", live.edited(), words.language()),
                AddressedCase.address("report", live.edited(), words.language()));
    }

    private static boolean isFeatured(Example example, Input input) {
        return example.featured().stream().anyMatch(start -> within(input.path(), start));
    }

    private static boolean within(String path, String start) {
        return path.equals(start) || (path.startsWith(start) && ".[".indexOf(path.charAt(start.length())) >= 0);
    }

    private PassageView.BlockView block(Block block, boolean liveOnly) {
        String id = "block-" + ++regions;
        if (block instanceof Block.Text text) {
            return new PassageView.BlockView(
                    id,
                    "text",
                    "",
                    liveOnly
                            ? text.prose().gaps().stream().map(this::gap).collect(Collectors.joining())
                            : text.prose().fill(this::gap));
        }
        if (block instanceof Block.Steps steps) {
            return live(
                    id,
                    "steps",
                    steps.example(),
                    views -> StepRun.of(id, selections.getOrDefault(steps, List.of()), views, held));
        }
        if (block instanceof Block.Checks checks) {
            return live(
                    id,
                    "checks",
                    checks.example(),
                    views -> checks.ids().isEmpty()
                            ? new PassageView.Checks(views.summary().orElse(null), views.checks())
                            : new PassageView.Checks(
                                    null,
                                    checks.ids().stream()
                                            .flatMap(name -> views.run().sheet().check(name).stream())
                                            .map(views::check)
                                            .toList()));
        }
        if (block instanceof Block.Picture picture) {
            return live(
                    id,
                    "picture",
                    picture.example(),
                    views -> new PassageView.Picture(views.figure(picture.id()).orElse(null)));
        }
        if (block instanceof Block.Overlaid overlaid) {
            List<Run> runs = overlaid.examples().stream()
                    .flatMap(example -> sheet(example).stream())
                    .map(SheetViews::run)
                    .toList();
            return new PassageView.BlockView(
                    id,
                    "picture",
                    "",
                    runs.size() < overlaid.examples().size()
                            ? null
                            : new PassageView.Picture(Overlay.of(runs, overlaid.figure())
                                    .map(exhibit -> FigureView.of(exhibit, words))
                                    .orElse(null)));
        }
        if (block instanceof Block.Comparison comparison) {
            return new PassageView.BlockView(
                    id,
                    "comparison",
                    "",
                    comparison.examples().stream().allMatch(sheets::containsKey) ? comparison(comparison) : null);
        }
        return new PassageView.BlockView(id, "note", "", ((Block.Note) block).erratum());
    }

    private PassageView.BlockView live(String id, String kind, String example, Function<SheetViews, Object> content) {
        return new PassageView.BlockView(
                id, kind, example, sheet(example).map(content).orElse(null));
    }

    private String gap(String gap) {
        int colon = gap.indexOf(':');
        String name = gap.substring(colon + 1);
        Optional<Run> run = examples.get(gap.substring(0, colon)).run();
        String value = run.flatMap(done -> done.sheet()
                        .step(name)
                        .map(step -> words.amount(step.value(), step.unit()))
                        .or(() -> DataView.value(done.inputs(), name, words)))
                .orElse(NO_VALUE);
        return "<span class=\"value\" id=\"value-" + ++regions + "\" data-live" + (run.isEmpty() ? " data-stale" : "")
                + ">" + Markup.escape(value) + "</span>";
    }

    private PassageView.Comparison comparison(Block.Comparison block) {
        List<SheetViews> columns =
                block.examples().stream().flatMap(id -> sheet(id).stream()).toList();
        List<PassageView.Row> rows = new ArrayList<>();
        for (String id : block.steps()) {
            columns.stream()
                    .flatMap(column -> column.run().sheet().step(id).stream())
                    .findFirst()
                    .ifPresent(named -> rows.add(new PassageView.Row(
                            SheetViews.fullTitleHtml(named, words),
                            Markup.symbols(named.symbol()),
                            columns.stream().map(column -> cell(column, id)).toList())));
        }
        return new PassageView.Comparison(
                block.examples().stream()
                        .map(id -> words.htmlOf(examples.get(id).example().title()))
                        .toList(),
                rows);
    }

    private PassageView.Cell cell(SheetViews column, String id) {
        return column.run()
                .sheet()
                .step(id)
                .map(step -> new PassageView.Cell(
                        words.amount(step.value(), step.unit()),
                        column.printed(step).orElse(null)))
                .orElse(new PassageView.Cell(NO_VALUE, null));
    }
}
