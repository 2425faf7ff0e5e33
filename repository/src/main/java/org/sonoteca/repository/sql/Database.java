package org.sonoteca.repository.sql;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** A SQLite file that several processes share. One writes at a time, and readers never wait for it. */
public final class Database implements AutoCloseable {

    private static final int PATIENCE_MILLIS = 5_000;

    private final HikariDataSource pool;

    /** Creates or migrates the file. */
    public Database(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout(PATIENCE_MILLIS);
        config.setCacheSize(-16_000);
        config.setJournalSizeLimit(64 << 20);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toUri().toASCIIString());
        migrate(source, file);
        HikariConfig pooling = new HikariConfig();
        pooling.setDataSource(source);
        pooling.setMinimumIdle(1);
        pooling.setMaximumPoolSize(12);
        pool = new HikariDataSource(pooling);
    }

    /** Flyway has no lock of its own for SQLite. */
    private static synchronized void migrate(SQLiteDataSource source, Path file) {
        try (FileChannel lock = FileChannel.open(
                file.resolveSibling("migration.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:org/sonoteca/repository/migrations")
                    .failOnMissingLocations(true)
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (FlywayValidateException e) {
            throw new StorageFailure(
                    file + " was written by another release of Sonoteca than this one knows. Use the newest release.",
                    e);
        } catch (IOException | FlywayException e) {
            throw new StorageFailure(
                    file
                            + " cannot be opened. Check that it is Sonoteca's database, and that its disk has room and can be written to.",
                    e);
        }
    }

    /** The work sees one state of the database. */
    public <T> T read(Function<Sql, T> work) {
        return transaction("BEGIN", PATIENCE_MILLIS, work).orElseThrow();
    }

    /** Waits for other writers for as long as they take. What the work did is on disk when this returns. */
    public <T> T write(Function<Sql, T> work) {
        Optional<T> result = Optional.empty();
        while (result.isEmpty()) {
            result = transaction("BEGIN IMMEDIATE", PATIENCE_MILLIS, work);
        }
        return result.get();
    }

    /** Empty, at once, if another writer is at work. */
    public <T> Optional<T> tryWrite(Function<Sql, T> work) {
        return transaction("BEGIN IMMEDIATE", 0, work);
    }

    private <T> Optional<T> transaction(String begin, int patience, Function<Sql, T> work) {
        try {
            Connection connection = pool.getConnection();
            try (Sql sql = new Sql(connection)) {
                connection.unwrap(SQLiteConnection.class).setBusyTimeout(patience);
                run(connection, begin);
                return Optional.of(complete(connection, () -> work.apply(sql)));
            }
        } catch (SQLException e) {
            if ((e.getErrorCode() & 0xFF) == SQLiteErrorCode.SQLITE_BUSY.code) {
                return Optional.empty();
            }
            throw new StorageFailure(e);
        }
    }

    private <T> T complete(Connection connection, Supplier<T> work) {
        boolean committed = false;
        try {
            T result = work.get();
            run(connection, "COMMIT");
            committed = true;
            return result;
        } catch (SQLException e) {
            throw new StorageFailure(e);
        } finally {
            if (!committed) {
                rollBack(connection);
            }
        }
    }

    private void rollBack(Connection connection) {
        try {
            run(connection, "ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
            // After some failures, such as a full disk, the state of the connection is not known.
            pool.evictConnection(connection);
        }
    }

    private static void run(Connection connection, String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
