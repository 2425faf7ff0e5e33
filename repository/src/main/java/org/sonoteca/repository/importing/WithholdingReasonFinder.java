package org.sonoteca.repository.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.restrictions.AccessHeaderClassifier;
import org.sonoteca.catalogue.restrictions.SpreadsheetDateCheck;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.openings.AccessTimelineCalculator;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** Finds the reasons to withhold a record that can be seen only by comparing it with the rest of the archive. */
final class WithholdingReasonFinder {

    private static final Pattern PADDING = Pattern.compile("[^\\p{L}\\p{N}]+|(?<!\\d)0+(?=\\d)");
    private static final TextMemoizer<Boolean> PARENT_COLUMNS = new TextMemoizer<>(AccessHeaderClassifier::namesParent);
    private static final int SHORTEST_MISSPELT = 5;
    private static final int LONGEST_MISSPELT = 100;

    /** @param advice what is doubtful, and the mend */
    record Doubt(WithholdingReason reason, Message advice) {

        /**
         * Whether the doubt is about an unmapped column. A doubtful date or link stays doubtful even if its column is
         * mapped.
         */
        boolean isInPrivateColumn() {
            return Fields.importable(reason.where()).isEmpty();
        }
    }

    private final Ledger ledger;
    private final AccessTimelineCalculator exposures;

    /** The ids of the groups, under each text that nearly names them. It is made when a link first needs it. */
    private @Nullable Map<String, Set<String>> groups;

    WithholdingReasonFinder(Ledger ledger, AccessTimelineCalculator exposures) {
        this.ledger = ledger;
        this.exposures = exposures;
    }

    /** The same for names that differ in case, accents, punctuation or leading zeros. */
    static String nearKey(String name) {
        return PADDING.matcher(TextFolding.fold(name)).replaceAll("");
    }

    /** To be called when a record has been saved. */
    void note(String id, Description record) {
        Map<String, Set<String>> index = groups;
        if (index != null && record.level().isGroup()) {
            Stream.concat(
                            record.names().stream().flatMap(WithholdingReasonFinder::spellings),
                            record.texts(Fields.TITLE).stream().map(WithholdingReasonFinder::nearKey))
                    .forEach(key -> index.computeIfAbsent(key, unused -> new TreeSet<>())
                            .add(id));
        }
    }

    /**
     * The key, and the key with any one letter left out. Digits are never left out, since another number means another
     * group.
     */
    private static Stream<String> spellings(String name) {
        String key = nearKey(name);
        return Stream.concat(
                Stream.of(key),
                IntStream.range(
                                0,
                                key.length() < SHORTEST_MISSPELT || key.length() > LONGEST_MISSPELT ? 0 : key.length())
                        .filter(i -> Character.isLetter(key.charAt(i)))
                        .mapToObj(i -> key.substring(0, i) + key.substring(i + 1)));
    }

    /** @param isInImport whether a name is that of another entry, which will be saved too */
    List<Doubt> inLinks(ImportEntry entry, Description record, Predicate<String> isInImport) {
        List<Doubt> doubts = new ArrayList<>();
        for (Value link : entry.values().all(Fields.PART_OF)) {
            String name = record.target(Fields.PART_OF, link);
            if (ledger.idOf(name).isEmpty() && !isInImport.test(name)) {
                nearLink(record, name)
                        .ifPresent(advice ->
                                doubts.add(new Doubt(WithholdingReason.of(Fields.PART_OF, link.text()), advice)));
            }
        }
        // An export states the access that staff have given.
        unmappedParents(entry.values())
                .filter(column -> !entry.values().has(Fields.ACCESS))
                .forEach(column -> entry.values()
                        .texts(column)
                        .forEach(name -> nearLink(record, name)
                                .ifPresent(advice -> doubts.add(new Doubt(
                                        WithholdingReason.of(column, name), Message.of("mend.map-parent"))))));
        return doubts;
    }

    /** The private columns whose names suggest that they hold the record's parent. */
    static Stream<Field> unmappedParents(Description record) {
        return record.values().keySet().stream().filter(field -> field.isUnmapped() && PARENT_COLUMNS.of(field.name()));
    }

    List<Doubt> inDates(ImportEntry entry, Description record, Description before) {
        List<Doubt> doubts = new ArrayList<>();
        if (Stream.of(Fields.ACCESS, Fields.OPENS, Fields.MOVING_WALL, Fields.RECORDED, Fields.PARENT)
                        .anyMatch(entry.values()::has)
                && !record.readings(Fields.ACCESS).contains(Access.OPEN.word())) {
            SpreadsheetDateCheck.embargo(record)
                    .ifPresent(day -> doubts.add(doubtfulDate(Fields.OPENS, day, Message.of("mend.embargo-year"))));
        }
        if (Stream.of(Fields.MOVING_WALL, Fields.RECORDED, Fields.PARENT).anyMatch(entry.values()::has)) {
            SpreadsheetDateCheck.recording(record)
                    .filter(day -> isUnderWall(record))
                    .or(() -> insideNewWall(record, before))
                    .ifPresent(day -> doubts.add(doubtfulDate(
                            Fields.RECORDED,
                            day,
                            Message.of(
                                    "mend.wall-year", day.text(), day.reading().substring(0, 4)))));
        }
        return doubts;
    }

    private static Doubt doubtfulDate(Field field, Value day, Message mend) {
        return new Doubt(WithholdingReason.of(field, day.text()), mend);
    }

    private boolean isUnderWall(Description record) {
        return Access.hasWall(record)
                || ledger.parentIds(record).stream()
                        .flatMap(parent ->
                                Stream.concat(Stream.of(parent), ledger.hierarchy().ancestors(parent).stream()))
                        .anyMatch(above -> Access.hasWall(ledger.current(above).description()));
    }

    private Optional<Value> insideNewWall(Description group, Description before) {
        return ledger
                .idOf(group.code())
                .filter(id -> Access.hasWall(group) && (!Access.hasWall(before) || before.has(Fields.WITHHELD)))
                .stream()
                .flatMap(id -> ledger.hierarchy().within(id).stream().filter(inside -> !inside.equals(id)))
                .map(inside -> ledger.current(inside).description())
                .filter(inside -> !inside.has(Fields.WITHHELD))
                .flatMap(inside -> SpreadsheetDateCheck.recording(inside).stream())
                .findFirst();
    }

    /** The advice, if the name nearly is that of a group which would restrict the record. */
    Optional<Message> nearLink(Description record, String name) {
        if (groups == null) {
            groups = new HashMap<>();
            ledger.hierarchy()
                    .groups()
                    .forEach(id -> note(id, ledger.current(id).description()));
        }
        Map<String, Set<String>> index = requireNonNull(groups);
        String id = ledger.idOf(record.code()).orElse("");
        Description free = record.with(Fields.WITHHELD, List.of())
                .with(Fields.ACCESS, record.has(Fields.WITHHELD) ? List.of() : record.all(Fields.ACCESS));
        return spellings(name)
                .flatMap(key -> index.getOrDefault(key, Set.of()).stream())
                .distinct()
                .map(group -> ledger.current(group).description().code())
                .filter(code -> exposures
                        .refreshed()
                        .opensMore(id, free, free.plus(Description.EMPTY.with(Fields.PARENT, Value.of(code)))))
                .findFirst()
                .map(code -> Message.of("mend.near-group", TextCleaning.quoted(code)));
    }
}
