package org.sonoteca.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.TextMemoizer;

/**
 * A date in the Extended Date/Time Format, as the days that it may cover. An open end is {@link LocalDate#MIN} or
 * {@link LocalDate#MAX}.
 */
public record Edtf(LocalDate earliest, LocalDate latest) {

    private static final Edtf ANY_TIME = new Edtf(LocalDate.MIN, LocalDate.MAX);
    private static final Pattern DATE =
            Pattern.compile("(\\d{4}|\\d{3}X|\\d\\dXX)(?:-(\\d\\d|XX)(?:-(\\d\\d|XX))?)?[?~%]?");

    private static final TextMemoizer<Optional<Edtf>> PARSED = new TextMemoizer<>(Edtf::read);

    /** Knows dates, seasons, qualifiers, unspecified digits from the right, intervals and sets. */
    public static Optional<Edtf> parse(String text) {
        return PARSED.of(text);
    }

    private static Optional<Edtf> read(String text) {
        if ((text.startsWith("[") && text.endsWith("]")) || (text.startsWith("{") && text.endsWith("}"))) {
            return covering(Stream.of(text.substring(1, text.length() - 1).split(",", -1))
                    .map(member -> span(member.split("\\.\\.", -1)))
                    .toList());
        }
        return span(text.split("/", -1));
    }

    /** The days that a field's dates cover together; empty if it has no machine date. */
    public static Optional<Edtf> of(Description record, Field field) {
        List<String> dates = record.readings(field);
        return dates.size() == 1
                ? parse(dates.get(0))
                : covering(dates.stream().map(Edtf::parse).toList());
    }

    public boolean hasStart() {
        return !earliest.equals(LocalDate.MIN);
    }

    public boolean hasEnd() {
        return !latest.equals(LocalDate.MAX);
    }

    private static Optional<Edtf> covering(List<Optional<Edtf>> members) {
        if (members.contains(Optional.empty())) {
            return Optional.empty();
        }
        return members.stream()
                .flatMap(Optional::stream)
                .reduce((one, other) -> new Edtf(
                        Collections.min(List.of(one.earliest, other.earliest)),
                        Collections.max(List.of(one.latest, other.latest))));
    }

    private static Optional<Edtf> span(String[] ends) {
        if (ends.length != 2) {
            return ends.length == 1 ? date(ends[0]) : Optional.empty();
        }
        return end(ends[0])
                .flatMap(start -> end(ends[1]).map(end -> new Edtf(start.earliest, end.latest)))
                .filter(span -> !span.equals(ANY_TIME) && !span.latest.isBefore(span.earliest));
    }

    private static Optional<Edtf> end(String text) {
        return text.isEmpty() || text.equals("..") ? Optional.of(ANY_TIME) : date(text);
    }

    private static Optional<Edtf> date(String text) {
        Matcher date = DATE.matcher(text);
        if (!date.matches() || text.startsWith("0000")) {
            return Optional.empty();
        }
        int firstYear = Integer.parseInt(date.group(1).replace('X', '0'));
        int lastYear = Integer.parseInt(date.group(1).replace('X', '9'));
        String month = requireNonNullElse(date.group(2), "XX");
        String day = requireNonNullElse(date.group(3), "XX");
        if (month.equals("XX") || (month.matches("2[1-4]") && day.equals("XX"))) {
            // A season's months depend on the hemisphere, and one of each pair runs into the next year.
            LocalDate last =
                    month.matches("2[24]") ? LocalDate.of(lastYear + 1, 3, 31) : LocalDate.of(lastYear, 12, 31);
            return Optional.of(new Edtf(LocalDate.of(Math.max(firstYear, 1), 1, 1), last));
        }
        try {
            YearMonth first = YearMonth.of(firstYear, Integer.parseInt(month));
            YearMonth last = first.withYear(lastYear);
            return Optional.of(
                    day.equals("XX")
                            ? new Edtf(first.atDay(1), last.atEndOfMonth())
                            : new Edtf(first.atDay(Integer.parseInt(day)), last.atDay(Integer.parseInt(day))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
