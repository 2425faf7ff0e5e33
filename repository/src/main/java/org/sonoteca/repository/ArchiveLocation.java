package org.sonoteca.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.repository.bagit.UpgradeSnapshot;
import org.sonoteca.repository.sql.Database;

/**
 * Where an archive is kept.
 *
 * @param folder this machine's own
 * @param jdbcUrl that of a PostgreSQL database; empty for the SQLite file in the folder
 * @param media holds the masters that were copied in, and the access copies
 */
public record ArchiveLocation(Path folder, String jdbcUrl, Path media) {

    public static ArchiveLocation in(Path folder) {
        return new ArchiveLocation(folder, "", folder);
    }

    /** Makes a folder that only its owner can open, since it will hold closed records. One that exists is left as it is. */
    public static void createPrivately(Path folder) throws IOException {
        if (Files.notExists(folder)) {
            Files.createDirectories(folder);
            PosixFileAttributeView permissions = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
            if (permissions != null) {
                permissions.setPermissions(PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    /** Where a master lies. The ledger names a master in the archive's own storage by a relative path, so that the folder can move. */
    public String locate(String source) {
        return RecordFile.STORED.matcher(source).matches()
                ? media.toAbsolutePath().normalize().resolve(source).toString()
                : source;
    }

    /** The ledger's name for the file at this absolute path. */
    public String sourceOf(String path) {
        String stored = "media/" + FilenameUtils.getName(path);
        return locate(stored).equals(path) ? stored : path;
    }

    public Database open() throws IOException {
        createPrivately(folder);
        return Database.open(
                folder.toAbsolutePath().resolve(Archive.DATABASE), jdbcUrl, sql -> UpgradeSnapshot.write(sql, folder));
    }

    /** The URL may hold a password. */
    @Override
    public String toString() {
        return folder.toString();
    }
}
