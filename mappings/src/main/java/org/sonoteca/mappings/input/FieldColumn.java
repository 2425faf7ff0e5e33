package org.sonoteca.mappings.input;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** The values of a field in one language, in none (""), or in {@link #ANY}. */
public record FieldColumn(Field field, String language) implements Comparable<FieldColumn> {

    public static final String ANY = "*";

    /** The reverse of {@link #toString}. */
    public static Optional<FieldColumn> named(String name) {
        int at = name.startsWith(Field.UNMAPPED) ? -1 : name.indexOf('@');
        return at < 0
                ? Fields.importable(name).map(field -> new FieldColumn(field, ""))
                : Fields.importable(name.substring(0, at)).map(field -> new FieldColumn(field, name.substring(at + 1)));
    }

    /** All that these fields hold, in any language. */
    public static Set<FieldColumn> whole(Stream<Field> fields) {
        return fields.map(field -> new FieldColumn(field, ANY)).collect(Collectors.toUnmodifiableSet());
    }

    public boolean holds(Value value) {
        return language.equals(ANY) || language.equals(value.language());
    }

    @Override
    public int compareTo(FieldColumn other) {
        return Comparator.comparing(FieldColumn::field)
                .thenComparing(FieldColumn::language)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return language.isEmpty() ? field.name() : field.name() + "@" + language;
    }
}
