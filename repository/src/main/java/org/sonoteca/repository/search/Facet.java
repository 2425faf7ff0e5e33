package org.sonoteca.repository.search;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.facet.FacetsConfig;
import org.apache.lucene.search.Query;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.ValueType;

/** A way to count and to narrow records. Its name and its values stand in addresses, so they never change. */
public enum Facet {
    LEVEL(record -> Stream.of(record.level().word())),
    /** yes, restricted, or no. Groups have none. */
    PLAYABLE(DerivedSearchFields::playable),
    /** speech, music or singing, as the analyses found in an open recording. */
    HAS(record -> record.texts(Fields.HEARD).stream()),
    TYPE(record -> RecordContext.typeOf(record).stream()
            .map(type -> Scheme.DCMI_TYPE.term(type).label("en"))),
    COUNTRY(DerivedSearchFields::countries),
    PLACE(
            "place",
            field -> field.type() != ValueType.POINT && field.dublinCore().isPresent()),
    LANGUAGE("language", field -> field.dublinCore().isPresent()),
    COMMUNITY("subject", named("ethnic_group")),
    PERSON(
            "agent",
            field -> Set.of("creator", "contributor", "subject")
                    .contains(field.dublinCore().orElse(""))),
    INSTRUMENT("instrument", field -> true),
    GENRE("genre", named("nature").negate()),
    SUBJECT("subject", named("ethnic_group").negate()),
    DECADE(DerivedSearchFields::decades),
    FORM(record -> DerivedSearchFields.area0(record)
            .flatMap(area0 -> area0.contents().stream())
            .map(content -> content.form().label("en"))),
    MEDIA(record -> DerivedSearchFields.area0(record)
            .flatMap(area0 -> area0.mediaTypes().stream())
            .map(media -> media.label("en"))),
    CONTEXT("genre", named("nature")),
    CARRIER(DerivedSearchFields::carriers),
    PUBLISHED(DerivedSearchFields::published),
    SERIES("series", field -> true),
    CLASSIFICATION("classification", field -> true),
    COLLECTOR("agent", named("collector", "recorder", "researcher")),
    VERNACULAR("instrument", named("vernacular_instrument")),
    POINT(DerivedSearchFields::points),
    /** The keys of a local and of a generic name of one instrument, with a space between them. */
    NAMESAKES(DerivedSearchFields::instrumentPairs);

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String kind;

    @SuppressWarnings("ImmutableEnumChecker") // An enum's fields should be immutable, and these two are never changed.
    private final List<Field> fields;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Description, Stream<String>> values;

    Facet(Function<Description, Stream<String>> values) {
        this.kind = "";
        this.fields = List.of();
        this.values = values;
    }

    Facet(String kind, Predicate<Field> wanted) {
        List<Field> chosen = Fields.all().stream()
                .filter(field -> field.kind().equals(Optional.of(kind)) && wanted.test(field))
                .toList();
        this.kind = kind;
        this.fields = chosen;
        this.values = record -> record.values().entrySet().stream()
                .filter(field -> field.getKey().kind().isPresent() && chosen.contains(field.getKey()))
                .flatMap(field -> field.getValue().stream()
                        .filter(value -> field.getKey().type() != ValueType.COUNTRY || !value.isRead())
                        .map(value -> key(Entity.idOf(field.getKey(), value).orElseThrow())));
    }

    private static Predicate<Field> named(String... names) {
        return Stream.of(names).map(Fields::get).collect(toSet())::contains;
    }

    /** The value that stands for an entity. */
    public static String key(String entityId) {
        return entityId.substring(entityId.indexOf('/') + 1);
    }

    public String word() {
        return word;
    }

    /** The kind of entity whose keys its values are; empty if they are not. */
    public String kind() {
        return kind;
    }

    List<Field> fields() {
        return fields;
    }

    /** The values that a published record has. */
    public List<String> of(Description record) {
        return values.apply(record).distinct().toList();
    }

    Query holding(Collection<String> any) {
        return IndexSnapshot.anyOf(
                FacetsConfig.DEFAULT_INDEX_FIELD_NAME,
                any.stream()
                        .map(value -> FacetsConfig.pathToString(word, new String[] {value}))
                        .toList());
    }
}
