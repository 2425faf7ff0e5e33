package org.sonoteca.mappings.dublincore;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.intake.Column;
import org.sonoteca.mappings.intake.Draft;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Format;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.mappings.intake.Origin;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.mappings.xml.Element;
import org.sonoteca.mappings.xml.XmlStream;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Words;

/** Reads saved OAI-PMH responses: one in a file, or many inside any wrapping element. */
public final class OaiResponses implements Format {

    private static final String OAI = "http://www.openarchives.org/OAI/2.0/";
    private static final Set<QName> WANTED =
            Set.of(new QName(OAI, "record"), new QName(OAI, "header"), new QName(OAI, "error"));
    private static final Set<Column> STATED = Stream.concat(
                    DublinCoreElements.fields(),
                    Stream.of(Fields.CODE, Fields.OAI_IDENTIFIER, Fields.OAI_SET, Fields.OAI_DATESTAMP))
            .map(field -> new Column(field, Column.ANY))
            .collect(Collectors.toUnmodifiableSet());

    @Override
    public Optional<String> read(Source source, Intake intake) throws IOException {
        if (XmlStream.firstNames(source).stream()
                .noneMatch(name -> name.getNamespaceURI().equals(OAI))) {
            return Optional.empty();
        }
        XmlStream.forEach(source, WANTED::contains, element -> {
            Origin origin = source.at(element.line());
            if (element.name().equals("error")) {
                intake.report(
                        origin,
                        "",
                        Remark.warning(
                                "oai-error",
                                "The repository answered " + Texts.quoted(element.attribute("code"))
                                        + " here. Records may be missing; harvest again."));
            } else if (element.name().equals("record") || isDeleted(element)) {
                record(element, new Draft(origin, intake));
            }
        });
        return Optional.of("OAI-PMH responses");
    }

    private static void record(Element record, Draft draft) {
        Element header = record.first("header").orElse(record);
        String identifier = header.text("identifier");
        add(draft, Fields.CODE, identifier.replaceFirst("^oai:[^:]+:(?=.)", ""));
        add(draft, Fields.OAI_IDENTIFIER, identifier);
        add(draft, Fields.OAI_DATESTAMP, header.text("datestamp"));
        header.all("setSpec").forEach(set -> add(draft, Fields.OAI_SET, set.text()));
        if (isDeleted(header)) {
            draft.finish(Entry.Kind.DELETED, Set.of());
            return;
        }
        List<Element> elements =
                record.first("metadata").map(OaiResponses::elements).orElse(List.of());
        if (elements.isEmpty()) {
            draft.report(
                    "metadata",
                    Remark.error(
                            "metadata-unknown",
                            "holds no Dublin Core. Harvest the record as oai_dc, qualified Dublin Core or OLAC."));
        }
        elements.forEach(element -> DublinCoreElements.read(element, draft));
        record.all("about")
                .forEach(about -> DublinCoreElements.keepPrivately("about", Words.singleSpaced(about.text()), draft));
        if (!elements.isEmpty() && !draft.has(Fields.TITLE)) {
            draft.report(
                    "title",
                    Remark.warning(
                            "title-missing",
                            "is missing; the record is called [Untitled]. Give it a title at its source, or in a sheet."));
            add(draft, Fields.TITLE, "[Untitled]");
        }
        draft.finish(Entry.Kind.HARVESTED, STATED);
    }

    /** The children of the first element that holds Dublin Core, whatever wraps it. */
    private static List<Element> elements(Element parent) {
        if (parent.children().stream()
                .anyMatch(child -> DublinCoreElements.isDublinCore(child)
                        && child.children().isEmpty())) {
            return parent.children();
        }
        return parent.children().stream()
                .map(OaiResponses::elements)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isDeleted(Element header) {
        return header.attribute("status").equals("deleted");
    }

    private static void add(Draft draft, Field field, String text) {
        draft.read("header", new Column(field, ""), text, ValueReader.NATIVE);
    }
}
