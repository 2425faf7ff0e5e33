package org.sonoteca.catalogue.values;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Reads dates as cataloguers type them, with their doubts, ranges and lists. The machine form is EDTF. */
final class DateReader {

    private static final Pattern NO_DATE = Pattern.compile(
            "\\[?(s\\.? ?[fd]\\.?|s/[fd]|n\\.? ?d\\.?|n/[ad]|sin fecha|sem data|senza data|ohne datum|o\\. ?[dj]\\.?|sans date|no date|undated|unknown|inconnue?|desconocid[ao]|[-0/?x]+)]?");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?<=\\d)[t ]\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[ap]m)?(z|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern CORRECTION = Pattern.compile(".*\\[i\\. ?e\\.,? (.+)]");
    private static final Pattern PERIOD = Pattern.compile("\\b(start|end) ?= ?([^;]+)");
    private static final Pattern RIGHTS = Pattern.compile("([pc©℗]) ?(\\d{4})(?:, ?[c©] ?(\\d{4}))?");
    private static final Pattern CIRCA = Pattern.compile(
            "\\(?\\b(circa|ca|aprox|approx|approximately|um|cerca de|vers|hacia|env|about|around|c(?=[. ]))(?![a-z])\\.?\\)?");
    private static final Pattern AFTER = Pattern.compile("\\b(post|after|apres|despues de)\\b\\.?");
    private static final Pattern BEFORE = Pattern.compile("\\b(ant|before|avant|antes de)\\b\\.?");
    private static final Pattern CENTURY = Pattern.compile("siglo (xix|xx|xxi)");
    private static final Pattern DAYS_THEN_MONTH =
            Pattern.compile("(\\d\\d?) ?(?:-|al|au) ?(\\d\\d?)((?:/| ).*\\d{4})");
    private static final Pattern MONTH_THEN_DAYS = Pattern.compile("(\\d{4}-\\d\\d-)(\\d\\d) (?:al|au|to) (\\d\\d?)");
    private static final Pattern OPEN_START =
            Pattern.compile("(?:- ?|(?:until|hasta|jusqu'en|ate|bis|fino al) )(.*\\d{4}.*)");
    private static final Pattern OPEN_END =
            Pattern.compile("(?:since|desde|depuis|seit|ab|dal) (.+)|(.+?) ?(?:-|to) ?(?:present|ongoing|today)");
    private static final Pattern SHORT_END = Pattern.compile("(\\d\\d)(\\d\\d)-(1[3-9]|[2-9]\\d)");
    private static final Pattern UNTIL = Pattern.compile(" (?:a|al|au|to|bis|ate) | ?[-/] ?");

    private final CataloguingStandard convention;
    private final SingleDateReader single;

    DateReader(CataloguingStandard convention, DateOrder order) {
        this.convention = convention;
        this.single = new SingleDateReader(convention == CataloguingStandard.NATIVE ? order : DateOrder.DAY_FIRST);
    }

    ParsedValue read(String typed) {
        String text = TIME_OF_DAY
                .matcher(TextFolding.fold(typed).replaceAll("[‐‑‒–—−]", "-").replaceAll("0['’]s\\b", "0s"))
                .replaceFirst("");
        if (NO_DATE.matcher(text).matches()) {
            return ParsedValue.NONE;
        }
        ParsedValue reading = statement(text);
        if (reading.isRead() && Edtf.parse(reading.machine()).isEmpty()) {
            return ParsedValue.unread("date-impossible.span");
        }
        return reading.isRead() || !reading.remarks().isEmpty() ? reading : ParsedValue.unread("date-unread");
    }

    private ParsedValue statement(String text) {
        Matcher match = CORRECTION.matcher(text);
        if (match.matches()) {
            return qualified(match.group(1));
        }
        if (PERIOD.matcher(text).find()) {
            Map<String, ParsedValue> ends = new HashMap<>();
            PERIOD.matcher(text)
                    .results()
                    .forEach(end ->
                            ends.put(end.group(1), single.read(end.group(2).strip())));
            return join(
                    "",
                    "/",
                    "",
                    List.of(
                            ends.getOrDefault("start", ParsedValue.of("..")),
                            ends.getOrDefault("end", ParsedValue.of(".."))));
        }
        match = RIGHTS.matcher(text.replaceFirst("^(cop\\.|copyright) ?", "©"));
        if (match.matches()) {
            return rights(match);
        }
        match = CENTURY.matcher(text);
        if (match.matches()) {
            return ParsedValue.of(18 + List.of("xix", "xx", "xxi").indexOf(match.group(1)) + "XX")
                    .and(Remark.advice("date-form.century"));
        }
        if (convention == CataloguingStandard.LAIS && text.contains(": ")) {
            return qualified(text.substring(text.lastIndexOf(": ") + 2)).and(Remark.advice("date-form.leading-words"));
        }
        return isEdtf(text) ? ParsedValue.of(text.toUpperCase(Locale.ROOT)) : qualified(text);
    }

    /** Plain dates, and brackets around one date, are left to the rules that tidy them. */
    private boolean isEdtf(String text) {
        boolean bracketed = text.startsWith("[") && !text.contains(",") && !text.contains("..");
        return convention == CataloguingStandard.NATIVE
                && !bracketed
                && !text.endsWith("-xx")
                && !isShortRange(SHORT_END.matcher(text))
                && Edtf.parse(text.toUpperCase(Locale.ROOT)).isPresent();
    }

    private ParsedValue rights(Matcher years) {
        String year = years.group(2);
        if (years.group(1).equals("c") && convention == CataloguingStandard.NATIVE) {
            return ParsedValue.of(year).and(Remark.warning("date-ambiguous.circa-or-copyright", year));
        }
        String copyright = "c©".contains(years.group(1)) ? year : years.group(3);
        return new ParsedValue(year, List.of(), copyright == null ? Map.of() : Map.of(Fields.COPYRIGHTED, copyright));
    }

    private ParsedValue qualified(String text) {

        boolean uncertain = text.contains("?");
        boolean approximate =
                CIRCA.matcher(text).find() || (convention == CataloguingStandard.LAIS && text.matches("\\[.*\\d]"));
        String mark = approximate ? (uncertain ? "%" : "~") : (uncertain ? "?" : "");
        String bare = CIRCA.matcher(text)
                .replaceAll("")
                .replaceAll("\\b(\\d{3})\\?", "$1x")
                .replaceAll("\\b(\\d\\d)\\?\\?", "$1xx")
                .replaceAll("[\\[\\]()?¿]", "")
                .replaceFirst("\\.$", "")
                .strip();
        if (AFTER.matcher(bare).find()) {
            return single.read(AFTER.matcher(bare).replaceAll("").strip()).map(date -> "[" + step(date, 1) + "..]");
        }
        if (BEFORE.matcher(bare).find()) {
            return single.read(BEFORE.matcher(bare).replaceAll("").strip()).map(date -> "[.." + step(date, -1) + "]");
        }
        ParsedValue reading = dates(bare, mark);
        return convention == CataloguingStandard.LAIS && text.contains("aprox") && reading.isRead()
                ? reading.and(Remark.advice("date-form.approximate", bare))
                : reading;
    }

    private ParsedValue dates(String text, String mark) {
        Function<String, ParsedValue> one = part -> single.read(part.strip()).map(date -> date + mark);
        Matcher match = SHORT_END.matcher(text);
        if (isShortRange(match)) {
            return join(
                    "",
                    "/",
                    "",
                    List.of(one.apply(match.group(1) + match.group(2)), one.apply(match.group(1) + match.group(3))));
        }
        ParsedValue whole = one.apply(text);
        if (!whole.equals(ParsedValue.NONE)) {
            return whole;
        }
        if (text.endsWith("-")) {
            return one.apply(text.substring(0, text.length() - 1)).map(date -> date + "/..");
        }
        match = OPEN_START.matcher(text);
        if (match.matches()) {
            return one.apply(match.group(1)).map(date -> "../" + date);
        }
        match = OPEN_END.matcher(text);
        if (match.matches()) {
            return one.apply(requireNonNullElse(match.group(1), match.group(2))).map(date -> date + "/..");
        }
        List<String> ends = SharedDateParts.complete(text, SharedDateParts.RANGE);
        if (ends.size() == 2) {
            return join("", "/", "", ends.stream().map(one).toList());
        }
        List<String> days = SharedDateParts.complete(text, SharedDateParts.LIST);
        if (!days.isEmpty()) {
            return join("{", ",", "}", days.stream().map(one).toList());
        }
        match = DAYS_THEN_MONTH.matcher(text);
        if (match.matches()) {
            return join(
                    "",
                    "/",
                    "",
                    List.of(one.apply(match.group(1) + match.group(3)), one.apply(match.group(2) + match.group(3))));
        }
        match = MONTH_THEN_DAYS.matcher(text);
        if (match.matches()) {
            return join(
                    "",
                    "/",
                    "",
                    List.of(one.apply(match.group(1) + match.group(2)), one.apply(match.group(1) + match.group(3))));
        }
        List<ParsedValue> attempts = new ArrayList<>();
        attempts.add(join(
                "[", ",", "]", Stream.of(text.split(" (?:o|ou|or) ")).map(one).toList()));
        attempts.add(join(
                "{",
                ",",
                "}",
                Stream.of(text.split(convention == CataloguingStandard.FAMDT ? "/" : "[,;]| (?:y|et|and|und|e) "))
                        .map(one)
                        .toList()));
        UNTIL.matcher(text)
                .results()
                .forEach(until -> attempts.add(join(
                        "",
                        "/",
                        "",
                        List.of(one.apply(text.substring(0, until.start())), one.apply(text.substring(until.end()))))));
        return attempts.stream().filter(ParsedValue::isRead).findFirst().orElse(ParsedValue.NONE);
    }

    /** 1962-65 is a range, as no month is 65. */
    private static boolean isShortRange(Matcher years) {
        return years.matches() && years.group(3).compareTo(years.group(2)) > 0;
    }

    private static ParsedValue join(String open, String separator, String close, List<ParsedValue> parts) {
        if (parts.size() < 2 || !parts.stream().allMatch(ParsedValue::isRead)) {
            return ParsedValue.NONE;
        }
        return new ParsedValue(
                parts.stream().map(ParsedValue::machine).collect(joining(separator, open, close)),
                parts.stream()
                        .flatMap(part -> part.remarks().stream())
                        .distinct()
                        .toList(),
                Map.of());
    }

    /** The next or previous year, month or day. */
    private static String step(String date, int direction) {
        Edtf days = Edtf.parse(date).orElseThrow();
        return (direction > 0 ? days.latest() : days.earliest())
                .plusDays(direction)
                .toString()
                .substring(0, date.length());
    }
}
