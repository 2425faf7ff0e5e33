package org.sonoteca.repository.publishing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.EntityFact;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.authorities.AuthorityEntry;
import org.sonoteca.mappings.dublincore.OlacWriter;
import org.sonoteca.repository.authorities.AuthorityTable;
import org.sonoteca.repository.ledger.Thesaurus;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Describes an entity from the released records that name it, the thesaurus and the loaded authorities. */
record EntityDescriber(Sql sql, Thesaurus thesaurus, AuthorityTable authorities) {
    /** Points for one place that lie further apart than this are taken for different places with one name. */
    private static final int SAME_PLACE_KM = 10;

    /** Empty unless something that is released names it. */
    Optional<Description> describe(String id) {
        Map<Boolean, List<Value>> rows = sql
                .list(
                        "SELECT text, language, reading FROM spelling WHERE entity = ? ORDER BY 1, 2, 3",
                        row -> new Value(row.getString(1), row.getString(2), row.getString(3)),
                        id)
                .stream()
                .collect(Collectors.partitioningBy(row -> row.reading().equals(id)));
        List<Value> spellings = rows.getOrDefault(false, List.of());
        if (spellings.isEmpty()) {
            return Optional.empty();
        }
        Map<EntityFact.Type, List<Value>> facts = rows.getOrDefault(true, List.of()).stream()
                .map(EntityFact::read)
                .collect(Collectors.groupingBy(
                        EntityFact::type, Collectors.mapping(EntityFact::value, Collectors.toList())));
        Description entity = Languages.withShortestTags(
                thesaurus.published(id).plus(Description.EMPTY.with(Fields.LABEL, spellings)));
        List<Value> stated = facts.getOrDefault(EntityFact.Type.STATED_URI, List.of());
        entity = entity.plus(names(id, entity, facts.getOrDefault(EntityFact.Type.NAME, List.of())))
                .plus(Description.EMPTY
                        .with(Fields.SAME_AS, stated)
                        .with(
                                Fields.LABEL,
                                stated.stream()
                                        .flatMap(uri -> OlacWriter.label(uri.text()).stream())
                                        .toList()));
        Optional<AuthorityEntry> same = AuthorityIds.isOne(id)
                ? authorities.find(id)
                : Entity.isCountry(id)
                        ? authorities.withCode(id.substring(id.length() - 2))
                        : agreed(facts, EntityFact.Type.SAME_AS);
        if (same.isPresent()
                && entity.texts(Fields.SAME_AS).stream()
                        .noneMatch(uri -> AuthorityIds.of(uri).isPresent())) {
            entity = entity.plus(Description.EMPTY.with(
                    Fields.SAME_AS, Value.of(AuthorityIds.uri(same.get().id()))));
        }
        if (!entity.has(Fields.BROADER)) {
            entity = entity.with(
                    Fields.BROADER,
                    (same.isPresent()
                                    ? broader(same.get())
                                    : agreed(facts, EntityFact.Type.WITHIN).map(EntityDescriber::reference))
                            .stream().toList());
        }
        if (!entity.has(Fields.TERM_POINT)) {
            entity = entity.with(
                    Fields.TERM_POINT,
                    ownPoint(facts.getOrDefault(EntityFact.Type.POINT, List.of()))
                            .or(() -> same.map(AuthorityEntry::point)
                                    .filter(point -> !point.isEmpty())
                                    .map(Value::of))
                            .stream()
                            .toList());
        }
        return Optional.of(entity);
    }

    /** A point takes the name that its records agree on. If they give several in one language, none is preferred. */
    private static Description names(String id, Description entity, List<Value> names) {
        boolean isAgreed = new Entity(id, entity.all(Fields.LABEL)).point().isPresent()
                && names.stream().map(Value::language).distinct().count() == names.size();
        List<Value> once = names.isEmpty() ? names : new Entity(id, names).names();
        return isAgreed && once.stream().map(Value::language).distinct().count() == once.size()
                ? Description.EMPTY.with(Fields.LABEL, once)
                : Description.EMPTY.with(
                        Fields.OTHER_NAME,
                        once.stream()
                                .filter(name -> !entity.texts(Fields.LABEL).contains(name.text()))
                                .toList());
    }

    /** Records in two countries may give one name to two places. The entity is then linked to neither. */
    private Optional<AuthorityEntry> agreed(Map<EntityFact.Type, List<Value>> facts, EntityFact.Type type) {
        List<Value> ids = facts.getOrDefault(type, List.of());
        return ids.size() == 1
                        && facts.getOrDefault(EntityFact.Type.COUNTRY, List.of())
                                        .size()
                                <= 1
                ? authorities.find(ids.get(0).text())
                : Optional.empty();
    }

    /** Its reading is the id of the point's own entity. */
    private static Optional<Value> ownPoint(List<Value> given) {
        List<Point> points = given.stream()
                .flatMap(point -> Point.parse(point.text()).stream())
                .toList();
        return points.stream()
                .findFirst()
                .filter(first -> points.stream().allMatch(other -> first.kilometresTo(other) <= SAME_PLACE_KM))
                .map(point -> Value.of(point.toString()).withReading(Entity.idOf("place", point.toString())));
    }

    /** A language's family, or the smallest loaded division that a place lies in, or else its country. */
    private Optional<Value> broader(AuthorityEntry entry) {
        if (entry.parent().isEmpty() || entry.id().startsWith(AuthorityIds.GLOTTOLOG)) {
            return authorities
                    .find(entry.parent())
                    .filter(family -> family.type().equals(AuthorityEntry.FAMILY)
                            && family.parent().isEmpty())
                    .map(EntityDescriber::reference);
        }
        String country = entry.parent().substring(0, 2);
        return Stream.iterate(
                        entry.parent(), path -> path.contains("."), path -> path.substring(0, path.lastIndexOf('.')))
                .flatMap(path -> authorities.withCode(path).stream())
                .filter(division -> !division.id().equals(entry.id()))
                .findFirst()
                .map(EntityDescriber::reference)
                .or(() -> Optional.of(new Value(Countries.name(country, "en"), "en", "place/" + country)));
    }

    private static Value reference(AuthorityEntry entry) {
        return new Value(entry.name(), entry.id().startsWith(AuthorityIds.GLOTTOLOG) ? "en" : "", entry.id());
    }
}
