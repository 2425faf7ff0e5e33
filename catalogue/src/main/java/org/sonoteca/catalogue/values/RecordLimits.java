package org.sonoteca.catalogue.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** How large a record may be. A record within these limits can be published in a small heap, exported and imported again. */
public final class RecordLimits {

    /** Characters in one cell, which holds all the values of a field. */
    public static final int LARGEST_CELL = 1_000_000;

    public static final int MOST_CHARACTERS = 4_000_000;
    public static final int MOST_VALUES = 10_000;

    /** Of a sheet. A record may have half as many, since an export has the columns of all records. */
    public static final int MOST_COLUMNS = 2_000;

    /** Bytes in a name or a file's address. These are keys, and PostgreSQL's index takes 2,704 bytes. */
    private static final int LONGEST_KEY = 2_000;

    private static final List<Field> KEYS = Stream.concat(
                    Fields.NAMES.stream(),
                    Stream.of(Fields.MEDIA, Fields.get("former_code"), Fields.get("inventory_number")))
            .toList();

    /** More than an export puts around a value. */
    private static final int PUNCTUATION = 8;

    private RecordLimits() {}

    public static boolean fitsKey(String text) {
        return text.length() <= LONGEST_KEY / 3 || text.getBytes(UTF_8).length <= LONGEST_KEY;
    }

    /**
     * What is too large in the record, with the field's name. A part that has not grown since the earlier state is
     * accepted.
     */
    public static Optional<Map.Entry<String, Remark>> check(Description record, Description earlier) {
        if (passes(MOST_VALUES, List::size, record, earlier)) {
            Field fullest = record.values().keySet().stream()
                    .max(Comparator.comparing(field -> record.all(field).size()))
                    .orElse(Fields.CODE);
            return error(fullest.name(), "record-too-large.values", MOST_VALUES);
        }
        for (Map.Entry<Field, List<Value>> field : record.values().entrySet()) {
            String name = field.getKey().name();
            List<Value> had = earlier.all(field.getKey());
            if (cellSize(field.getValue()) > Math.max(LARGEST_CELL, cellSize(had))) {
                return error(name, "cell-too-large.value", LARGEST_CELL);
            }
            if (KEYS.contains(field.getKey())
                    && field.getValue().stream().anyMatch(value -> !fitsKey(value.text()) && !had.contains(value))) {
                return error(name, "value-too-long", LONGEST_KEY);
            }
        }
        if (passes(MOST_CHARACTERS, RecordLimits::cellSize, record, earlier)) {
            return error("", "record-too-large.characters", MOST_CHARACTERS);
        }
        return passes(MOST_COLUMNS / 2, RecordLimits::languages, record, earlier)
                ? error("", "record-too-large.columns", MOST_COLUMNS / 2)
                : Optional.empty();
    }

    private static boolean passes(
            int limit, ToLongFunction<List<Value>> size, Description record, Description earlier) {
        long total = record.values().values().stream().mapToLong(size).sum();
        // A restriction adds a little, and must never be refused for that.
        return total > limit
                && total
                        > earlier.values().values().stream().mapToLong(size).sum()
                                + (earlier.equals(Description.EMPTY) ? 0 : limit / 100);
    }

    /** Values are in the order of their languages, and each language is a column. */
    private static long languages(List<Value> values) {
        return values.get(0).language().equals(values.get(values.size() - 1).language())
                ? 1
                : values.stream().map(Value::language).distinct().count();
    }

    /** A bar is written with a backslash, and a formula with an apostrophe. */
    private static long cellSize(List<Value> values) {
        long size = 0;
        for (Value value : values) {
            String text = value.text();
            size += text.length()
                    + value.reading().length()
                    + PUNCTUATION
                    + (text.indexOf('|') < 0
                            ? 0
                            : text.chars().filter(c -> c == '|').count());
        }
        return size;
    }

    private static Optional<Map.Entry<String, Remark>> error(String field, String key, int limit) {
        return Optional.of(Map.entry(field, Remark.error(key, limit)));
    }
}
