package org.sonoteca.mappings.profile;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.vocabularies.Fields;

/**
 * What the operator has said that phrases mean. A bare phrase counts in an access column or an access note. One with its
 * column in front, as in "Status: Sealed", counts in that column.
 *
 * @param levels by {@link Profile#phrase}; empty for a phrase that states no level
 */
public record AccessPhrases(Map<String, Optional<Access>> levels) {

    public static final AccessPhrases NONE = new AccessPhrases(Map.of());

    /** Reads texts of the form PHRASE=LEVEL. */
    public static AccessPhrases parse(List<String> typed) {
        Map<String, Optional<Access>> levels = new HashMap<>();
        for (String pair : typed) {
            int split = pair.lastIndexOf('=');
            Optional<Access> level = Access.named(pair.substring(split + 1));
            if (split < 1 || (level.isEmpty() && !pair.endsWith("=unstated"))) {
                throw new UnreadableInputException(
                        new SourcePosition("phrase", 0), "phrase-wrong", TextCleaning.quoted(pair));
            }
            levels.put(Profile.phrase(pair.substring(0, split)), level);
        }
        return new AccessPhrases(levels);
    }

    /** With the profile's phrases, where these say nothing else. */
    public AccessPhrases over(Profile profile) {
        return over(new AccessPhrases(profile.phrases()));
    }

    /** As {@link #parse} reads them. */
    public List<String> written() {
        return levels.entrySet().stream()
                .map(phrase -> phrase.getKey() + "="
                        + phrase.getValue().map(Access::word).orElse("unstated"))
                .sorted()
                .toList();
    }

    AccessPhrases over(AccessPhrases others) {
        Map<String, Optional<Access>> all = new HashMap<>(others.levels);
        all.putAll(levels);
        return new AccessPhrases(all);
    }

    public boolean explains(String phrase) {
        return !levels.isEmpty() && levels.containsKey(Profile.phrase(phrase));
    }

    public Optional<Access> level(String phrase) {
        return levels.getOrDefault(Profile.phrase(phrase), Optional.empty());
    }

    /** The entry with the strictest level that its cells stand for, and without the doubts that these phrases settle. */
    public ImportEntry applyTo(ImportEntry entry) {
        if (levels.isEmpty()) {
            return entry;
        }
        Description record = withLevelOfNotes(entry.values());
        List<String> notes = record.texts(Fields.ACCESS_NOTE).stream()
                .filter(this::explains)
                .map(note -> WithholdingReason.of(Fields.ACCESS_NOTE, note).toString())
                .toList();
        List<Access> meant = cells(record).flatMap(cell -> level(cell).stream()).toList();
        Description settled = record.with(
                Fields.WITHHELD,
                record.all(Fields.WITHHELD).stream()
                        .filter(reason -> !explains(reason.text()) && !notes.contains(reason.text()))
                        .toList());
        if (meant.isEmpty()) {
            return entry.with(settled);
        }
        Access strictest = Collections.max(
                Stream.concat(meant.stream(), record.reading(Fields.ACCESS).flatMap(Access::named).stream())
                        .toList());
        return entry.with(settled.with(Fields.ACCESS, strictest.value())).stating(new FieldColumn(Fields.ACCESS, ""));
    }

    /** The keys of those of the record's cells that a phrase may be about. */
    public Stream<String> keysIn(Description record) {
        return Stream.concat(
                        cells(record),
                        Stream.of(Fields.ACCESS_NOTE, Fields.get("consultation_terms"))
                                .flatMap(field -> record.texts(field).stream()))
                .map(Profile::phrase);
    }

    private Stream<String> cells(Description record) {
        return levels.keySet().stream().noneMatch(phrase -> phrase.contains(": "))
                ? Stream.empty()
                : record.values().entrySet().stream()
                        .flatMap(field -> field.getValue().stream()
                                .map(value -> field.getKey().equals(Fields.WITHHELD)
                                        ? value.text()
                                        : WithholdingReason.of(field.getKey(), value.text())
                                                .toString()));
    }

    private Description withLevelOfNotes(Description record) {
        List<Optional<Access>> meant =
                record.texts(Fields.ACCESS_NOTE).stream().map(this::level).toList();
        return record.has(Fields.ACCESS) || meant.stream().allMatch(Optional::isEmpty)
                ? record
                : record.with(
                        Fields.ACCESS,
                        Collections.max(meant.stream()
                                        .map(level -> level.orElse(Access.METADATA))
                                        .toList())
                                .value());
    }
}
