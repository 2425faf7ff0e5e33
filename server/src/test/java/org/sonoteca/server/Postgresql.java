package org.sonoteca.server;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real PostgreSQL. As an extension, it gives each {@link TestArchive} of a test class a database of its own. */
public final class Postgresql implements BeforeAllCallback, AfterAllCallback {
    private static EmbeddedPostgres server;
    private static int databases;
    private static volatile boolean inUse;

    /** The JDBC URL of an empty database. */
    public static synchronized String database(String options) throws IOException {
        if (server == null) {
            server = EmbeddedPostgres.builder()
                    .setPGStartupWait(Duration.ofMinutes(1))
                    .setLocaleConfig("locale", "C")
                    .start();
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
