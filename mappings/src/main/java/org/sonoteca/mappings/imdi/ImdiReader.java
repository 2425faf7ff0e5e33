package org.sonoteca.mappings.imdi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.MediaCellResolver;
import org.sonoteca.mappings.input.Placeholders;
import org.sonoteca.mappings.input.ResourceTypeWords;
import org.sonoteca.mappings.xml.Crosswalk;
import org.sonoteca.mappings.xml.PathTable;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.mappings.xml.XmlStream;
import org.sonoteca.vocabularies.Fields;

/** An IMDI session as an item, and a corpus as a collection. Of an actor, only the short name and the role are public. */
public record ImdiReader(MediaCellResolver media) implements CatalogueFormatReader {

    private static final PathTable TABLE = new PathTable(
            ImdiReader.class, "imdi.txt", text -> text.matches("|Unspecified|ISO639(-\\d)?:und"), Optional.empty());
    private static final Set<FieldColumn> STATED = TABLE.stated("level");

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        if (XmlStream.firstTags(source).stream().noneMatch(tag -> tag.name().equals("METATRANSCRIPT"))) {
            return Optional.empty();
        }
        XmlStream.forEach(
                source,
                name -> name.getLocalPart().matches("Session|Corpus|Catalogue"),
                session -> read(session, source, new EntryBuilder(source.at(session.line()), entrySink)));
        return Optional.of("IMDI");
    }

    private void read(XmlElement session, InputFile source, EntryBuilder draft) {
        List<XmlElement> done = new ArrayList<>();
        draft.read("", "level", session.name().equals("Session") ? "item" : "collection");
        for (XmlElement element : session.descendants().toList()) {
            switch (element.name()) {
                case "Actor" -> {
                    if (!element.text("Anonymized").equalsIgnoreCase("true")
                            && !element.text("Name").equals("Unspecified")) {
                        Crosswalk.addName(
                                draft,
                                "Actor",
                                Fields.get("contributor"),
                                element.text("Name"),
                                Stream.of(element.text("Role").split("[,/]"))
                                        .map(String::strip)
                                        .filter(role -> !Placeholders.isOne(role))
                                        .toList());
                    }
                }
                case "MediaFile" -> {
                    media.attachIfThere(source, element.text("ResourceLink"), draft);
                    element.first("ResourceLink").ifPresent(done::add);
                    ResourceTypeWords.read(
                            "Type", element.text("Type").replaceFirst("(?i)^(?!audio|video).*", ""), draft);
                }
                // Under this name, the screening reads it as a statement about access.
                case "Availability" -> {
                    draft.keep("Access", element.text().strip().equals("Unspecified") ? "" : element.text());
                    done.add(element);
                }
                // It says whether names were taken out, and not that anything is withheld.
                case "Anonymized" -> {
                    draft.keep("Names replaced", element.text());
                    done.add(element);
                }
                default -> {}
            }
        }
        TABLE.read(session, done, draft);
        if (!draft.has(Fields.TITLE)) {
            draft.read("Name", "title", session.text("Name"));
        }
        XmlRecordReader.Envelope.NONE.finish(draft, STATED);
    }
}
