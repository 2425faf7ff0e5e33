package org.sonoteca.repository.media;

import static java.util.stream.Collectors.toMap;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.ClosedPassage;
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.catalogue.files.FilePresentation;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Which record names which file, within one transaction. */
public record MediaReferenceTable(Sql sql) {

    public void forget(String id) {
        sql.update("DELETE FROM media_use WHERE id = ?", id);
    }

    /** Whether a record names the file, or once did. */
    public boolean isKnown(String source) {
        return sql.number("SELECT count(*) FROM media_file WHERE source = ?", source) > 0;
    }

    /** Queues the record's new files, and those that had failed. */
    public void note(String id, Description record) {
        for (String source : record.texts(Fields.MEDIA)) {
            sql.update("INSERT INTO media_use (id, source) VALUES (?, ?) ON CONFLICT DO NOTHING", id, source);
            sql.update("""
                    INSERT INTO media_file (source, state) VALUES (?, ?)
                    ON CONFLICT (source) DO UPDATE SET state = excluded.state, attempts = 0 WHERE media_file.state = 'failed'""", source, (MediaFile.isRemote(source) ? JobState.IDLE : JobState.WAITING).word());
        }
    }

    /**
     * The record's files in their order. One that has failed stays, without a type. A URL stays even then, since its host may be back.
     *
     * @param passages what is withheld from the audience, who also gets no closed file; empty for those who get everything
     */
    public List<MediaFile> of(Description record, RecordingLayout layout, Optional<List<ClosedPassage>> passages) {
        List<MediaFile> files = new ArrayList<>();
        for (RecordFile file : layout.files()) {
            Access access = passages.isPresent() ? layout.accessOf(file) : Access.OPEN;
            if (access == Access.CLOSED) {
                continue;
            }
            // A ready-made copy stands in for a master that cannot be read.
            MediaFile whole = layout.versionsOf(file).stream()
                    .map(version -> find(
                            file,
                            version,
                            CopyRecipe.plain(version.path()),
                            FilePresentation.of(file, layout, true, List.of())))
                    .min(Comparator.comparing(version -> version.type().isEmpty()))
                    .orElseThrow();
            RecordFile used = layout.versionsOf(file).stream()
                    .filter(version -> version.path().equals(whole.source()))
                    .findFirst()
                    .orElse(file);
            MediaFile.Kind kind = whole.type().isEmpty() ? file.kind() : whole.kind();
            List<ClosedPassage> closed = passages.filter(
                            any -> access == Access.OPEN && (kind.plays() || kind == MediaFile.Kind.TRANSCRIPT))
                    .orElse(List.of());
            List<TimeSpan> withheld = closed.isEmpty() ? List.of() : withheld(layout, file, kind, closed);
            CopyRecipe recipe = CopyRecipe.of(used, kind, withheld, record);
            FilePresentation about = FilePresentation.of(file, layout, access == Access.OPEN, withheld);
            files.add(
                    recipe.isPlain() || whole.type().isEmpty()
                            ? new MediaFile(file.number(), recipe.key(), whole.type(), whole.facts(), about, recipe)
                            : find(file, used, recipe, about));
        }
        return files.stream()
                .sorted(Comparator.comparing(file -> file.about().order()))
                .toList();
    }

    /** @param kind what the file turned out to be */
    private List<TimeSpan> withheld(
            RecordingLayout layout, RecordFile file, MediaFile.Kind kind, List<ClosedPassage> passages) {
        // Nothing says which recording such a file belongs to.
        boolean isUnexpected = kind.plays() ? !file.kind().plays() : kind != file.kind();
        // If the first recording cannot be read, a passage that names none may have been timed on the first that can.
        boolean isFirstPlayed = layout.recordings().stream()
                .filter(master -> !isUnreadable(layout, master))
                .findFirst()
                .equals(layout.recordingOf(file));
        return TimeSpan.union(passages.stream()
                .filter(passage -> isUnexpected
                        || layout.fallsOn(passage, file)
                        || (isFirstPlayed && passage.recording().isEmpty()))
                .map(ClosedPassage::span));
    }

    private boolean isUnreadable(RecordingLayout layout, RecordFile file) {
        return layout.versionsOf(file).stream()
                .allMatch(version -> typeOf(version, version.path()).isEmpty());
    }

    private MediaFile find(RecordFile file, RecordFile used, CopyRecipe recipe, FilePresentation about) {
        String key = recipe.key();
        return new MediaFile(file.number(), key, typeOf(used, key), Map.of(), about, recipe)
                .withFacts(facts(sql.text("SELECT facts || findings FROM media_file WHERE source = ?", key)
                        .orElse("")));
    }

    private String typeOf(RecordFile file, String key) {
        if (MediaFile.isRemote(file.path())) {
            return MediaFile.likelyType(file.path());
        }
        return sql.first(
                        "SELECT facts, problem FROM media_file WHERE source = ?",
                        row -> facts(row.getString(1))
                                .getOrDefault(
                                        MediaFile.TYPE,
                                        row.getString(2).isEmpty()
                                                ? file.source().reading()
                                                : ""),
                        key)
                .orElse(file.source().reading());
    }

    /** Queues an edited copy, unless it is known. That of a remote recording waits for its first listener. */
    public int noteEdited(CopyRecipe recipe) {
        return recipe.isPlain()
                ? 0
                : sql.update(
                        "INSERT INTO media_file (source, state, master, recipe) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        recipe.key(),
                        (MediaFile.isRemote(recipe.master()) ? JobState.IDLE : JobState.WAITING).word(),
                        recipe.master(),
                        new Gson().toJson(recipe));
    }

    public static Map<String, String> facts(String stored) {
        return stored.isEmpty()
                ? Map.of()
                : stored.lines().map(line -> line.split("=", 2)).collect(toMap(pair -> pair[0], pair -> pair[1]));
    }
}
