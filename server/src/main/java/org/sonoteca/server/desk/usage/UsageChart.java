package org.sonoteca.server.desk.usage;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonoteca.repository.usage.UsageKind;

/** The counts of one kind as bars: one for each day, month or year, whichever gives at most about a hundred. */
public record UsageChart(UsageKind kind, List<Map.Entry<String, Long>> bars) {
    private static final int MOST_BARS = 100;

    static UsageChart of(UsageKind kind, Map<LocalDate, Long> daily, LocalDate from, LocalDate to) {
        ChronoUnit unit = Stream.of(ChronoUnit.DAYS, ChronoUnit.MONTHS)
                .filter(small -> small.between(from, to) < MOST_BARS)
                .findFirst()
                .orElse(ChronoUnit.YEARS);
        int length = unit == ChronoUnit.DAYS
                ? "2000-01-01".length()
                : unit == ChronoUnit.MONTHS ? "2000-01".length() : "2000".length();
        Map<String, Long> bars = new TreeMap<>();
        Stream.concat(Stream.iterate(from, day -> day.isBefore(to), day -> day.plus(1, unit)), Stream.of(to))
                .forEach(day -> bars.put(day.toString().substring(0, length), 0L));
        daily.forEach((day, times) -> bars.merge(day.toString().substring(0, length), times, Long::sum));
        return new UsageChart(kind, List.copyOf(bars.entrySet()));
    }

    public long total() {
        return bars.stream().mapToLong(Map.Entry::getValue).sum();
    }

    public long highest() {
        return bars.stream().mapToLong(Map.Entry::getValue).max().orElse(0);
    }

    /** In hundredths of the highest. */
    public long height(int bar) {
        return (long) Math.ceil(100.0 * bars.get(bar).getValue() / Math.max(1, highest()));
    }
}
