package org.nocciolo.content.texts;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** For comparing words however they were typed. */
public final class Letters {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private Letters() {}

    /** In small letters and without accents. */
    public static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
