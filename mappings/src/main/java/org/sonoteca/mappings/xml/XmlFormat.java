package org.sonoteca.mappings.xml;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.dublincore.DublinCoreElements;
import org.sonoteca.mappings.intake.Column;
import org.sonoteca.mappings.intake.Draft;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Format;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Words;

/** Finds records in an XML file: alone, in any wrapping element, or in saved OAI-PMH or SRU responses. */
public record XmlFormat(List<XmlRecords> kinds) implements Format {

    private static final String OAI = "http://www.openarchives.org/OAI/2.0/";
    private static final Set<Column> HEADER =
            Column.whole(Stream.of(Fields.CODE, Fields.OAI_IDENTIFIER, Fields.OAI_SET, Fields.OAI_DATESTAMP));
    private static final Set<Column> DUBLIN_CORE = Column.whole(DublinCoreElements.fields());

    @Override
    public Optional<String> read(Source source, Intake intake) throws IOException {
        List<Element> first = XmlStream.firstTags(source);
        if (first.stream()
                .map(Element::qualifiedName)
                .noneMatch(name -> kinds.stream().anyMatch(kind -> kind.isSign(name))
                        || name.getNamespaceURI().equals(OAI)
                        || isSru(name))) {
            return Optional.empty();
        }
        Optional<String> collection = kinds.stream()
                .flatMap(kind ->
                        kind
                                .readWrapper(
                                        first.get(0),
                                        new Draft(source.at(first.get(0).line()), intake))
                                .stream())
                .findFirst();
        Set<String> labels = new LinkedHashSet<>();
        XmlStream.forEach(source, this::isWanted, element -> {
            Draft draft = new Draft(source.at(element.line()), intake);
            collection.ifPresent(code -> draft.read("", "parent", code));
            take(element, draft, labels);
        });
        return Optional.of(labels.isEmpty() ? "responses without records" : String.join(" and ", labels));
    }

    private static boolean isSru(QName name) {
        return name.getLocalPart().equals("searchRetrieveResponse");
    }

    private boolean isWanted(QName name) {
        return kinds.stream().anyMatch(kind -> kind.isRecord(name))
                || (name.getNamespaceURI().equals(OAI)
                        && Set.of("record", "header", "error").contains(name.getLocalPart()))
                || Set.of("recordData", "diagnostic").contains(name.getLocalPart());
    }

    private void take(Element element, Draft draft, Set<String> labels) {
        if (element.namespace().equals(OAI)) {
            labels.add("OAI-PMH responses");
        }
        if (element.name().equals("error")
                || element.descendants().limit(2).anyMatch(inner -> inner.name().startsWith("diagnostic"))) {
            draft.report(
                    "",
                    Remark.warning(
                            "response-error",
                            "The server answered "
                                    + Texts.quoted(Words.singleSpaced(element.attribute("code") + " " + element.text()))
                                    + " here. Records may be missing; fetch them again."));
        } else if (element.namespace().equals(OAI)) {
            if (element.name().equals("record") || isDeleted(element)) {
                harvested(element, draft);
            }
        } else {
            // SRU may pack a record as escaped text.
            Element content = element.children().isEmpty()
                    ? XmlStream.parse(element.text()).orElse(element)
                    : element;
            labels.add(readKnown(content, draft, XmlRecords.Envelope.NONE).orElseGet(() -> {
                unknown(element.name(), draft);
                draft.reject();
                return "SRU responses";
            }));
        }
    }

    /** Returns the label of the first record in the element; empty if it holds none. */
    private Optional<String> readKnown(Element parent, Draft draft, XmlRecords.Envelope envelope) {
        for (Element element : parent.descendants().limit(20).toList()) {
            for (XmlRecords kind : kinds) {
                if (kind.isRecord(element.qualifiedName()) && kind.holdsRecord(element)) {
                    kind.read(element, draft, envelope);
                    return Optional.of(kind.label());
                }
            }
        }
        return Optional.empty();
    }

    private void harvested(Element record, Draft draft) {
        Element header = record.first("header").orElse(record);
        String identifier = header.text("identifier");
        String code = identifier.replaceFirst("^oai:[^:]+:(?=.)", "");
        draft.read("header", "oai_identifier", identifier);
        draft.read("header", "oai_datestamp", header.text("datestamp"));
        header.all("setSpec").forEach(set -> draft.read("header", "oai_set", set.text()));
        record.all("about").forEach(about -> draft.keep("about", Words.singleSpaced(about.text())));
        XmlRecords.Envelope envelope = new XmlRecords.Envelope(
                isDeleted(header) ? Entry.Kind.DELETED : Entry.Kind.HARVESTED, HEADER, Optional.of(code));
        Optional<Element> metadata = record.first("metadata").filter(present -> !isDeleted(header));
        if (metadata.flatMap(present -> readKnown(present, draft, envelope)).isEmpty()) {
            List<Element> elements = metadata.map(XmlFormat::dublinCore).orElse(List.of());
            if (elements.isEmpty() && !isDeleted(header)) {
                unknown("metadata", draft);
            }
            elements.forEach(element -> DublinCoreElements.read(element, draft));
            envelope.finish(draft, DUBLIN_CORE);
        }
    }

    private static void unknown(String where, Draft draft) {
        draft.report(
                where,
                Remark.error(
                        "metadata-unknown",
                        "holds no record that Sonoteca reads there. Ask for MARC, PBCore or EDM, or by OAI-PMH for Dublin Core or OLAC."));
    }

    /** The children of the first element that holds Dublin Core, whatever wraps it. */
    private static List<Element> dublinCore(Element parent) {
        return parent.descendants()
                .map(Element::children)
                .filter(children -> children.stream()
                        .anyMatch(child -> DublinCoreElements.isDublinCore(child)
                                && child.children().isEmpty()))
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isDeleted(Element header) {
        return header.attribute("status").equals("deleted");
    }
}
