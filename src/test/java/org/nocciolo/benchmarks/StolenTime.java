package org.nocciolo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Linux's count of the ticks in which a virtual machine had work but its host ran something else. */
record StolenTime(long stolen, long total) {
    private static final Path COUNTS = Path.of("/proc/stat");

    /** It is the last of the counts that add up to the whole time. */
    private static final int PLACE = 8;

    static StolenTime now() throws IOException {
        if (!Files.exists(COUNTS)) {
            return new StolenTime(0, 0);
        }
        long[] ticks = Arrays.stream(Files.readAllLines(COUNTS).get(0).split(" +"), 1, PLACE + 1)
                .mapToLong(Long::parseLong)
                .toArray();
        return new StolenTime(ticks[PLACE - 1], Arrays.stream(ticks).sum());
    }

    String since(StolenTime earlier) {
        return total == earlier.total
                ? "unknown"
                : String.format(Locale.ROOT, "%.1f%%", 100.0 * (stolen - earlier.stolen) / (total - earlier.total));
    }
}
