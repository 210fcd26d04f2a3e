package org.nocciolo.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nocciolo.content.errata.Errata;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.calculations.comparison.LoadBasis;
import org.nocciolo.core.calculations.comparison.Overlay;
import org.nocciolo.core.calculations.comparison.SimpleBeamCalculation;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.marking.Tolerance;
import org.nocciolo.core.sheet.Derivation;
import org.nocciolo.core.sheet.Equation;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sheet.Step;
import org.nocciolo.views.DataView;
import org.nocciolo.views.FigureView;
import org.nocciolo.views.SheetViews;
import org.nocciolo.views.StepView;
import org.nocciolo.views.WorkbenchLinks;

/** Sets the sheets of one member side by side. */
record ComparisonBuilder(ComparedCases cases, Wording words, Errata errata) {
    /** Results this close agree, for a lecture's purposes. */
    private static final Tolerance SAME = new Tolerance(0.002);

    ComparisonView build() {
        List<Run> runs = cases.columns().stream()
                .flatMap(column -> column.edited().run().stream())
                .toList();
        // Under service loads a neutral axis or a resistance is another thing than at failure, whatever its name.
        boolean twoLevels =
                cases.hasActions() || runs.stream().anyMatch(run -> run.calculation() instanceof SimpleBeamCalculation);
        List<Run> alike = runs.stream()
                .filter(run ->
                        !(twoLevels && LoadBasis.of(run.calculation().code()).serviceLevel()))
                .toList();
        List<List<Optional<Step>>> shared = alike.stream()
                .flatMap(run -> run.sheet().steps().stream().map(Step::id))
                .distinct()
                .map(id -> alike.stream().map(run -> run.sheet().step(id)).toList())
                .filter(steps -> steps.stream().flatMap(Optional::stream).count() > 1)
                .toList();
        List<ComparisonView.Row> partings = shared.stream()
                .filter(ComparisonBuilder::differ)
                .map(this::parting)
                .toList();
        return new ComparisonView(
                cases.columns().stream()
                        .map(column -> outcome(column, twoLevels))
                        .toList(),
                mapping(),
                Overlay.of(runs, "domain")
                        .map(exhibit -> FigureView.of(exhibit, words))
                        .orElse(null),
                alike.stream()
                        .map(run ->
                                words.text("code." + run.calculation().code().id()))
                        .toList(),
                partings.stream().filter(ComparisonView.Row::origin).toList(),
                partings.stream().filter(row -> !row.origin()).toList(),
                (long) shared.size() - partings.size());
    }

    private ComparisonView.Outcome outcome(ComparedCases.Column column, boolean twoLevels) {
        Optional<SheetViews> views = column.edited().run().map(run -> new SheetViews(run, words, errata));
        Declarations own = column.edited().calculation().declarations();
        List<String> problems = column.edited().problems().stream()
                .map(problem -> DataView.problemHtml(problem, own, words))
                .toList();
        Declarations leaders = cases.columns().get(0).edited().calculation().declarations();
        String ignored = column.dropped().stream()
                .flatMap(path -> leaders.at(path).stream())
                .map(input -> DataView.labelHtml(input, words))
                .collect(Collectors.joining("; "));
        return new ComparisonView.Outcome(
                column.code(),
                words.text("code." + column.code()),
                twoLevels && column.serviceLevel(),
                column.needsMore(),
                views.flatMap(sheet -> sheet.run().sheet().governing().map(sheet::check))
                        .orElse(null),
                views.map(SheetViews::checks).orElse(List.of()),
                views.map(SheetViews::warnings).orElse(List.of()),
                problems,
                ignored,
                column.edited()
                        .run()
                        .map(run -> WorkbenchLinks.to(run, words.language()))
                        .orElse(""));
    }

    private List<ComparisonView.Row> mapping() {
        List<ComparisonView.Row> rows = new ArrayList<>();
        if (cases.hasActions()) {
            rows.add(loadFactors());
            Sheet factors = cases.mix().run().orElseThrow().sheet();
            rows.add(new ComparisonView.Row(
                    words.html("compare.meanFactor"),
                    true,
                    cases.columns().stream()
                            .map(column ->
                                    new ComparisonView.Cell(words.number(factors.value(column.code())), null, ""))
                            .toList()));
        }
        for (Input input : cases.columns().get(0).edited().calculation().inputs()) {
            List<Optional<String>> values = cases.columns().stream()
                    .map(column ->
                            column.edited().run().flatMap(run -> DataView.value(run.inputs(), input.path(), words)))
                    .toList();
            if (values.stream().flatMap(Optional::stream).distinct().count() > 1) {
                rows.add(new ComparisonView.Row(
                        DataView.labelHtml(input, words),
                        false,
                        values.stream()
                                .map(value -> value.map(text -> new ComparisonView.Cell(text, null, ""))
                                        .orElse(ComparisonView.Cell.NONE))
                                .toList()));
            }
        }
        return rows;
    }

    private ComparisonView.Row loadFactors() {
        return new ComparisonView.Row(
                words.html("compare.loadFactors"),
                true,
                cases.columns().stream()
                        .map(column ->
                                LoadBasis.of(column.edited().calculation().code()))
                        .map(basis -> new ComparisonView.Cell(
                                Stream.of(basis.structural(), basis.nonStructural(), basis.variable())
                                        .map(words::number)
                                        .collect(Collectors.joining("; ")),
                                null,
                                basis.clause().cite(words.language())))
                        .toList());
    }

    private static boolean differ(List<Optional<Step>> steps) {
        List<Step> present = steps.stream().flatMap(Optional::stream).toList();
        return present.stream()
                .anyMatch(step -> !SAME.accepts(step.value(), present.get(0).value()));
    }

    private ComparisonView.Row parting(List<Optional<Step>> steps) {
        List<Step> present = steps.stream().flatMap(Optional::stream).toList();
        boolean origin = present.stream().anyMatch(step -> step.derivation() instanceof Derivation.Given)
                || present.stream()
                                .map(step -> Equation.plain(step, Language.EN).formula())
                                .distinct()
                                .count()
                        > 1;
        List<ComparisonView.Cell> cells = steps.stream()
                .map(each -> each.map(step -> new ComparisonView.Cell(
                                words.amount(step.value(), step.unit()),
                                origin ? StepView.Formula.of(step, words.language()) : null,
                                step.clause().cite(words.language())))
                        .orElse(ComparisonView.Cell.NONE))
                .toList();
        return new ComparisonView.Row(SheetViews.fullTitleHtml(present.get(0), words), origin, cells);
    }
}
