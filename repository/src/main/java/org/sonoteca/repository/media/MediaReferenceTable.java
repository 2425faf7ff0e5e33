package org.sonoteca.repository.media;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.MediaFile;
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

    /** A URL that may not be fetched is left out. One that has failed stays, since its host may be back at any time. */
    public List<MediaFile> of(Description record, MediaHosts hosts) {
        List<MediaFile> files = new ArrayList<>();
        List<Value> named = record.all(Fields.MEDIA);
        for (int i = 0; i < named.size(); i++) {
            String source = named.get(i).text();
            boolean remote = MediaFile.isRemote(source);
            String likely = remote && hosts.allowed(source).isPresent() ? MediaFile.likelyType(source) : "";
            if (!remote || !likely.isEmpty()) {
                Map<String, String> facts =
                        facts(sql.text("SELECT facts || findings FROM media_file WHERE source = ?", source)
                                .orElse(""));
                String expected = remote
                        ? likely
                        : sql.number("SELECT problem <> '' FROM media_file WHERE source = ?", source) == 1
                                ? ""
                                : named.get(i).reading();
                files.add(new MediaFile(i + 1, source, facts.getOrDefault(MediaFile.TYPE, expected), facts));
            }
        }
        return files;
    }

    public static Map<String, String> facts(String stored) {
        return stored.isEmpty()
                ? Map.of()
                : stored.lines().map(line -> line.split("=", 2)).collect(toMap(pair -> pair[0], pair -> pair[1]));
    }
}
