package org.nocciolo.views;

import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;

/**
 * A check as the page shows it.
 *
 * @param filled how much of the bar is filled, from 0 to 100
 */
public record CheckView(
        String anchor,
        String titleHtml,
        String demandHtml,
        String resistanceHtml,
        String utilisation,
        int filled,
        boolean passed,
        String clause) {
    /** The outcome of a whole sheet. */
    public record Summary(boolean passed, String html) {
        public String paragraphHtml() {
            return "<p class=\"summary " + (passed ? "passed" : "failed") + "\">" + html + "</p>";
        }
    }

    /** As an item of a list. It is written here for the same reason as {@link StepMarkup}. */
    public String html(Wording words) {
        return item("", words);
    }

    /** The same, for the one place on a page that links lead to. */
    public String anchoredHtml(Wording words) {
        return item(" id=\"" + Markup.escape(anchor) + "\"", words);
    }

    private String item(String id, Wording words) {
        return "<li" + id + " class=\"check " + (passed ? "passed" : "failed") + "\">\n"
                + "<span class=\"what\"><strong>" + titleHtml + "</strong> <cite>" + Markup.escape(clause)
                + "</cite></span>\n"
                + "<span class=\"outcome\">" + words.html(passed ? "check.passed" : "check.failed") + " · "
                + Markup.escape(utilisation) + "</span>\n"
                + "<span class=\"sides\"><span>" + demandHtml + (passed ? "</span> ≤\n<span>" : "</span> &gt;\n<span>")
                + resistanceHtml + "</span></span>\n"
                + "<span class=\"bar\" aria-hidden=\"true\"><span style=\"width: " + filled
                + "%\"></span></span>\n</li>";
    }
}
