package org.sonoteca.mappings.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserBuilder;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.shared.JenaException;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.input.EncodingDetector;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.vocabularies.EntityKinds;
import org.sonoteca.vocabularies.Fields;

/** A vocabulary in SKOS. An entry has its name as {@link Fields#LABEL}, and calls other terms by their names. */
public final class SkosConverter {
    private static final List<Property> MATCHES = List.of(SKOS.exactMatch, OWL.sameAs);
    private static final List<Property> NOTES = List.of(SKOS.scopeNote, SKOS.definition, SKOS.note);

    private SkosConverter() {}

    /** @param entries by id */
    public static List<Triple> write(String kind, Map<String, Description> entries) {
        Node scheme = EntityKinds.scheme(kind);
        List<Triple> triples =
                new ArrayList<>(List.of(Triple.create(scheme, RDF.type.asNode(), SKOS.ConceptScheme.asNode())));
        entries.forEach((id, entry) -> {
            Node concept = RdfNodes.resource(id);
            triples.add(Triple.create(concept, RDF.type.asNode(), SKOS.Concept.asNode()));
            triples.add(Triple.create(concept, SKOS.inScheme.asNode(), scheme));
            triples.addAll(statements(id, entry));
        });
        return triples;
    }

    static List<Triple> statements(String id, Description entry) {
        List<Triple> triples = new ArrayList<>();
        entry.first(Fields.TERM_POINT).ifPresent(point -> {
            Point.parse(point.text()).ifPresent(read -> triples.addAll(EntityGraph.position(id, read)));
            if (point.isRead()) {
                triples.add(Triple.create(
                        RdfNodes.resource(id), SKOS.closeMatch.asNode(), RdfNodes.resource(point.reading())));
            }
        });
        entry.only(field -> !Set.of(Fields.TERM_POINT, Fields.NOT_SAME_AS, Fields.SPLIT_OFF)
                        .contains(field))
                .values()
                .forEach((field, values) -> values.forEach(value -> triples.add(Triple.create(
                        RdfNodes.resource(id),
                        field.property(),
                        field.equals(Fields.SAME_AS)
                                ? NodeFactory.createURI(value.text())
                                : value.isRead() ? RdfNodes.resource(value.reading()) : RdfNodes.text(value)))));
        return triples;
    }

    /**
     * Reads Turtle, N-Triples or RDF/XML. Nothing that the file names is fetched.
     *
     * @param language that of the name to prefer
     * @throws UnreadableInputException if it is none of those, or has no concept with a name
     */
    public static List<Description> read(InputFile source, String language, BaseUrl base) throws IOException {
        Graph graph;
        boolean isXml = source.start().matches("(?s)<(\\?xml|!|[\\w:]+\\s+xmlns|\\w+:RDF).*");
        try (InputStream in = source.open()) {
            RDFParserBuilder parser = isXml
                    ? RDFParser.source(in).lang(Lang.RDFXML)
                    : RDFParser.fromString(
                            TextCleaning.stored(new String(
                                    in.readAllBytes(),
                                    EncodingDetector.of(
                                            source,
                                            EncodingDetector.marked(source.head())
                                                    .orElse(UTF_8),
                                            guess -> {}))),
                            Lang.TURTLE);
            graph = parser.base(base.url() + "/")
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .toGraph();
        } catch (JenaException | StackOverflowError e) {
            throw new UnreadableInputException(source.at(0), "skos-unreadable", e.getMessage());
        }
        Map<Node, Value> names = new HashMap<>();
        graph.stream(null, SKOS.prefLabel.asNode(), null)
                .map(Triple::getSubject)
                .distinct()
                .filter(concept -> !graph.contains(concept, RDF.type.asNode(), SKOS.ConceptScheme.asNode())
                        && !graph.contains(concept, RDF.type.asNode(), SKOS.Collection.asNode()))
                .forEach(concept -> texts(graph, concept, List.of(SKOS.prefLabel))
                        .max(Comparator.comparing(
                                name -> List.of("en", "", language).lastIndexOf(name.language())))
                        .ifPresent(name -> names.put(concept, name)));
        if (names.isEmpty()) {
            throw new UnreadableInputException(source.at(0), "skos-empty");
        }
        return names.keySet().stream()
                .sorted(Comparator.comparing(
                        concept -> requireNonNull(names.get(concept)).text()))
                .map(concept -> entry(graph, concept, names, base))
                .toList();
    }

    private static Description entry(Graph graph, Node concept, Map<Node, Value> names, BaseUrl base) {
        Value name = requireNonNull(names.get(concept));
        return Description.EMPTY
                .with(Fields.LABEL, name)
                .with(
                        Fields.OTHER_NAME,
                        texts(graph, concept, List.of(SKOS.prefLabel, SKOS.altLabel))
                                .filter(other -> !other.equals(name))
                                .toList())
                .with(Fields.TERM_NOTE, texts(graph, concept, NOTES).toList())
                .with(
                        Fields.BROADER,
                        named(
                                Stream.concat(
                                        objects(graph, concept, List.of(SKOS.broader)),
                                        graph.stream(null, SKOS.narrower.asNode(), concept)
                                                .map(Triple::getSubject)),
                                names))
                .with(
                        Fields.MERGED_INTO,
                        named(
                                objects(graph, concept, List.of(DCTerms.isReplacedBy))
                                        .limit(1),
                                names))
                .with(
                        Fields.SAME_AS,
                        Stream.concat(Stream.of(concept), objects(graph, concept, MATCHES))
                                .filter(Node::isURI)
                                .map(Node::getURI)
                                .filter(uri -> RdfNodes.isWebAddress(uri) && !uri.startsWith(base.url() + "/"))
                                .sorted()
                                .map(Value::of)
                                .toList());
    }

    private static List<Value> named(Stream<Node> concepts, Map<Node, Value> names) {
        return concepts.flatMap(concept -> Stream.ofNullable(names.get(concept)))
                .sorted(Comparator.comparing(Value::text))
                .toList();
    }

    private static Stream<Node> objects(Graph graph, Node concept, List<Property> properties) {
        return properties.stream()
                .flatMap(property ->
                        graph.stream(concept, property.asNode(), null).map(Triple::getObject));
    }

    private static Stream<Value> texts(Graph graph, Node concept, List<Property> properties) {
        return objects(graph, concept, properties)
                .filter(Node::isLiteral)
                .map(text -> new Value(
                        TextCleaning.legal(TextCleaning.stored(text.getLiteralLexicalForm())),
                        TextCleaning.languageTag(text.getLiteralLanguage()).orElse(""),
                        ""))
                .filter(text -> !text.text().isEmpty())
                .sorted(Comparator.comparing(Value::language).thenComparing(Value::text));
    }
}
