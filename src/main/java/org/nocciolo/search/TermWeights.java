package org.nocciolo.search;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nocciolo.core.sheet.Language;

/** How much an entry is about each of its words, by where in it they stand. */
final class TermWeights {
    private static final double TITLE = 8;
    private static final double FIRST_IN_TITLE = 3;
    private static final double HEADING = 4;
    private static final double BODY = 3;
    private static final double SURROUNDINGS = 2;
    private static final double KEYWORD = 1.5;
    private static final double PLACE = 0.5;

    /** Thousands of entries repeat the same words. */
    private final Map<String, String> terms = new HashMap<>();

    /** By term: the greater of its weights in the two languages. */
    Map<String, Double> of(Entry entry) {
        Map<String, Double> weights = of(entry, Language.IT);
        of(entry, Language.EN).forEach((term, weight) -> weights.merge(term, weight, Math::max));
        return weights;
    }

    private Map<String, Double> of(Entry entry, Language language) {
        Map<String, Double> weights = new HashMap<>();
        String title = entry.title().in(language);
        if (entry.isSection()) {
            addTitle(weights, entry.section().in(language), HEADING);
            add(weights, title, SURROUNDINGS);
        } else {
            addTitle(weights, title, TITLE);
            meaningful(title).findFirst().ifPresent(first -> weights.merge(first, FIRST_IN_TITLE, Double::sum));
        }
        add(weights, entry.key(), TITLE);
        add(weights, entry.place().in(language), PLACE);
        add(weights, entry.keywords(), entry.kind() == Entry.Kind.TERMS ? TITLE : KEYWORD);
        if (entry.kind() != Entry.Kind.SYMBOLS) {
            termsIn(entry.body().in(language))
                    .collect(Collectors.groupingBy(term -> term, Collectors.counting()))
                    .forEach((term, count) -> weights.merge(term, BODY * count / (count + 2), Double::sum));
        }
        return weights;
    }

    /** The fewer its words, the more a title is about each. */
    private void addTitle(Map<String, Double> weights, String title, double weight) {
        add(weights, title, weight + weight / Math.max(1, meaningful(title).count()));
    }

    private void add(Map<String, Double> weights, String text, double weight) {
        termsIn(text).distinct().forEach(term -> weights.merge(term, weight, Double::sum));
    }

    private Stream<String> meaningful(String text) {
        return termsIn(text).filter(term -> !Words.isFiller(term));
    }

    private Stream<String> termsIn(String text) {
        return Words.in(text).stream().map(word -> terms.computeIfAbsent(word, Words::term));
    }
}
