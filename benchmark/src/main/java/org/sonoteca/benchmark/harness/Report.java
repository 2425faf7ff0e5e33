package org.sonoteca.benchmark.harness;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints Markdown tables, a row at a time. */
public record Report(PrintStream out) {

    public void table(String... headings) {
        out.println();
        row(headings);
        row(Stream.of(headings).map(heading -> "---").toArray(String[]::new));
    }

    public void row(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
    }

    /** A row for a time that should be at most so many times its baseline's. */
    public void beside(String work, double seconds, double baseline, double limit) {
        row(work, time(seconds), time(baseline), number(seconds / baseline), atMost(seconds / baseline, limit));
    }

    public static String atMost(double value, double limit) {
        return "at most " + number(limit) + (value <= limit ? ": met" : ": **missed**");
    }

    public static String atLeast(double value, double limit) {
        return "at least " + number(limit) + (value >= limit ? ": met" : ": **missed**");
    }

    public static String time(double seconds) {
        return seconds < 1 ? number(1000 * seconds) + " ms" : number(seconds) + " s";
    }

    /** To three figures, or whole. */
    public static String number(double value) {
        return value >= 100
                ? String.format(Locale.ENGLISH, "%,.0f", value)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(value < 1 ? 2 : 3))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
