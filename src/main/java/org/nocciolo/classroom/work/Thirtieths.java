package org.nocciolo.classroom.work;

import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Numeral;

/** Marks out of 30, as Italian universities give them, to two decimals on pages and in files alike. */
public final class Thirtieths {
    public static final double FULL = 30;

    private Thirtieths() {}

    /** @param score from 0 to 1 */
    public static double of(double score) {
        return Math.round(100 * FULL * score) / 100.0;
    }

    public static String number(double score, Language language) {
        return Numeral.typed(of(score), language);
    }

    public static String text(double score, Language language) {
        return number(score, language) + "/30";
    }

    public static String percent(double score) {
        return Math.round(100 * score) + "%";
    }
}
