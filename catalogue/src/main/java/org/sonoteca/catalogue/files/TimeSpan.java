package org.sonoteca.catalogue.files;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.vocabularies.Fields;

/** A span of a recording, in milliseconds. */
public record TimeSpan(long start, long end) {

    /** The end of a span that goes on to the end of its recording. It is about a year. */
    public static final long ENDLESS = 1L << 35;

    /** Without an end, or with one that is not understood, it goes on to the end. Without a start, it starts with the recording. */
    public static TimeSpan of(Description segment) {
        Optional<Long> start = TimeFormat.of(segment, Fields.START).map(Duration::toMillis);
        long end = TimeFormat.of(segment, Fields.END)
                .map(Duration::toMillis)
                .or(() -> start.filter(any -> !segment.has(Fields.END))
                        .flatMap(from ->
                                TimeFormat.of(segment, Fields.DURATION).map(length -> from + length.toMillis())))
                .orElse(ENDLESS);
        long from = start.orElse(0L);
        return end > from ? new TimeSpan(from, Math.min(end, ENDLESS)) : new TimeSpan(end, ENDLESS);
    }

    /** In order, with those that touch made one. */
    public static List<TimeSpan> union(Stream<TimeSpan> spans) {
        Deque<TimeSpan> joined = new ArrayDeque<>();
        spans.sorted(Comparator.comparing(TimeSpan::start)).forEachOrdered(span -> {
            TimeSpan last = !joined.isEmpty() && joined.getLast().end >= span.start ? joined.removeLast() : span;
            joined.add(new TimeSpan(last.start, Math.max(last.end, span.end)));
        });
        return List.copyOf(joined);
    }

    public boolean covers(TimeSpan other) {
        return start <= other.start && other.end <= end;
    }

    /** Spans that only touch do not overlap. A span without length overlaps the span that it lies in. */
    public boolean overlaps(TimeSpan other) {
        return start < Math.max(other.end, other.start + 1) && other.start < Math.max(end, start + 1);
    }

    public TimeSpan widened(long margin) {
        return new TimeSpan(Math.max(0, start - margin), end + margin);
    }
}
