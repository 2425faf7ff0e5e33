package org.sonoteca.mappings.edm;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.area0.Area0;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.EntityFact;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.dublincore.DublinCoreStatement;
import org.sonoteca.mappings.dublincore.OlacWriter;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.ValueType;

/** The agents, places, concepts and spans of time that a provided object points to. Each is made from the record and the facts that it carries. */
final class EdmContextWriter {

    private static final Pattern LIFE = Pattern.compile(", (\\d{4})-(\\d{4}|\\.*)$");

    private final RecordContext recordContext;
    private final XmlBuilder object;
    private final Map<String, XmlBuilder> entities = new LinkedHashMap<>();

    EdmContextWriter(RecordContext recordContext, XmlBuilder object) {
        this.recordContext = recordContext;
        this.object = object;
    }

    Collection<XmlBuilder> entities() {
        return entities.values();
    }

    /** With its own language tag, unless that is a private one, which means nothing to Europeana. */
    static Value asTyped(Value value) {
        return new Value(
                value.text(),
                value.language().startsWith("x-") || value.language().startsWith("i-") ? "" : value.language(),
                "");
    }

    /** For the cataloguer's own prose and terms. A title, a name, and what another archive wrote may be in any language. */
    Value inCataloguingLanguage(Value value) {
        return value.language().isEmpty() && !recordContext.record().has(Fields.HARVESTED_FROM)
                ? new Value(value.text(), recordContext.archiveIdentity().language(), "")
                : asTyped(value);
    }

    /** Points to the entity that the statement names. Returns false if it names none. */
    boolean link(String property, DublinCoreStatement statement) {
        Value value = statement.value();
        if (statement.field().isEmpty() || property.equals("dc:language")) {
            return false;
        }
        Field field = Fields.get(statement.field());
        if (field.type() == ValueType.DATE) {
            Edtf.parse(value.reading()).ifPresent(days -> timeSpan(property, value, days));
            return value.isRead();
        }
        if (field.type() == ValueType.CODE) {
            ControlledTerms.byUri(value.reading()).ifPresent(term -> concept(property, term));
            return value.isRead();
        }
        // What an item takes from its collection may have an address, and a series or a holder of rights is plain text.
        Optional<String> id = Entity.idOf(field, value)
                .filter(present -> !Set.of("dc:relation", "dc:rights").contains(property));
        if (id.isEmpty() || (field.type() == ValueType.POINT && !value.isRead())) {
            return false;
        }
        Entity entity = new Entity(id.get(), List.of(Entity.spelling(field, value)));
        String uri = recordContext.archiveIdentity().base().resource(entity.id());
        switch (entity.kind()) {
            case "agent" ->
                point(property, "edm:Agent", uri, agent -> {
                    agent(agent, entity.spellings().get(0));
                    links(agent, "owl:sameAs", entity);
                });
            case "place" ->
                point(property, "edm:Place", uri, place -> {
                    place(place, entity);
                    links(place, "owl:sameAs", entity);
                });
            default ->
                point(property, "skos:Concept", uri, concept -> {
                    term(concept, field, entity);
                    links(concept, "skos:exactMatch", entity);
                });
        }
        return true;
    }

    private void links(XmlBuilder described, String property, Entity entity) {
        EntityFact.links(recordContext.record(), entity.id())
                .forEach(uri -> described.add(property).set("rdf:resource", uri));
    }

    /** The DCMI type and Area 0, whose terms have labels in three languages. */
    void addTypes() {
        concept("dc:type", Scheme.DCMI_TYPE.term(recordContext.type()));
        recordContext.record().reading(Fields.AREA0).flatMap(Area0::parse).ifPresent(area0 -> {
            area0.contents().forEach(content -> concept("dc:type", content.form()));
            area0.mediaTypes().forEach(media -> concept("dc:format", media));
        });
    }

    private void point(String property, String type, String uri, Consumer<XmlBuilder> describe) {
        object.add(property).set("rdf:resource", uri);
        if (!entities.containsKey(uri)) {
            XmlBuilder entity = new XmlBuilder(type).set("rdf:about", uri);
            entities.put(uri, entity);
            describe.accept(entity);
        }
    }

    private void concept(String property, Term term) {
        point(
                property,
                "skos:Concept",
                recordContext.uri() + "#" + Ids.forName(term.scheme() + " " + term.label("en")),
                concept -> {
                    labels(
                            concept,
                            Term.LANGUAGES.stream()
                                    .map(language -> new Value(term.label(language), language, ""))
                                    .toList());
                    concept.add("skos:exactMatch").set("rdf:resource", term.uri());
                });
    }

    private void timeSpan(String property, Value date, Edtf days) {
        point(property, "edm:TimeSpan", recordContext.uri() + "#time-" + Ids.forName(date.reading()), span -> {
            span.add("skos:prefLabel", date.text().matches(".*(=|\\dT\\d).*") ? date.reading() : date.text());
            if (days.hasStart()) {
                span.add("edm:begin", days.earliest().toString());
            }
            if (days.hasEnd()) {
                span.add("edm:end", days.latest().toString());
            }
            span.add("skos:notation", date.reading()).set("rdf:datatype", "http://id.loc.gov/datatypes/edtf/EDTF");
        });
    }

    private static void agent(XmlBuilder agent, Value name) {
        agent.add("skos:prefLabel", asTyped(name));
        Matcher life = LIFE.matcher(name.text());
        if (life.find()) {
            agent.add("rdaGr2:dateOfBirth", life.group(1));
            if (life.group(2).matches("\\d+")) {
                agent.add("rdaGr2:dateOfDeath", life.group(2));
            }
        }
    }

    private void place(XmlBuilder place, Entity entity) {
        List<Value> names = Entity.namesOfPoint(recordContext.record()).stream()
                .map(EdmContextWriter::asTyped)
                .toList();
        boolean isThatPlace = entity.point().isPresent() && !names.isEmpty();
        entity.point()
                .or(() -> Stream.of(EntityFact.Type.POINT, EntityFact.Type.KNOWN_POINT)
                        .flatMap(type -> EntityFact.texts(recordContext.record(), entity.id(), type).stream())
                        .findFirst()
                        .flatMap(Point::parse))
                .ifPresent(point -> {
                    place.add("wgs84_pos:lat", point.latitude().toPlainString());
                    place.add("wgs84_pos:long", point.longitude().toPlainString());
                });
        labels(
                place,
                isThatPlace
                        ? names
                        : entity.names().stream()
                                .filter(entity::mayBePreferred)
                                .map(EdmContextWriter::asTyped)
                                .toList());
    }

    private void term(XmlBuilder concept, Field field, Entity entity) {
        Value typed = entity.spellings().get(0);
        if (entity.code().isPresent()) {
            labels(
                    concept,
                    entity.names().stream().map(EdmContextWriter::asTyped).toList());
            concept.add("skos:exactMatch")
                    .set(
                            "rdf:resource",
                            "http://lexvo.org/id/iso639-3/" + entity.code().get());
        } else {
            concept.add(
                    "skos:prefLabel",
                    OlacWriter.isCode(field.name(), typed.text())
                            ? new Value(typed.text().replace('_', ' '), "en", "")
                            : inCataloguingLanguage(typed));
        }
    }

    /** The first in each language is the preferred one. The schema wants those first. */
    private static void labels(XmlBuilder entity, List<Value> names) {
        Set<String> languages = new HashSet<>();
        Map<Boolean, List<Value>> preferred =
                names.stream().collect(Collectors.partitioningBy(name -> languages.add(name.language())));
        preferred.getOrDefault(true, List.of()).forEach(name -> entity.add("skos:prefLabel", name));
        preferred.getOrDefault(false, List.of()).forEach(name -> entity.add("skos:altLabel", name));
    }
}
