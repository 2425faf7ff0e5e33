package org.sonoteca.mappings.columns;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** Finds what stands between the several names or terms in a column's cells. */
public final class SeparatorDetector {

    /** Those of Omeka, CONTENTdm and DSpace come before the bar that they contain. */
    private static final List<String> MARKS = List.of("|~|", "||", "^^", ";", "|", "\n", " / ");

    private SeparatorDetector() {}

    public static Optional<String> of(Field field, ColumnValues values) {
        if (!field.isRepeatable()
                || field.type() == ValueType.POINT
                || field.type() == ValueType.TEXT
                || field.type() == ValueType.LINK) {
            return Optional.empty();
        }
        List<String> cells = values.examples();
        boolean isList = field.kind().isPresent() || field.type() == ValueType.CODE;
        return MARKS.stream()
                .filter(mark -> (isList && !field.kind().equals(Optional.of("series"))) || !mark.matches("\n| / "))
                .filter(mark -> cells.stream().anyMatch(cell -> cell.contains(mark)))
                .filter(mark -> !mark.equals(" / ")
                        || (!usesCommas(field, cells) && count(cells, mark) > count(cells, ",") / 2))
                .findFirst()
                .or(() -> Optional.of(",").filter(comma -> usesCommas(field, cells)));
    }

    /** A comma also stands inside one value, as in "Rojas, Eva", "Lima, Peru" and "World War, 1939-1945". */
    private static boolean usesCommas(Field field, List<String> cells) {
        List<List<String>> lists = cells.stream()
                .map(cell -> TextFolding.split(cell, Pattern.compile(",")))
                .filter(parts -> parts.size() > 1)
                .toList();
        if (lists.isEmpty() || field.kind().isEmpty()) {
            return !lists.isEmpty()
                    && field.equals(Fields.MEDIA)
                    && lists.stream().flatMap(List::stream).allMatch(part -> part.contains("://"));
        }
        boolean hasNoSpaces = cells.stream().noneMatch(cell -> cell.contains(", "));
        boolean hasLongLists = lists.stream().anyMatch(parts -> parts.size() > 2);
        if (field.namesAgents()) {
            long wholeNames = lists.stream()
                    .filter(parts -> parts.stream().allMatch(part -> part.matches("\\D+ \\D+")))
                    .count();
            return (hasNoSpaces || hasLongLists) && wholeNames >= 0.8 * lists.size();
        }
        return switch (field.kind().get()) {
            case "genre", "instrument" -> true;
            case "subject" ->
                hasNoSpaces
                        || (cells.stream().noneMatch(cell -> cell.contains("--"))
                                && (hasLongLists
                                        || lists.stream()
                                                .allMatch(parts -> Character.isLowerCase(
                                                        parts.get(0).charAt(0)))));
            // "Zapotec, Isthmus" is one language.
            case "language" ->
                cells.stream()
                        .noneMatch(cell ->
                                cell.contains(",") && Languages.code(cell).isPresent());
            case "series" -> hasNoSpaces;
            default ->
                hasNoSpaces
                        || (field.type() == ValueType.COUNTRY
                                && lists.stream()
                                        .flatMap(List::stream)
                                        .allMatch(part -> Countries.code(part).isPresent()));
        };
    }

    private static long count(List<String> cells, String mark) {
        return cells.stream().filter(cell -> cell.contains(mark)).count();
    }
}
