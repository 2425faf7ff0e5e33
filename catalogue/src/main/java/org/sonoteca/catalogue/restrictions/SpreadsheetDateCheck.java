package org.sonoteca.catalogue.restrictions;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Fields;

/**
 * Dates that a spreadsheet may have made. A cell that is formatted as a date takes a typed year for a count of days, so
 * 2060 becomes 1905-08-21.
 */
public final class SpreadsheetDateCheck {

    /** The days from which spreadsheets count: on Windows, and on older Macs. */
    private static final List<LocalDate> DAY_ZERO = List.of(LocalDate.of(1899, 12, 30), LocalDate.of(1904, 1, 1));

    private SpreadsheetDateCheck() {}

    /** Such a day is a miscounted year, a year of two digits, or a program's way to write no date. */
    static boolean isTooEarlyForEmbargo(LocalDate opens) {
        return opens.getYear() <= 1970;
    }

    /** The record's {@code opens}, if it is too early to be meant. */
    public static Optional<Value> embargo(Description record) {
        LocalDate recorded =
                Edtf.of(record, Fields.RECORDED).map(Edtf::earliest).orElse(LocalDate.MIN);
        return record.first(Fields.OPENS).filter(Value::isRead).filter(value -> {
            LocalDate opens = LocalDate.parse(value.reading());
            return isTooEarlyForEmbargo(opens) || opens.isBefore(recorded);
        });
    }

    /** A day of recording that may be zero, or a year from 1900 to 2100, counted as days. */
    public static Optional<Value> recording(Description record) {
        return record.all(Fields.RECORDED).stream()
                .filter(value -> Edtf.parse(value.reading())
                        .filter(days -> days.earliest().equals(days.latest()))
                        .filter(days -> DAY_ZERO.stream()
                                .map(zero -> ChronoUnit.DAYS.between(zero, days.latest()))
                                .anyMatch(count -> count == 0 || (count >= 1900 && count <= 2100)))
                        .isPresent())
                .findFirst();
    }
}
