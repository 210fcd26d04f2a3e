package org.nocciolo.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.nocciolo.core.sheet.Symbols;

/** The entries by the words in them, in both languages at once. */
final class Index {
    private static final double KEY = 40;

    /** What a match counts for when the word only starts with what was typed. */
    private static final double PARTIAL = 0.4;

    private static final int SHORTEST_MISSPELT = 5;
    private static final int SHORTEST_TWICE_MISSPELT = 8;

    private final List<Entry> entries;
    private final NavigableMap<String, List<Posting>> byTerm = new TreeMap<>();
    private final NavigableMap<String, List<Posting>> byKey = new TreeMap<>();

    private record Posting(int entry, float weight) {}

    /** @param byKey whether the query is its symbol or its number, or the start of that */
    record Hit(Entry entry, double score, boolean byKey) {}

    Index(List<Entry> entries) {
        this.entries = entries;
        TermWeights weights = new TermWeights();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            for (Map.Entry<String, Double> each : weights.of(entry).entrySet()) {
                post(byTerm, each.getKey(), new Posting(i, each.getValue().floatValue()));
            }
            if (!entry.key().isEmpty()) {
                post(byKey, Query.of(entry.key()).joined(), new Posting(i, (float) KEY));
            }
        }
    }

    private static void post(Map<String, List<Posting>> postings, String term, Posting posting) {
        postings.computeIfAbsent(term, first -> new ArrayList<>(1)).add(posting);
    }

    /** In no order. */
    List<Hit> find(Query query) {
        if (query.words().isEmpty()) {
            return List.of();
        }
        Map<Integer, Double> scores = scores(query.words().get(0));
        for (String word : query.words().subList(1, query.words().size())) {
            Map<Integer, Double> more = scores(word);
            scores.keySet().retainAll(more.keySet());
            scores.replaceAll((entry, score) -> score * more.getOrDefault(entry, 0.0));
        }
        // By the geometric mean, an entry about all the words beats one that is about one and mentions the others.
        scores.replaceAll((entry, score) -> Math.pow(score, 1.0 / query.words().size()));
        Map<Integer, Double> keyed = keyed(query.joined());
        if (!keyed.isEmpty()) {
            // "gamma c" is a symbol, and not every text that has a γ and a c; "As" is not the English word.
            if (query.words().stream().anyMatch(word -> word.length() <= 2)) {
                scores.clear();
            }
            if (query.joined().length() > 2) {
                add(scores, byTerm.getOrDefault(query.joined(), List.of()), 1);
            }
        }
        scores.putAll(keyed);
        String asWritten = Symbols.plain(query.text()).replace(" ", "");
        return scores.entrySet().stream()
                .map(score -> {
                    Entry entry = entries.get(score.getKey());
                    return new Hit(
                            entry,
                            score.getValue() * entry.weight() * likeness(entry.key(), asWritten),
                            keyed.containsKey(score.getKey()));
                })
                .toList();
    }

    /** Case is ignored, but V_Rd is a force and v_Rd a stress, so the one that was typed comes first. */
    private static double likeness(String key, String typed) {
        if (key.isEmpty()) {
            return 1;
        }
        boolean greekByName = Character.UnicodeScript.of(key.charAt(0)) == Character.UnicodeScript.GREEK
                && Character.isUpperCase(key.charAt(0)) == Character.isUpperCase(typed.charAt(0));
        return Symbols.plain(key).startsWith(typed) ? 1.4 : greekByName ? 1.3 : 1;
    }

    private Map<Integer, Double> keyed(String key) {
        Map<Integer, Double> scores = new HashMap<>();
        boolean number = key.matches("[a-z]?[\\d.]+");
        startingWith(byKey, number ? key + "." : key)
                .forEach((longer, postings) ->
                        add(scores, postings, PARTIAL + PARTIAL / 2 * key.length() / longer.length()));
        add(scores, byKey.getOrDefault(key, List.of()), 1);
        return scores;
    }

    private Map<Integer, Double> scores(String word) {
        Map<Integer, Double> scores = new HashMap<>();
        Query.continuation(word)
                .ifPresent(start ->
                        startingWith(byTerm, start).values().forEach(postings -> add(scores, postings, PARTIAL)));
        add(scores, byTerm.getOrDefault(word, List.of()), 1);
        // What spells a symbol, as "VRds" does, is no plural.
        if (!word.endsWith("s") || !byKey.containsKey(word)) {
            add(scores, byTerm.getOrDefault(Words.stem(word), List.of()), 1);
        }
        return scores;
    }

    private static Map<String, List<Posting>> startingWith(NavigableMap<String, List<Posting>> postings, String start) {
        return postings.subMap(start, start + Character.MAX_VALUE);
    }

    private static void add(Map<Integer, Double> scores, List<Posting> postings, double share) {
        postings.forEach(posting -> scores.merge(posting.entry(), share * posting.weight(), Math::max));
    }

    /** The query with each unknown word replaced by the commonest one that is spelt nearly the same. */
    Query respelt(Query query) {
        List<String> words = query.words().stream().map(this::respelt).toList();
        return new Query(query.text(), words, String.join("", words));
    }

    private String respelt(String word) {
        if (word.length() < SHORTEST_MISSPELT
                || !word.chars().allMatch(Character::isLetter)
                || !scores(word).isEmpty()) {
            return word;
        }
        String stem = Words.stem(word);
        int allowed = word.length() < SHORTEST_TWICE_MISSPELT ? 1 : 2;
        return byTerm.keySet().stream()
                .filter(term ->
                        Math.abs(term.length() - stem.length()) <= allowed && Words.distance(stem, term) <= allowed)
                .min(Comparator.<String>comparingInt(term -> Words.distance(stem, term))
                        .thenComparingInt(
                                term -> -byTerm.getOrDefault(term, List.of()).size()))
                .orElse(word);
    }
}
