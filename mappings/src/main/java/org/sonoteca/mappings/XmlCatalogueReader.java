package org.sonoteca.mappings;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.dublincore.DublinCoreReader;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.mappings.xml.XmlStream;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Finds records in an XML file: alone, in any wrapping element, or in saved OAI-PMH or SRU responses. */
public record XmlCatalogueReader(List<XmlRecordReader> kinds) implements CatalogueFormatReader {

    private static final String OAI = "http://www.openarchives.org/OAI/2.0/";
    private static final Set<FieldColumn> HEADER =
            FieldColumn.whole(Stream.of(Fields.CODE, Fields.OAI_IDENTIFIER, Fields.OAI_SET, Fields.OAI_DATESTAMP));
    private static final Set<FieldColumn> DUBLIN_CORE = FieldColumn.whole(DublinCoreReader.fields());

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        List<XmlElement> first = XmlStream.firstTags(source);
        if (first.stream()
                .map(XmlElement::qualifiedName)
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
                                        new EntryBuilder(source.at(first.get(0).line()), entrySink))
                                .stream())
                .findFirst();
        Set<String> labels = new LinkedHashSet<>();
        XmlStream.forEach(source, this::isWanted, element -> {
            EntryBuilder draft = new EntryBuilder(source.at(element.line()), entrySink);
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

    private void take(XmlElement element, EntryBuilder draft, Set<String> labels) {
        if (element.namespace().equals(OAI)) {
            labels.add("OAI-PMH responses");
        }
        if (element.name().equals("error")
                || element.descendants().limit(2).anyMatch(inner -> inner.name().startsWith("diagnostic"))) {
            draft.report(
                    "",
                    Remark.warning(
                            "response-error",
                            TextCleaning.quoted(
                                    TextFolding.singleSpaced(element.attribute("code") + " " + element.text()))));
        } else if (element.namespace().equals(OAI)) {
            if (element.name().equals("record") || isDeleted(element)) {
                harvested(element, draft);
            }
        } else {
            // SRU may pack a record as escaped text.
            XmlElement content = element.children().isEmpty()
                    ? XmlStream.parse(element.text()).orElse(element)
                    : element;
            labels.add(readKnown(content, draft, XmlRecordReader.Envelope.NONE).orElseGet(() -> {
                unknown(element.name(), draft);
                draft.reject();
                return "SRU responses";
            }));
        }
    }

    /** Returns the label of the first record in the element; empty if it holds none. */
    private Optional<String> readKnown(XmlElement parent, EntryBuilder draft, XmlRecordReader.Envelope envelope) {
        for (XmlElement element : parent.descendants().limit(20).toList()) {
            for (XmlRecordReader kind : kinds) {
                if (kind.isRecord(element.qualifiedName()) && kind.holdsRecord(element)) {
                    kind.read(element, draft, envelope);
                    return Optional.of(kind.label());
                }
            }
        }
        return Optional.empty();
    }

    private void harvested(XmlElement record, EntryBuilder draft) {
        XmlElement header = record.first("header").orElse(record);
        String identifier = header.text("identifier");
        String code = identifier.replaceFirst("^oai:[^:]+:(?=.)", "");
        draft.read("header", "oai_identifier", identifier);
        draft.read("header", "oai_datestamp", header.text("datestamp"));
        header.all("setSpec").forEach(set -> draft.read("header", "oai_set", set.text()));
        record.all("about").forEach(about -> draft.keep("about", TextFolding.singleSpaced(about.text())));
        XmlRecordReader.Envelope envelope = new XmlRecordReader.Envelope(
                isDeleted(header) ? ImportEntry.Kind.DELETED : ImportEntry.Kind.HARVESTED, HEADER, Optional.of(code));
        Optional<XmlElement> metadata = record.first("metadata").filter(present -> !isDeleted(header));
        if (metadata.flatMap(present -> readKnown(present, draft, envelope)).isEmpty()) {
            List<XmlElement> elements =
                    metadata.map(XmlCatalogueReader::dublinCore).orElse(List.of());
            if (elements.isEmpty() && !isDeleted(header)) {
                unknown("metadata", draft);
            }
            elements.forEach(element -> DublinCoreReader.read(element, draft));
            envelope.finish(draft, DUBLIN_CORE);
        }
    }

    private static void unknown(String where, EntryBuilder draft) {
        draft.report(where, Remark.error("metadata-unknown"));
    }

    /** The children of the first element that holds Dublin Core, whatever wraps it. */
    private static List<XmlElement> dublinCore(XmlElement parent) {
        return parent.descendants()
                .map(XmlElement::children)
                .filter(children -> children.stream()
                        .anyMatch(child -> DublinCoreReader.isDublinCore(child)
                                && child.children().isEmpty()))
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isDeleted(XmlElement header) {
        return header.attribute("status").equals("deleted");
    }
}
