package org.sonoteca.repository.importing;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.repository.ledger.AccessChangeTracker;
import org.sonoteca.repository.ledger.ImportedFileHistory;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * Tells which of a file's values for one record are old: the same file gave them before, and they have been taken away
 * since. Say tapes.csv gave "open", and the record was then closed at the desk. When tapes.csv still says "open", nobody
 * has typed that anew.
 */
final class StaleValueDetector {

    private final Ledger ledger;
    private final Revision record;
    private final List<ImportEntry> entries;
    private final EntrySource source;
    private final long startedAfter;
    private @Nullable List<ImportedFileHistory.Version> versions;

    /** @param startedAfter the last edit before the import began. What is restricted while it runs is newer than its files. */
    StaleValueDetector(
            Ledger ledger, Revision record, List<ImportEntry> entries, EntrySource source, long startedAfter) {
        this.ledger = ledger;
        this.record = record;
        this.entries = entries;
        this.source = source;
        this.startedAfter = startedAfter;
    }

    /** The oldest first. */
    List<ImportedFileHistory.Version> versions() {
        if (versions == null) {
            versions = ledger.fileHistory().versions(record.id());
        }
        return versions;
    }

    boolean isStale(Field field, Value value) {
        return givenBefore(field, value).isPresent();
    }

    /** Whether the record was deleted after this file had given it. Undoing an import is no such deletion. */
    boolean isDeletedSince() {
        return record.deleted()
                && !(versions().get(versions().size() - 1).action().equals("undo")
                        && !versions().get(0).file().isEmpty())
                && given(Fields.CODE, revision -> !revision.deleted()).isPresent();
    }

    /**
     * The field's values without the stale ones. What the file has added or removed since it gave those still counts, and
     * what others have put in their place stays.
     */
    List<Value> withoutStale(Field field, List<Value> given) {
        List<Value> now = record.description().all(field);
        return given.stream()
                .flatMap(value -> givenBefore(field, value).stream())
                .findFirst()
                .map(old -> {
                    List<Value> then = old.all(field);
                    List<Value> added = given.stream()
                            .filter(value -> !then.contains(value) && !isStale(field, value))
                            .toList();
                    return Stream.concat(
                                    now.stream()
                                            .filter(value -> given.contains(value) || !then.contains(value))
                                            .filter(value -> field.isRepeatable()
                                                    || added.stream()
                                                            .noneMatch(other -> other.language()
                                                                    .equals(value.language()))),
                                    added.stream())
                            .toList();
                })
                .orElse(given);
    }

    private Optional<Description> givenBefore(Field field, Value value) {
        Predicate<Revision> has =
                revision -> revision.description().all(field).stream().anyMatch(other -> isSame(field, value, other));
        return has.test(record) ? Optional.empty() : given(field, has);
    }

    private static boolean isSame(Field field, Value one, Value other) {
        return Access.FIELDS.contains(field)
                ? one.readingOrText().equals(other.readingOrText())
                : one.text().equals(other.text());
    }

    /**
     * The last revision with this value that came from one of these files, unless the same file has changed the value
     * since.
     */
    private Optional<Description> given(Field field, Predicate<Revision> such) {
        if (source.kind() != EntrySource.Kind.FILES || record.number() == 1) {
            return Optional.empty();
        }
        List<ImportedFileHistory.Version> all = versions();
        int last = IntStream.range(0, all.size() - 1)
                .filter(i -> such.test(all.get(i).revision()))
                .max()
                .orElse(-1);
        if (last < 0) {
            return Optional.empty();
        }
        Set<String> names = entries.stream()
                .map(entry -> ImportedFileHistory.keyOf(entry.origin().toString()))
                .collect(toSet());
        boolean isRemovedByOther = !names.contains(all.get(last + 1).file());
        // If a file changed an ordinary text and now changes it back, that is intended.
        if (!isRemovedByOther
                && field.isPublic()
                && !AccessChangeTracker.identifies(field)
                && !Access.FIELDS.contains(field)
                && field.type() != ValueType.LINK
                && !field.equals(Fields.CODE)) {
            return Optional.empty();
        }
        List<Long> agreed = Stream.concat(
                        Stream.of(startedAfter),
                        entries.stream()
                                .filter(entry -> entry.values().has(field))
                                .flatMap(entry -> ledger
                                        .fileHistory()
                                        .agreedAt(entry.origin().toString(), source.digestOf(entry.origin()))
                                        .stream()))
                .toList();
        for (int i = last; i >= 0; i--) {
            ImportedFileHistory.Version version = all.get(i);
            long replacedIn = all.get(i + 1).edit();
            // A name or a file that someone has taken out is old, whichever file gives it again.
            if (such.test(version.revision())
                    && ((isRemovedByOther && (AccessChangeTracker.identifies(field) || isFromSameFile(version, names)))
                            || agreed.stream().anyMatch(edit -> version.edit() <= edit && edit < replacedIn))) {
                return Optional.of(version.revision().description());
            }
        }
        return Optional.empty();
    }

    /**
     * A file with a related name counts as the same if it repeats the whole row. A file without titles cannot have
     * made the record.
     */
    private boolean isFromSameFile(ImportedFileHistory.Version version, Set<String> names) {
        Description given = entries.stream()
                .map(ImportEntry::values)
                .reduce(Description::plus)
                .orElseThrow();
        Predicate<Field> typed = field -> !field.equals(Fields.LEVEL);
        return (names.contains(version.file()) && (version.revision().number() > 1 || given.has(Fields.TITLE)))
                || !Collections.disjoint(names, version.repeatedBy())
                || (names.stream().anyMatch(name -> ImportedFileHistory.areRelated(name, version.file()))
                        && given.only(typed)
                                .equals(version.revision().description().only(typed)));
    }
}
