package org.sonoteca.repository.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.rdf.StoredForm;
import org.sonoteca.repository.media.Fixity;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Puts a backup's masters into the archive's own storage, and never anywhere else. */
final class RestoredMasters {
    private RestoredMasters() {}

    /** Returns where each master is now, by where it was. One that still lies in its place, unchanged, is left there. */
    static Map<String, String> copy(Bag bag, Path storage) {
        Map<String, String> places = new HashMap<>();
        if (bag.has(Bag.MASTERS)) {
            Tables.forEachLine(bag.file(Bag.MASTERS), line -> {
                String source = line.get("source").getAsString();
                Path copy = bag.file(line.get("file").getAsString());
                places.put(
                        source,
                        Uncheck.get(() -> place(
                                source,
                                copy,
                                storage.toAbsolutePath().normalize().resolve("media"))));
            });
        }
        return places;
    }

    private static String place(String source, Path copy, Path folder) throws IOException {
        Optional<Path> original = Fixity.readable(source);
        // One that was copied in belongs to the old data folder, which is about to be thrown away.
        Optional<String> ownName = Fixity.inName(source);
        if (ownName.isEmpty() && original.isPresent() && Files.mismatch(original.get(), copy) < 0) {
            return source;
        }
        Path target = Files.createDirectories(folder).resolve(ownName.orElse(String.valueOf(copy.getFileName())));
        if (Files.notExists(target) || Files.mismatch(target, copy) >= 0) {
            Path partial = Files.copy(copy, folder.resolve("partial-restore"), StandardCopyOption.REPLACE_EXISTING);
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        }
        return target.toString();
    }

    /** Every revision gets the new paths, so that an old one that is restored finds its file. */
    static void rename(Map<String, String> places, Sql sql) {
        places.forEach((was, now) -> {
            if (was.equals(now)) {
                return;
            }
            for (String id : sql.texts("SELECT id FROM media_use WHERE source = ?", was)) {
                sql.update("UPDATE offering SET source = ? WHERE id = ? AND source = ?", now, id, was);
                for (long revision :
                        sql.list("SELECT revision FROM revision WHERE id = ?", row -> row.getLong(1), id)) {
                    rename(id, revision, was, now, sql);
                }
            }
            for (String table : List.of("media_use", "media_file", "fixity")) {
                sql.update("UPDATE OR REPLACE " + table + " SET source = ? WHERE source = ?", now, was);
            }
        });
    }

    private static void rename(String id, long revision, String was, String now, Sql sql) {
        Description record = StoredForm.unpack(sql.first(
                        "SELECT graph FROM revision WHERE id = ? AND revision = ?",
                        row -> row.getBytes(1),
                        id,
                        revision)
                .orElseThrow());
        List<Value> files = record.all(Fields.MEDIA).stream()
                .map(file -> file.text().equals(was) ? new Value(now, file.language(), file.reading()) : file)
                .toList();
        sql.update(
                "UPDATE revision SET graph = ? WHERE id = ? AND revision = ?",
                StoredForm.pack(record.with(Fields.MEDIA, files)),
                id,
                revision);
    }
}
