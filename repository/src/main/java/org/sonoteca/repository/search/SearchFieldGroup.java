package org.sonoteca.repository.search;

import static java.util.stream.Collectors.toSet;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** A part of a record in which words can be looked for. */
public enum SearchFieldGroup {
    TITLE(null, "incipit", "work_title"),
    COLLECTOR(Facet.COLLECTOR),
    PLACE(Facet.PLACE, "place_note"),
    COMMUNITY(Facet.COMMUNITY),
    INSTRUMENT(Facet.INSTRUMENT, "instrument_class"),
    CONTEXT(Facet.CONTEXT),
    CARRIER(Facet.CARRIER, "carrier_type", "medium", "archived_carrier"),
    CODE(null, "code", "former_code", "inventory_number", "other_identifier", "publisher_number");

    private final @Nullable Facet facet;

    @SuppressWarnings("ImmutableEnumChecker") // An enum's fields should be immutable, and this one is never changed.
    private final Set<Field> fields;

    SearchFieldGroup(@Nullable Facet facet, String... others) {
        this.facet = facet;
        this.fields = Stream.concat(
                        Stream.ofNullable(facet).flatMap(named -> named.fields().stream()),
                        Stream.of(others).map(Fields::get))
                .collect(toSet());
    }

    /** Its parameter in an address, and its field in the index. */
    public String word() {
        return "in-" + name().toLowerCase(Locale.ROOT);
    }

    /** The facet whose values it reads. */
    public Optional<Facet> facet() {
        return Optional.ofNullable(facet);
    }

    public boolean reads(Field field) {
        return fields.contains(field) || (this == TITLE && field.dublinCore().equals(Optional.of("title")));
    }
}
