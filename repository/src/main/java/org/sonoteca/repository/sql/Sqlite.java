package org.sonoteca.repository.sql;

import com.zaxxer.hikari.HikariConfig;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** A file that the processes of one machine share. */
record Sqlite(Path file) implements Engine {
    private static final int PATIENCE_MILLIS = 5_000;

    @Override
    public HikariConfig open() {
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
        // Flyway has no lock of its own for SQLite.
        synchronized (Sqlite.class) {
            try (FileChannel lock = lockFile("migration")) {
                lock.lock();
                Engine.migrate(source, file.toString(), "migrations");
            } catch (IOException e) {
                throw Engine.unopened(file.toString(), e);
            }
        }
        HikariConfig pooling = new HikariConfig();
        pooling.setDataSource(source);
        return pooling;
    }

    @Override
    public boolean begin(Connection connection, Mode mode) throws SQLException {
        connection.unwrap(SQLiteConnection.class).setBusyTimeout(mode == Mode.WRITE_IF_FREE ? 0 : PATIENCE_MILLIS);
        try {
            Engine.run(connection, mode == Mode.READ ? "BEGIN" : "BEGIN IMMEDIATE");
            return true;
        } catch (SQLException e) {
            if ((e.getErrorCode() & 0xFF) == SQLiteErrorCode.SQLITE_BUSY.code) {
                return false;
            }
            throw e;
        }
    }

    @Override
    public void end(Connection connection, boolean commit) throws SQLException {
        Engine.run(connection, commit ? "COMMIT" : "ROLLBACK");
    }

    @Override
    public Optional<Closeable> tryLock(String name) throws IOException {
        FileChannel channel = lockFile(name);
        boolean taken;
        try {
            taken = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            taken = false;
        }
        if (!taken) {
            channel.close();
        }
        return taken ? Optional.of(channel) : Optional.empty();
    }

    private FileChannel lockFile(String name) throws IOException {
        return FileChannel.open(
                file.resolveSibling(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
}
