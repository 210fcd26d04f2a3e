package org.nocciolo.core.numbers;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reduces what keyboards, phones and pasting from a PDF produce to plain characters of the same meaning. */
public final class Typography {
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+");
    private static final Pattern ALREADY_PLAIN = Pattern.compile("[0-9A-Za-z.,/-]*");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Cc}\\u034f\\ufe00-\\ufe0f&&[^\\s]]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−˗➖⁃]");
    private static final Pattern COMMAS = Pattern.compile("[‚،٫、¸⹁]");
    private static final Pattern APOSTROPHES = Pattern.compile("[’‘ʼ′`´˙٬]");
    private static final Pattern TIMES = Pattern.compile("[×·⋅∙•∗✕✖]");
    private static final Pattern DIGIT = Pattern.compile("[\\p{Nd}&&[^0-9]]");

    private Typography() {}

    /** Superscripts become {@code ^n}, products {@code *}, and any run of spaces one space. */
    public static String plain(String typed) {
        if (ALREADY_PLAIN.matcher(typed).matches()) {
            return typed;
        }
        String text = INVISIBLE.matcher(typed).replaceAll("");
        // These come before compatibility folding, which would turn 10⁴ into 104 and º into o.
        text = SUPERSCRIPT.matcher(text).replaceAll("^$0").replace('º', '°').replace('˚', '°');
        text = APOSTROPHES.matcher(COMMAS.matcher(text).replaceAll(",")).replaceAll("'");
        text = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('、', ',')
                .replace('。', '.');
        text = DIGIT.matcher(text)
                .replaceAll(
                        digit -> String.valueOf(Character.digit(digit.group().codePointAt(0), 10)));
        text = TIMES.matcher(DASHES.matcher(text).replaceAll("-"))
                .replaceAll("*")
                .replace('∕', '/')
                .replace('⁄', '/');
        return SPACES.matcher(text).replaceAll(" ").strip();
    }
}
