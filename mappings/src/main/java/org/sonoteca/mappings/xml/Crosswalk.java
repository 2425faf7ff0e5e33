package org.sonoteca.mappings.xml;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/**
 * The field for each element of a format, from a data file. A row names an element, perhaps after its parent and a
 * slash, perhaps with the value of one of its attributes in square brackets. The most exact row counts.
 */
public final class Crosswalk {

    private final Map<String, Field> fields;

    public Crosswalk(Class<?> owner, String name) {
        fields = ClasspathResource.rows(owner, name).stream()
                .collect(toMap(row -> row.get(0), row -> Fields.get(row.get(1))));
    }

    public Optional<Field> find(XmlElement parent, XmlElement element) {
        return Stream.concat(
                        element.attributes().values().stream()
                                .map(value -> "[" + TextFolding.fold(value) + "]")
                                .sorted(),
                        Stream.of(""))
                .flatMap(qualifier ->
                        Stream.of(parent.name() + "/" + element.name() + qualifier, element.name() + qualifier))
                .map(fields::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    public Stream<Field> fields() {
        return fields.values().stream();
    }

    /** Adds a name under its role, which a relator or an English term gives. A role that has no field stays beside it. */
    public static void addName(EntryBuilder draft, String where, Field otherwise, String name, List<String> roles) {
        List<Field> known = roles.stream()
                .flatMap(role -> ContributorRoles.findInEnglish(role).stream())
                .toList();
        List<String> others = roles.stream()
                .filter(role ->
                        !role.isBlank() && ContributorRoles.findInEnglish(role).isEmpty())
                .distinct()
                .toList();
        if (!name.isEmpty()) {
            known.forEach(role -> draft.add(where, role, Value.of(name)));
            if (known.isEmpty() || !others.isEmpty()) {
                draft.add(where, otherwise, NameWithRoles.value(name, String.join(", ", others)));
            }
        }
    }
}
