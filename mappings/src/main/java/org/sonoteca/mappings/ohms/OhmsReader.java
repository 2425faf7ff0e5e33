package org.sonoteca.mappings.ohms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.ResourceTypeWords;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.mappings.xml.PathTable;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.mappings.xml.XmlStream;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** An interview from OHMS as an item, with a segment for each point of its index. */
public final class OhmsReader implements CatalogueFormatReader {

    private static final Pattern SEPARATOR = Pattern.compile(";");
    private static final PathTable RECORD =
            new PathTable(OhmsReader.class, "ohms.txt", String::isEmpty, Optional.of(SEPARATOR));
    private static final PathTable POINT = new PathTable(OhmsReader.class, "point.txt");
    private static final Set<FieldColumn> RECORD_STATED = RECORD.stated("recorded", "resource_type", "genre");
    private static final Set<FieldColumn> POINT_STATED = POINT.stated("parent", "level", "start", "end", "subject");

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        List<XmlElement> first = XmlStream.firstTags(source);
        // Older files have no namespace.
        if (first.size() < 2
                || !first.get(0).name().equals("ROOT")
                || !first.get(1).name().equals("record")
                || !(first.get(0).namespace().endsWith("/ohms")
                        || first.stream().anyMatch(tag -> tag.name().equals("interviewee")))) {
            return Optional.empty();
        }
        XmlStream.forEach(
                source,
                name -> name.getLocalPart().equals("record"),
                record -> interview(record, new EntryBuilder(source.at(record.line()), entrySink)));
        return Optional.of("OHMS");
    }

    private static void interview(XmlElement record, EntryBuilder draft) {
        List<XmlElement> done = new ArrayList<>();
        Stream.of(
                        record.text("accession"),
                        record.text("cms_record_id"),
                        record.attribute("id").isEmpty() ? "" : "ohms-" + record.attribute("id"))
                .filter(EntryBuilder::isCode)
                .limit(1)
                .forEach(code -> draft.read("accession", "code", code));
        record.first("date").ifPresent(date -> draft.read("date", "recorded", date.attribute("value")));
        if (!draft.has(Fields.RECORDED)) {
            draft.read("date_nonpreferred_format", "recorded", record.text("date_nonpreferred_format"));
        }
        draft.read("", "genre", "oral history");
        ResourceTypeWords.read("fmt", record.text("fmt"), draft);
        if (RdfNodes.isWebAddress(record.text("media_url"))
                && !MediaFile.likelyType(record.text("media_url")).isEmpty()) {
            draft.read("media_url", "media", record.text("media_url"));
        }
        if (record.text("userestrict").equals("1")) {
            draft.read("userestrict", "access_note", "Its use is restricted. Ask the archive about access.");
        }
        List<XmlElement> points = record.all("index").stream()
                .flatMap(index -> index.all("point").stream())
                .toList();
        done.addAll(points);
        RECORD.read(record, done, draft);
        Set<FieldColumn> stated = new HashSet<>(RECORD_STATED);
        stated.add(new FieldColumn(Fields.ACCESS_NOTE, ""));
        XmlRecordReader.Envelope.NONE.finish(draft, stated);
        for (int i = 0; i < points.size(); i++) {
            EntryBuilder segment = draft.another();
            segment.read("point", "code", draft.values().code() + "-" + (i + 1));
            segment.read("point", "parent", draft.values().code());
            segment.read("point", "level", "segment");
            segment.read("time", "start", points.get(i).text("time"));
            segment.read(
                    "time", "end", i + 1 < points.size() ? points.get(i + 1).text("time") : "");
            point(points.get(i), segment);
        }
    }

    private static void point(XmlElement point, EntryBuilder segment) {
        List<XmlElement> terms = point.children().stream()
                .filter(child -> child.name().matches("keywords|subjects"))
                .toList();
        terms.forEach(list ->
                TextFolding.split(list.text(), SEPARATOR).forEach(term -> segment.read(list.name(), "subject", term)));
        POINT.read(
                point,
                Stream.concat(terms.stream(), point.all("time").stream().limit(1))
                        .toList(),
                segment);
        XmlRecordReader.Envelope.NONE.finish(segment, POINT_STATED);
    }
}
