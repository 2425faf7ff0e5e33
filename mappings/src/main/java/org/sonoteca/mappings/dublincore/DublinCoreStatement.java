package org.sonoteca.mappings.dublincore;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.ValueType;

/**
 * One thing that Dublin Core says of a record.
 *
 * @param element one of the fifteen; empty for what only a refinement can say
 * @param refinement the name in DCMI Terms, where that is more exact; else empty
 * @param field the name of the field that it comes from; empty for what Sonoteca adds
 */
public record DublinCoreStatement(String element, String refinement, String field, Value value) {

    private static final List<String> ORDER = List.of(
            "title",
            "creator",
            "subject",
            "description",
            "publisher",
            "contributor",
            "date",
            "type",
            "format",
            "identifier",
            "source",
            "language",
            "relation",
            "coverage",
            "rights",
            "");
    private static final Set<String> FROM_COLLECTION = Set.of("publisher", "recorded", "issued");

    private static final Map<Field, String> REFINEMENTS =
            Fields.all().stream().collect(toMap(field -> field, DublinCoreStatement::refinement));
    private static final Pattern DIGITS = Pattern.compile("[\\d-]+");

    /** Follows Telemeta's mapping (its manual, 2.8.1), and adds what the fields declare beyond it. */
    public static List<DublinCoreStatement> all(RecordContext recordContext) {
        Description record = recordContext.record();
        List<DublinCoreStatement> all = new ArrayList<>();
        Stream.concat(Stream.of(recordContext.uri(), recordContext.page()), recordContext.ark().stream())
                .forEach(url -> all.add(plain("identifier", "", url)));
        Stream.concat(
                        record.values().keySet().stream(),
                        FROM_COLLECTION.stream().map(Fields::get))
                .distinct()
                .sorted()
                .forEach(field -> {
                    List<Value> values = field.equals(Fields.TITLE)
                            ? recordContext.titles()
                            : FROM_COLLECTION.contains(field.name())
                                    ? recordContext.ownOrParents(field.name())
                                    : record.all(field);
                    String element = field.name().equals("former_code")
                            ? "identifier"
                            : field.dublinCore().orElse("");
                    String refinement = field.computed() ? "" : REFINEMENTS.getOrDefault(field, "");
                    if (!element.isEmpty() || !refinement.isEmpty()) {
                        values.forEach(
                                value -> all.add(new DublinCoreStatement(element, refinement, field.name(), value)));
                    }
                });
        if (recordContext.texts("standard").contains("Telemeta")) {
            addTelemetas(recordContext, all);
        }
        recordContext
                .archiveIdentity()
                .subjects()
                .forEach(subject -> all.add(new DublinCoreStatement(
                        "subject",
                        "",
                        "",
                        new Value(subject, recordContext.archiveIdentity().language(), ""))));
        recordContext.archiveIdentity().publishers().forEach(publisher -> all.add(plain("publisher", "", publisher)));
        recordContext
                .segmentLines()
                .forEach(line -> all.add(new DublinCoreStatement("description", "tableOfContents", "", line)));
        record.first(Fields.AREA0).ifPresent(area0 -> all.add(plain("type", "", area0.text())));
        recordContext.stream().ifPresent(url -> all.add(plain("relation", "hasFormat", url)));
        all.add(plain(
                "rights",
                "accessRights",
                record.readings(Fields.AVAILABILITY).contains(Access.OPEN.word()) ? "public" : "restricted"));
        all.add(plain("rights", "accessRights", RecordGraph.accessRights(record)));
        return all.stream()
                .distinct()
                .sorted(Comparator.comparing(statement -> ORDER.indexOf(statement.element)))
                .toList();
    }

    /** Telemeta takes a depositor for the creator, and those who took part for holders of rights. Other catalogues do not. */
    private static void addTelemetas(RecordContext recordContext, List<DublinCoreStatement> all) {
        recordContext
                .ownOrParents("depositor")
                .forEach(name -> all.add(new DublinCoreStatement("creator", "", "", name)));
        Stream.of(
                        recordContext.ownOrParents("depositor"),
                        recordContext.all("collector"),
                        recordContext.ownOrParents("publisher"),
                        recordContext.all("performer"))
                .flatMap(List::stream)
                .forEach(name -> all.add(plain("rights", "rightsHolder", name.readingOrText())));
        TimeFormat.of(recordContext.record(), Fields.DURATION)
                .ifPresent(time -> all.add(plain("format", "extent", TimeFormat.fullClock(time))));
    }

    private static DublinCoreStatement plain(String element, String refinement, String text) {
        return new DublinCoreStatement(element, refinement, "", Value.of(text));
    }

    private static String refinement(Field field) {
        return Stream.concat(Stream.of(field.property()), field.also().stream())
                .map(Node::getURI)
                .filter(uri -> uri.startsWith(Namespaces.DCTERMS))
                .map(uri -> uri.substring(Namespaces.DCTERMS.length()))
                .findFirst()
                .or(() -> field.dublinCore()
                        .map(element -> Map.of("title", "alternative")
                                .getOrDefault(element, field.kind().equals(Optional.of("place")) ? "spatial" : "")))
                .filter(name -> !ORDER.contains(name))
                .orElse("");
    }

    /** The element's name in qualified Dublin Core. */
    public String qualifiedName() {
        return refinement.isEmpty() ? "dc:" + element : "dcterms:" + refinement;
    }

    public ValueType type() {
        return field.isEmpty() ? ValueType.TEXT : Fields.get(field).type();
    }

    /** Aggregators parse the machine form. The cataloguer's words follow where they say more. */
    public List<Value> forms(BaseUrl base) {
        if (!value.isRead()) {
            return List.of(value);
        }
        Value machine = Value.of(value.reading());
        return switch (type()) {
            case LINK -> List.of(Value.of(base.resource(value.reading())));
            case DATE ->
                value.text().equals(value.reading())
                                || (DIGITS.matcher(value.reading()).matches()
                                        && !value.text().contains("/"))
                        ? List.of(machine)
                        : List.of(machine, value);
            case LANGUAGE -> value.text().equals(value.reading()) ? List.of(machine) : List.of(machine, value);
            case DURATION -> List.of(machine);
            case CODE ->
                ControlledTerms.byUri(value.reading()).stream()
                        .map(term -> Value.of(
                                term.scheme() == Scheme.DCMI_TYPE ? term.code().orElseThrow() : term.label("en")))
                        .toList();
            default -> List.of(value);
        };
    }
}
