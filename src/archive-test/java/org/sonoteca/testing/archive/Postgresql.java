package org.sonoteca.testing.archive;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.sonoteca.testing.Prerequisites;

/** A real PostgreSQL. As an extension, it gives each archive of a test class a database of its own. */
public final class Postgresql implements BeforeAllCallback, AfterAllCallback {
    private static EmbeddedPostgres server;
    private static int databases;
    private static volatile boolean inUse;

    /** The JDBC URL of an empty database. */
    public static synchronized String database(String options) throws IOException {
        if (server == null) {
            EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                    .setPGStartupWait(Duration.ofMinutes(1))
                    .setLocaleConfig("locale", "C")
                    // Debian's folder for sockets belongs to its own server.
                    .setServerConfig("unix_socket_directories", "");
            debiansPrograms()
                    .ifPresent(programs -> builder.setPgBinaryResolver((system, machine) -> linksTo(programs)));
            server = builder.start();
        }
        String name = "archive" + ++databases;
        try (Connection connection = server.getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name + " TEMPLATE template0 " + options);
        } catch (SQLException e) {
            throw new IOException(e);
        }
        return server.getJdbcUrl("postgres", name);
    }

    /** The newest version that Debian's packages have installed. Without one, the build from Maven is used. */
    private static Optional<Path> debiansPrograms() throws IOException {
        Prerequisites.awaitInstallation();
        Path versions = Path.of("/usr/lib/postgresql");
        if (!Files.isDirectory(versions)) {
            return Optional.empty();
        }
        try (Stream<Path> folders = Files.list(versions)) {
            return folders.map(version -> version.resolve("bin"))
                    .filter(programs -> Files.isExecutable(programs.resolve("initdb")))
                    .max(Comparator.naturalOrder());
        }
    }

    /** The library takes its programs only as a compressed tar file, so it is given one with links. */
    private static InputStream linksTo(Path programs) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new XZCompressorOutputStream(bytes))) {
            tar.putArchiveEntry(new TarArchiveEntry("bin/"));
            tar.closeArchiveEntry();
            for (String name : List.of("initdb", "pg_ctl", "postgres")) {
                TarArchiveEntry link = new TarArchiveEntry("bin/" + name, TarConstants.LF_SYMLINK);
                link.setLinkName(programs.resolve(name).toString());
                link.setModTime(0);
                tar.putArchiveEntry(link);
                tar.closeArchiveEntry();
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    public static boolean isInUse() {
        return inUse;
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        inUse = true;
    }

    @Override
    public void afterAll(ExtensionContext context) {
        inUse = false;
    }
}
