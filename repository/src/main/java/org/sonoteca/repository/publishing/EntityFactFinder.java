package org.sonoteca.repository.publishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.EntityFact;
import org.sonoteca.catalogue.published.NamedGroup;
import org.sonoteca.catalogue.values.PlacePart;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.authorities.AuthorityEntry;
import org.sonoteca.mappings.dublincore.OlacWriter;
import org.sonoteca.repository.authorities.AuthorityTable;
import org.sonoteca.repository.authorities.PlaceMatcher;
import org.sonoteca.repository.ledger.LedgerLookupCache;
import org.sonoteca.repository.ledger.Thesaurus;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Works out the {@linkplain EntityFact facts} that a released record carries, within one transaction. */
final class EntityFactFinder {
    private final Thesaurus thesaurus;
    private final AuthorityTable authorities;
    private final boolean hasAuthorities;
    private final LedgerLookupCache<List<EntityFact>> matches = new LedgerLookupCache<>();

    EntityFactFinder(Thesaurus thesaurus, AuthorityTable authorities) {
        this.thesaurus = thesaurus;
        this.authorities = authorities;
        this.hasAuthorities = !authorities.isEmpty();
    }

    /** @param stated what the record's {@code authority_uri} says. It is kept only for entities that the record shows. */
    Description addTo(Description released, List<EntityFact> stated) {
        List<EntityFact> facts = new ArrayList<>();
        List<Value> namesOfPoint = Entity.namesOfPoint(released);
        Optional<String> point = released.reading(Fields.COORDINATES).filter(any -> !namesOfPoint.isEmpty());
        point.ifPresent(given -> namesOfPoint.forEach(name -> {
            facts.add(new EntityFact(Entity.idOf("place", name.text()), EntityFact.Type.POINT, given));
            facts.add(new EntityFact(Entity.idOf("place", given), EntityFact.Type.NAME, name));
        }));
        NamedGroup.missingFrom(released).stream()
                .filter(group -> released.texts(Fields.NAMED_GROUP).contains(group.name()))
                .forEach(group -> facts.add(new EntityFact(group.entityId(), EntityFact.Type.NAME, group.reference())));
        released.values().forEach((field, values) -> {
            if (field.kind().isEmpty() || field.type() == ValueType.POINT) {
                return;
            }
            for (Value value : values) {
                String id = Entity.idOf(field, value).orElseThrow();
                Description entry = thesaurus.entryIfAny(id);
                List<String> given = Stream.concat(
                                OlacWriter.uri(field.name(), value.text()).stream(),
                                stated.stream()
                                        .filter(fact -> fact.entity().equals(id))
                                        .map(fact -> fact.value().text()))
                        .filter(uri -> !entry.texts(Fields.NOT_SAME_AS).contains(uri))
                        .toList();
                given.forEach(uri -> facts.add(new EntityFact(id, EntityFact.Type.STATED_URI, uri)));
                entry.texts(Fields.SAME_AS)
                        .forEach(uri -> facts.add(new EntityFact(id, EntityFact.Type.THESAURUS_URI, uri)));
                entry.texts(Fields.TERM_POINT)
                        .forEach(known -> facts.add(new EntityFact(id, EntityFact.Type.KNOWN_POINT, known)));
                if (hasAuthorities && (id.startsWith("place/") || id.startsWith("language/"))) {
                    boolean isWhereRecorded = field.equals(Fields.PLACE);
                    List<String> countries = isWhereRecorded ? released.readings(Fields.get("country")) : List.of();
                    String country = countries.size() == 1 ? countries.get(0) : "";
                    Optional<String> at = point.filter(any -> isWhereRecorded);
                    facts.addAll(matches.get(
                            id + " " + country + at + given,
                            key -> match(
                                    id,
                                    value,
                                    entry.plus(Description.EMPTY.with(
                                            Fields.SAME_AS,
                                            given.stream().map(Value::of).toList())),
                                    country,
                                    at.flatMap(Point::parse))));
                }
            }
        });
        return released.with(
                Fields.ENTITY_FACT, facts.stream().map(EntityFact::stored).toList());
    }

    /** A link that a cataloguer gave counts before any match by name. */
    private List<EntityFact> match(String id, Value value, Description entry, String country, Optional<Point> point) {
        Set<String> rejected = entry.texts(Fields.NOT_SAME_AS).stream()
                .flatMap(uri -> AuthorityIds.of(uri).stream())
                .collect(Collectors.toSet());
        Optional<String> chosen = entry.texts(Fields.SAME_AS).stream()
                .flatMap(uri -> AuthorityIds.of(uri).stream())
                .filter(other -> other.startsWith(id.substring(0, id.indexOf('/'))))
                .findFirst();
        Optional<PlaceMatcher.Match> match = chosen.isPresent() || Entity.isCoded(id)
                ? (chosen.isPresent() ? authorities.find(chosen.get()) : byCodeOrName(value))
                        .filter(found -> !rejected.contains(found.id()))
                        .map(found -> new PlaceMatcher.Match(found, true))
                : new PlaceMatcher(authorities, point, rejected).match(value.text(), country);
        List<EntityFact> facts = new ArrayList<>();
        match.ifPresent(found -> {
            AuthorityEntry known = found.entry();
            facts.add(
                    new EntityFact(id, found.isExact() ? EntityFact.Type.SAME_AS : EntityFact.Type.WITHIN, known.id()));
            if (id.startsWith("place/") && !known.parent().isEmpty()) {
                facts.add(new EntityFact(
                        id, EntityFact.Type.COUNTRY, known.parent().substring(0, 2)));
            }
            if (found.isExact() && !known.point().isEmpty() && !entry.has(Fields.TERM_POINT)) {
                facts.add(new EntityFact(id, EntityFact.Type.KNOWN_POINT, known.point()));
            }
        });
        return facts;
    }

    /** A country or a language goes by its code. A language without one may go by a name that no other languoid has. */
    private Optional<AuthorityEntry> byCodeOrName(Value value) {
        if (value.isRead()) {
            return authorities.withCode(value.reading());
        }
        List<AuthorityEntry> named = authorities.named(PlacePart.key(value.text())).stream()
                .filter(entry -> entry.id().startsWith(AuthorityIds.GLOTTOLOG))
                .toList();
        return named.size() == 1 && !value.text().matches("[a-z]{2,3}") ? Optional.of(named.get(0)) : Optional.empty();
    }
}
