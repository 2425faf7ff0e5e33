package org.sonoteca.repository.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.bagit.Bag;
import org.sonoteca.repository.bagit.TableDump;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.publishing.LostRecordTombstones;
import org.sonoteca.repository.requests.AccessRequests;
import org.sonoteca.repository.settings.DeskSettings;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/**
 * Makes an archive from a backup. The database gets its final file name only when it is complete, so a restore can be
 * stopped and run again.
 */
public final class BackupRestorer {

    /**
     * @param missing how many copied-in masters were found nowhere
     * @param withdrawn how many later records were given a deleted header
     * @param restrictedSince each thing that the backup has and that was restricted afterwards, in words
     */
    public record Summary(
            long records,
            long masters,
            long missing,
            PublicationSettings publicationSettings,
            Map<String, String> deskSettings,
            long withdrawn,
            List<String> restrictedSince) {}

    private BackupRestorer() {}

    /**
     * Restores the backup.
     *
     * @param home a location that holds no archive. The result is in its SQLite file.
     * @param lost what is left of the archive as it was after the backup
     * @param reopens whether to bring back what was restricted after the backup
     */
    public static Summary run(
            Bag bag, ArchiveLocation home, Optional<ArchiveLocation> lost, boolean reopens, Clock clock)
            throws IOException {

        Path unfinished = Files.createDirectories(home.folder().resolve("unfinished-restore"));
        PathUtils.cleanDirectory(unfinished);
        try {
            Path file = unfinished.toAbsolutePath().resolve(Archive.DATABASE);
            try (Database asItWas = Database.inFormat(file, bag.format())) {
                asItWas.write(sql -> {
                    TableDump.read(bag, sql);
                    return true;
                });
            }
            MasterFileRestorer masters = new MasterFileRestorer(home, lost);
            long copied = masters.copy(bag);
            Summary summary;
            try (Database database = new Database(file)) {
                summary = database.write(sql -> {
                    masters.rename(sql);
                    resume(sql, clock.instant());
                    return Uncheck.get(() -> reconcile(
                            sql,
                            lost,
                            copied,
                            masters.missing(),
                            old -> new PostBackupRestrictions(old, sql, clock.instant(), !reopens)));
                });
            }
            // SQLite would apply the write-ahead log of an earlier database to the new one.
            for (String ending : List.of("-wal", "-shm")) {
                Files.deleteIfExists(home.folder().resolve(Archive.DATABASE + ending));
            }
            Files.move(file, home.folder().resolve(Archive.DATABASE));
            return summary;
        } finally {
            PathUtils.delete(unfinished);
        }
    }

    private static void resume(Sql sql, Instant now) {
        long watermark = sql.number("SELECT watermark FROM archive");
        long restoredAt = Math.max(watermark, now.getEpochSecond()) + 1;
        // A harvest that began before the backup may have gone on after it, and some ask by whole days.
        Instant lostFrom =
                Instant.ofEpochSecond(watermark).truncatedTo(ChronoUnit.DAYS).minus(1, ChronoUnit.DAYS);
        sql.update(
                "INSERT INTO restoration (lost_from, restored_at)" + " VALUES (?, ?)",
                lostFrom.getEpochSecond(),
                restoredAt);
        // Publication numbers will be given again, so each store that follows them must start afresh.
        sql.update(
                "UPDATE archive SET identity = ?, watermark = ?",
                UUID.randomUUID().toString(),
                restoredAt);
        sql.update("DELETE FROM secret WHERE upper(purpose) <> ?", AccountSecrets.Purpose.TOKEN.name());
        // A visitor's link may have been revoked after the backup.
        sql.update("UPDATE access_request SET link = ?", "");
    }

    private static Summary reconcile(
            Sql sql,
            Optional<ArchiveLocation> lost,
            long masters,
            long missing,
            Function<Sql, PostBackupRestrictions> restrictions)
            throws IOException {
        long records = sql.number("SELECT count(*) FROM record WHERE deleted = 0");
        if (lost.isEmpty()) {
            return new Summary(
                    records, masters, missing, PublicationSettings.read(sql), DeskSettings.values(sql), 0, List.of());
        }
        try (Database later = lost.get().open()) {
            return later.read(old -> {
                DeskSettings.carryOverRepositoryId(old, sql);
                if (!PublicationSettings.read(old)
                        .repositoryId()
                        .equals(PublicationSettings.read(sql).repositoryId())) {
                    throw ChangeRefusedException.invalid("restore-other-archive", lost.get());
                }
                long withdrawn = LostRecordTombstones.forLost(old, sql);
                AccessRequests.carryOver(old, sql);
                return new Summary(
                        records,
                        masters,
                        missing,
                        PublicationSettings.read(sql),
                        DeskSettings.values(sql),
                        withdrawn,
                        restrictions.apply(old).carryOver());
            });
        }
    }
}
