package org.sonoteca.catalogue.values;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Reads lengths of time as cataloguers type them. The machine form is ISO 8601. */
record DurationReader(CataloguingStandard convention) {

    private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,9})?)";
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,4}):(?=[0-5]?\\d:))?(\\d{1,4}):([0-5]?\\d(?:[.,]\\d{1,9})?)");
    private static final Pattern SIX_DIGITS = Pattern.compile("(\\d\\d)([0-5]\\d)([0-5]\\d)");
    private static final Pattern UNITS =
            Pattern.compile("(?:" + NUMBER + " ?(?:h|hs|hrs?|hours?|horas?|heures?|std|stunden?|or[ae])[., ]*)?"
                    + "(?:" + NUMBER + " ?(?:'|m|mn|mins?|minut[eoi]s?|minuten)[., ]*)?"
                    + "(?:" + NUMBER + " ?(?:\"|s|secs?|seg|second[eio]?s?|segundos?|segs|sek|sekunden?)\\.?)?");

    ParsedValue read(String typed) {
        String text = tidy(typed);
        String[] ends = text.split("[-–]", -1);
        if (ends.length == 2) {
            return span(length(ends[0]), length(ends[1]));
        }
        List<Optional<Duration>> carriers = (convention == CataloguingStandard.FAMDT
                        ? Stream.of(text.split("/", -1))
                        : Stream.of(text))
                .map(this::length)
                .toList();
        if (carriers.contains(Optional.empty())) {
            return unread();
        }
        Duration total = carriers.stream().flatMap(Optional::stream).reduce(Duration.ZERO, Duration::plus);
        ParsedValue reading = ParsedValue.of(total.toString());
        return convention == CataloguingStandard.LAIS && text.matches("\\d+:\\d+")
                ? reading.and(Remark.warning(
                        "duration-form",
                        String.format(
                                Locale.ROOT,
                                "%02d:%02d:%02d.",
                                total.toHours(),
                                total.toMinutesPart(),
                                total.toSecondsPart())))
                : reading;
    }

    /** An offset into a recording, where a bare number counts seconds. */
    ParsedValue readOffset(String typed) {
        String text = tidy(typed);
        return length(text.matches(NUMBER) ? text + "s" : text)
                .map(offset -> ParsedValue.of(offset.toString()))
                .orElseGet(DurationReader::unread);
    }

    private static ParsedValue span(Optional<Duration> start, Optional<Duration> end) {
        if (start.isEmpty() || end.isEmpty() || end.get().compareTo(start.get()) < 0) {
            return unread();
        }
        return new ParsedValue(
                end.get().minus(start.get()).toString(),
                List.of(),
                Map.of(
                        Fields.START,
                        start.get().toString(),
                        Fields.END,
                        end.get().toString()));
    }

    private Optional<Duration> length(String part) {
        String text = part.strip();
        if (text.matches("p(\\d{1,4}d)?(t(\\d{1,6}h)?(\\d{1,7}m)?(\\d{1,9}(\\.\\d{0,9})?s)?)?")) {
            try {
                return Optional.of(Duration.parse(text));
            } catch (DateTimeParseException e) {
                return Optional.empty();
            }
        }
        // 1h25 and 3'20 leave out the last unit.
        // A unit after a clock time names its first part, and editing programs add frames.
        String complete = text.replaceFirst("^(\\d+:\\d\\d) ?(h|hs|hrs?|hours?|horas?|std)\\.?$", "$1:00")
                .replaceFirst("(?<=:\\d\\d) ?(h|hs|hrs?|m|mn|mins?|minut\\w+|std)\\.?$", "")
                .replaceFirst("^(\\d+:\\d\\d:\\d\\d)[:;]\\d\\d$", "$1")
                .replaceFirst("(h ?[0-5]\\d)$", "$1m")
                .replaceFirst("((?:'|mn|min) ?[0-5]\\d)$", "$1s");
        return (convention == CataloguingStandard.MARC ? Stream.of(SIX_DIGITS, CLOCK, UNITS) : Stream.of(CLOCK, UNITS))
                .map(form -> form.matcher(complete))
                .filter(time -> !complete.isEmpty() && time.matches())
                .findFirst()
                .map(time -> Duration.ofMillis(
                        millis(time.group(1), 3600) + millis(time.group(2), 60) + millis(time.group(3), 1)));
    }

    private static long millis(@Nullable String number, int secondsEach) {
        return number == null ? 0 : Math.round(Double.parseDouble(number.replace(',', '.')) * secondsEach * 1000);
    }

    private static String tidy(String typed) {
        String primes = typed.replaceAll("[´’′`‘]", "'").replaceAll("''|[″”“]", "\"");
        return TextFolding.fold(primes)
                .replaceAll(
                        "[()\\[\\]?~]|\\b(ca|circa|aprox|approx|approximately|about|env)\\b\\.?|^0 days |\\b(and|y|et|e|und) ",
                        "")
                .strip();
    }

    private static ParsedValue unread() {
        return ParsedValue.unread("duration-unread");
    }
}
