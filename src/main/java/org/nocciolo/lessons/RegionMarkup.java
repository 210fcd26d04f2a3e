package org.nocciolo.lessons;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.views.CheckView;
import org.nocciolo.views.FigureView;
import org.nocciolo.views.StepRun;
import org.nocciolo.views.StepView;
import org.nocciolo.web.Addresses;

/** Writes what follows the inputs in a block. An update has dozens, too many for templates to be quick. */
record RegionMarkup(PassageView.BlockView block, Wording words) {
    String write() {
        Object content = block.content();
        return switch (block.kind()) {
            case "text" -> String.valueOf(content);
            case "steps" -> steps((StepRun) content);
            case "checks" -> region("div", "", content instanceof PassageView.Checks checks ? checks(checks) : "");
            case "picture" ->
                region("div", "", content instanceof PassageView.Picture picture ? figure(picture.figure()) : "");
            case "comparison" ->
                region(
                        "div",
                        " class=\"table-scroll\" tabindex=\"0\"",
                        content instanceof PassageView.Comparison table ? comparison(table) : "");
            default -> "";
        };
    }

    private String region(String tag, String attributes, String html) {
        return "<" + tag + attributes + " id=\"" + block.id() + "\" data-live"
                + (block.content() == null ? " data-stale=\"true\">" : ">") + html + "</" + tag + ">\n";
    }

    private String steps(@Nullable StepRun run) {
        if (run == null) {
            return region(
                    "ol",
                    " class=\"steps\"",
                    "<li><p class=\"unavailable\">" + words.html("form.mendFirst") + "</p></li>");
        }
        return region(
                "ol",
                " class=\"steps\" data-run=\"" + run.layout()
                        + (run.numbersOnly() ? "\" data-numbers-only=\"true\"" : "\""),
                run.html());
    }

    private String checks(PassageView.Checks checks) {
        CheckView.Summary summary = checks.summary();
        return (summary == null ? "" : summary.paragraphHtml())
                + (checks.checks().isEmpty()
                        ? ""
                        : checks.checks().stream()
                                .map(check -> check.html(words))
                                .collect(Collectors.joining("", "<ul class=\"checks\">", "</ul>")));
    }

    private String figure(@Nullable FigureView figure) {
        return figure == null ? "" : figure.html(words);
    }

    private String comparison(PassageView.Comparison table) {
        StringBuilder html = new StringBuilder("<table class=\"comparison examples\"><thead><tr><th scope=\"col\">"
                + words.html("table.quantity") + "</th>");
        table.headingsHtml().forEach(heading -> html.append("<th scope=\"col\">" + heading + "</th>"));
        html.append("</tr></thead>\n<tbody>");
        for (PassageView.Row row : table.rows()) {
            html.append("<tr><th scope=\"row\"><span>" + row.titleHtml() + "</span> <var>" + row.symbolHtml()
                    + "</var></th>");
            row.cells()
                    .forEach(cell ->
                            html.append("<td>" + Markup.escape(cell.value()) + printed(cell.printed()) + "</td>"));
            html.append("</tr>\n");
        }
        return html + "</tbody></table>";
    }

    private String printed(StepView.@Nullable Printed printed) {
        if (printed == null) {
            return "";
        }
        String erratum = printed.erratum();
        String link = erratum == null
                ? ""
                : " <a href=\"" + Markup.escape(Addresses.of(words.language(), "errata#" + erratum)) + "\">"
                        + Markup.escape(erratum) + "</a>";
        return " <small>" + words.html("printed.short", printed.value()) + link + "</small>";
    }
}
