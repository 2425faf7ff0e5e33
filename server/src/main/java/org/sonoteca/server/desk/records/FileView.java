package org.sonoteca.server.desk.records;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.repository.jobs.MediaJobs;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/**
 * A file as the desk shows it: by its name, and never by its path.
 *
 * @param versions the master, and then its ready-made copies
 * @param found empty for a URL that may not be fetched
 * @param problem what its conversion has found wrong; empty if nothing
 */
public record FileView(List<RecordFile> versions, Optional<MediaFile> found, String problem, RecordingLayout layout) {

    static List<FileView> of(Description record, Ledger ledger, MediaJobs jobs) {
        List<RecordFile> all = FileList.of(record).files();
        RecordingLayout layout = new RecordingLayout(all);
        List<MediaFile> known = ledger.files(record, Optional.empty());
        return all.stream()
                .map(layout::versionsOf)
                .distinct()
                .map(versions -> {
                    Optional<MediaFile> found = known.stream()
                            .filter(file -> file.position() == versions.get(0).number())
                            .findFirst();
                    // A message may start with the path.
                    return new FileView(
                            versions,
                            found,
                            found.flatMap(file -> jobs.find(file.source()))
                                    .map(MediaJobs.Job::problem)
                                    .orElse("")
                                    .replaceAll("\\S*[/\\\\]\\S+[/\\\\]\\S+", "…"),
                            layout);
                })
                .toList();
    }

    /** The values of {@code media} as their names, for a record's history. */
    public static String shown(Field field, Value value, Description record) {
        return !field.equals(Fields.MEDIA)
                ? value.text()
                : FileList.of(record).files().stream()
                        .filter(file -> file.source().equals(value))
                        .findFirst()
                        .map(FileView::nameOf)
                        .orElse("");
    }

    /** A file without a name goes by its number and its type. */
    public static String nameOf(RecordFile file) {
        return file.name().isEmpty() ? file.number() + " · " + file.source().reading() : file.name();
    }

    public RecordFile file() {
        return versions.get(0);
    }

    public String name() {
        return versions.stream().map(FileView::nameOf).collect(Collectors.joining(" + "));
    }

    public String get(FileDetail detail) {
        return layout.detail(file(), detail);
    }

    public boolean isTranscript() {
        return file().kind() == MediaFile.Kind.TRANSCRIPT;
    }

    /** Whether its master can be downloaded. */
    public boolean isHere() {
        return !MediaFile.isRemote(file().path())
                && found.filter(file -> !file.type().isEmpty()).isPresent();
    }

    /** All that the transcript has, once it has been read. */
    public List<String> tiers() {
        return Stream.concat(
                        found.stream()
                                .flatMap(file -> Stream.of(file.facts()
                                        .getOrDefault(MediaFile.TIERS, "")
                                        .split(";"))),
                        file().tiers().stream())
                .filter(tier -> !tier.isEmpty())
                .distinct()
                .toList();
    }
}
