package org.nocciolo.browser;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.nocciolo.support.Client;
import org.nocciolo.support.TestServer;

/** Every public page that links lead to from the home page, in both languages, reduced to what the tests look at. */
final class SiteCrawl {
    /**
     * @param words the sentences in the page's own language, leaving out formulas, citations and quoted languages
     * @param leftover see {@link #leftovers}
     * @param links as paths from the root, with their queries and fragments
     */
    record Visited(
            String path,
            int status,
            String language,
            List<String> ids,
            List<String> links,
            String leftover,
            Set<String> words,
            Set<String> formulas) {}

    /** The look ahead at the first character spares trying every alternative at every place of a long text. */
    private static final Pattern LEFTOVER =
            Pattern.compile("(?=[NIn{|:$*])(?:NaN|Infinity|\\bnull\\b|\\{\\{|\\{\\d}|(?<= )\\| |:::|\\$|\\*\\*)");

    private final Client client = TestServer.visitor();
    private final Map<String, Visited> pages = new LinkedHashMap<>();
    private final Map<String, String> shared = new HashMap<>();

    SiteCrawl() {
        Set<String> seen = new HashSet<>(List.of("/it/", "/it/search?q=taglio"));
        Set<String> met = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Visited page = visit(open.remove());
            pages.put(page.path(), page);
            page.links().stream()
                    .map(SiteCrawl::page)
                    .filter(next -> next.startsWith("/") && !combines(page.path(), next))
                    .filter(next -> met.add(next) && seen.add(kind(next)))
                    .forEach(open::add);
        }
    }

    /** One variant of each exercise will do. */
    static String page(String link) {
        String page = link.contains("#") ? link.substring(0, link.indexOf('#')) : link;
        return page.contains("variant=") ? page.substring(0, page.indexOf("variant=")) + "variant=1" : page;
    }

    /** Links from a changed case only combine changes that were followed one at a time. */
    private static boolean combines(String from, String to) {
        return from.contains("?") && !from.contains("variant=") && to.contains("?");
    }

    /**
     * Reports and sweeps repeat a sheet, so each calculation's are followed once in Italian, and one of each in English.
     * A lesson's presets are followed in Italian, and one in English.
     */
    private static String kind(String path) {
        return path.replaceFirst("^(/en/(report|sweep|paper)/).*", "$1")
                .replaceFirst("^(/../(report|sweep|paper|compare)/[^?]*)\\?.*", "$1")
                .replaceFirst("^(/en/lessons/[^?]*\\?).*", "$1");
    }

    private Visited visit(String path) {
        Client.Reply reply = client.get(path);
        boolean html = reply.headers().firstValue("Content-Type").orElse("").startsWith("text/html");
        Document page = html ? reply.page() : new Document("");
        List<String> links = page.select("a[href], link[href], script[src], img[src]").stream()
                .map(link -> link.attr(link.hasAttr("src") ? "src" : "href"))
                .map(link -> link.startsWith("#")
                        ? path + link
                        : link.matches("/.*|\\w+:.*") ? link : resolved(reply.uri(), link))
                .distinct()
                .map(this::once)
                .toList();
        List<String> ids =
                page.select("[id]").eachAttr("id").stream().map(this::once).toList();
        Set<String> formulas = page.select("[data-tex]").eachAttr("data-tex").stream()
                .map(this::once)
                .collect(Collectors.toSet());
        String blanks = page.select(".value").eachText().contains("—") ? " {{—}}" : "";
        page.select(".math, .points, textarea, code").remove();
        String text = page.select("main").text() + blanks;
        page.select("cite, body [lang=" + (path.startsWith("/it/") ? "en]" : "it]"))
                .remove();
        Set<String> words = page.select("*").stream()
                .map(Element::ownText)
                .filter(own -> own.contains(" "))
                .map(this::once)
                .collect(Collectors.toSet());
        return new Visited(
                path, reply.status(), page.select("html").attr("lang"), ids, links, leftovers(text), words, formulas);
    }

    private static String resolved(URI base, String link) {
        return Jsoup.parse("", base.toString())
                .appendElement("a")
                .attr("href", link)
                .absUrl("href")
                .replaceFirst("^http://[^/]+", "");
    }

    /** The first sign of a placeholder or of notation that should have been replaced, with what is around it. */
    private static String leftovers(String text) {
        Matcher sign = LEFTOVER.matcher(text);
        return sign.find()
                ? text.substring(Math.max(0, sign.start() - 30), Math.min(text.length(), sign.end() + 30))
                : "";
    }

    /** Thousands of pages repeat the same strings. */
    private String once(String text) {
        return shared.computeIfAbsent(text, same -> same);
    }

    Map<String, Visited> pages() {
        return pages;
    }
}
