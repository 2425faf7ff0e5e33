package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.cells.CellSyntax;
import org.sonoteca.mappings.cells.NmxContentsNote;
import org.sonoteca.mappings.cells.ProfileCell;
import org.sonoteca.mappings.columns.LevelWords;
import org.sonoteca.mappings.columns.PersonalDetails;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.mappings.input.MediaCellResolver;
import org.sonoteca.mappings.input.Placeholders;
import org.sonoteca.mappings.input.ResourceTypeWords;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** Turns a row into an entry, as its header's profile says. */
final class RowReader {

    private static final Field LEVEL_NAME = Fields.get("level_name");

    private final SheetHeader header;
    private final boolean guesses;
    private final Profile profile;
    private final InputFile source;
    private final MediaCellResolver media;
    private final AccessPhrases phrases;
    private final RowRestrictionDetector screening;
    private final IntFunction<ValueReader> readers;
    private final Map<Field, String> fixed;
    private final List<SheetHeader.Heading> inOrder;
    private final Set<ShaclValidation> validations;

    private final Set<SheetHeader.Heading> parentColumns;
    private final SheetPlan plan;
    private final Optional<RowCodes> codes;
    private final EarlierImports earlier;

    /** @param fixed values for the fields that a row leaves empty */
    RowReader(
            SheetPlan plan,
            Optional<RowCodes> codes,
            RowRestrictionDetector screening,
            IntFunction<ValueReader> readers,
            Map<Field, String> fixed) {
        ReadOptions options = plan.layout().options();
        this.plan = plan;
        this.parentColumns = plan.layout().header().headings().stream()
                .filter(ParentWithholdingPropagator::mayNameParent)
                .collect(Collectors.toSet());
        this.codes = codes;
        this.earlier = options.earlier();
        this.header = plan.layout().header();
        this.profile = header.profile();
        this.guesses = Profiles.guesses(profile);
        this.source = plan.layout().table().source();
        this.media = options.media();
        this.phrases = options.phrases().over(profile);
        this.screening = screening;
        this.readers = readers;
        this.fixed = fixed;
        boolean isUntitledAndForeign = !header.has(Fields.TITLE)
                && header.headings().stream()
                        .anyMatch(heading -> heading.basis() == SheetHeader.Basis.GUESS
                                && heading.column().field().isPublic()
                                && !heading.target().isFor(Fields.CODE)
                                && !heading.target().isFor(Fields.PARENT));
        this.validations = header.isNative()
                        && !isUntitledAndForeign
                        && header.headings().stream()
                                .noneMatch(
                                        heading -> heading.target().isFor(Fields.TITLE) && screening.isHidden(heading))
                ? Set.of()
                : Set.of(profile.validation());
        this.inOrder = header.headings().stream()
                .sorted(Comparator.comparing((SheetHeader.Heading heading) ->
                                heading.target().form().isReadLast())
                        .thenComparing(heading -> heading.target().choices().size() > 1
                                || !heading.target().part().isEmpty()))
                .toList();
    }

    void read(SheetRow row, EntryBuilder draft) {
        int width = Math.min(row.width(), header.row().width());
        if (IntStream.range(width, row.cells().size())
                .anyMatch(column -> !row.text(column).isEmpty())) {
            draft.report("", Remark.error("row-too-wide", row.width(), width));
        }
        Set<FieldColumn> stated = new HashSet<>();
        screening.markColumns().forEach(stated::add);
        Map<Field, String> implied = new TreeMap<>(fixed);
        codes.filter(any -> plan.hasInferredCodes())
                .flatMap(known -> known.code(row))
                .ifPresent(code -> draft.add("code", Fields.CODE, Value.of(code)));
        Map<FieldColumn, List<SheetHeader.Heading>> halves = new TreeMap<>();
        for (SheetHeader.Heading listed :
                inOrder.stream().filter(present -> present.index() < width).toList()) {
            if (codes.isPresent()
                    && listed.basis() == SheetHeader.Basis.GUESS
                    && (listed.target().isFor(Fields.CODE) || listed.target().isFor(Fields.PARENT))) {
                place(row, listed, codes.get(), draft, stated);
                continue;
            }
            SheetHeader.Heading heading = screening.headingFor(listed, row.text(listed.index()));
            if (screening.mayBePrivate(listed)) {
                stated.add(listed.privateColumn());
                // If a column is hidden, its published values are removed. The title and the restrictions are kept.
                Stream.of(listed.column())
                        .filter(column ->
                                column.field().isPublic() && !column.field().equals(Fields.TITLE))
                        .forEach(stated::add);
            }
            stated.add(heading.column());
            heading.target().form().beside().forEach(stated::add);
            String text = text(row, heading);
            if (text.isEmpty()) {
                continue;
            }
            text = withoutPersonalDetails(heading, text, draft, stated);
            if (text.isEmpty()) {
                continue;
            }
            implied.putAll(heading.target().implies());
            if (heading.target().part().isEmpty()) {
                String cell = text;
                choose(heading, cell, draft).ifPresent(column -> {
                    stated.add(column);
                    read(heading, column, cell, draft, stated);
                });
            } else {
                halves.computeIfAbsent(heading.column(), column -> new ArrayList<>())
                        .add(heading);
            }
        }
        halves.forEach((column, parts) -> JoinedCells.read(
                parts,
                part -> text(row, part),
                draft,
                readers.apply(parts.get(0).index())));
        checkDuration(draft);
        draft.makeCode(
                "",
                profile.codeFrom().stream()
                        .flatMap(field -> draft.values().texts(field).stream())
                        .toList());
        implied.forEach((field, text) ->
                draft.read("", new FieldColumn(field, ""), draft.has(field) ? "" : text, ValueReader.NATIVE));
        // A field that has got a value from the row in any way counts as set by the row.
        stated.addAll(implied.keySet().stream()
                .map(field -> new FieldColumn(field, ""))
                .toList());
        header.headings().stream()
                .filter(heading -> heading.target().form() == CellSyntax.NMX_CONTENTS && draft.has(Fields.CODE))
                .limit(1)
                .forEach(heading -> NmxContentsNote.addSegments(heading.name(), draft));
        // A lone cell, such as "Total" under the table, is no record to make up a title for.
        boolean isLone = row.texts().limit(2).count() == 1;
        levelByWord(draft);
        draft.finish(ImportEntry.Kind.ROW, stated, isLone ? Set.of() : validations);
    }

    /** Gives the row its parent. A cell that is not simply the code, or that names no known record, is kept as private. */
    private void place(
            SheetRow row, SheetHeader.Heading heading, RowCodes known, EntryBuilder draft, Set<FieldColumn> stated) {
        String cell = Placeholders.isOne(row.text(heading.index())) ? "" : row.text(heading.index());
        boolean isParent = heading.target().isFor(Fields.PARENT);
        boolean namesCodes = plan.codes().columns().equals(List.of(plan.codes().key())) || !plan.hasInferredCodes();
        Optional<String> used = !isParent
                ? known.code(row).filter(cell::equals)
                : known.parent(row)
                        .or(() -> Optional.of(plan.codes().prefix() + cell)
                                .filter(code -> namesCodes
                                        && !cell.isEmpty()
                                        && !code.equals(draft.values().code())
                                        && earlier.records().apply(code).isPresent()));
        stated.add(heading.privateColumn());
        if (isParent && (cell.isEmpty() || used.isPresent())) {
            stated.add(heading.column());
            used.ifPresent(code -> draft.add(heading.name(), Fields.PARENT, Value.of(code)));
        } else if (used.isEmpty() && !cell.isEmpty()) {
            draft.add(heading.name(), heading.privateColumn().field(), Value.of(cell));
            if (isParent) {
                draft.report(heading.name(), Remark.warning("parent-unresolved").about(cell));
            }
        }
    }

    /** What may be published of a cell whose field Sonoteca chose. If that is not all of it, the whole is kept as private. */
    private String withoutPersonalDetails(
            SheetHeader.Heading heading, String text, EntryBuilder draft, Set<FieldColumn> stated) {
        Field field = heading.column().field();
        if (!field.isPublic() || field.equals(Fields.CODE) || !isForeign(heading) || heading.isChosen()) {
            return text;
        }
        stated.add(heading.privateColumn());
        boolean isAddress = field.kind().equals(Optional.of("place")) && PersonalDetails.isStreetAddress(text);
        String safe = isAddress ? "" : PersonalDetails.withoutContacts(text);
        // The import compares a private column that may name the parent with the archive's restricted groups.
        if (!safe.equals(text) || parentColumns.contains(heading)) {
            draft.add(heading.name(), heading.privateColumn().field(), Value.of(text));
        }
        if (!safe.equals(text)) {
            draft.report(heading.name(), Remark.warning("personal-detail"));
        }
        return safe.equals("[…]") ? "" : safe;
    }

    /** Whether the column is not one of the native sheet's, a standard's or an operator's own profile's. */
    private boolean isForeign(SheetHeader.Heading heading) {
        return guesses && !(validations.isEmpty() && heading.basis() == SheetHeader.Basis.FIELD_NAME);
    }

    /** A spreadsheet takes 41:12 for hours and minutes, and saves it as 41:12:00. */
    private static void checkDuration(EntryBuilder draft) {
        for (Value duration : draft.all(Fields.DURATION)) {
            if (duration.text().matches("([5-9]|[1-9]\\d):(?!00)\\d\\d:00")
                    && !draft.values().level().isGroup()) {
                draft.report(
                        "duration",
                        Remark.warning("duration-doubtful", duration.text().replaceFirst(":00$", ""))
                                .about(duration.text()));
            }
        }
    }

    /** In a tree, a level that Sonoteca lacks follows from the record's place. Without a tree, it follows from its word. */
    private void levelByWord(EntryBuilder draft) {
        draft.all(LEVEL_NAME).stream()
                .filter(any -> !draft.has(Fields.LEVEL))
                .flatMap(word -> LevelWords.of(word.text()).stream())
                .filter(kind -> kind == LevelWords.GROUP
                        || (kind == LevelWords.FOLDER && !header.has(Fields.PARENT) && !draft.has(Fields.MEDIA)))
                .findFirst()
                .ifPresent(group -> draft.read("level", "level", Level.COLLECTION.word()));
    }

    /** Empty for a placeholder. */
    private String text(SheetRow row, SheetHeader.Heading heading) {
        String text = row.text(heading.index());
        boolean isAccess = heading.target().isFor(Fields.ACCESS);
        // Telemeta writes None for nothing, and none for no access.
        // Some programs write the year 1970 as 1970.0.
        String tidy =
                heading.column().field().type() == ValueType.DATE ? text.replaceFirst("^(\\d{4}|0)\\.0$", "$1") : text;
        return !isAccess && !heading.target().isFor(Fields.CODE) && isPlaceholder(heading, tidy) ? "" : tidy;
    }

    /** A song may be called Unknown, and a private column is kept as it is. */
    private boolean isPlaceholder(SheetHeader.Heading heading, String text) {
        Field field = heading.column().field();
        if (isForeign(heading)
                && (field.isPublic() || field.equals(Fields.MEDIA))
                && !field.equals(Fields.ACCESS_NOTE)
                && Placeholders.isOne(text)) {
            return !field.equals(Fields.TITLE) || text.matches("NULL|NaN|#?N/A|NA");
        }
        return !profile.placeholders().isEmpty() && profile.isPlaceholder(IsbdPunctuation.withoutLead(text));
    }

    /** Empty if an earlier choice already has this very text. */
    private static Optional<FieldColumn> choose(SheetHeader.Heading heading, String text, EntryBuilder draft) {
        if (heading.target().choices().size() == 1) {
            return Optional.of(heading.column());
        }
        List<FieldColumn> choices = heading.target().columns(heading.name());
        for (FieldColumn choice : choices.subList(0, choices.size() - 1)) {
            if (!draft.has(choice.field())) {
                return Optional.of(choice);
            }
            if (draft.values().texts(choice.field()).contains(text)) {
                return Optional.empty();
            }
        }
        return Optional.of(choices.get(choices.size() - 1));
    }

    private void read(
            SheetHeader.Heading heading, FieldColumn column, String text, EntryBuilder draft, Set<FieldColumn> stated) {
        String name = heading.name();
        Field field = column.field();
        boolean isNative =
                heading.basis() == SheetHeader.Basis.FIELD_NAME || heading.basis() == SheetHeader.Basis.NOTHING;
        List<String> parts = isNative && validations.isEmpty()
                ? NativeCellSyntax.split(field, text)
                : parts(heading, field, isNative ? NativeCellSyntax.unguarded(text) : text);
        if (field.equals(Fields.ACCESS) && heading.target().form() == CellSyntax.PLAIN && phrases.explains(text)) {
            phrases.level(text).ifPresent(level -> draft.add(name, field, level.value()));
            draft.read(name, "consultation_terms", text);
            stated.add(new FieldColumn(Fields.get("consultation_terms"), ""));
        } else if (field.equals(Fields.LEVEL)
                && Level.named(text).isEmpty()
                && (isForeign(heading)
                        || heading.isChosen()
                        || LevelWords.of(text).isPresent())) {
            draft.read(name, LEVEL_NAME.name(), text);
            stated.add(new FieldColumn(LEVEL_NAME, ""));
        } else if (field.equals(Fields.RESOURCE_TYPE) && isForeign(heading)) {
            // Other systems put any word under Type. One that is no DCMI type is a genre.
            parts.stream()
                    .filter(part -> !ResourceTypeWords.read(name, part, draft))
                    .forEach(part -> draft.read(name, Fields.GENRE.name(), part));
            stated.add(new FieldColumn(Fields.GENRE, ""));
        } else if (field.type() == ValueType.MEDIA) {
            parts.forEach(part ->
                    draft.add(name, field, media.find(source, part, remark -> draft.report(name, remark.about(part)))));
        } else if (isNative) {
            parts.forEach(part -> NativeCellSyntax.withReading(column, part)
                    .ifPresentOrElse(
                            settled -> draft.add(name, field, settled),
                            () -> draft.read(name, column, part, readers.apply(heading.index()))));
        } else {
            heading.target()
                    .form()
                    .read(new ProfileCell(name, column, text, parts, draft, readers.apply(heading.index())));
        }
    }

    /** The profile's separator divides names and terms. Running text is divided only where its column says so. */
    private List<String> parts(SheetHeader.Heading heading, Field field, String text) {
        List<String> separators = new ArrayList<>();
        if (field.isRepeatable()) {
            boolean listed = field.kind().isPresent() && field.type() != ValueType.POINT;
            heading.target()
                    .separator()
                    .or(() -> Optional.of(profile.separator()).filter(general -> listed))
                    .ifPresent(separators::add);
            if (field.type() != ValueType.TEXT || heading.basis() == SheetHeader.Basis.FIELD_NAME) {
                separators.add("|");
            }
        }
        separators.removeIf(String::isEmpty);
        List<String> parts = separators.isEmpty()
                ? List.of(text)
                : TextFolding.split(
                        text,
                        Pattern.compile(separators.stream().map(Pattern::quote).collect(joining("|"))));
        return parts.stream()
                .map(TextCleaning::stored)
                .filter(part -> !part.isEmpty() && (parts.size() == 1 || !isPlaceholder(heading, part)))
                .toList();
    }
}
