package org.nocciolo.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sheet.Language;

/**
 * One request for a page, in one language. Every template gets {@code t} (the {@link Wording}), {@code home} (the root
 * of the language), {@code title} and {@code translation} (the same page in the other language).
 */
public final class Page {
    /** The attribute of a request that says whether the site is a demonstration. */
    public static final String DEMO = "demo";

    /** The header that a live page sends with every change. */
    public static final String HELD_PARTS = "Live-Parts";

    private static final Pattern LANGUAGE_OR_ALL = Pattern.compile("^/(it|en)(/|$)|^/.*");

    private final Context context;
    private final Wording words;
    private final Templates templates;
    private final Set<String> heldParts;
    private final Map<String, Object> model = new HashMap<>();

    Page(Context context, Wording words, Templates templates) {
        this.context = context;
        this.words = words;
        this.templates = templates;
        String held = context.header(HELD_PARTS);
        this.heldParts = held == null || !isLiveUpdate() ? Set.of() : Set.copyOf(List.of(held.split(" ")));
        String query = context.queryString();
        String below = LANGUAGE_OR_ALL.matcher(context.path()).replaceFirst("");
        model.put("t", words);
        model.put("home", address(""));
        model.put("translation", Addresses.of(language().other(), below) + (query == null ? "" : "?" + query));
        model.put("section", below.split("/", 2)[0]);
    }

    public Context context() {
        return context;
    }

    public Wording words() {
        return words;
    }

    public Language language() {
        return words.language();
    }

    /** The address of a path in this page's language. */
    public String address(String path) {
        return Addresses.of(language(), path);
    }

    /** The query, with the first value of each name. */
    public Map<String, String> query() {
        return firstValues(context.queryParamMap());
    }

    /** The posted form, with the first value of each name. */
    public Map<String, String> form() {
        return firstValues(context.formParamMap());
    }

    private static Map<String, String> firstValues(Map<String, List<String>> parameters) {
        Map<String, String> first = new LinkedHashMap<>();
        parameters.forEach((name, values) -> first.put(name, values.isEmpty() ? "" : values.get(0)));
        return first;
    }

    /** Adds to the template's model; a null value leaves the name unset. */
    public Page with(String name, @Nullable Object value) {
        if (value != null) {
            model.put(name, value);
        }
        return this;
    }

    /** For a page whose address holds its inputs: HTMX puts it in the address bar, and the translation keeps them. */
    public Page at(Function<Language, String> address) {
        String here = address.apply(language());
        String current = context.header("HX-Current-URL");
        if (current != null) {
            context.header("HX-Push-Url", current.split("#", 2)[0].endsWith(here) ? "false" : here);
        }
        return with("translation", address.apply(language().other()));
    }

    /** Whether only the live regions of the reply will be used. The rest may then be left out. */
    public boolean isLiveUpdate() {
        return context.header("HX-Request") != null;
    }

    /** The forms and the runs of steps that the browser already has, each as its id, a colon and its layout. */
    public Set<String> heldParts() {
        return heldParts;
    }

    public void render(String template, String title) {
        // Or Back could show the browser's copy of a live update.
        context.res().addHeader("Vary", "HX-Request");
        model.put("live", isLiveUpdate());
        model.put("heldParts", heldParts);
        model.put("title", title);
        model.put("outage", OutageNotice.isDue(context));
        model.put("demo", Boolean.TRUE.equals(context.attribute(DEMO)));
        Viewer.of(context).ifPresent(viewer -> model.put("viewer", viewer));
        byte[] html = templates.render(template, model, Compression.isAccepted(context));
        Compression.declare(context);
        context.contentType("text/html; charset=utf-8").result(html);
        // A request that has queued is among the old objects, and would keep its sheets alive long after its end.
        model.clear();
    }

    public void redirect(String address) {
        context.redirect(address, HttpStatus.SEE_OTHER);
    }

    /** This request's path below the language, with its query. */
    public String below() {
        String query = context.queryString();
        return context.path().replaceFirst("^/[^/]*/?", "") + (query == null ? "" : "?" + query);
    }

    /** An address to hand to somebody else, on the host that this request came to. */
    public String absolute(String path) {
        return (Cookies.isSecure(context) ? "https://" : "http://") + context.host() + address(path);
    }

    /** @throws Refusal if that part of the path is not an id */
    public UUID id(String pathParameter) {
        return Addresses.id(context.pathParam(pathParameter)).orElseThrow(Refusal::notFound);
    }

    /** For a page of one person's own: no cache keeps it, and its forms get a {@code token}. */
    public Page personal() {
        context.header("Cache-Control", "no-store");
        return with("token", FormToken.of(context)).with("query", query()).with("saved", query().containsKey("saved"));
    }

    /** The posted form, to be read and checked. */
    public Entries entries() {
        return entries(form());
    }

    public Entries entries(Map<String, String> values) {
        return new Entries(values, words);
    }

    /** Fills a form, and answers 422 if it has problems. */
    public Page showing(Entries entries) {
        if (!entries.ok() && context.status() == HttpStatus.OK) {
            context.status(HttpStatus.UNPROCESSABLE_CONTENT);
        }
        return with("entries", entries);
    }

    /** For a page that also answers forms posted to other addresses, which have no translation to link to. */
    public Page shownAt(String path) {
        return with("translation", Addresses.of(language().other(), path));
    }

    /** Goes to a page, which then says that the form was saved. */
    public void saved(String path) {
        redirect(address(path) + "?saved");
    }

    /** Whatever in the name could break out of the header, or trouble a file system, becomes a hyphen. */
    public void download(String fileName, String type, byte[] content) {
        String plain = Normalizer.normalize(fileName, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9.]+", "-");
        context.header("Content-Disposition", "attachment; filename=\"" + plain + "\"")
                .contentType(type)
                .result(content);
    }
}
