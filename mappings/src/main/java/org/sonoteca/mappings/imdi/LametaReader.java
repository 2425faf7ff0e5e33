package org.sonoteca.mappings.imdi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.MediaCellResolver;
import org.sonoteca.mappings.input.Placeholders;
import org.sonoteca.mappings.input.RecordingNames;
import org.sonoteca.mappings.xml.Crosswalk;
import org.sonoteca.mappings.xml.PathTable;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.mappings.xml.XmlStream;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** A session of lameta or SayMore as an item with the recordings in its folder, and their project as a collection. */
public record LametaReader(MediaCellResolver media) implements CatalogueFormatReader {

    private static final PathTable TABLE = new PathTable(
            LametaReader.class, "lameta.txt", text -> text.matches("|unspecified"), Optional.of(Pattern.compile(";")));
    private static final Set<FieldColumn> STATED = TABLE.stated("level", "part_of");

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        String root = XmlStream.firstTags(source).stream()
                .findFirst()
                .map(XmlElement::name)
                .orElse("");
        boolean isProject = root.equals("Project") && source.name().endsWith(".sprj");
        if (!isProject && !(root.equals("Session") && source.name().endsWith(".session"))) {
            return Optional.empty();
        }
        Path folder = source.path().toAbsolutePath().resolveSibling("");
        List<String> recordings = isProject ? List.of() : names(folder, RecordingNames::isRecording);
        // A session lies in Sessions/ID/ inside its project's folder.
        List<String> projects = isProject || folder.getNameCount() < 2
                ? List.of()
                : names(folder.resolve("../..").normalize(), name -> name.endsWith(".sprj"));
        XmlStream.forEach(source, name -> name.getLocalPart().equals(root), record -> {
            EntryBuilder draft = new EntryBuilder(source.at(record.line()), entrySink);
            List<XmlElement> done = new ArrayList<>(people(record, draft));
            // These list the choices that the project's sessions have, and restrict nothing themselves.
            record.children().stream()
                    .filter(child -> child.name().matches("AccessProtocol|customAccessChoices"))
                    .forEach(setting -> {
                        draft.keep("Setting", setting.text());
                        done.add(setting);
                    });
            TABLE.read(record, done, draft);
            if (!draft.has(Fields.CODE)) {
                draft.read("", "code", FilenameUtils.getBaseName(source.name()));
            }
            draft.read("", "level", isProject ? "collection" : "item");
            projects.forEach(project -> draft.read("", "part_of", FilenameUtils.getBaseName(project)));
            recordings.forEach(name -> media.attachIfThere(source, name, draft));
            XmlRecordReader.Envelope.NONE.finish(draft, STATED);
        });
        return Optional.of("lameta");
    }

    private static List<String> names(Path folder, Predicate<String> such) throws IOException {
        if (!Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(such)
                    .sorted()
                    .toList();
        }
    }

    /** Returns the elements that it has read. Older files list the names alone. */
    private static List<XmlElement> people(XmlElement session, EntryBuilder draft) {
        List<XmlElement> contributors = session.all("contributions").stream()
                .flatMap(list -> list.all("contributor").stream())
                .toList();
        contributors.forEach(person -> Crosswalk.addName(
                draft,
                "contributor",
                Fields.get("contributor"),
                person.text("name"),
                Stream.of(person.text("role"))
                        .filter(role -> !Placeholders.isOne(role))
                        .toList()));
        TextFolding.split(session.text("participants"), Pattern.compile(";")).stream()
                .filter(name -> contributors.stream()
                        .noneMatch(person -> person.text("name").equals(name)))
                .forEach(name -> draft.read("participants", "participant", name));
        return Stream.concat(
                        session.all("participants").stream().limit(1),
                        contributors.stream()
                                .filter(person -> !person.text("name").isEmpty())
                                .flatMap(person ->
                                        Stream.of("name", "role").flatMap(name -> person.first(name).stream())))
                .toList();
    }
}
