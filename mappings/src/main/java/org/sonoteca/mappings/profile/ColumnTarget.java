package org.sonoteca.mappings.profile;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.cells.CellSyntax;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * Where a column's cells go.
 *
 * @param choices the first of these that the row has left empty gets the cell; the last gets it in any case. An empty
 *     choice is the private field that is named after the column.
 * @param part which part of a value the cell is, such as "from", or its unit; empty for a whole value
 * @param separator what stands between several values, where that is not the profile's
 * @param implies values for other fields, in a row where this cell is filled
 */
public record ColumnTarget(
        List<Optional<FieldColumn>> choices,
        String part,
        Optional<String> separator,
        CellSyntax form,
        Map<Field, String> implies) {

    public static final ColumnTarget PRIVATE = of(List.of(Optional.empty()), "");

    private static final Map<String, ValueType> PARTS = Map.of(
            "from",
            ValueType.DATE,
            "to",
            ValueType.DATE,
            "latitude",
            ValueType.POINT,
            "longitude",
            ValueType.POINT,
            "seconds",
            ValueType.DURATION,
            "minutes",
            ValueType.DURATION,
            "role",
            ValueType.TERM,
            "first",
            ValueType.TERM,
            "last",
            ValueType.TERM);

    /** Reads "title@es", "private", "recorded.from" or "code else former_code". */
    public static Optional<ColumnTarget> parse(String typed) {
        String[] halves =
                typed.strip().split("\\.(?=(from|to|latitude|longitude|seconds|minutes|role|first|last)$)", 2);
        if (halves.length == 2) {
            return column(halves[0])
                    .filter(column -> column.field().type() == PARTS.get(halves[1])
                            && (column.field().type() != ValueType.TERM
                                    || column.field().namesAgents()))
                    .map(column -> of(List.of(Optional.of(column)), halves[1]));
        }
        List<Optional<FieldColumn>> choices = new ArrayList<>();
        for (String name : typed.strip().split(" else ")) {
            Optional<FieldColumn> column = column(name);
            if (column.isEmpty() && !name.equals("private")) {
                return Optional.empty();
            }
            choices.add(column);
        }
        return Optional.of(of(choices, ""));
    }

    /** The column that a native header names, whatever its case and spacing. */
    public static Optional<FieldColumn> column(String name) {
        if (name.startsWith(Field.UNMAPPED)) {
            return FieldColumn.named(name);
        }
        String[] parts = name.split("@", 2);
        return Fields.importable(Profile.key(parts[0]))
                .filter(field -> !field.isUnmapped())
                .flatMap(field -> parts.length == 1 || field.repetition() == Field.Repetition.ONE
                        ? Optional.of(new FieldColumn(field, ""))
                        : TextCleaning.languageTag(parts[1]).map(language -> new FieldColumn(field, language)));
    }

    public static ColumnTarget of(FieldColumn column) {
        return of(List.of(Optional.of(column)), "");
    }

    private static ColumnTarget of(List<Optional<FieldColumn>> choices, String part) {
        return new ColumnTarget(choices, part, Optional.empty(), CellSyntax.PLAIN, Map.of());
    }

    public ColumnTarget separatedBy(String mark) {
        return new ColumnTarget(choices, part, Optional.of(mark), form, implies);
    }

    /** The choices, for a column of this name. */
    public List<FieldColumn> columns(String name) {
        return choices.stream()
                .map(choice -> choice.orElseGet(() -> new FieldColumn(Field.unmapped(name), "")))
                .toList();
    }

    public boolean isFor(Field field) {
        return choices.get(0).filter(column -> column.field().equals(field)).isPresent();
    }

    /** As {@link #parse} reads it. */
    public String written() {
        return choices.stream()
                        .map(choice -> choice.map(FieldColumn::toString).orElse("private"))
                        .collect(joining(" else "))
                + (part.isEmpty() ? "" : "." + part);
    }
}
