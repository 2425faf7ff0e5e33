package org.sonoteca.catalogue;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** The values of a record, by field. Immutable. Two descriptions that say the same are equal. */
public record Description(SortedMap<Field, List<Value>> values) {

    public static final Description EMPTY = new Description(new TreeMap<>());

    /** The title of a record whose source gives none. */
    public static final String UNTITLED = "[Untitled]";

    private static final Pattern NUMBER = Pattern.compile("\\d{1,12}");

    /** The sort key of a segment without a start. It sorts after any real start. */
    private static final long UNTIMED = 999_999_999_999L;

    /** Drops repeats, and orders a field's values by language, keeping the cataloguer's order within each. */
    public Description {
        SortedMap<Field, List<Value>> tidy = new TreeMap<>(values);
        tidy.values().removeIf(List::isEmpty);
        tidy.replaceAll((field, list) -> isTidy(list)
                ? List.copyOf(list)
                : List.copyOf(list.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Value::language))
                        .toList()));
        values = Collections.unmodifiableSortedMap(tidy);
    }

    /** A quick test for the short lists that most fields have. */
    private static boolean isTidy(List<Value> list) {
        boolean tidy = list.size() <= 8;
        for (int i = 1; tidy && i < list.size(); i++) {
            tidy = list.indexOf(list.get(i)) == i
                    && list.get(i - 1).language().compareTo(list.get(i).language()) <= 0;
        }
        return tidy;
    }

    public List<Value> all(Field field) {
        return values.getOrDefault(field, List.of());
    }

    public Optional<Value> first(Field field) {
        List<Value> all = all(field);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }

    public boolean has(Field field) {
        return values.containsKey(field);
    }

    public List<String> texts(Field field) {
        List<Value> all = all(field);
        return switch (all.size()) {
            case 0 -> List.of();
            case 1 -> List.of(all.get(0).text());
            default -> all.stream().map(Value::text).toList();
        };
    }

    /** The machine forms of those values that have one. */
    public List<String> readings(Field field) {
        List<Value> all = all(field);
        return switch (all.size()) {
            case 0 -> List.of();
            case 1 -> all.get(0).isRead() ? List.of(all.get(0).reading()) : List.of();
            default -> all.stream().filter(Value::isRead).map(Value::reading).toList();
        };
    }

    public Optional<String> reading(Field field) {
        List<String> readings = readings(field);
        return readings.isEmpty() ? Optional.empty() : Optional.of(readings.get(0));
    }

    /** A copy in which the field has these values and no others. */
    public Description with(Field field, List<Value> replacement) {
        if (replacement.equals(all(field))) {
            return this;
        }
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
        other.values.forEach((field, more) -> copy.merge(
                field,
                more,
                (own, added) -> Stream.concat(own.stream(), added.stream()).toList()));
        return new Description(copy);
    }

    public Description only(Predicate<Field> wanted) {
        SortedMap<Field, List<Value>> kept = new TreeMap<>();
        values.forEach((field, list) -> {
            if (wanted.test(field)) {
                kept.put(field, list);
            }
        });
        return kept.size() == values.size() ? this : new Description(kept);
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
        String key = List.of(Level.values()).indexOf(level()) + " " + start + " " + TextFolding.fold(code());
        return NUMBER.matcher(key)
                        .replaceAll(number -> (char) ('`' + number.group().length()) + number.group()) + " " + code();
    }

    /** Every name by which a link may refer to this record. */
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        Fields.NAMES.forEach(field ->
                texts(field).forEach(name -> names.add(field.equals(Fields.CODE) ? name : scoped(name))));
        return List.copyOf(names);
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
        Set<String> ids = new LinkedHashSet<>(readings(Fields.PARENT));
        ids.addAll(readings(Fields.PART_OF));
        return List.copyOf(ids);
    }

    /** The references to the records that hold this one. */
    public List<String> parents() {
        Set<String> names = new LinkedHashSet<>();
        List.of(Fields.PARENT, Fields.PART_OF)
                .forEach(field -> all(field).forEach(link -> names.add(target(field, link))));
        return List.copyOf(names);
    }

    /** The publication stores digests of this text, so it must stay as it is when names in the code change. */
    @Override
    public String toString() {
        return "Description[values=" + values + "]";
    }
}
