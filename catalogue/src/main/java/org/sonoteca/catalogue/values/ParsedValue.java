package org.sonoteca.catalogue.values;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.Field;

/**
 * What was understood of a typed value.
 *
 * @param machine the machine form; empty if there is none
 * @param remarks each message continues a sentence that starts with the typed text
 * @param beside what the text says about other fields, such as the copyright year in "p1974, c1975"
 */
public record ParsedValue(String machine, List<Remark> remarks, Map<Field, String> beside) {

    public static final ParsedValue NONE = of("");

    public static ParsedValue of(String machine) {
        return new ParsedValue(machine, List.of(), Map.of());
    }

    /** A value that is kept as text, with a warning. */
    static ParsedValue unread(String key, Object... arguments) {
        return NONE.and(Remark.warning(key, arguments));
    }

    public boolean isRead() {
        return !machine.isEmpty();
    }

    ParsedValue and(Remark remark) {
        return new ParsedValue(
                machine,
                Stream.concat(remarks.stream(), Stream.of(remark)).distinct().toList(),
                beside);
    }

    /** Changes the machine form, if there is one. */
    ParsedValue map(UnaryOperator<String> change) {
        return isRead() ? new ParsedValue(change.apply(machine), remarks, beside) : this;
    }
}
