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
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.dublincore.DublinCoreElements;
import org.sonoteca.mappings.intake.Column;
import org.sonoteca.mappings.intake.Draft;
import org.sonoteca.mappings.xml.Element;
import org.sonoteca.mappings.xml.XmlRecords;
import org.sonoteca.vocabularies.Fields;

/** Each provided object of an EDM document, with its aggregation and the things that it points to. */
public final class EdmRecords implements XmlRecords {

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
    private static final Set<Column> STATED = Column.whole(
            Stream.of(DublinCoreElements.fields(), FIELDS.values().stream().map(Fields::get), Stream.of(Fields.CODE))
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
    public boolean holdsRecord(Element document) {
        return document.first("ProvidedCHO").isPresent();
    }

    @Override
    public void read(Element document, Draft first, Envelope envelope) {
        Map<String, List<Element>> about = new HashMap<>();
        for (Element resource : document.children()) {
            // An aggregation, and a proxy at Europeana, speak of the object that they point to.
            String subject = resource.first("aggregatedCHO")
                    .or(() -> resource.first("proxyFor"))
                    .map(link -> link.attribute("resource"))
                    .orElse(resource.attribute("about"));
            about.computeIfAbsent(subject, unused -> new ArrayList<>()).add(resource);
        }
        List<Element> objects = document.all("ProvidedCHO");
        for (int i = 0; i < objects.size(); i++) {
            Draft draft = i == 0 ? first : first.another();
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

    private static void property(Element property, Map<String, List<Element>> about, Draft draft) {
        String name = property.name();
        String uri = property.attribute("resource");
        List<Element> described = name.equals("aggregatedCHO") || uri.isEmpty()
                ? List.of()
                : about.getOrDefault(uri, List.of()).stream()
                        .filter(resource ->
                                !Set.of("ProvidedCHO", "Aggregation", "Proxy").contains(resource.name()))
                        .toList();
        described.stream()
                .flatMap(resource -> resource.children().stream())
                .forEach(detail -> draft.keep(uri + " " + detail.name(), detail.text() + detail.attribute("resource")));
        Optional<Element> label = described.stream()
                .flatMap(resource -> resource.all("prefLabel").stream())
                .findFirst();
        String text = Texts.stored(label.map(Element::text).orElse(uri.isEmpty() ? property.text() : uri));
        if (DublinCoreElements.isDublinCore(property)) {
            DublinCoreElements.read(
                    new Element(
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
