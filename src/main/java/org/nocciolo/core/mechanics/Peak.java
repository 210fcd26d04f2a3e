package org.nocciolo.core.mechanics;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function is greatest. */
public final class Peak {
    private static final int INTERVALS = 16;
    private static final int NARROWINGS = 7;

    private Peak() {}

    /** Its place between zero and a limit, to a millionth of that limit, by sampling ever closer round the best point. */
    public static double within(double limit, DoubleUnaryOperator function) {
        double from = 0;
        double to = limit;
        double best = limit;
        double greatest = function.applyAsDouble(limit);
        for (int pass = 0; pass < NARROWINGS; pass++) {
            double interval = (to - from) / INTERVALS;
            for (int i = 1; i < INTERVALS; i++) {
                double value = function.applyAsDouble(from + i * interval);
                if (value > greatest) {
                    greatest = value;
                    best = from + i * interval;
                }
            }
            from = Math.max(0, best - interval);
            to = Math.min(limit, best + interval);
        }
        return best;
    }

    /** Two places with the peak between them. If it is a corner, they lie on different branches. */
    record Bracket(double below, double above) {}

    /** Narrows a bracket round its one peak without using slopes: each step keeps two thirds, the upper in a tie. */
    static Bracket narrowed(double low, double high, int steps, DoubleUnaryOperator function) {
        double from = low;
        double to = high;
        for (int i = 0; i < steps; i++) {
            double third = (to - from) / 3;
            if (function.applyAsDouble(from + third) <= function.applyAsDouble(to - third)) {
                from += third;
            } else {
                to -= third;
            }
        }
        return new Bracket(from, to);
    }
}
