package org.sonoteca.mappings.rdf;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.jena.vocabulary.RDF;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.ValueType;

/** Reads what {@link RdfXmlWriter} writes, in an OAI-PMH response. Only public fields are taken. */
public final class RdfXmlReader implements XmlRecordReader {

    private static final Set<Field> TAKEN = Fields.all().stream()
            .filter(field -> field.isPublic()
                    && !field.computed()
                    && !field.name().matches("oai_.*|harvested_.*|former_address"))
            .collect(toSet());
    private static final Set<FieldColumn> STATED = FieldColumn.whole(Stream.concat(
            TAKEN.stream().filter(field -> !field.equals(Fields.PARENT)),
            Stream.of(Fields.SOURCE_ACCESS, Fields.MEDIA, Fields.get("body_name"))));

    @Override
    public String label() {
        return "Sonoteca's RDF";
    }

    @Override
    public boolean isRecord(QName name) {
        return name.equals(new QName(RDF.uri, "RDF"));
    }

    @Override
    public boolean isSign(QName name) {
        return false;
    }

    @Override
    public boolean holdsRecord(XmlElement document) {
        return document.children().stream().anyMatch(RdfXmlReader::isDescribed);
    }

    private static boolean isDescribed(XmlElement resource) {
        return resource.children().stream().anyMatch(RdfXmlReader::isField);
    }

    private static boolean isField(XmlElement property) {
        return property.namespace().endsWith("/vocab/field/");
    }

    @Override
    public void read(XmlElement document, EntryBuilder first, Envelope envelope) {
        Map<String, XmlElement> resources = new HashMap<>();
        document.children().forEach(resource -> resources.put(resource.attribute("about"), resource));
        Description header = first.values();
        // A link gives the other archive's id, of which its OAI identifiers are made.
        String identifierStart = header.texts(Fields.OAI_IDENTIFIER).stream()
                .findFirst()
                .orElse("")
                .replaceFirst("[^:]*$", "");
        boolean isFirst = true;
        for (XmlElement resource :
                document.children().stream().filter(RdfXmlReader::isDescribed).toList()) {
            EntryBuilder draft = isFirst ? first : first.another();
            if (!isFirst) {
                draft.read(
                        "about",
                        "oai_identifier",
                        identifierStart + resource.attribute("about").replaceFirst(".*/", ""));
                header.texts(Fields.OAI_DATESTAMP)
                        .forEach(datestamp -> draft.read("header", "oai_datestamp", datestamp));
            }
            describe(values(resource, resources), resource, identifierStart, draft);
            // An item's parent is for this archive to choose, but a segment goes where its source puts it.
            envelope.finish(
                    draft,
                    isFirst
                            ? STATED
                            : Stream.concat(STATED.stream(), FieldColumn.whole(Stream.of(Fields.PARENT)).stream())
                                    .collect(toSet()));
            isFirst = false;
        }
    }

    private static Description values(XmlElement resource, Map<String, XmlElement> resources) {
        SortedMap<Field, List<Value>> values = new TreeMap<>();
        for (XmlElement property :
                resource.children().stream().filter(RdfXmlReader::isField).toList()) {
            Optional<XmlElement> details = Optional.ofNullable(resources.get(property.attribute("resource")));
            XmlElement text = details.flatMap(found -> found.first("value")).orElse(property);
            if (!TextCleaning.stored(text.text()).isEmpty()) {
                values.computeIfAbsent(Fields.byUri(Namespaces.FIELD + property.name()), unused -> new ArrayList<>())
                        .add(new Value(
                                TextCleaning.stored(text.text()),
                                TextCleaning.languageTag(text.language()).orElse(""),
                                details.map(found -> found.text("reading")).orElse("")));
            }
        }
        return new Description(values);
    }

    private static void describe(Description remote, XmlElement resource, String identifierStart, EntryBuilder draft) {
        remote.values()
                .forEach((field, values) -> values.forEach(value -> {
                    // A parent may come on a later page, so it is named loosely. A segment comes with its item.
                    Field target = field.equals(Fields.PARENT) && remote.level() != Level.SEGMENT
                            ? Fields.PART_OF
                            : field.name().equals("body") ? Fields.get("body_name") : field;
                    if (field.isUnmapped()) {
                        draft.keep(field.name(), value.text());
                    } else if ((!TAKEN.contains(field) && target.equals(field))
                            || (field.equals(Fields.AREA0) && remote.has(Fields.AREA0_DERIVED))) {
                        return;
                    } else if (field.type() == ValueType.LINK) {
                        draft.add(
                                field.name(),
                                target,
                                new Value(
                                        value.isRead() ? identifierStart + value.reading() : value.text(),
                                        value.language(),
                                        ""));
                    } else if (ValueReader.isPossible(field, value)) {
                        draft.add(field.name(), target, value);
                    } else {
                        draft.read(
                                field.name(),
                                new FieldColumn(target, value.language()),
                                value.text(),
                                ValueReader.NATIVE);
                    }
                }));
        // A group that is only described may still hold open items, which say so themselves.
        remote.reading(Fields.AVAILABILITY)
                .filter(level -> !remote.level().isGroup() || !level.equals(Access.METADATA.word()))
                .ifPresent(level -> draft.read("availability", "source_access", level));
        resource.all("locator").stream()
                .map(locator -> locator.attribute("resource"))
                .filter(RdfNodes::isWebAddress)
                .forEach(url -> draft.read("locator", "media", url));
    }
}
