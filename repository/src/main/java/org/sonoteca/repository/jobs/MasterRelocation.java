package org.sonoteca.repository.jobs;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Gives masters other paths, in every revision, so that an old revision that is brought back finds its file too. */
public record MasterRelocation(Sql sql) {

    private static final Pattern IN_A_STORAGE =
            Pattern.compile("(?s).+[/\\\\]media[/\\\\]([0-9a-f]{64}|[0-9a-f]{16}-[^/\\\\]*)");

    /**
     * Makes the absolute paths of the masters that an earlier release copied in relative. The archive may have moved since.
     *
     * @param locate gives the absolute path for a relative one
     */
    public void makeStoredPathsRelative(UnaryOperator<String> locate) {
        move(source -> {
            Matcher name = IN_A_STORAGE.matcher(source);
            if (MediaFile.isRemote(source) || !name.matches()) {
                return source;
            }
            String stored = "media/" + name.group(1);
            // A path that still leads into another archive's storage is left alone.
            return new File(locate.apply(stored)).isFile() || (!stored.contains("-") && !new File(source).isFile())
                    ? stored
                    : source;
        });
    }

    /** @param place gives the new path for an old one, or else the old one */
    public void move(UnaryOperator<String> place) {
        Map<String, String> places = new HashMap<>();
        List<Map.Entry<String, Integer>> revisions = new ArrayList<>();
        sql.forEach(
                "SELECT id, revision, graph FROM revision",
                row -> {
                    byte[] graph = row.getBytes(3);
                    boolean moves =
                            new String(graph, StandardCharsets.UTF_8).contains("<> <" + Fields.MEDIA.name() + ">")
                                    && DescriptionCodec.unpack(graph).texts(Fields.MEDIA).stream()
                                                    .filter(source -> !places.computeIfAbsent(source, place)
                                                            .equals(source))
                                                    .toList()
                                                    .size()
                                            > 0;
                    return moves
                            ? List.of(Map.entry(row.getString(1), row.getInt(2)))
                            : List.<Map.Entry<String, Integer>>of();
                },
                revisions::addAll);
        for (Map.Entry<String, Integer> revision : revisions) {
            Description record = DescriptionCodec.unpack(sql.first(
                            "SELECT graph FROM revision WHERE id = ? AND revision = ?",
                            row -> row.getBytes(1),
                            revision.getKey(),
                            revision.getValue())
                    .orElseThrow());
            FileList moved = FileList.of(record)
                    .map(file -> new RecordFile(
                            file.number(),
                            new Value(
                                    places.getOrDefault(file.path(), file.path()),
                                    "",
                                    file.source().reading()),
                            file.details()));
            sql.update(
                    "UPDATE revision SET graph = ? WHERE id = ? AND revision = ?",
                    DescriptionCodec.pack(moved.applyTo(record)),
                    revision.getKey(),
                    revision.getValue());
            new PublicationQueue(sql).add(revision.getKey());
        }
        places.forEach((was, now) -> {
            if (!was.equals(now)) {
                rename(was, now);
            }
        });
    }

    private void rename(String was, String now) {
        sql.update(
                "UPDATE offering SET source = ? WHERE source = ? AND id IN (SELECT id FROM media_use WHERE source = ?)",
                now,
                was,
                was);
        sql.update(
                "INSERT INTO media_use (id, source) SELECT id, ? FROM media_use WHERE source = ? ON CONFLICT DO NOTHING",
                now,
                was);
        for (String table : List.of("media_file", "fixity")) {
            sql.update(
                    "UPDATE " + table + " SET source = ? WHERE source = ? AND NOT EXISTS (SELECT 1 FROM " + table
                            + " WHERE source = ?)",
                    now,
                    was,
                    now);
        }
        List.of("media_use", "fixity").forEach(table -> sql.update("DELETE FROM " + table + " WHERE source = ?", was));
        sql.update("UPDATE media_file SET state = 'waiting', attempts = 0 WHERE source = ? AND state = 'failed'", now);
        sql.update("UPDATE fixity SET problem = '', checked_at = 0 WHERE source = ? AND problem <> ''", now);
    }
}
