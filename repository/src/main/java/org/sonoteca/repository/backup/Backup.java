package org.sonoteca.repository.backup;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.mappings.rdf.TurtleExport;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.bagit.BackupLayout;
import org.sonoteca.repository.bagit.Bag;
import org.sonoteca.repository.bagit.BagWriter;
import org.sonoteca.repository.bagit.TableDump;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** Writes one state of an archive as a bag, while others go on reading and writing. */
public final class Backup {

    /**
     * @param leftOut how many masters lie in the archive's own storage, and were not asked for
     * @param faults the masters that are missing or have changed
     */
    public record Summary(long records, long masters, long leftOut, List<String> faults) {}

    private Backup() {}

    /** @param own files and folders in the data folder that go with the archive; they need not exist */
    public static Summary write(
            ArchiveLocation home,
            Path destination,
            List<Path> own,
            boolean withMasters,
            Instant now,
            DoubleConsumer progress)
            throws IOException {
        try (Database database = home.open();
                BagWriter bag = new BagWriter(destination)) {
            BackupLayout.addOwnFiles(home.folder(), own, bag);
            // Copying the masters may take hours, so it is done after the read transaction has ended.
            State state = database.read(sql -> Uncheck.get(() -> addDatabase(sql, bag)));
            addEarlierMasters(MasterFileRestorer.copiedIn(home), state.masters);
            List<String> faults = new ArrayList<>();
            long copied = withMasters ? addMasters(home, state.masters, bag, faults, progress) : 0;
            if (!withMasters && state.masters.keySet().stream().anyMatch(RecordFile.STORED.asMatchPredicate())) {
                bag.add(
                        Bag.STORAGE,
                        out -> out.write(
                                MasterFileRestorer.copiedIn(home).toString().getBytes(StandardCharsets.UTF_8)));
            }
            BackupLayout.finish(bag, state.format, now);
            note(database, now);

            return new Summary(
                    state.records,
                    copied,
                    withMasters
                            ? 0
                            : state.masters.keySet().stream()
                                    .filter(RecordFile.STORED.asMatchPredicate())
                                    .count(),
                    faults);
        }
    }

    /**
     * Records the time of the backup. A failure is ignored, since a backup matters most when the archive's own disk is
     * full.
     */
    private static void note(Database database, Instant now) {
        try {
            database.write(sql -> sql.update("INSERT INTO backup (made_at) VALUES (?)", now.getEpochSecond()));
        } catch (StorageException e) {
            LoggerFactory.getLogger(Backup.class)
                    .warn("The backup is whole, but the status page will not show it. {}", e.getMessage());
        }
    }

    /** @param masters each file's known checksum, or "" */
    private record State(int format, long records, Map<String, String> masters) {}

    private static State addDatabase(Sql sql, BagWriter bag) throws IOException {
        TableDump.write(sql, bag);
        Ledger ledger = Ledger.reading(sql);
        bag.add("catalogue.ttl", out -> {
            try (TurtleExport turtle =
                    new TurtleExport(ledger.publicationSettings().base(), out)) {
                ledger.forEach(record -> turtle.write(record.id(), record.description(), ledger::idOf));
            }
        });
        return new State(
                sql.format(), sql.number("SELECT count(*) FROM record WHERE deleted = 0"), FixityChecker.known(sql));
    }

    /** The archive has the only copy of a file that was uploaded and then replaced. */
    private static void addEarlierMasters(Path folder, Map<String, String> masters) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.map(file -> "media/" + file.getFileName())
                        .forEach(file -> FixityChecker.inName(file)
                                .ifPresent(digest -> masters.merge(
                                        file, digest, (known, named) -> known.isEmpty() ? named : known)));
            }
        }
    }

    /** Returns empty if the master cannot be read, as with a bad sector. Throws if the backup cannot be written. */
    private static Optional<String> tryAdd(Path master, String name, BagWriter bag) throws IOException {
        try {
            return Optional.of(bag.add(name, out -> Files.copy(master, out)));
        } catch (IOException failure) {
            try {
                FixityChecker.sha256(master);
            } catch (IOException unreadable) {
                bag.discard(name);
                return Optional.empty();
            }
            throw failure;
        }
    }

    private static long addMasters(
            ArchiveLocation home,
            Map<String, String> masters,
            BagWriter bag,
            List<String> faults,
            DoubleConsumer progress)
            throws IOException {
        List<JsonObject> places = new ArrayList<>();
        for (Map.Entry<String, String> master : masters.entrySet()) {
            String source = master.getKey();
            // A name that any file system takes.
            String name = "masters/" + Ids.digest(source).substring(0, 16) + "-"
                    + source.replaceFirst("(?s).*[/\\\\]", "")
                            .replaceAll("[^\\w.-]", "_")
                            .replaceFirst("^.*(.{100})$", "$1");
            String digest = FixityChecker.readable(home.locate(source))
                    .flatMap(file -> Uncheck.get(() -> tryAdd(file, name, bag)))
                    .orElse("");
            if (digest.isEmpty()) {
                faults.add(home.locate(source)
                        + " cannot be read, and is not in the backup. Check that its disk is there. [master-missing]");
                continue;
            }
            if (!master.getValue().isEmpty() && !master.getValue().equals(digest)) {
                faults.add(
                        home.locate(source)
                                + " has changed, and is in the backup as it is now. Keep the earlier backups, and run sonoteca verify. [master-changed]");
            }
            JsonObject place = new JsonObject();
            place.addProperty("source", source);
            place.addProperty("file", name);
            places.add(place);
            progress.accept(places.size() / (double) masters.size());
        }
        bag.add(Bag.MASTERS, out -> places.forEach(place -> TableDump.writeLine(place, out)));
        return places.size();
    }
}
