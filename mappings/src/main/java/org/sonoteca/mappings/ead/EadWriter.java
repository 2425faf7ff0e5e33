package org.sonoteca.mappings.ead;

import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** A group as a finding aid in EAD 2002, with all that is released of what it holds. */
public final class EadWriter implements MetadataFormat {

    private static final Map<String, String> ELEMENTS = ClasspathResource.rows(EadWriter.class, "to-ead.txt").stream()
            .flatMap(row -> Stream.of(row.get(1).split(" ")).map(field -> Map.entry(field, row.get(0))))
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final Set<String> NO_NOTE = Set.of(
            "code",
            "level",
            "parent",
            "part_of",
            "title",
            "standard",
            "start",
            "end",
            "oai_set",
            "harvested_on",
            "harvested_datestamp",
            "harvested_format",
            "harvested_earlier");
    private static final Map<Level, String> LEVELS =
            Map.of(Level.FONDS, "fonds", Level.CORPUS, "series", Level.COLLECTION, "collection", Level.ITEM, "item");

    @Override
    public String prefix() {
        return "ead";
    }

    @Override
    public String label() {
        return "EAD";
    }

    @Override
    public String namespace() {
        return "urn:isbn:1-931666-22-9";
    }

    @Override
    public String schema(BaseUrl base) {
        return "http://www.loc.gov/ead/ead.xsd";
    }

    @Override
    public boolean applies(RecordContext recordContext) {
        return recordContext.record().level().isGroup();
    }

    @Override
    public boolean nests() {
        return true;
    }

    @Override
    public XmlBuilder write(RecordContext recordContext) {
        XmlBuilder root = new XmlBuilder("ead")
                .declare("", namespace())
                .declare("xlink", "http://www.w3.org/1999/xlink")
                .schema(namespace(), schema(recordContext.archiveIdentity().base()));
        XmlBuilder header = root.add("eadheader");
        header.add("eadid", recordContext.record().code()).set("url", recordContext.uri());
        XmlBuilder file = header.add("filedesc");
        file.add("titlestmt").add("titleproper", recordContext.record().title().text());
        file.add("publicationstmt")
                .add("publisher", recordContext.archiveIdentity().name());
        XmlBuilder whole = root.add("archdesc");
        describe(recordContext, whole);
        List<RecordContext> contents = recordContext.contents().get();
        if (!contents.isEmpty()) {
            components(contents, whole.add("dsc"), new HashSet<>());
        }
        return root;
    }

    /** A record that is in several of the groups stands in the first. */
    private static void components(List<RecordContext> contents, XmlBuilder parent, Set<String> written) {
        for (RecordContext part : contents) {
            if (written.add(part.id())) {
                XmlBuilder component = parent.add("c");
                describe(part, component);
                components(part.contents().get(), component, written);
            }
        }
    }

    private static void describe(RecordContext recordContext, XmlBuilder unit) {
        Description record = recordContext.record();
        unit.set("level", LEVELS.getOrDefault(record.level(), "otherlevel"))
                .set("otherlevel", record.level() == Level.SEGMENT ? "segment" : "");
        XmlBuilder did = unit.add("did");
        did.add("unitid", record.code());
        record.all(Fields.TITLE).forEach(title -> did.add("unittitle", title.text()));
        if (!TimeFormat.span(record).isEmpty()) {
            did.add("materialspec", TimeFormat.span(record)).set("type", "span");
        }
        link(did, recordContext.uri(), "");
        recordContext.stream()
                .ifPresent(url -> link(did, url, record.texts(Fields.STREAM).get(0)));
        XmlBuilder terms = new XmlBuilder("controlaccess");
        record.only(field -> !field.computed() && !NO_NOTE.contains(field.name()))
                .values()
                .forEach((field, values) -> values.forEach(value -> add(recordContext, field, value, unit, terms)));
        if (!terms.children().isEmpty()) {
            unit.add(terms);
        }
    }

    private static void link(XmlBuilder did, String url, String role) {
        did.add("dao").set("xlink:type", "simple").set("xlink:href", url).set("xlink:title", role);
    }

    private static void add(RecordContext recordContext, Field field, Value value, XmlBuilder unit, XmlBuilder terms) {
        XmlBuilder did = unit.children().get(0);
        String element = ELEMENTS.getOrDefault(
                field.name(),
                field.kind()
                        .map(kind -> kind.equals("agent")
                                ? "name"
                                : kind.equals("place") ? "geogname" : kind.equals("genre") ? "genreform" : "subject")
                        .orElse("odd"));
        String text = field.type() == ValueType.LINK && value.isRead()
                ? recordContext.archiveIdentity().base().resource(value.reading())
                : value.text();
        switch (element) {
            case "name" -> {
                boolean originates =
                        field.name().equals("collector") || field.dublinCore().equals(Optional.of("creator"));
                String uri = field.property().getURI();
                (originates ? did.add("origination") : terms)
                        .add(recordContext.isBody(field, value) ? "corpname" : "persname", value.readingOrText())
                        .set(
                                "role",
                                !ContributorRoles.all().contains(field)
                                        ? "subject"
                                        : uri.contains("/relators/")
                                                ? uri.substring(uri.lastIndexOf('/') + 1)
                                                : field.label("en"));
            }
            case "geogname", "genreform", "subject" -> terms.add(element, text);
            case "unitdate" -> did.add(element, text).set("normal", normal(value));
            case "langmaterial" ->
                did.add(element)
                        .add("language", text)
                        .set("langcode", Languages.libraryCode(value.reading()).orElse(value.reading()));
            case "unitid", "unittitle" -> did.add(element, text).set("type", field.name());
            case "abstract", "physdesc", "repository" -> did.add(element, text).set("label", field.label("en"));
            default -> {
                XmlBuilder note = unit.add(element);
                note.add("head", field.label(recordContext.archiveIdentity().language()));
                text.lines().filter(line -> !line.isBlank()).forEach(line -> note.add("p", line));
            }
        }
    }

    /** The schema's pattern takes ISO 8601 dates and spans before the year 3000. */
    private static String normal(Value date) {
        String plain = "[012]\\d{3}(-[01]\\d(-\\d\\d)?)?";
        return date.reading().matches(plain + "(/" + plain + ")?")
                ? date.reading()
                : Edtf.parse(date.reading())
                        .filter(days -> days.hasStart() && days.latest().getYear() < 3000)
                        .map(days -> days.earliest() + "/" + days.latest())
                        .orElse("");
    }
}
