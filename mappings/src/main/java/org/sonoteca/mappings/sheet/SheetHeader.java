package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.catalogue.values.CataloguingStandard;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.mappings.columns.HeaderMeaning;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.ShellQuoting;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** A row that may be a sheet's header, and what each of its cells means under one profile. */
final class SheetHeader {

    /** What told the meaning of a column. */
    enum Basis {
        FIELD_NAME,
        PROFILE,
        GUESS,
        NOTHING
    }

    /**
     * One column of the sheet.
     *
     * @param isChosen whether the operator has said what it is, with an option or a profile of their own
     */
    record Heading(int index, String name, ColumnTarget target, Basis basis, boolean isChosen) {

        Heading asPrivate() {
            return new Heading(index, name, ColumnTarget.PRIVATE, basis, false);
        }

        Heading guessed(ColumnTarget meant) {
            return new Heading(index, name, meant, Basis.GUESS, false);
        }

        Heading unknown() {
            return new Heading(index, name, ColumnTarget.PRIVATE, Basis.NOTHING, false);
        }

        String key() {
            return Profile.key(name);
        }

        HeaderMeaning meaning() {
            return HeaderMeaning.of(name);
        }

        FieldColumn privateColumn() {
            return new FieldColumn(Field.unmapped(name), "");
        }

        FieldColumn column() {
            return target.choices().get(0).orElseGet(() -> target.columns(name).get(0));
        }
    }

    /** Past this column, one without a name gets a heading only once a cell is found in it. */
    private static final int UNNAMED_WITHIN = 200;

    private final SheetRow row;
    private final Profile profile;
    private final Map<String, ColumnTarget> mapped;
    private final List<Heading> headings = new ArrayList<>();

    SheetHeader(SheetRow row, Profile profile, Map<String, ColumnTarget> mapped) {
        this(row, profile, mapped, Set.of());
    }

    private SheetHeader(SheetRow row, Profile profile, Map<String, ColumnTarget> mapped, Set<Integer> used) {
        this.mapped = mapped;
        this.row = row;
        this.profile = profile;
        Map<String, ColumnTarget> byKey = new HashMap<>();
        mapped.forEach((name, target) -> byKey.put(Profile.key(name), target));
        Map<String, Integer> seen = new HashMap<>();
        Set<String> own = Profiles.chosenColumns(profile).collect(toSet());
        for (int index : columns(row, used).toArray()) {
            String name = name(row, index);
            // The second column of one name is also "name (2)".
            int occurrence = seen.merge(Profile.key(name), 1, Integer::sum);
            List<String> keys = new ArrayList<>(Profile.keys(name));
            if (occurrence > 1) {
                keys.add(0, Profile.key(name + " (" + occurrence + ")"));
            }
            Optional<ColumnTarget> listed = Stream.of(byKey, profile.columns())
                    .flatMap(table -> keys.stream().map(table::get))
                    .filter(Objects::nonNull)
                    .findFirst();
            // A form explains a column on the lines below its name.
            String firstLine = TextCleaning.stored(name.lines().findFirst().orElse(""));
            Optional<ColumnTarget> named = ColumnTarget.column(name)
                    .or(() -> ColumnTarget.column(firstLine))
                    .map(ColumnTarget::of);
            headings.add(new Heading(
                    index,
                    firstLine,
                    listed.or(() -> named).orElse(ColumnTarget.PRIVATE),
                    listed.isPresent() ? Basis.PROFILE : named.isPresent() ? Basis.FIELD_NAME : Basis.NOTHING,
                    keys.stream().anyMatch(key -> byKey.containsKey(key) || own.contains(key))));
        }
    }

    /** The same header, with other meanings for its columns. */
    SheetHeader with(List<Heading> resolved) {
        SheetHeader copy = new SheetHeader(row, profile, mapped);
        copy.headings.clear();
        copy.headings.addAll(resolved);
        return copy;
    }

    /** The same header, with headings for these columns too. */
    SheetHeader including(Set<Integer> used, InputFile source) {
        SheetHeader whole = new SheetHeader(row, profile, mapped, used);
        whole.requireWithinLimit(source);
        return whole;
    }

    void requireWithinLimit(InputFile source) {
        if (headings.size() > RecordLimits.MOST_COLUMNS) {
            throw tooManyColumns(source.at(row.line()));
        }
    }

    static UnreadableInputException tooManyColumns(SourcePosition origin) {
        return new UnreadableInputException(origin, "too-many-columns", RecordLimits.MOST_COLUMNS);
    }

    /** One more than the limit at most, which is enough to refuse the sheet. */
    private static IntStream columns(SheetRow row, Set<Integer> used) {
        return IntStream.range(0, row.width())
                .filter(i ->
                        i < UNNAMED_WITHIN || used.contains(i) || !row.text(i).isEmpty())
                .limit(RecordLimits.MOST_COLUMNS + 1L);
    }

    static List<String> names(SheetRow row) {
        return columns(row, Set.of()).mapToObj(index -> name(row, index)).toList();
    }

    /** A column with no name is called after its place. A name is cut where no header would go on. */
    private static String name(SheetRow row, int index) {
        String cell = row.text(index);
        String typed =
                NativeCellSyntax.unguarded(TextCleaning.stored(cell.substring(0, Math.min(cell.length(), 1000))));
        return typed.isEmpty() ? "column " + (index + 1) : typed;
    }

    SheetRow row() {
        return row;
    }

    Profile profile() {
        return profile;
    }

    List<Heading> headings() {
        return headings;
    }

    /** Whether the code and any title are under their own names, in a sheet that follows no standard. */
    boolean isNative() {
        return Set.of("common", "native").contains(profile.name())
                && has(Basis.FIELD_NAME, Fields.CODE)
                && headings.stream()
                        .filter(heading -> heading.target.choices().size() == 1
                                || !has(Basis.FIELD_NAME, heading.column().field()))
                        .noneMatch(heading -> heading.basis != Basis.FIELD_NAME
                                && (heading.target.isFor(Fields.CODE) || heading.target.isFor(Fields.TITLE)));
    }

    /** Whether the sheet follows a cataloguing standard, whose profile knows its columns. */
    boolean followsStandard() {
        return profile.convention() != CataloguingStandard.NATIVE
                || profile.fixed().containsKey(Fields.get("standard"));
    }

    private boolean has(Basis basis, Field field) {
        return headings.stream().anyMatch(heading -> heading.basis == basis && heading.target.isFor(field));
    }

    boolean has(Field field) {
        return headings.stream().anyMatch(heading -> heading.target.isFor(field));
    }

    /** What a summary calls the sheet. */
    String label() {
        return isNative()
                        && headings.stream()
                                .noneMatch(heading -> heading.basis == Basis.PROFILE || heading.basis == Basis.GUESS)
                ? "native sheet"
                : profile.label();
    }

    /** How many columns are known. */
    long score() {
        return headings.stream()
                .filter(heading -> heading.basis != Basis.NOTHING)
                .count();
    }

    /** How many more columns have a header whose every word is understood. A row of values, with its numbers, has none. */
    long guessedScore() {
        long values = row.texts()
                .filter(text -> text.length() > 200
                        || (Character.isDigit(text.charAt(0)) && !text.contains(" "))
                        || text.contains("://"))
                .count();
        return !Profiles.guesses(profile) || 5 * values > row.texts().count()
                ? 0
                : headings.stream()
                        .filter(heading -> heading.basis == Basis.NOTHING
                                && !row.text(heading.index).isEmpty())
                        .map(Heading::meaning)
                        .filter(meaning ->
                                meaning.isSure() && (!meaning.target().isEmpty() || meaning.keyRank() > 0))
                        .count();
    }

    boolean suggestsTitle() {
        return has(Fields.TITLE)
                || (Profiles.guesses(profile)
                        && headings.stream()
                                .anyMatch(heading -> heading.basis == Basis.NOTHING
                                        && heading.meaning().target().equals("title")));
    }

    /** Whether its words are those of a catalogue, so that its rows can be given codes if they have none. */
    boolean suggestsCatalogue() {
        return givesCodes() || (mayInferCodes() && (suggestsTitle() || score() + guessedScore() > 1));
    }

    /** A standard has its own rule for codes, and the profile "native" turns all recognition off. */
    boolean mayInferCodes() {
        return !followsStandard()
                && !profile.name().equals("native")
                && profile.codeFrom().isEmpty();
    }

    /** As the lines of an interview have: who speaks, when, and what they say. */
    boolean suggestsTranscript() {
        Set<String> keys = headings.stream().map(Heading::key).collect(toSet());
        return !givesCodes()
                && !suggestsTitle()
                && keys.stream()
                        .anyMatch(key -> key.matches("words|text|texto|texte|transcript|transcription|utterance"))
                && keys.stream().anyMatch(key -> key.matches("speaker|time_?(stamp|code)?|start(_time)?"));
    }

    boolean givesCodes() {
        return has(Fields.CODE) || (has(Fields.TITLE) && !profile.codeFrom().isEmpty());
    }

    /** Says which columns with values in them are kept as private, and refuses one that misspells a field which restricts. */
    void reportUnknown(InputFile source, Set<Integer> used, EntrySink entrySink) {
        for (Heading heading : headings) {
            if (heading.basis != Basis.NOTHING || !used.contains(heading.index)) {
                continue;
            }
            String name = heading.name;
            String key = Profile.key(name);
            boolean isScreened = ColumnRestrictionRule.named(name).mayBeAboutAccess();
            Optional<String> restricting = Stream.of("access", "parent", "opens")
                    .filter(field -> !isScreened && isNear(key, field))
                    .findFirst();
            if (restricting.isPresent()) {
                throw new UnreadableInputException(
                        source.at(row.line()),
                        "column-like-access",
                        TextCleaning.quoted(name),
                        restricting.get(),
                        map(name, restricting.get()),
                        map(name, "private"));
            }
            String meant = Fields.all().stream()
                    .filter(field -> !field.computed() && isNear(key, field.name()))
                    .map(Field::name)
                    .findFirst()
                    .orElse("FIELD");
            entrySink.report(
                    source.at(row.line()),
                    name,
                    Remark.warning(
                            !isScreened ? "column-unmapped.private" : "column-unmapped.screened", map(name, meant)));
        }
    }

    /** The option, in a form that a shell leaves as it is. */
    static String map(String column, String field) {
        return "--map " + ShellQuoting.quoted(column + "=" + field);
    }

    /** Whether the two are the same but for at most one letter in each. */
    private static boolean isNear(String typed, String name) {
        return name.length() > 3
                && Math.abs(typed.length() - name.length()) < 2
                && !Collections.disjoint(shortened(typed), shortened(name));
    }

    private static Set<String> shortened(String word) {
        return Stream.concat(
                        Stream.of(word),
                        IntStream.range(0, word.length()).mapToObj(i -> word.substring(0, i) + word.substring(i + 1)))
                .collect(toSet());
    }
}
