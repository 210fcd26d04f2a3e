package org.nocciolo.content.prose;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.nocciolo.content.texts.Letters;
import org.nocciolo.content.texts.Markup;

/** Gives the headings of one text their anchors, which follow from their words and so outlast other changes. */
public final class Headings {
    private static final Pattern HEADING = Pattern.compile("<h([23])>(.*?)</h\\1>", Pattern.DOTALL);

    /** Starts with the ids that the page around a lesson has. */
    private final Set<String> taken =
            new HashSet<>(Set.of("content", "contents", "account", "translation", "offline", "exercises", "search"));

    private final List<Heading> found = new ArrayList<>();

    /** @param level 2 or 3 */
    public record Heading(int level, String anchor, String text) {}

    public Prose anchored(Prose prose) {
        String html = HEADING.matcher(prose.fill(gap -> Markdown.GAP)).replaceAll(heading -> {
            String text = Markup.plain(heading.group(2).replace(Markdown.GAP, "…"));
            String anchor = unused(slug(text));
            found.add(new Heading(Integer.parseInt(heading.group(1)), anchor, text));
            return "<h$1 id=\"" + anchor + "\">$2</h$1>";
        });
        return new Prose(List.of(html.split(Markdown.GAP, -1)), prose.gaps());
    }

    public List<Heading> all() {
        return List.copyOf(found);
    }

    private static String slug(String text) {
        String slug = Letters.folded(text).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return slug.isEmpty() ? "section" : slug;
    }

    private String unused(String slug) {
        String anchor = slug;
        for (int count = 2; !taken.add(anchor); count++) {
            anchor = slug + "-" + count;
        }
        return anchor;
    }
}
