package org.nocciolo.workbench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.nocciolo.content.texts.Letters;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.Catalogue;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.views.FormView;
import org.nocciolo.views.WorkbenchLinks;
import org.nocciolo.web.Addresses;
import org.nocciolo.web.Page;
import org.nocciolo.web.Refusal;

/** The page that lists the calculations by subject, narrowed by a code and by words. */
record CalculationList(Catalogue catalogue) {
    private static final String WORDS = "q";

    public record Entry(String title, String summaryHtml, String address, List<CodeLink> codes) {}

    public record Group(String id, String title, List<Entry> entries) {}

    void show(Page page) {
        Wording words = page.words();
        String code = page.query().getOrDefault(WorkbenchLinks.CODE, "");
        String typed = page.query().getOrDefault(WORDS, "");
        List<String> codes = catalogue.all().stream()
                .map(each -> each.code().id())
                .distinct()
                .toList();
        if (!code.isEmpty() && !codes.contains(code)) {
            throw Refusal.notFound();
        }
        Map<Subject, List<Entry>> bySubject = new EnumMap<>(Subject.class);
        for (String id : catalogue.ids()) {
            if (code.isEmpty() || catalogue.find(id, code).isPresent()) {
                String own = id + " " + words.text("calculation." + id);
                Subject.of(id).stream()
                        .filter(subject -> hasEveryWord(own + " " + title(subject, words), typed))
                        .forEach(subject -> bySubject
                                .computeIfAbsent(subject, key -> new ArrayList<>())
                                .add(entry(id, code, page)));
            }
        }
        Map<String, String> query = new TreeMap<>(Map.of(WorkbenchLinks.CODE, code, WORDS, typed));
        query.values().removeIf(String::isEmpty);
        page.at(language -> Addresses.of(language, "workbench", query))
                .with("typed", typed)
                .with(
                        "codes",
                        codes.stream()
                                .map(each -> new FormView.Option(each, words.text("code." + each), each.equals(code)))
                                .toList())
                .with(
                        "count",
                        bySubject.values().stream()
                                .flatMap(List::stream)
                                .distinct()
                                .count())
                .with(
                        "groups",
                        bySubject.entrySet().stream()
                                .map(group ->
                                        new Group(group.getKey().id(), title(group.getKey(), words), group.getValue()))
                                .toList())
                .render("workbench/list", words.text("nav.workbench"));
    }

    private static String title(Subject subject, Wording words) {
        return words.text("subject." + subject.id());
    }

    private static boolean hasEveryWord(String text, String typed) {
        return Pattern.compile("[^\\p{L}\\d]+")
                .splitAsStream(Letters.folded(typed))
                .allMatch(Letters.folded(text)::contains);
    }

    /** Once a code is chosen, the title leads to it and the others are left out. */
    private Entry entry(String id, String code, Page page) {
        Wording words = page.words();
        Message name = Message.of("calculation." + id);
        Optional<Calculation> chosen = catalogue.find(id, code);
        return new Entry(
                words.title(name),
                words.explanationHtml(name),
                chosen.map(each -> WorkbenchLinks.to(each, Map.of(), page.language()))
                        .orElse(page.address("workbench/" + id)),
                chosen.isPresent()
                        ? List.of()
                        : catalogue.underEachCode(id).stream()
                                .map(each -> CodeLink.to(each, Map.of(), false, words))
                                .toList());
    }
}
