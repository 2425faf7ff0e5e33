package org.sonoteca.mappings.rdf;

import static org.sonoteca.vocabularies.Namespaces.son;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.area0.Area0;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.NamedGroup;
import org.sonoteca.catalogue.published.PublicDescription;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.ValueType;

/** A record in published vocabularies, as its fields declare. Every statement has the record as its subject. */
public final class RecordGraph {

    private static final String EDTF = "http://id.loc.gov/datatypes/edtf/EDTF";

    private static final Pattern EXACT_DATE = Pattern.compile("\\d{4}(-[01]\\d(-\\d\\d)?)?");

    private final String id;
    private final Node subject;
    private final Description record;
    private final Set<Triple> triples = new LinkedHashSet<>();

    private RecordGraph(String id, Description record) {
        this.id = id;
        this.subject = RdfNodes.resource(id);
        this.record = record;
    }

    /** The statements about a published record or entity, with stored IRIs. */
    public static List<Triple> of(String id, Description published) {
        return Entity.isEntity(id)
                ? Stream.concat(
                                EntityGraph.of(new Entity(id, published.all(Fields.LABEL))).stream(),
                                SkosConverter.statements(id, published.only(field -> !field.equals(Fields.LABEL)))
                                        .stream())
                        .distinct()
                        .toList()
                : new RecordGraph(id, published).triples();
    }

    /** The COAR term for what this archive gives of a published record: open access, or metadata only. */
    public static String accessRights(Description published) {
        return "http://purl.org/coar/access_right/"
                + (published.readings(Fields.AVAILABILITY).contains(Access.OPEN.word()) ? "c_abf2" : "c_14cb");
    }

    private List<Triple> triples() {
        add(RDF.type.asNode(), son(record.level().label()));
        if (record.level() != Level.SEGMENT) {
            add(RDF.type.asNode(), son("Record"));
        }
        List<String> asResources = NamedGroup.missingFrom(record).stream()
                .map(NamedGroup::reference)
                .toList();
        record.values()
                .forEach((field, values) -> values.forEach(value -> {
                    if (!field.equals(Fields.ENTITY_FACT)
                            && !(field.equals(Fields.PART_OF) && asResources.contains(value.text()))) {
                        state(field, value);
                    }
                }));
        length().ifPresent(time -> add(son("seconds"), RdfNodes.decimal(new BigDecimal(TimeFormat.seconds(time)))));
        if (PublicDescription.hasManifest(record)) {
            add(son("iiifManifest"), NodeFactory.createURI(Namespaces.LOCAL + "iiif/" + id + "/manifest"));
        }
        Edtf.of(record, Fields.RECORDED).ifPresent(days -> {
            if (days.hasStart()) {
                add(son("earliest"), RdfNodes.typed(days.earliest(), XSDDatatype.XSDdate));
            }
            if (days.latest().getYear() <= 9999) {
                add(son("latest"), RdfNodes.typed(days.latest(), XSDDatatype.XSDdate));
            }
        });
        record.reading(Fields.AREA0).flatMap(Area0::parse).ifPresent(this::area0);
        record.readings(Fields.MEDIA_TYPE)
                .forEach(uri -> ControlledTerms.byUri(uri)
                        .flatMap(Term::mediaType)
                        .ifPresent(media -> add(isbd("P1003"), media.node())));
        if (record.has(Fields.AVAILABILITY)) {
            add(DCTerms.accessRights.asNode(), NodeFactory.createURI(accessRights(record)));
        }
        return List.copyOf(triples);
    }

    private Optional<Duration> length() {
        return TimeFormat.of(record, Fields.PLAYING_TIME)
                .or(() -> TimeFormat.of(record, Fields.DURATION))
                .or(() -> TimeFormat.of(record, Fields.END)
                        .flatMap(end -> TimeFormat.of(record, Fields.START).map(end::minus)))
                .filter(time -> !time.isNegative());
    }

    private void state(Field field, Value value) {
        object(field, value).ifPresent(object -> {
            add(field.property(), object);
            field.also().ifPresent(general -> add(general, object));
            if (value.isRead() && ContributorRoles.all().contains(field)) {
                NameWithRoles.of(value).ifPresent(credit -> {
                    credit.roles().forEach(role -> add(role.property(), object));
                    add(Fields.get("credits").property(), RdfNodes.text(value));
                });
            }
        });
        boolean saysMore = field.type() == ValueType.CODE
                ? ControlledTerms.byUri(value.reading())
                        .filter(term -> term.label("en").equals(value.text())
                                || term.code().equals(Optional.of(value.text())))
                        .isEmpty()
                : !value.text().equals(value.reading());
        field.asTyped().filter(property -> saysMore).ifPresent(property -> add(property, RdfNodes.text(value)));
    }

    private Optional<Node> object(Field field, Value value) {
        Optional<String> reading = Optional.of(value.reading()).filter(machine -> !machine.isEmpty());
        return switch (field.type()) {
            case TEXT -> Optional.of(RdfNodes.text(value));
            case AREA0 -> Optional.of(RdfNodes.text(value)).filter(typed -> !record.has(Fields.AREA0_DERIVED));
            case LEVEL, ACCESS -> reading.map(NodeFactory::createLiteralString);
            case LINK ->
                reading.map(RdfNodes::resource)
                        .or(() -> Optional.of(
                                RdfNodes.isWebAddress(value.text())
                                        ? NodeFactory.createURI(value.text())
                                        : RdfNodes.text(value)));
            case TERM, LANGUAGE, COUNTRY, POINT -> Entity.idOf(field, value).map(RdfNodes::resource);
            case CODE -> reading.map(NodeFactory::createURI);
            case DATE, OPENS -> reading.map(RecordGraph::date);
            case DURATION, TIME -> reading.map(time -> RdfNodes.typed(time, XSDDatatype.XSDduration));
            case FLAG -> reading.map(flag -> RdfNodes.typed(flag, XSDDatatype.XSDboolean));
            case NUMBER ->
                reading.map(number ->
                        RdfNodes.typed(number, number.contains(".") ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger));
            case MEDIA ->
                Optional.of(
                        field.equals(Fields.MEDIA_FRAGMENT)
                                ? NodeFactory.createURI(value.text())
                                : field.computed()
                                        ? NodeFactory.createURI(Namespaces.LOCAL + "media/" + id
                                                + reading.map(position -> "/" + position)
                                                        .orElse(""))
                                        : RdfNodes.text(value));
        };
    }

    private void area0(Area0 area0) {
        for (Area0.Content content : area0.contents()) {
            add(isbd("P1001"), content.form().node());
            content.qualifiers().forEach(qualifier -> add(isbd("P1002"), qualifier.node()));
        }
        area0.mediaTypes().forEach(media -> add(isbd("P1003"), media.node()));
        if (record.has(Fields.AREA0_DERIVED)) {
            Term.LANGUAGES.forEach(language ->
                    add(Fields.AREA0.property(), NodeFactory.createLiteralLang(area0.statement(language), language)));
        }
    }

    private static Node date(String edtf) {
        if (!EXACT_DATE.matcher(edtf).matches()) {
            return NodeFactory.createLiteralDT(edtf, TypeMapper.getInstance().getSafeTypeByName(EDTF));
        }
        return RdfNodes.typed(
                edtf,
                edtf.length() == 4
                        ? XSDDatatype.XSDgYear
                        : edtf.length() == 7 ? XSDDatatype.XSDgYearMonth : XSDDatatype.XSDdate);
    }

    private static Node isbd(String element) {
        return NodeFactory.createURI(Namespaces.ISBD + element);
    }

    private void add(Node property, Node object) {
        triples.add(Triple.create(subject, property, object));
    }
}
