package org.sonoteca.mappings.input;

import static org.sonoteca.vocabularies.Namespaces.son;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.validation.Severity;
import org.apache.jena.vocabulary.RDF;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/**
 * What a standard asks of a record, as SHACL. The shapes see each field under its own IRI, with its texts as plain
 * literals; terms are in lower case, without accents, and with any dash as " - ". A record is a son:Part if it has a parent, and else a
 * son:Whole. What they find never keeps a record out.
 */
public final class ShaclValidation {

    /** For a format that asks for nothing, not even a title. */
    public static final ShaclValidation NONE = new ShaclValidation(GraphMemFactory.createDefaultGraph());

    private static final Node RECORD = NodeFactory.createURI(Namespaces.LOCAL + "this");

    private final Graph graph;
    private final Shapes shapes;

    public ShaclValidation(Graph graph) {
        this.graph = graph;
        this.shapes = Shapes.parse(graph);
    }

    /** The shapes of a Turtle file beside the class. */
    public static ShaclValidation of(Class<?> owner, String name) {
        return new ShaclValidation(RDFParser.fromString(ClasspathResource.text(owner, name), Lang.TURTLE)
                .toGraph());
    }

    public Graph graph() {
        return graph;
    }

    public List<Diagnostic> check(SourcePosition origin, Description record) {
        if (shapes.isEmpty()) {
            return List.of();
        }
        Graph data = GraphMemFactory.createDefaultGraph();
        Map<Node, String> typed = new HashMap<>();
        data.add(RECORD, RDF.type.asNode(), son(record.level().label()));
        data.add(RECORD, RDF.type.asNode(), son(record.has(Fields.PARENT) ? "Part" : "Whole"));
        record.values()
                .forEach((field, values) -> values.forEach(value -> {
                    Node literal = NodeFactory.createLiteralString(
                            field.type() == ValueType.TERM
                                    ? TextFolding.fold(value.text().replaceAll("\\s?[-–—]\\s?", " - "))
                                    : value.text());
                    typed.put(literal, value.text());
                    data.add(RECORD, NodeFactory.createURI(field.uri()), literal);
                }));
        return ShaclValidator.get().validate(shapes, data).getEntries().stream()
                .map(entry -> diagnostic(origin, entry, typed))
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::toString))
                .toList();
    }

    private Diagnostic diagnostic(SourcePosition origin, ReportEntry entry, Map<Node, String> typed) {
        String text = typed.get(entry.value());
        Remark remark = new Remark(
                Severity.Info.equals(entry.severity()) ? Remark.Severity.ADVICE : Remark.Severity.WARNING,
                Message.verbatim(
                        said(entry, son("diagnostic")).orElse(text == null ? "field-missing" : "value-unexpected"),
                        entry.message()));
        // Of several fields that would each do, the first is named.
        Matcher field =
                Pattern.compile(Pattern.quote(Namespaces.FIELD) + "(\\w+)").matcher(String.valueOf(entry.resultPath()));
        return new Diagnostic(origin, field.find() ? field.group(1) : "", text == null ? remark : remark.about(text));
    }

    private Optional<String> said(ReportEntry entry, Node property) {
        return graph.stream(entry.source(), property, Node.ANY)
                .map(Triple::getObject)
                .filter(Node::isLiteral)
                .map(Node::getLiteralLexicalForm)
                .findFirst();
    }
}
