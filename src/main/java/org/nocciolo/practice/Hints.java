package org.nocciolo.practice;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nocciolo.content.prose.Markdown;
import org.nocciolo.content.texts.Markup;

/** A hint is a text in notation, like a title, that may also hold TeX between dollar signs. */
final class Hints {
    /** As in Pandoc, the signs hug the formula and no digit follows, so that "from $5 to $8" stays text. */
    private static final Pattern FORMULA = Pattern.compile("(\\$\\$?)(?!\\s)([^$]+)(?<!\\s)\\1(?!\\d)");

    private Hints() {}

    static String html(String hint) {
        StringBuilder html = new StringBuilder();
        Matcher formula = FORMULA.matcher(hint);
        int end = 0;
        while (formula.find()) {
            html.append(Markup.symbols(hint.substring(end, formula.start())))
                    .append(Markdown.math(formula.group(2), formula.group(1).length() == 2));
            end = formula.end();
        }
        return html.append(Markup.symbols(hint.substring(end))).toString();
    }
}
