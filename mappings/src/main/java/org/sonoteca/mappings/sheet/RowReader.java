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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.cells.CellSyntax;
import org.sonoteca.mappings.cells.NmxContentsNote;
import org.sonoteca.mappings.cells.ProfileCell;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.mappings.input.MediaCellResolver;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** Turns a row into an entry, as its header's profile says. */
final class RowReader {

    private final SheetHeader header;
    private final Profile profile;
    private final InputFile source;
    private final MediaCellResolver media;
    private final AccessPhrases phrases;
    private final RowRestrictionDetector screening;
    private final IntFunction<ValueReader> readers;
    private final Map<Field, String> fixed;
    private final List<SheetHeader.Heading> inOrder;
    private final Set<ShaclValidation> validations;

    /** @param fixed values for the fields that a row leaves empty */
    RowReader(
            SheetHeader header,
            InputFile source,
            ReadOptions options,
            RowRestrictionDetector screening,
            IntFunction<ValueReader> readers,
            Map<Field, String> fixed) {
        this.header = header;
        this.profile = header.profile();
        this.source = source;
        this.media = options.media();
        this.phrases = options.phrases().over(profile);
        this.screening = screening;
        this.readers = readers;
        this.fixed = fixed;
        this.validations = header.isNative()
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
        Map<FieldColumn, List<SheetHeader.Heading>> halves = new TreeMap<>();
        for (SheetHeader.Heading listed :
                inOrder.stream().filter(present -> present.index() < width).toList()) {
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
            implied.putAll(heading.target().implies());
            if (heading.target().part().isEmpty()) {
                choose(heading, text, draft).ifPresent(column -> {
                    stated.add(column);
                    read(heading, column, text, draft, stated);
                });
            } else {
                halves.computeIfAbsent(heading.column(), column -> new ArrayList<>())
                        .add(heading);
            }
        }
        halves.forEach((column, parts) -> draft.read(
                parts.get(0).name(),
                column,
                joined(row, parts),
                readers.apply(parts.get(0).index())));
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
        draft.finish(ImportEntry.Kind.ROW, stated, isLone ? Set.of() : validations);
    }

    /** Empty for a placeholder. */
    private String text(SheetRow row, SheetHeader.Heading heading) {
        String text = row.text(heading.index());
        boolean isAccess = heading.target().isFor(Fields.ACCESS);
        // Telemeta writes None for nothing, and none for no access.
        // Some programs write the year 1970 as 1970.0.
        String tidy =
                heading.column().field().type() == ValueType.DATE ? text.replaceFirst("^(\\d{4}|0)\\.0$", "$1") : text;
        return !isAccess && !heading.target().isFor(Fields.CODE) && isPlaceholder(tidy) ? "" : tidy;
    }

    private boolean isPlaceholder(String text) {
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
        boolean isNative = heading.basis() != SheetHeader.Basis.PROFILE;
        List<String> parts = isNative && validations.isEmpty()
                ? NativeCellSyntax.split(field, text)
                : parts(heading, field, isNative ? NativeCellSyntax.unguarded(text) : text);
        if (field.equals(Fields.ACCESS) && heading.target().form() == CellSyntax.PLAIN && phrases.explains(text)) {
            phrases.level(text).ifPresent(level -> draft.add(name, field, level.value()));
            draft.read(name, "consultation_terms", text);
            stated.add(new FieldColumn(Fields.get("consultation_terms"), ""));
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
                .filter(part -> !part.isEmpty() && (parts.size() == 1 || !isPlaceholder(part)))
                .toList();
    }

    /** "from" sorts before "to", and "latitude" before "longitude". */
    private String joined(SheetRow row, List<SheetHeader.Heading> parts) {
        List<String> texts = parts.stream()
                .sorted(Comparator.comparing(part -> part.target().part()))
                .map(part -> text(row, part))
                .toList();
        if (parts.get(0).column().field().type() == ValueType.POINT) {
            return texts.stream().map(degrees -> degrees.replace(',', '.')).collect(joining(", "));
        }
        return texts.stream()
                .distinct()
                .collect(joining(texts.stream().anyMatch(date -> date.contains("/")) ? " - " : "/"));
    }
}
