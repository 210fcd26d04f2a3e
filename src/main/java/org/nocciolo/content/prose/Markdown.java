package org.nocciolo.content.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.nocciolo.content.files.ContentError;
import org.nocciolo.content.texts.Markup;

/** Markdown with tables, TeX between dollar signs and {@code {{gaps}}}. Raw HTML is shown as text. */
public final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .build();

    static final Pattern SPECIAL =
            Pattern.compile("\\$\\$(?<display>[^$]+)\\$\\$|\\$(?<inline>[^$]+)\\$|\\{\\{(?<gap>[^{}\\n]*)}}");

    /** Private-use characters stand in for what Markdown would mangle, and pass through it untouched. */
    private static final Pattern STAND_IN = Pattern.compile("\uE000(\\d+)\uE001");

    static final String GAP = "\uE002";

    /** Those characters, themselves or as character references. */
    private static final Pattern RESERVED = Pattern.compile("[\uE000-\uE002]|&#(?:[xX]0*[eE]00[0-2]|0*5734[4-6]);");

    private Markdown() {}

    /**
     * @param checkGap is given each gap with the number of lines before it, and throws if it names nothing
     * @param mistake makes the error for a problem so many lines into the text
     */
    public static Prose render(
            String source, BiConsumer<String, Integer> checkGap, BiFunction<String, Integer, ContentError> mistake) {
        Matcher reserved = RESERVED.matcher(source);
        if (reserved.find()) {
            throw mistake.apply("a private-use character is not allowed", linesBefore(source, reserved.start()));
        }
        List<String> kept = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        StringBuilder guarded = new StringBuilder();
        Matcher special = SPECIAL.matcher(source);
        int end = 0;
        while (special.find()) {
            guarded.append(ordinary(source, end, special.start(), mistake));
            end = special.end();
            if (special.group("gap") != null) {
                gaps.add(special.group("gap").strip());
                checkGap.accept(gaps.get(gaps.size() - 1), linesBefore(source, special.start()));
                kept.add(GAP);
            } else {
                boolean display = special.group("display") != null;
                String tex = special.group(display ? "display" : "inline");
                if (tex.contains("\n\n")) {
                    throw mistake.apply("a $ is not closed within its paragraph", linesBefore(source, special.start()));
                }
                kept.add(math(tex.strip(), display));
            }
            guarded.append('\uE000').append(kept.size() - 1).append('\uE001');
        }
        guarded.append(ordinary(source, end, source.length(), mistake));
        String html = RENDERER.render(PARSER.parse(guarded.toString()))
                .replace("<table>", "<div class=\"table-scroll\" tabindex=\"0\"><table>")
                .replace("</table>", "</table></div>");
        String restored = STAND_IN.matcher(html)
                .replaceAll(standIn -> Matcher.quoteReplacement(kept.get(Integer.parseInt(standIn.group(1)))));
        List<String> pieces = List.of(restored.split(GAP, -1));
        if (pieces.size() != gaps.size() + 1) {
            throw mistake.apply(
                    "a {{gap}} stands where it cannot be shown, such as in a link or past a table's last column", 0);
        }
        return new Prose(pieces, List.copyOf(gaps));
    }

    private static String ordinary(String source, int from, int to, BiFunction<String, Integer, ContentError> mistake) {
        String text = source.substring(from, to);
        for (String stray : List.of("$", "{{")) {
            if (text.contains(stray)) {
                throw mistake.apply("'" + stray + "' is not closed", linesBefore(source, from + text.indexOf(stray)));
            }
        }
        return text;
    }

    static int linesBefore(String source, int position) {
        return (int) source.chars().limit(position).filter(c -> c == '\n').count();
    }

    /** The element holds a readable stand-in, which the browser replaces with the typeset formula. */
    public static String math(String tex, boolean display) {
        return "<span class=\"math" + (display ? " display" : "") + "\" data-tex=\"" + Markup.escape(tex) + "\">"
                + Markup.escape(TexText.plain(tex)) + "</span>";
    }
}
