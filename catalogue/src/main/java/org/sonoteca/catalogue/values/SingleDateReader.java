package org.sonoteca.catalogue.values;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.TextFolding;

/** Reads one day, month, year or decade, in figures or with the month's name. The text is already folded. */
record SingleDateReader(DateOrder order) {

    private static final Pattern YEAR = Pattern.compile("\\d{4}|\\d{3}[-xu_]|\\d\\d[-xu_]{2}|\\d\\d[1-9]0s");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?|xx)(?:[-/.](\\d\\d?|xx))?");
    private static final Pattern COMPACT = Pattern.compile("(1[89]\\d\\d|20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(?:(\\d\\d?)[-/.])?(\\d\\d?)[-/.](\\d{4})");
    private static final Pattern SHORT_YEAR =
            Pattern.compile("\\d\\d?[-/.](\\d\\d?|[a-z]{3,4})[-/.]\\d\\d|[a-z]{3}-\\d\\d");
    private static final Pattern FILLERS =
            Pattern.compile("\\b(de|del|of|le|el)\\b|(?<=\\d)(st|nd|rd|th|er|o)\\b|[-/.,]");
    private static final Pattern NAMED = Pattern.compile("(?:(\\d\\d?) )?([a-z]+) (?:(\\d\\d?) )?(\\d{4})");
    private static final Pattern YEAR_THEN_NAME = Pattern.compile("(\\d{4}) ([a-z]+)(?: (\\d\\d?))?");
    private static final List<String> LANGUAGES = List.of("it", "de", "pt", "fr", "es", "en");
    private static final Pattern WEEKDAY = Pattern.compile(LANGUAGES.stream()
            .flatMap(language -> Stream.of(DayOfWeek.values())
                    .map(day -> TextFolding.fold(day.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)))))
            .collect(Collectors.joining("|", "^(", "|mon|tue|wed|thu|fri|sat|sun)\\b[.,]* ")));
    private static final Map<String, Integer> MONTHS = months();

    /** {@link ParsedValue#NONE} if the text has no such form. */
    ParsedValue read(String typed) {
        String text = WEEKDAY.matcher(typed).replaceFirst("");
        if (YEAR.matcher(text).matches()) {
            return checked(text.replaceAll("0s|\\D", "X"));
        }
        for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
            Matcher date = form.matcher(text);
            if (date.matches()) {
                return date(date.group(1), number(date.group(2)), number(date.group(3)));
            }
        }
        Matcher date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            return yearLast(number(date.group(1)), number(date.group(2)), date.group(3));
        }
        if (text.matches("\\d{5}")) {
            return ParsedValue.unread("date-serial", LocalDate.of(1899, 12, 30).plusDays(Integer.parseInt(text)));
        }
        if (SHORT_YEAR.matcher(text).matches()) {
            return ParsedValue.unread("date-ambiguous.two-digit-year");
        }
        date = NAMED.matcher(TextFolding.singleSpaced(FILLERS.matcher(text).replaceAll(" ")));
        Matcher yearFirst = YEAR_THEN_NAME.matcher(
                TextFolding.singleSpaced(FILLERS.matcher(text).replaceAll(" ")));
        Integer named = yearFirst.matches() ? MONTHS.get(yearFirst.group(2)) : null;
        if (named != null) {
            return date(yearFirst.group(1), named, number(yearFirst.group(3)));
        }
        Integer month = date.matches() ? MONTHS.get(date.group(2)) : null;
        if (month == null || (date.group(1) != null && date.group(3) != null)) {
            return ParsedValue.NONE;
        }
        return date(date.group(4), month, number(date.group(1)) + number(date.group(3)));
    }

    static boolean isMonth(String word) {
        return MONTHS.containsKey(word);
    }

    private ParsedValue yearLast(int first, int second, String year) {
        if (first == 0 || second == 0 || first == second) {
            return date(year, Math.max(first, second), Math.min(first, second));
        }
        ParsedValue dayFirst = date(year, second, first);
        ParsedValue monthFirst = date(year, first, second);
        if (dayFirst.isRead() && monthFirst.isRead() && order == DateOrder.UNKNOWN) {
            return ParsedValue.of(year)
                    .and(Remark.warning("date-ambiguous.day-or-month", year, dayFirst.machine(), monthFirst.machine()));
        }
        ParsedValue expected = order == DateOrder.MONTH_FIRST ? monthFirst : dayFirst;
        ParsedValue other = order == DateOrder.MONTH_FIRST ? dayFirst : monthFirst;
        if (expected.isRead() || !other.isRead()) {
            return expected;
        }
        return order == DateOrder.UNKNOWN
                ? other
                : other.and(Remark.warning(
                        order == DateOrder.DAY_FIRST ? "date-order.month-first" : "date-order.day-first",
                        other.machine()));
    }

    /** A month or day of zero is not known. */
    private static ParsedValue date(String year, int month, int day) {
        if (month > 12 || (month == 0 && day != 0)) {
            return noSuchDay();
        }
        return checked(year + (month == 0 ? "" : twoDigits(month)) + (day == 0 ? "" : twoDigits(day)));
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "-0" : "-") + number;
    }

    private static ParsedValue checked(String edtf) {
        return Edtf.parse(edtf).isPresent() ? ParsedValue.of(edtf) : noSuchDay();
    }

    private static ParsedValue noSuchDay() {
        return ParsedValue.unread("date-impossible.day");
    }

    private static int number(@Nullable String digits) {
        return digits == null || digits.equals("xx") ? 0 : Integer.parseInt(digits);
    }

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "sep", 9, "set", 9, "setiembre", 9, "fev", 2));
        for (String language : LANGUAGES) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    months.put(
                            TextFolding.fold(month.getDisplayName(style, Locale.forLanguageTag(language)))
                                    .replace(".", ""),
                            month.getValue());
                }
            }
        }
        return months;
    }
}
