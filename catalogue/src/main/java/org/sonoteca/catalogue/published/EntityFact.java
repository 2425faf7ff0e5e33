package org.sonoteca.catalogue.published;

import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Fields;

/**
 * Something that holds of a person, place or term, as one published record names it.
 *
 * <p>The record carries it in {@link Fields#ENTITY_FACT}. So its formats can show a link without reading anything else, and
 * its datestamp moves with the link. The entity is described from the facts of all the released records that name it.
 */
public record EntityFact(String entity, Type type, Value value) {

    /** What the value is. */
    public enum Type {
        /** A URI that the record gives for the entity. */
        STATED_URI,
        /** A URI that the thesaurus gives. */
        THESAURUS_URI,
        /** The id of the entry of a loaded authority that it is. */
        SAME_AS,
        /** The id of the entry of the gazetteer that it lies in. */
        WITHIN,
        /** The record's own point. */
        POINT,
        /** The point that the thesaurus or the gazetteer gives. */
        KNOWN_POINT,
        /** The code of the country that the gazetteer puts it in. */
        COUNTRY,
        /** One more name. */
        NAME
    }

    public EntityFact(String entity, Type type, String text) {
        this(entity, type, Value.of(text));
    }

    public static List<EntityFact> of(Description record) {
        return record.all(Fields.ENTITY_FACT).stream().map(EntityFact::read).toList();
    }

    /** Reads what {@link #stored} gave. */
    public static EntityFact read(Value stored) {
        int space = stored.text().indexOf(' ');
        return new EntityFact(
                stored.reading(),
                Type.valueOf(stored.text().substring(0, space)),
                new Value(stored.text().substring(space + 1), stored.language(), ""));
    }

    public Value stored() {
        return new Value(type + " " + value.text(), value.language(), entity);
    }

    /** The values of that type that the record has for the entity. */
    public static List<String> texts(Description record, String entity, Type type) {
        return about(record, entity)
                .filter(fact -> fact.type == type)
                .map(fact -> fact.value.text())
                .toList();
    }

    /** The entity's URIs in other authorities. */
    public static List<String> links(Description record, String entity) {
        return about(record, entity)
                .flatMap(fact -> switch (fact.type) {
                    case STATED_URI, THESAURUS_URI -> Stream.of(fact.value.text());
                    case SAME_AS -> Stream.of(AuthorityIds.uri(fact.value.text()));
                    default -> Stream.empty();
                })
                .distinct()
                .toList();
    }

    /** What the record has of that type for its places of recording. */
    public static Stream<String> ofPlaces(Description record, Type type) {
        return record.texts(Fields.PLACE).stream()
                .flatMap(place -> texts(record, Entity.idOf("place", place), type).stream());
    }

    private static Stream<EntityFact> about(Description record, String entity) {
        return record.all(Fields.ENTITY_FACT).stream()
                .filter(fact -> fact.reading().equals(entity))
                .map(EntityFact::read);
    }
}
