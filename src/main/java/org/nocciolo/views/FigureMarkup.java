package org.nocciolo.views;

import java.util.List;
import java.util.Objects;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;

/** Writes a figure, for the same reason as {@link StepMarkup}. */
final class FigureMarkup {
    private FigureMarkup() {}

    static String of(FigureView figure, Wording words) {
        String chart = figure.chart();
        String body = chart == null
                ? Objects.requireNonNullElse(figure.svg(), "")
                : holder(figure.key(), chart) + handling(figure.handles(), words) + points(figure.tableHtml(), words);
        return "<figure>" + body + "\n<figcaption>" + figure.captionHtml() + "</figcaption></figure>";
    }

    /** Between single quotes, the many double ones of JSON can stay as they are. */
    private static String holder(String key, String json) {
        return "<div class=\"chart\" data-chart-key=\"" + Markup.escape(key) + "\" data-chart='"
                + json.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&#39;") + "' hidden></div>\n";
    }

    private static String handling(List<FigureView.HandleView> handles, Wording words) {
        if (handles.isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<div class=\"handling\" hidden>");
        for (int place = 0; place < handles.size(); place++) {
            String diagram = handles.get(place).diagramHtml();
            if (diagram != null) {
                html.append("<div class=\"diagram\" data-handle=\"" + place + "\">" + diagram + "</div>\n");
            }
        }
        String onlyLabel = handles.size() == 1 ? handles.get(0).label() + ". " : "";
        return html + choice(handles, words) + "<p class=\"help\">"
                + Markup.escape(onlyLabel + words.text("handle.help")) + "</p></div>\n";
    }

    private static String choice(List<FigureView.HandleView> handles, Wording words) {
        if (handles.size() == 1) {
            return "";
        }
        StringBuilder html = new StringBuilder("<p class=\"choice\" role=\"group\" aria-label=\""
                + Markup.escape(words.text("handle.choose")) + "\">");
        handles.forEach(
                handle -> html.append("<button type=\"button\">" + Markup.escape(handle.label()) + "</button>\n"));
        return html + "</p>\n";
    }

    private static String points(String table, Wording words) {
        return table.isEmpty()
                ? ""
                : "<details class=\"points\"><summary>" + words.html("figure.table")
                        + "</summary>\n<div class=\"table-scroll\" tabindex=\"0\"><table>" + table
                        + "</table></div></details>";
    }
}
