package org.nocciolo.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.nocciolo.content.texts.Letters;

/** The columns that say who a student is, with the headers that Moodle, Esse3 and people give them, best first. */
enum PersonColumn {
    MATRICOLA("matricola, numero di matricola, numero matricola, n matricola, nr matricola, num matricola, matr,"
            + " codice identificativo, numero identificativo, id number, student id, student number,"
            + " matriculation number, registration number"),
    SURNAME("cognome, last name, surname, family name"),
    GIVEN_NAME("nome, first name, given name, forename, name"),
    FULL_NAME("cognome e nome, cognome nome, nome e cognome, nome cognome, nominativo, nome completo, full name,"
            + " student name, studente, student"),
    EMAIL("indirizzo email, email address, email, mail, indirizzo di posta elettronica, posta elettronica,"
            + " email istituzionale, email ateneo"),
    GROUP("gruppi, gruppo, groups, group");

    private static final Pattern NOT_A_LETTER = Pattern.compile("[^a-z0-9]");

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
    private final List<String> headers;

    PersonColumn(String headers) {
        this.headers = List.of(headers.replace(" ", "").split(","));
    }

    /** A header without its letter case, accents, spaces and punctuation. */
    static String folded(String header) {
        return NOT_A_LETTER.matcher(Letters.folded(header)).replaceAll("");
    }

    static boolean isAny(String header) {
        String name = folded(header);
        return Arrays.stream(values()).anyMatch(column -> column.headers.contains(name));
    }

    /** Where this column is in a header, or -1. */
    int in(TableRow header) {
        List<String> names = header.texts().stream().map(PersonColumn::folded).toList();
        return headers.stream()
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }
}
