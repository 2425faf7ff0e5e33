package org.sonoteca.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sonoteca.repository.backup.Backup;
import org.sonoteca.repository.sql.Database;

/**
 * Where an archive is kept.
 *
 * @param folder this machine's own
 * @param jdbcUrl that of a PostgreSQL database; empty for the SQLite file in the folder
 * @param media holds the masters that were copied in, and the access copies
 */
public record Home(Path folder, String jdbcUrl, Path media) {

    public static Home in(Path folder) {
        return new Home(folder, "", folder);
    }

    public Database open() throws IOException {
        Files.createDirectories(folder);
        return Database.open(
                folder.toAbsolutePath().resolve(Archive.DATABASE), jdbcUrl, sql -> Backup.beforeUpgrade(sql, folder));
    }

    /** The URL may hold a password. */
    @Override
    public String toString() {
        return folder.toString();
    }
}
