package org.sonoteca.mappings.dublincore;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Terms;

/** Writes a published record as oai_dc. */
public final class OaiDc {

    public static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/";
    public static final String SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";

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
            "rights");
    private static final XMLOutputFactory FACTORY = new WstxOutputFactory();

    private record Statement(String element, String text, String language) {}

    private OaiDc() {}

    /** One element, with no prolog. Segments are listed as descriptions, since they are no records of their own. */
    public static String write(String id, Description record, List<Description> segments, BaseUrl base) {
        List<Statement> statements = new ArrayList<>();
        statements.add(new Statement("identifier", base.resource(id), ""));
        record.values()
                .forEach((field, values) -> field.dublinCore()
                        .ifPresent(element -> values.stream()
                                .flatMap(value -> forms(field, value, base))
                                .forEach(
                                        form -> statements.add(new Statement(element, form.text(), form.language())))));
        if (statements.stream().noneMatch(statement -> statement.element.equals("date"))) {
            // An aggregator cannot tell one dc:date from another, so these stand in only where there is no other.
            Stream.of("broadcast", "issued")
                    .map(Fields::get)
                    .filter(record::has)
                    .limit(1)
                    .flatMap(field -> record.all(field).stream().flatMap(value -> forms(field, value, base)))
                    .forEach(form -> statements.add(new Statement("date", form.text(), "")));
        }
        segments.forEach(segment -> statements.add(new Statement(
                "description",
                (Times.span(segment) + " " + segment.title().text()).strip(),
                segment.title().language())));
        record.first(Fields.AREA0).ifPresent(area0 -> statements.add(new Statement("type", area0.text(), "")));
        record.first(Fields.STREAM).ifPresent(stream -> statements.add(new Statement("relation", base.media(id), "")));
        statements.add(new Statement("rights", RecordGraph.accessRights(record), ""));
        try {
            return xml(statements.stream()
                    .distinct()
                    .sorted(Comparator.comparing(statement -> ORDER.indexOf(statement.element)))
                    .toList());
        } catch (XMLStreamException e) {
            throw new IllegalStateException("The published form of " + id + " is not fit for XML", e);
        }
    }

    /** Aggregators parse the machine form. The cataloguer's words follow where they say more. */
    private static Stream<Value> forms(Field field, Value value, BaseUrl base) {
        if (!value.isRead()) {
            return Stream.of(value);
        }
        Value machine = Value.of(value.reading());
        return switch (field.type()) {
            case LINK -> Stream.of(Value.of(base.resource(value.reading())));
            case DATE ->
                value.reading().matches("[\\d-]+") && !value.text().contains("/")
                        ? Stream.of(machine)
                        : Stream.of(machine, value);
            case LANGUAGE -> value.text().equals(value.reading()) ? Stream.of(machine) : Stream.of(machine, value);
            case DURATION -> Stream.of(machine);
            case CODE ->
                Terms.byUri(value.reading()).stream()
                        .map(term -> Value.of(
                                term.scheme() == Scheme.DCMI_TYPE ? term.code().orElseThrow() : term.label("en")));
            default -> Stream.of(value);
        };
    }

    private static String xml(List<Statement> statements) throws XMLStreamException {
        StringWriter out = new StringWriter();
        XMLStreamWriter xml = FACTORY.createXMLStreamWriter(out);
        xml.writeStartElement("oai_dc", "dc", NAMESPACE);
        xml.writeNamespace("oai_dc", NAMESPACE);
        xml.writeNamespace("dc", Namespaces.DC);
        xml.writeNamespace("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
        xml.writeAttribute(
                "xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation", NAMESPACE + " " + SCHEMA);
        for (Statement statement : statements) {
            xml.writeStartElement("dc", statement.element, Namespaces.DC);
            if (!statement.language.isEmpty()) {
                xml.writeAttribute("xml", XMLConstants.XML_NS_URI, "lang", statement.language);
            }
            xml.writeCharacters(statement.text);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.close();
        return out.toString();
    }
}
