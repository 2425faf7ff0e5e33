package org.sonoteca.mappings.edm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.jena.vocabulary.RDF;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.dublincore.DublinCoreReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.vocabularies.Fields;

/** Each provided object of an EDM document, with its aggregation and the things that it points to. */
public final class EdmReader implements XmlRecordReader {

    private static final String EDM = "http://www.europeana.eu/schemas/edm/";
    private static final Map<String, String> FIELDS = Map.of(
            "dataProvider", "holding_institution",
            "isShownAt", "web_page",
            "isShownBy", "media",
            "hasView", "media",
            "object", "cover_image",
            "rights", "license",
            "hasType", "genre",
            "isRelatedTo", "relation",
            "sameAs", "other_identifier",
            "currentLocation", "storage_location");
    private static final Map<String, String> TYPES =
            Map.of("SOUND", "Sound", "VIDEO", "MovingImage", "TEXT", "Text", "IMAGE", "StillImage");
    private static final Set<FieldColumn> STATED = FieldColumn.whole(
            Stream.of(DublinCoreReader.fields(), FIELDS.values().stream().map(Fields::get), Stream.of(Fields.CODE))
                    .flatMap(fields -> fields));

    @Override
    public String label() {
        return "EDM";
    }

    @Override
    public boolean isRecord(QName name) {
        return name.equals(new QName(RDF.uri, "RDF"));
    }

    @Override
    public boolean isSign(QName name) {
        return name.getNamespaceURI().equals(EDM);
    }

    @Override
    public boolean holdsRecord(XmlElement document) {
        return document.first("ProvidedCHO").isPresent();
    }

    @Override
    public void read(XmlElement document, EntryBuilder first, Envelope envelope) {
        Map<String, List<XmlElement>> about = new HashMap<>();
        for (XmlElement resource : document.children()) {
            // An aggregation, and a proxy at Europeana, speak of the object that they point to.
            String subject = resource.first("aggregatedCHO")
                    .or(() -> resource.first("proxyFor"))
                    .map(link -> link.attribute("resource"))
                    .orElse(resource.attribute("about"));
            about.computeIfAbsent(subject, unused -> new ArrayList<>()).add(resource);
        }
        List<XmlElement> objects = document.all("ProvidedCHO");
        for (int i = 0; i < objects.size(); i++) {
            EntryBuilder draft = i == 0 ? first : first.another();
            String uri = objects.get(i).attribute("about");
            draft.read("about", "code", code(uri));
            about.getOrDefault(uri, List.of()).stream()
                    .flatMap(resource -> resource.children().stream())
                    .forEach(property -> property(property, about, draft));
            (i == 0 ? envelope : Envelope.NONE).finish(draft, STATED);
        }
    }

    private static String code(String uri) {
        return uri.replaceFirst("^#", "");
    }

    private static void property(XmlElement property, Map<String, List<XmlElement>> about, EntryBuilder draft) {
        String name = property.name();
        String uri = property.attribute("resource");
        List<XmlElement> described = name.equals("aggregatedCHO") || uri.isEmpty()
                ? List.of()
                : about.getOrDefault(uri, List.of()).stream()
                        .filter(resource ->
                                !Set.of("ProvidedCHO", "Aggregation", "Proxy").contains(resource.name()))
                        .toList();
        described.stream()
                .flatMap(resource -> resource.children().stream())
                .forEach(detail -> draft.keep(uri + " " + detail.name(), detail.text() + detail.attribute("resource")));
        Optional<XmlElement> label = described.stream()
                .flatMap(resource -> resource.all("prefLabel").stream())
                .findFirst();
        String text = TextCleaning.stored(label.map(XmlElement::text).orElse(uri.isEmpty() ? property.text() : uri));
        if (DublinCoreReader.isDublinCore(property)) {
            DublinCoreReader.read(
                    new XmlElement(
                            property.namespace(),
                            name,
                            Map.of(),
                            label.orElse(property).language(),
                            code(text),
                            List.of(),
                            property.line(),
                            0),
                    draft);
        } else if (name.equals("type") && TYPES.containsKey(text)) {
            draft.read(name, "resource_type", TYPES.getOrDefault(text, text));
        } else if (FIELDS.containsKey(name)) {
            draft.read(name, FIELDS.getOrDefault(name, name), text);
        } else if (!name.equals("aggregatedCHO")) {
            draft.keep(name, text);
        }
    }
}
