package org.sonoteca.catalogue;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Words;

/** The values of a record, by field. Immutable. Two descriptions that say the same are equal. */
public record Description(SortedMap<Field, List<Value>> values) {

    public static final Description EMPTY = new Description(new TreeMap<>());

    /** The title of a record whose source gives none. */
    public static final String UNTITLED = "[Untitled]";

    private static final Pattern NUMBER = Pattern.compile("\\d{1,12}");

    /** Later than any start, and of no more digits than a number in a sort key has. */
    private static final long UNTIMED = 999_999_999_999L;

    /** Drops repeats, and orders a field's values by language, keeping the cataloguer's order within each. */
    public Description {
        SortedMap<Field, List<Value>> tidy = new TreeMap<>();
        values.forEach((field, list) -> {
            if (list.size() == 1) {
                tidy.put(field, List.copyOf(list));
            } else if (!list.isEmpty()) {
                tidy.put(
                        field,
                        list.stream()
                                .distinct()
                                .sorted(Comparator.comparing(Value::language))
                                .toList());
            }
        });
        values = Collections.unmodifiableSortedMap(tidy);
    }

    public List<Value> all(Field field) {
        return values.getOrDefault(field, List.of());
    }

    public Optional<Value> first(Field field) {
        return all(field).stream().findFirst();
    }

    public boolean has(Field field) {
        return values.containsKey(field);
    }

    public List<String> texts(Field field) {
        return all(field).stream().map(Value::text).toList();
    }

    /** The machine forms of those values that have one. */
    public List<String> readings(Field field) {
        return all(field).stream().filter(Value::isRead).map(Value::reading).toList();
    }

    public Optional<String> reading(Field field) {
        return readings(field).stream().findFirst();
    }

    /** A copy in which the field has these values and no others. */
    public Description with(Field field, List<Value> replacement) {
        SortedMap<Field, List<Value>> copy = new TreeMap<>(values);
        copy.put(field, replacement);
        return new Description(copy);
    }

    public Description with(Field field, Value replacement) {
        return with(field, List.of(replacement));
    }

    /** A copy with the other's values after its own. */
    public Description plus(Description other) {
        SortedMap<Field, List<Value>> copy = new TreeMap<>(values);
        other.values.forEach((field, more) -> copy.put(
                field, Stream.concat(all(field).stream(), more.stream()).toList()));
        return new Description(copy);
    }

    public Description only(Predicate<Field> wanted) {
        SortedMap<Field, List<Value>> copy = new TreeMap<>(values);
        copy.keySet().removeIf(wanted.negate());
        return new Description(copy);
    }

    public String code() {
        return first(Fields.CODE).map(Value::text).orElse("");
    }

    /** A record that states no level is an item. */
    public Level level() {
        return reading(Fields.LEVEL).flatMap(Level::named).orElse(Level.ITEM);
    }

    /** The title to show first; the code if there is none. */
    public Value title() {
        return first(Fields.TITLE).orElseGet(() -> Value.of(code()));
    }

    /** Groups before items; segments by their start; then by code, with T-2 before T-10. */
    public String sortKey() {
        long start = level() == Level.SEGMENT
                ? reading(Fields.START)
                        .map(Duration::parse)
                        .map(Duration::toMillis)
                        .orElse(UNTIMED)
                : 0;
        String key = List.of(Level.values()).indexOf(level()) + " " + start + " " + Words.fold(code());
        return NUMBER.matcher(key)
                        .replaceAll(number -> (char) ('`' + number.group().length()) + number.group()) + " " + code();
    }

    /** All that a link may call this record. */
    public List<String> names() {
        return Fields.NAMES.stream()
                .flatMap(field -> texts(field).stream().map(name -> field.equals(Fields.CODE) ? name : scoped(name)))
                .distinct()
                .toList();
    }

    /** The name under which the ledger knows a record from an OAI-PMH repository. */
    public Optional<String> sourceName() {
        return first(Fields.OAI_IDENTIFIER).map(identifier -> scoped(identifier.text()));
    }

    /**
     * The name of the record that a link of this one means. A harvested record's links mean records of its own source, so
     * that one source cannot reach into another. Only the archive itself gives it a parent by code.
     */
    public String target(Field field, Value link) {
        return field.equals(Fields.PARENT) && !link.text().startsWith("oai:") ? link.text() : scoped(link.text());
    }

    private String scoped(String name) {
        return first(Fields.HARVESTED_FROM)
                .map(source -> source.text() + " " + name)
                .orElse(name);
    }

    /** The ids of a published record's parents. */
    public List<String> releasedParents() {
        return Stream.of(Fields.PARENT, Fields.PART_OF)
                .flatMap(field -> readings(field).stream())
                .distinct()
                .toList();
    }

    /** The references to the records that hold this one. */
    public List<String> parents() {
        return Stream.of(Fields.PARENT, Fields.PART_OF)
                .flatMap(field -> all(field).stream().map(link -> target(field, link)))
                .distinct()
                .toList();
    }
}
