package org.sonoteca.repository.bagit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.sql.Sql;

/** The backup that is made before a database is migrated. */
public final class UpgradeSnapshot {

    private UpgradeSnapshot() {}

    /** Keeps the database as it is before an upgrade, in a form that the release that wrote it restores. */
    public static void write(Sql sql, Path folder) {
        Instant now = Instant.now();
        Path destination = folder.resolve("before-upgrade-"
                + now.truncatedTo(ChronoUnit.SECONDS).toString().replace(":", ""));
        try (BagWriter bag = new BagWriter(destination)) {
            TableDump.write(sql, bag);
            BackupLayout.addOwnFiles(folder, List.of(folder.resolve("sonoteca.yml"), folder.resolve("pages")), bag);
            BackupLayout.finish(bag, sql.format(), now);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        LoggerFactory.getLogger(UpgradeSnapshot.class)
                .warn("The database is being upgraded. Its old state is kept in {}.", destination);
    }
}
