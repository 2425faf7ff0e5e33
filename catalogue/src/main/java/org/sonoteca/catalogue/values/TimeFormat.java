package org.sonoteca.catalogue.values;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Lengths of time and offsets, as people read them. */
public final class TimeFormat {

    private TimeFormat() {}

    public static Optional<Duration> of(Description record, Field field) {
        return record.reading(field).map(Duration::parse);
    }

    /** 3:07, or 1:03:07. */
    public static String clock(Duration time) {
        return time.toHours() > 0
                ? String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart())
                : String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart());
    }

    /** 00:03:07. */
    public static String fullClock(Duration time) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    /** As a machine reads them. */
    public static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
    }

    /** A segment's span, as W3C Media Fragments give a time. */
    public static String fragment(Description segment) {
        return of(segment, Fields.START).map(TimeFormat::seconds).orElse("0")
                + of(segment, Fields.END).map(end -> "," + seconds(end)).orElse("");
    }

    /** A segment's start and end, as far as they are known. */
    public static String span(Description segment) {
        return Stream.of(Fields.START, Fields.END)
                .flatMap(field -> of(segment, field).stream())
                .map(TimeFormat::clock)
                .collect(joining("–"));
    }
}
