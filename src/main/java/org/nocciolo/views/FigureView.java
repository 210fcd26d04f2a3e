package org.nocciolo.views;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sheet.Exhibit;
import org.nocciolo.core.sheet.Figure;
import org.nocciolo.core.sheet.Handle;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.figures.Drawings;
import org.nocciolo.figures.PageChart;
import org.nocciolo.figures.PointsTable;

/**
 * A drawing or a chart as the page shows it.
 *
 * @param key the same for a chart before and after a change of the inputs
 * @param svg of a drawing
 * @param chart the JSON of a chart, whose points are also in {@code tableHtml}
 */
public record FigureView(
        String key,
        String title,
        String captionHtml,
        @Nullable String svg,
        @Nullable String chart,
        String tableHtml,
        List<HandleView> handles) {
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .recyclerPool(JsonRecyclerPools.sharedBoundedPool())
                    .build())
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** A point that the reader can move, with the drawing that follows it if it has one. */
    public record HandleView(String label, @Nullable String diagramHtml) {}

    /** A figure on its own, whose points stay where they are. */
    public static FigureView of(Exhibit exhibit, Wording words) {
        Figure figure = exhibit.figure();
        return of(exhibit, figure instanceof Plot plot ? plot.movedBy() : figure, new Sheet(), "", words);
    }

    /** @param scope names the case whose fields the handles of a chart set, on a page that has several */
    public static FigureView of(Exhibit exhibit, Sheet sheet, String scope, Wording words) {
        return of(exhibit, exhibit.figure(), sheet, scope, words);
    }

    /** A chart that no sheet offers, on a page that has its own table of the data. */
    public static FigureView of(PageChart chart, String captionHtml) {
        return new FigureView("", chart.title(), captionHtml, null, json(chart), "", List.of());
    }

    public String html(Wording words) {
        return FigureMarkup.of(this, words);
    }

    private static FigureView of(Exhibit exhibit, Figure figure, Sheet sheet, String scope, Wording words) {
        String key = scope + "/" + exhibit.id();
        String title = title(exhibit, words);
        String caption = "<strong>" + Markup.escape(SheetViews.useOf(exhibit.part(), words))
                + words.titleHtml(exhibit.caption()) + ".</strong> " + words.explanationHtml(exhibit.caption());
        if (figure instanceof Plot plot) {
            PageChart chart = PageChart.of(title, plot, scope, words);
            List<HandleView> handles = plot.handles().stream()
                    .filter(Handle::movable)
                    .map(handle -> new HandleView(words.text(handle.label()), diagram(handle, sheet, words)))
                    .toList();
            return new FigureView(key, title, caption, null, json(chart), PointsTable.html(chart, words), handles);
        }
        return new FigureView(key, title, caption, Drawings.paint(figure, words).markup(title), null, "", List.of());
    }

    private static String title(Exhibit exhibit, Wording words) {
        return SheetViews.useOf(exhibit.part(), words) + words.title(exhibit.caption());
    }

    private static @Nullable String diagram(Handle handle, Sheet sheet, Wording words) {
        if (handle.diagram().equals(Handle.NO_DIAGRAM)) {
            return null;
        }
        return sheet.exhibit(handle.diagram())
                .map(drawing -> Drawings.paint(drawing.figure(), words).markup(title(drawing, words))
                        + "<p aria-hidden=\"true\">" + words.titleHtml(drawing.caption()) + "</p>")
                .orElseGet(() -> "<p>" + words.html("handle.noDiagram") + "</p>");
    }

    private static String json(PageChart chart) {
        try {
            return JSON.writeValueAsString(chart);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
