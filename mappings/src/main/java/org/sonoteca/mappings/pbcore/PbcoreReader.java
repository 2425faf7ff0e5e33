package org.sonoteca.mappings.pbcore;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.commons.text.StringEscapeUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.mappings.xml.Crosswalk;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** A description document as an item. Its parts become segments, or items inside it if they have no times. */
public final class PbcoreReader implements XmlRecordReader {

    private static final Crosswalk CROSSWALK = new Crosswalk(PbcoreReader.class, "pbcore.txt");
    private static final Set<FieldColumn> STATED = FieldColumn.whole(Stream.of(
                    CROSSWALK.fields(),
                    ContributorRoles.all().stream(),
                    Stream.of(
                                    "code",
                                    "title",
                                    "named_place",
                                    "period",
                                    "storage_location",
                                    "estimated_duration",
                                    "unmapped_value")
                            .map(Fields::get))
            .flatMap(fields -> fields));
    private static final Map<String, String> AGENTS =
            Map.of("pbcoreCreator", "creator", "pbcoreContributor", "contributor", "pbcorePublisher", "publisher");

    /** The most particular title is the record's. Any other type, such as Raw Footage, counts as none. */
    private static final List<String> TITLES = List.of(
            "clip", "segment", "episode", "item", "", "program", "series", "project", "collection", "episode number");

    @Override
    public String label() {
        return "PBCore";
    }

    @Override
    public boolean isRecord(QName name) {
        return name.getLocalPart().equals("pbcoreDescriptionDocument");
    }

    /** A pbcoreCollection with a title is a collection. */
    @Override
    public Optional<String> readWrapper(XmlElement wrapper, EntryBuilder draft) {
        String title = wrapper.attribute("collectionTitle");
        if (!wrapper.name().equals("pbcoreCollection") || title.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> values = Map.of(
                "code", Ids.forName(title),
                "level", "collection",
                "title", title,
                "description", wrapper.attribute("collectionDescription"),
                "holding_institution", wrapper.attribute("collectionSource"),
                "web_page", wrapper.attribute("collectionRef"),
                "catalogued", wrapper.attribute("collectionDate"));
        values.forEach((field, text) -> draft.read(wrapper.name(), field, text));
        draft.finish(
                ImportEntry.Kind.ROW,
                FieldColumn.whole(values.keySet().stream().map(Fields::get)),
                Set.of(ShaclValidation.NONE));
        return Optional.of(draft.values().code());
    }

    @Override
    public void read(XmlElement document, EntryBuilder draft, Envelope envelope) {
        document.all("pbcoreIdentifier").stream()
                .map(XmlElement::text)
                .filter(text -> !text.isBlank())
                .limit(1)
                .forEach(identifier -> draft.read("pbcoreIdentifier", "code", identifier));
        describe(document, draft);
        envelope.finish(draft, STATED);
        parts(document, draft);
    }

    /** Makes a record of each part of the document, inside the record that the builder holds. */
    public static void parts(XmlElement whole, EntryBuilder parent) {
        List<XmlElement> parts = whole.all("pbcorePart");
        boolean inSegment = parent.values().level() == Level.SEGMENT;
        for (int i = 0; i < parts.size(); i++) {
            XmlElement part = parts.get(i);
            EntryBuilder draft = parent.another();
            String own = part.text("pbcoreIdentifier");
            String code = parent.values().code();
            draft.read(
                    part.name(),
                    "code",
                    own.startsWith(code) && !own.equals(code)
                            ? own
                            : code + "-" + (own.isEmpty() ? String.valueOf(i + 1) : own));
            // A segment holds nothing, so its parts are its item's.
            draft.read(
                    part.name(), "parent", inSegment ? parent.values().parents().get(0) : code);
            draft.read(part.name(), "level", part.attribute("startTime").isEmpty() ? "item" : "segment");
            draft.read("startTime", "start", withoutFrames(part.attribute("startTime")));
            draft.read("endTime", "end", withoutFrames(part.attribute("endTime")));
            describe(part, draft);
            Envelope.NONE.finish(draft, STATED);
            parts(part, draft);
        }
    }

    private static void describe(XmlElement asset, EntryBuilder draft) {
        asset.all("pbcoreTitle").stream()
                .filter(title -> !title.text().isBlank())
                .min(Comparator.comparing(
                        title -> TITLES.indexOf(Optional.of(TextFolding.fold(title.attribute("titleType")))
                                .filter(TITLES::contains)
                                .orElse(""))))
                .ifPresent(title -> draft.read(title.name(), "title", TextFolding.singleSpaced(title.text())));
        children(asset, draft);
    }

    private static void children(XmlElement parent, EntryBuilder draft) {
        // The type of an annotation says what its text is, as "Level of User Access" does.
        draft.keep(
                (parent.name() + " " + parent.attribute("annotationType").replace(":", "")).strip(),
                TextFolding.singleSpaced(parent.textWith(child -> " ")));
        for (XmlElement element : parent.children()) {
            String name = element.name();
            // Exports of web pages escape their text twice.
            String text = TextCleaning.stored(StringEscapeUtils.unescapeHtml4(element.text()));
            Optional<Field> field = CROSSWALK.find(parent, element);
            if (AGENTS.containsKey(name)
                    && !element.text(AGENTS.getOrDefault(name, "")).isEmpty()) {
                String kind = AGENTS.getOrDefault(name, "");
                Crosswalk.addName(
                        draft,
                        name,
                        Fields.get(kind),
                        element.text(kind),
                        element.all(kind + "Role").stream()
                                .map(role -> TextCleaning.stored(role.text()))
                                .toList());
            } else if (name.equals("extensionWrap")
                    && !element.text("extensionValue").isEmpty()) {
                draft.keep(
                        (name + " " + element.text("extensionElement").replace(":", "")).strip(),
                        element.text("extensionValue"));
                draft.keep("extensionAuthorityUsed", element.text("extensionAuthorityUsed"));
            } else if (name.equals("coverage")) {
                draft.read(
                        name, parent.text("coverageType").equalsIgnoreCase("Spatial") ? "named_place" : "period", text);
            } else if (field.isPresent()) {
                value(
                        name,
                        field.get(),
                        text.isEmpty() ? "" : (text + " " + element.attribute("unitsOfMeasure")).strip(),
                        draft);
            } else if (!Set.of("pbcorePart", "coverageType").contains(name)) {
                children(element, draft);
            }
        }
    }

    private static void value(String where, Field field, String text, EntryBuilder draft) {
        Description known = draft.values();
        if (text.isEmpty()
                || (Set.of("pbcoreTitle", "pbcoreIdentifier").contains(where)
                        && List.of(known.title().text(), known.code()).contains(TextFolding.singleSpaced(text)))) {
            return;
        }
        if ((field.equals(Fields.DURATION) && (known.has(field) || text.endsWith("?")))
                || (field.equals(Fields.MEDIA) && !RdfNodes.isWebAddress(text))) {
            draft.read(where, field.equals(Fields.MEDIA) ? "storage_location" : "estimated_duration", text);
        } else if (field.type() == ValueType.LANGUAGE) {
            Stream.of(text.split(";")).forEach(code -> draft.read(where, field.name(), code));
        } else {
            draft.read(where, field.name(), field.equals(Fields.DURATION) ? withoutFrames(text) : text);
        }
    }

    private static String withoutFrames(String timecode) {
        return timecode.replaceFirst("^(\\d+:\\d\\d:\\d\\d)[:;]\\d\\d$", "$1");
    }
}
