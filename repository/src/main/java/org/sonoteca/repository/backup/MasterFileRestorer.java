package org.sonoteca.repository.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.bagit.Bag;
import org.sonoteca.repository.bagit.TableDump;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.jobs.MasterRelocation;
import org.sonoteca.repository.sql.Sql;

/** Puts a backup's masters into the archive's own storage, and never anywhere else. */
final class MasterFileRestorer {
    private final ArchiveLocation home;
    private final Path folder;
    private final List<Path> formerFolders = new ArrayList<>();

    /** Where each master is now, by where it was. */
    private final Map<String, String> places = new HashMap<>();

    MasterFileRestorer(ArchiveLocation home, Optional<ArchiveLocation> lost) {
        this.home = home;
        folder = copiedIn(home);
        lost.map(MasterFileRestorer::copiedIn).ifPresent(formerFolders::add);
    }

    static Path copiedIn(ArchiveLocation home) {
        return home.media().toAbsolutePath().normalize().resolve("media");
    }

    /** Returns how many the bag has. One that still lies unchanged outside the archive's storage is left there. */
    long copy(Bag bag) throws IOException {
        if (bag.has(Bag.STORAGE)) {
            formerFolders.add(Path.of(Files.readString(bag.file(Bag.STORAGE))));
        }
        if (bag.has(Bag.MASTERS)) {
            TableDump.forEachLine(bag.file(Bag.MASTERS), line -> {
                String source = line.get("source").getAsString();
                Path copy = bag.file(line.get("file").getAsString());
                places.put(
                        source,
                        Uncheck.get(() -> isInPlace(source, copy)
                                ? source
                                : put(copy, storedName(source).orElse(String.valueOf(copy.getFileName())))));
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
        return storedName(source).isEmpty() && original.isPresent() && Files.mismatch(original.get(), copy) < 0;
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
        return "media/" + name;
    }

    /** A copied-in master that the bag lacks is fetched from the old storage, or else expected in the new. */
    private String placeOf(String source) {
        storedName(source)
                .filter(name -> !places.containsKey(source))
                .ifPresent(name -> places.put(
                        source,
                        FixityChecker.readable(source)
                                .or(() -> formerFolders.stream()
                                        .flatMap(former ->
                                                FixityChecker.readable(
                                                        former.resolve(name).toString())
                                                        .stream())
                                        .findFirst())
                                .map(file -> Uncheck.get(() -> put(file, name)))
                                .orElse("media/" + name)));
        return places.getOrDefault(source, source);
    }

    /** The name of a master that lay in the storage of the archive that was backed up. */
    private static Optional<String> storedName(String source) {
        return RecordFile.STORED.matcher(source).matches()
                ? Optional.of(FilenameUtils.getName(source))
                : FixityChecker.inName(source);
    }

    void rename(Sql sql) {
        new MasterRelocation(sql).move(this::placeOf);
    }

    long missing() {
        return places.values().stream()
                .filter(place -> FixityChecker.readable(home.locate(place)).isEmpty())
                .count();
    }
}
