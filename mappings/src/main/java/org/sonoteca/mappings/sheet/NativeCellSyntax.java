package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.ValueType;

/** How values stand in a cell of the native sheet. Reading undoes writing. */
public final class NativeCellSyntax {

    private static final Pattern SEPARATOR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");
    private static final Pattern WITH_READING = Pattern.compile("(?s)(.*\\S) \\{=(.{0,400})}");

    private NativeCellSyntax() {}

    /** An apostrophe in front keeps a spreadsheet from running the text as a formula. */
    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    static List<String> split(Field field, String cell) {
        String text = unguarded(TextCleaning.stored(cell));
        if (!field.isRepeatable() || text.indexOf('|') < 0) {
            String whole = field.isRepeatable() ? TextCleaning.stored(text) : text;
            return whole.isEmpty() ? List.of() : List.of(whole);
        }
        return SEPARATOR
                .splitAsStream(text)
                .map(part -> TextCleaning.stored(part.replace("\\|", "|")))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    static String join(Field field, List<Value> values) {
        return guarded(values.stream()
                .map(value -> written(field, value))
                .map(text -> field.isRepeatable() ? text.replace("|", "\\|") : text)
                .collect(joining(" | ")));
    }

    /** A value that gives its machine form after its text, as in "Birman {=mya}". */
    static Optional<Value> withReading(FieldColumn column, String text) {
        Field field = column.field();
        if (!text.endsWith("}") || !hasReadings(field)) {
            return Optional.empty();
        }
        return Optional.of(WITH_READING.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> new Value(parts.group(1), column.language(), parts.group(2)))
                .filter(value -> ValueReader.isPossible(field, value));
    }

    private static String written(Field field, Value value) {
        boolean plain = !hasReadings(field)
                || (!value.text().endsWith("}")
                        && ValueReader.NATIVE
                                .read(field, value.text())
                                .machine()
                                .equals(value.reading()));
        return plain ? value.text() : value.text() + " {=" + value.reading() + "}";
    }

    private static boolean hasReadings(Field field) {
        return field.namesAgents()
                || !EnumSet.of(ValueType.TEXT, ValueType.LINK, ValueType.TERM, ValueType.MEDIA)
                        .contains(field.type());
    }
}
