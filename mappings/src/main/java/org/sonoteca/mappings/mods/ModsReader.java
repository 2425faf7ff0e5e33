package org.sonoteca.mappings.mods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.AuthorityUri;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ResourceTypeWords;
import org.sonoteca.mappings.pbcore.PbcoreReader;
import org.sonoteca.mappings.xml.Crosswalk;
import org.sonoteca.mappings.xml.PathTable;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** A MODS record as an item. The parts of a PBCore document inside it become its segments. */
public final class ModsReader implements XmlRecordReader {

    private static final PathTable TABLE = new PathTable(ModsReader.class, "mods.txt");
    private static final Set<FieldColumn> STATED = TABLE.stated(
            "alternative_title",
            "translated_title",
            "uniform_title",
            "subtitle",
            "subject",
            "named_place",
            "named_person",
            "period",
            "resource_type",
            "content_type",
            "duration",
            "license",
            "body_name",
            "authority_uri");
    private static final Map<String, String> TITLES =
            Map.of("", "title", "translated", "translated_title", "uniform", "uniform_title");
    private static final Map<String, String> SUBJECTS = Map.of(
            "geographic",
            "named_place",
            "hierarchicalGeographic",
            "named_place",
            "name",
            "named_person",
            "temporal",
            "period");

    @Override
    public String label() {
        return "MODS";
    }

    @Override
    public boolean isRecord(QName name) {
        return name.getLocalPart().equals("mods")
                && Set.of("", "http://www.loc.gov/mods/v3").contains(name.getNamespaceURI());
    }

    @Override
    public void read(XmlElement mods, EntryBuilder draft, Envelope envelope) {
        List<XmlElement> done = new ArrayList<>();
        code(mods).ifPresent(identifier -> {
            draft.read(identifier.name(), "code", identifier.text());
            done.add(identifier);
        });
        for (XmlElement element : mods.children()) {
            switch (element.name()) {
                case "titleInfo" -> title(element, draft, done);
                case "name" -> name(element, draft, done);
                case "subject" -> subject(element, draft, done);
                case "originInfo" -> dates(element, draft, done);
                case "typeOfResource" -> type(element, draft, done);
                case "accessCondition" -> draft.read(element.name(), "license", element.attribute("href"));
                case "physicalDescription" ->
                    element.all("extent").stream()
                            .filter(extent -> !draft.has(Fields.DURATION)
                                    && !extent.text().contains("-")
                                    && ValueReader.NATIVE
                                            .read(Fields.DURATION, extent.text().strip())
                                            .isRead())
                            .limit(1)
                            .forEach(extent -> {
                                draft.read(extent.name(), "duration", extent.text());
                                done.add(extent);
                            });
                default -> {}
            }
        }
        List<XmlElement> documents = mods.all("extension").stream()
                .flatMap(extension -> extension.all("pbcoreDescriptionDocument").stream())
                .toList();
        documents.forEach(document -> done.addAll(document.all("pbcorePart")));
        TABLE.read(mods, done, draft);
        envelope.finish(draft, STATED);
        documents.forEach(document -> PbcoreReader.parts(document, draft));
    }

    /** A local identifier, or else the record's own, or else any that is no address. */
    private static Optional<XmlElement> code(XmlElement mods) {
        List<XmlElement> identifiers = mods.all("identifier").stream()
                .filter(identifier -> !identifier.attribute("invalid").equals("yes"))
                .toList();
        return Stream.of(
                        identifiers.stream()
                                .filter(identifier ->
                                        identifier.attribute("type").equals("local")),
                        mods.all("recordInfo").stream().flatMap(info -> info.all("recordIdentifier").stream()),
                        identifiers.stream()
                                .filter(identifier -> !identifier.text().contains("://")
                                        && !identifier.attribute("type").matches("is[a-z]{2}|.* (number|publisher)")))
                .flatMap(some -> some)
                .filter(identifier -> EntryBuilder.isCode(identifier.text().strip()))
                .findFirst();
    }

    private static String take(XmlElement parent, String names, String separator, List<XmlElement> done) {
        List<XmlElement> parts = parent.children().stream()
                .filter(child -> child.name().matches(names))
                .toList();
        done.addAll(parts);
        return parts.stream()
                .map(part -> TextFolding.singleSpaced(part.text()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(separator));
    }

    private static void title(XmlElement info, EntryBuilder draft, List<XmlElement> done) {
        String article = take(info, "nonSort", " ", done);
        String title = article
                + (article.isEmpty() || article.endsWith("'") ? "" : " ")
                + take(info, "title|partNumber|partName", ". ", done);
        draft.read(
                "titleInfo",
                new FieldColumn(
                        Fields.get(TITLES.getOrDefault(info.attribute("type"), "alternative_title")),
                        TextCleaning.languageTag(info.language()).orElse("")),
                title,
                ValueReader.NATIVE);
        draft.read("subTitle", "subtitle", take(info, "subTitle", " : ", done));
    }

    private static String nameOf(XmlElement name, List<XmlElement> done) {
        List<XmlElement> parts = name.all("namePart");
        done.addAll(parts);
        String joined = parts.stream()
                .sorted(Comparator.comparing(part ->
                        List.of("family", "", "given", "termsOfAddress", "date").indexOf(part.attribute("type"))))
                .map(part -> TextFolding.singleSpaced(part.text()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(name.attribute("type").equals("corporate") ? ". " : ", "));
        return joined.isEmpty() ? take(name, "displayForm", " ", done) : joined;
    }

    private static void name(XmlElement name, EntryBuilder draft, List<XmlElement> done) {
        String text = nameOf(name, done);
        List<String> roles = name.all("role").stream()
                .map(role -> List.of(take(role, "roleTerm", "\n", done).split("\n")))
                // A role may be given as a code and as a word.
                .map(terms -> terms.stream()
                        .filter(term -> ContributorRoles.findInEnglish(term).isPresent())
                        .findFirst()
                        .orElse(String.join(", ", terms)))
                .toList();
        draft.read("name", "authority_uri", AuthorityUri.text(text, name.attribute("valueURI")));
        draft.read("name", "body_name", name.attribute("type").equals("corporate") ? text : "");
        if (text.isEmpty()) {
            draft.keep("role", String.join(", ", roles));
        }
        Crosswalk.addName(
                draft,
                "name",
                Fields.get(name.attribute("usage").equals("primary") ? "creator" : "contributor"),
                text,
                roles);
    }

    /** Several parts make one heading. A lone part is a place, a person or a period if it says so. */
    private static void subject(XmlElement subject, EntryBuilder draft, List<XmlElement> done) {
        List<XmlElement> parts = subject.children().stream()
                .filter(part -> !part.name().matches("cartographics|geographicCode"))
                .toList();
        String heading = parts.stream()
                .map(part -> part.name().equals("name")
                        ? nameOf(part, done)
                        : part.children().isEmpty()
                                ? TextFolding.singleSpaced(part.text())
                                : take(part, ".*", ", ", done))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" -- "));
        done.addAll(parts.stream().filter(part -> part.children().isEmpty()).toList());
        Stream.concat(Stream.of(subject), parts.stream().filter(part -> parts.size() == 1))
                .forEach(part ->
                        draft.read("subject", "authority_uri", AuthorityUri.text(heading, part.attribute("valueURI"))));
        draft.read(
                "subject",
                parts.size() == 1 ? SUBJECTS.getOrDefault(parts.get(0).name(), "subject") : "subject",
                heading);
    }

    /** A date may be given as a start and an end, or once in words and once encoded. */
    private static void dates(XmlElement origin, EntryBuilder draft, List<XmlElement> done) {
        Map.of("dateCreated", "recorded", "dateCaptured", "recorded", "dateIssued", "issued")
                .forEach((name, field) -> {
                    List<XmlElement> all = origin.all(name).stream()
                            .filter(date -> !date.text().isBlank())
                            .toList();
                    List<XmlElement> encoded = all.stream()
                            .filter(date -> !date.attribute("encoding").isEmpty()
                                    || !date.attribute("point").isEmpty())
                            .toList();
                    List<XmlElement> worded =
                            all.stream().filter(date -> !encoded.contains(date)).toList();
                    String span = encoded.stream()
                            .map(date -> date.text().strip())
                            .distinct()
                            .collect(Collectors.joining("/"));
                    boolean isOneSpan = encoded.size() == 1
                            || (encoded.size() == 2
                                    && encoded.get(1).attribute("point").equals("end"));
                    String machine =
                            ValueReader.NATIVE.read(Fields.RECORDED, span).machine();
                    if (isOneSpan && worded.size() <= 1 && !machine.isEmpty()) {
                        draft.add(
                                name,
                                Fields.get(field),
                                new Value(
                                        worded.isEmpty()
                                                ? span
                                                : TextFolding.singleSpaced(
                                                        worded.get(0).text()),
                                        "",
                                        machine));
                        done.addAll(all);
                    }
                });
    }

    private static void type(XmlElement type, EntryBuilder draft, List<XmlElement> done) {
        if (ResourceTypeWords.read(type.name(), type.text(), draft)) {
            done.add(type);
        }
    }
}
