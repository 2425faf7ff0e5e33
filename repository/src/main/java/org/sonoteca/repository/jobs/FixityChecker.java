package org.sonoteca.repository.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/**
 * Checks masters against the SHA-256 that each had when it was first read. A master is only ever read.
 *
 * @param locate gives the absolute path of a master as the ledger names it
 */
public record FixityChecker(Database database, Clock clock, UnaryOperator<String> locate) {
    private static final Pattern COPIED_IN =
            Pattern.compile("(?:.*[/\\\\])?media[/\\\\]([0-9a-f]{64})", Pattern.DOTALL);
    private static final int BATCH = 1000;

    /** @param faults each names a file, what is wrong, and the mend */
    public record CheckResult(long checked, List<String> faults) {}

    /**
     * Checks the masters of current records that have not been checked since then.
     *
     * @param accepted the files whose change was meant, and whose checksum is taken anew
     */
    public CheckResult check(Instant since, Predicate<String> accepted, BooleanSupplier cancelled) {
        List<String> faults = new ArrayList<>();
        long checked = 0;
        for (List<String> due = due("", since); !due.isEmpty(); due = due(due.get(due.size() - 1), since)) {
            for (String source :
                    due.stream().filter(named -> !MediaFile.isRemote(named)).toList()) {
                if (cancelled.getAsBoolean()) {
                    return new CheckResult(checked, faults);
                }
                check(source, accepted.test(locate.apply(source)), cancelled)
                        .ifPresent(fault -> faults.add(locate.apply(source) + " " + fault));
                checked++;
            }
        }
        return new CheckResult(checked, faults);
    }

    private List<String> due(String after, Instant since) {
        return database.read(sql -> sql.texts("""
                SELECT m.source FROM media_file m LEFT JOIN fixity f ON f.source = m.source
                WHERE m.source > ? AND (f.source IS NULL OR f.checked_at < ?)
                AND EXISTS (SELECT 1 FROM media_use u JOIN record r ON r.id = u.id WHERE u.source = m.source AND r.deleted = 0)
                ORDER BY m.source LIMIT ?""", after, since.getEpochSecond(), BATCH));
    }

    private Optional<String> check(String source, boolean accepted, BooleanSupplier cancelled) {
        String known = database.read(
                        sql -> sql.text("SELECT sha256 FROM fixity WHERE source = ? AND sha256 <> ''", source))
                .or(() -> inName(source))
                .orElse("");
        String found;
        try {
            found = sha256(
                    readable(locate.apply(source)).orElseThrow(() -> new NoSuchFileException(source)), cancelled);
        } catch (InterruptedIOException stopping) {
            return Optional.empty();
        } catch (IOException e) {
            return note(
                    source,
                    known,
                    "cannot be read. Check that its disk is there, or put it back from a backup. If it has moved, run sonoteca media --moved with its new folder. [master-missing]");
        }
        return known.isEmpty() || accepted || known.equals(found)
                ? note(source, found, "")
                : note(
                        source,
                        known,
                        "has changed: its SHA-256 was " + known
                                + ". Put it back from a backup, or if the change was meant, run sonoteca verify --accept with its path. [master-changed]");
    }

    private Optional<String> note(String source, String digest, String problem) {
        database.write(sql -> sql.update("""
                INSERT INTO fixity (source, sha256, checked_at, problem) VALUES (?, ?, ?, ?) ON CONFLICT (source)
                DO UPDATE SET sha256 = excluded.sha256, checked_at = excluded.checked_at, problem = excluded.problem""", source, digest, clock.instant().getEpochSecond(), problem));
        return Optional.of(problem).filter(text -> !text.isEmpty());
    }

    /** What the last check of each master of a current record found wrong. */
    public List<String> faults() {
        return database.read(sql -> sql.texts("""
                SELECT f.source || ' ' || f.problem FROM fixity f WHERE f.problem <> ''
                AND EXISTS (SELECT 1 FROM media_use u JOIN record r ON r.id = u.id WHERE u.source = f.source AND r.deleted = 0)
                ORDER BY 1"""));
    }

    /** @param missing the masters that are still not found */
    public record MoveResult(int found, List<String> missing) {}

    /** Looks in the folder for the masters that are no longer where they were, by their checksums, and gives them their new paths. */
    public MoveResult findMoved(Path folder) throws IOException {
        Map<String, String> lost = database.read(FixityChecker::known);
        lost.keySet().removeIf(source -> readable(locate.apply(source)).isPresent());
        Set<String> sizes = new HashSet<>();
        database.read(sql -> sizes.addAll(lost.keySet().stream()
                .filter(source -> !lost.getOrDefault(source, "").isEmpty())
                .map(source -> sql.text("SELECT stamp FROM media_file WHERE source = ?", source)
                        .orElse("")
                        .split(" ")[0])
                .toList()));
        Map<String, List<Path>> byChecksum = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder.toAbsolutePath().normalize())) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(Files::isReadable)
                    .sorted()
                    .toList()) {
                // A master that was never converted has no known size.
                if (sizes.contains("") || sizes.contains(String.valueOf(Files.size(file)))) {
                    byChecksum
                            .computeIfAbsent(sha256(file), digest -> new ArrayList<>())
                            .add(file);
                }
            }
        }
        Map<String, String> places = new HashMap<>();
        lost.forEach((source, digest) -> byChecksum.getOrDefault(digest, List.of()).stream()
                .max(Comparator.comparing(file -> source.endsWith(String.valueOf(file.getFileName()))))
                .ifPresent(file -> places.put(source, file.toString())));
        database.write(sql -> {
            new MasterRelocation(sql).move(source -> places.getOrDefault(source, source));
            return true;
        });
        return new MoveResult(
                places.size(),
                lost.keySet().stream()
                        .filter(source -> !places.containsKey(source))
                        .map(locate)
                        .toList());
    }

    /** Every master that a record names, with its checksum, or "" if none has been taken. */
    public static Map<String, String> known(Sql sql) {
        Map<String, String> known = new TreeMap<>();
        sql.forEach(
                "SELECT u.source, coalesce(f.sha256, '') FROM media_use u LEFT JOIN fixity f ON f.source = u.source",
                row -> Map.entry(row.getString(1), row.getString(2)),
                master -> known.put(master.getKey(), master.getValue()));
        known.keySet().removeIf(MediaFile::isRemote);
        return known;
    }

    /** The checksum by which a master that was copied in is named. */
    public static Optional<String> inName(String source) {
        return Optional.of(COPIED_IN.matcher(source)).filter(Matcher::matches).map(name -> name.group(1));
    }

    public static Optional<Path> readable(String source) {
        try {
            return Optional.of(Path.of(source))
                    .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isReadable(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static String sha256(Path file) throws IOException {
        return sha256(file, () -> false);
    }

    private static String sha256(Path file, BooleanSupplier cancelled) throws IOException {
        MessageDigest digest = Ids.sha256();
        byte[] block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int size = in.read(block); size >= 0; size = in.read(block)) {
                if (cancelled.getAsBoolean()) {
                    throw new InterruptedIOException();
                }
                digest.update(block, 0, size);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
