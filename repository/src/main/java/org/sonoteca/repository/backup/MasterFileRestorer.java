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
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.bagit.Bag;
import org.sonoteca.repository.bagit.TableDump;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Puts a backup's masters into the archive's own storage, and never anywhere else. */
final class MasterFileRestorer {
    private final Path folder;
    private final Optional<Path> formerFolder;

    /** Where each master is now, by where it was. */
    private final Map<String, String> places = new HashMap<>();

    MasterFileRestorer(ArchiveLocation home, Optional<ArchiveLocation> lost) {
        folder = copiedIn(home);
        formerFolder = lost.map(MasterFileRestorer::copiedIn);
    }

    static Path copiedIn(ArchiveLocation home) {
        return home.media().toAbsolutePath().normalize().resolve("media");
    }

    /** Returns how many the bag has. One that still lies unchanged outside the archive's storage is left there. */
    long copy(Bag bag) {
        if (bag.has(Bag.MASTERS)) {
            TableDump.forEachLine(bag.file(Bag.MASTERS), line -> {
                String source = line.get("source").getAsString();
                Path copy = bag.file(line.get("file").getAsString());
                places.put(
                        source,
                        Uncheck.get(() -> isInPlace(source, copy)
                                ? source
                                : put(copy, FixityChecker.inName(source).orElse(String.valueOf(copy.getFileName())))));
            });
        }
        return places.size();
    }

    /**
     * A master that was copied in lies in the old data folder, which will be deleted, so it does not count as in
     * place.
     */
    private static boolean isInPlace(String source, Path copy) throws IOException {
        Optional<Path> original = FixityChecker.readable(source);
        return FixityChecker.inName(source).isEmpty()
                && original.isPresent()
                && Files.mismatch(original.get(), copy) < 0;
    }

    private String put(Path copy, String name) throws IOException {
        Path target = Files.createDirectories(folder).resolve(name);
        // A file that matches the checksum in its name is right, whatever the backup has.
        if (Files.notExists(target)
                || (Files.mismatch(target, copy) >= 0
                        && !FixityChecker.sha256(target).equals(name))) {
            Path partial = Files.copy(copy, folder.resolve("partial-restore"), StandardCopyOption.REPLACE_EXISTING);
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        }
        return target.toString();
    }

    /** A copied-in master that the bag lacks is fetched from the old storage, or else expected in the new. */
    private String placeOf(String source) {
        FixityChecker.inName(source)
                .filter(name -> !places.containsKey(source))
                .ifPresent(name -> places.put(
                        source,
                        FixityChecker.readable(source)
                                .or(() -> formerFolder.flatMap(former -> FixityChecker.readable(
                                        former.resolve(name).toString())))
                                .map(file -> Uncheck.get(() -> put(file, name)))
                                .orElse(folder.resolve(name).toString())));
        return places.getOrDefault(source, source);
    }

    /** Every revision gets the new paths, so that an old one that is brought back finds its file. */
    void rename(Sql sql) {
        for (long row : sql.list(
                "SELECT rowid FROM revision WHERE instr(graph, CAST(? AS BLOB)) > 0",
                found -> found.getLong(1),
                "<" + Fields.MEDIA.name() + ">")) {
            Description record = DescriptionCodec.unpack(
                    sql.first("SELECT graph FROM revision WHERE rowid = ?", found -> found.getBytes(1), row)
                            .orElseThrow());
            List<Value> files = record.all(Fields.MEDIA).stream()
                    .map(file -> new Value(placeOf(file.text()), file.language(), file.reading()))
                    .toList();
            if (!files.equals(record.all(Fields.MEDIA))) {
                sql.update(
                        "UPDATE revision SET graph = ? WHERE rowid = ?",
                        DescriptionCodec.pack(record.with(Fields.MEDIA, files)),
                        row);
            }
        }
        places.forEach((was, now) -> {
            sql.update(
                    "UPDATE offering SET source = ? WHERE source = ? AND id IN (SELECT id FROM media_use WHERE source = ?)",
                    now,
                    was,
                    was);
            for (String table : List.of("media_use", "media_file", "fixity")) {
                sql.update("UPDATE OR REPLACE " + table + " SET source = ? WHERE source = ?", now, was);
            }
        });
    }

    long missing() {
        return places.values().stream()
                .filter(place -> FixityChecker.readable(place).isEmpty())
                .count();
    }
}
