package org.sonoteca.mappings.intake;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** The values of a field in one language, in none (""), or in {@link #ANY}. */
public record Column(Field field, String language) implements Comparable<Column> {

    public static final String ANY = "*";

    /** The reverse of {@link #toString}. */
    public static Optional<Column> named(String name) {
        int at = name.startsWith(Field.UNMAPPED) ? -1 : name.indexOf('@');
        return at < 0
                ? Fields.importable(name).map(field -> new Column(field, ""))
                : Fields.importable(name.substring(0, at)).map(field -> new Column(field, name.substring(at + 1)));
    }

    /** All that these fields hold, in any language. */
    public static Set<Column> whole(Stream<Field> fields) {
        return fields.map(field -> new Column(field, ANY)).collect(Collectors.toUnmodifiableSet());
    }

    public boolean holds(Value value) {
        return language.equals(ANY) || language.equals(value.language());
    }

    @Override
    public int compareTo(Column other) {
        return Comparator.comparing(Column::field)
                .thenComparing(Column::language)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return language.isEmpty() ? field.name() : field.name() + "@" + language;
    }
}
