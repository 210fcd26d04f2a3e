package org.nocciolo.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Declarations;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Numeral;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Symbol;
import org.nocciolo.figures.PageChart;
import org.nocciolo.views.DataView;
import org.nocciolo.views.FigureView;

/** A sweep as a chart and as a table of the same values. */
public record SweepView(
        FigureView figure, String inputHtml, String resultHtml, boolean hasChecks, List<Row> rows, boolean thinned) {

    /**
     * @param resultHtml the value, or why there is none
     * @param outcome of the whole sheet; empty if it has no checks
     */
    public record Row(String value, String resultHtml, boolean gap, String outcome, boolean present) {}

    static SweepView of(Sweep sweep, Result result, Declarations declarations, Wording words) {
        Input input = sweep.input();
        String inputHtml = SweepMenus.labelHtml(input, words);
        PageChart.Axis x = input instanceof NumberInput number
                ? PageChart.Axis.of(new Plot.Axis(number.symbol(), number.unit()))
                        .reaching(sweep.first(), sweep.last())
                : new PageChart.Axis(inputHtml, false, List.of());
        PageChart.Axis y = PageChart.Axis.of(result.axis(words));
        String caption = words.text(
                "sweep.against",
                result.title(words),
                input instanceof NumberInput number ? new Symbol(number.symbol()) : Message.of(input.label()));
        PageChart chart = new PageChart(
                caption,
                x,
                y,
                series(sweep, result, words).stream()
                        .map(series -> PageChart.Series.of(series, words))
                        .toList(),
                input instanceof ChoiceInput choice
                        ? choice.options().stream().map(words::option).toList()
                        : List.of(),
                "",
                List.of());
        List<Row> rows = sweep.samples().stream()
                .map(sample -> row(sample, input, result, declarations, words))
                .toList();
        return new SweepView(
                FigureView.of(
                        chart,
                        "<strong>" + Markup.escape(caption) + ".</strong>"
                                + (rows.stream().anyMatch(Row::gap) ? " " + words.html("sweep.gaps") : "")),
                x.headingHtml(),
                y.headingHtml(),
                rows.stream().anyMatch(row -> !row.outcome().isEmpty()),
                rows,
                sweep.thinned());
    }

    private static Optional<Plot.Point> point(Sweep.Sample sample, Result result) {
        return sample.sheet()
                .flatMap(result::on)
                .filter(Double::isFinite)
                .map(value -> new Plot.Point(sample.place(), value));
    }

    /** Nothing lies between two classes or two counts, so only the values of a measure are joined. */
    private static List<Plot.Series> series(Sweep sweep, Result result, Wording words) {
        boolean joined = sweep.input() instanceof NumberInput number && number.entry() != NumberInput.Entry.WHOLE;
        List<List<Plot.Point>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
        for (Sweep.Sample sample : sweep.samples()) {
            point(sample, result)
                    .ifPresentOrElse(pieces.get(pieces.size() - 1)::add, () -> pieces.add(new ArrayList<>()));
        }
        List<Plot.Series> series = new ArrayList<>();
        Message name = Message.of("plot.named", result.title(words));
        pieces.stream()
                .filter(piece -> !piece.isEmpty())
                .forEach(piece ->
                        series.add(new Plot.Series(name, joined ? Plot.Style.LINE : Plot.Style.POINTS, piece)));
        if (result instanceof Result.Utilisation) {

            series.add(new Plot.Series(
                    Message.of("sweep.limit"),
                    Plot.Style.DASHED,
                    List.of(new Plot.Point(sweep.first(), 100), new Plot.Point(sweep.last(), 100))));
        }
        sweep.samples().stream()
                .filter(Sweep.Sample::present)
                .flatMap(sample -> point(sample, result).stream())
                .forEach(point -> series.add(Plot.Series.point(Message.of("sweep.present"), point.x(), point.y())));
        return series;
    }

    private static Row row(Sweep.Sample sample, Input input, Result result, Declarations declarations, Wording words) {
        Optional<Plot.Point> point = point(sample, result);
        return new Row(
                input instanceof ChoiceInput choice
                        ? words.option(choice.options().get((int) sample.place()))
                        : Numeral.of(sample.place(), Numeral.ALL_FIGURES).text(words.language()),
                point.map(found -> words.number(found.y()))
                        .orElseGet(() -> whyNotHtml(sample, result, declarations, words)),
                point.isEmpty(),
                sample.sheet()
                        .filter(sheet -> !sheet.checks().isEmpty())
                        .map(sheet -> words.text(sheet.passed() ? "sweep.allPass" : "sweep.someFail"))
                        .orElse(""),
                sample.present());
    }

    private static String whyNotHtml(Sweep.Sample sample, Result result, Declarations declarations, Wording words) {
        if (sample.sheet().isPresent()) {
            return words.html(
                    sample.sheet().flatMap(result::on).isPresent() ? "check.noResistance" : "sweep.notOnSheet");
        }
        return DataView.problemHtml(sample.problems().get(0), declarations, words);
    }
}
