package org.sonoteca.mappings.sheet;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;

/** Gives a number as a clean CSV file would have it: a date in ISO 8601, whatever the locale, and no exponent. */
final class CellNumberFormatter extends DataFormatter {

    private final boolean from1904;

    CellNumberFormatter(boolean from1904) {
        super(Locale.ENGLISH);
        this.from1904 = from1904;
    }

    @Override
    public String formatRawCellContents(double value, int index, String format, boolean ignored) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        if (value >= 0 && value < 3_000_000 && DateUtil.isADateFormat(index, format)) {
            return dateOrTime(
                    value,
                    format.replaceAll("\"[^\"]*\"|\\[\\$[^]]*]|\\\\.|(?i:am/pm)", "")
                            .toLowerCase(Locale.ROOT));
        }
        // A format such as 0000 or "T-"000 is how a code is meant to look.
        return format != null && format.matches("(\"[^\"]*\"|\\\\.|[0 -])*0{2,}(\"[^\"]*\"|\\\\.|[0 -])*")
                ? super.formatRawCellContents(value, index, format, false)
                : new BigDecimal(NumberToTextConverter.toText(value)).toPlainString();
    }

    private String dateOrTime(double value, String format) {
        if (format.contains("y") || format.contains("d") || !format.matches(".*[hs].*")) {
            String day = DateUtil.getLocalDateTime(value, from1904, true)
                    .toLocalDate()
                    .toString();
            // Excel makes "March 1989" the first of that month.
            return !format.contains("d") && day.endsWith("-01")
                    ? day.substring(0, format.contains("m") || !day.endsWith("-01-01") ? 7 : 4)
                    : day;
        }
        Duration time = Duration.ofSeconds(Math.round(value * 86_400));
        // Excel takes a typed 3:11 for hours and minutes, and shows it as typed.
        return format.contains("s") || time.toSecondsPart() != 0
                ? String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart())
                : String.format(Locale.ROOT, "%d:%02d", time.toHours(), time.toMinutesPart());
    }
}
