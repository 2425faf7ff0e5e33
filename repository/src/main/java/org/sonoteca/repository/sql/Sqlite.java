package org.sonoteca.repository.sql;

import com.zaxxer.hikari.HikariConfig;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.FileUtils;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** A file that the processes of one machine share. */
final class Sqlite implements SqlDialect {

    private static final int PATIENCE_MILLIS = 5_000;

    /** A waiting writer creates its marker file again this often. */
    private static final int TURN_MILLIS = 100;

    /** Negative for kilobytes. A large write that outgrows its cache writes the same pages again and again. */
    private static final int READER_CACHE = -16_000;

    private static final int WRITER_CACHE = -200_000;

    private final Path file;

    /** The driver keeps no statement for use again, and preparing one costs more than running it. */
    private final Map<SQLiteConnection, Map<String, PreparedStatement>> prepared = new ConcurrentHashMap<>();

    private final Set<Connection> enlarged = ConcurrentHashMap.newKeySet();

    Sqlite(Path file) {
        this.file = file;
    }

    @Override
    public HikariConfig open(Migrations migrations) {
        SQLiteConfig config = new SQLiteConfig();

        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout(PATIENCE_MILLIS);
        config.setPageSize(8192);
        config.setCacheSize(READER_CACHE);
        config.setJournalSizeLimit(64 << 20);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toUri().toASCIIString());
        // Flyway has no lock of its own for SQLite.
        synchronized (Sqlite.class) {
            try (FileChannel lock = lockFile("migration")) {
                lock.lock();
                // The journal mode lasts, and settles the page size.
                try (Connection first = source.getConnection()) {
                    SqlDialect.run(first, "PRAGMA journal_mode = WAL");
                }
                migrations.apply(
                        source,
                        file.toString(),
                        Map.of("by_key", "WITHOUT ROWID", "row_number", "INTEGER"),
                        "migrations");
            } catch (IOException | SQLException e) {
                throw SqlDialect.unopened(file.toString(), e);
            }
        }
        HikariConfig pooling = new HikariConfig();
        pooling.setDataSource(source);

        return pooling;
    }

    @Override
    public Sql statements(Connection pooled) throws SQLException {
        SQLiteConnection connection = pooled.unwrap(SQLiteConnection.class);
        if (!prepared.containsKey(connection)) {
            prepared.keySet().removeIf(old -> old.getDatabase().isClosed());
            beginByHand(connection);
        }
        return new Sql(connection, prepared.computeIfAbsent(connection, unused -> new HashMap<>()));
    }

    /** Unless it is told so, the driver tries after every statement whether a transaction is open. */
    static void beginByHand(SQLiteConnection connection) {
        connection.getConnectionConfig().setAutoCommit(false);
    }

    @Override
    public boolean begin(Connection connection, Mode mode) throws SQLException {
        boolean waits = mode == Mode.WRITE || mode == Mode.WRITE_URGENTLY;
        connection
                .unwrap(SQLiteConnection.class)
                .setBusyTimeout(mode == Mode.READ ? PATIENCE_MILLIS : waits ? TURN_MILLIS : 0);
        File sign = sign(mode == Mode.WRITE_URGENTLY ? WritePriority.URGENT : WritePriority.ORDINARY);
        try {
            SqlDialect.run(connection, mode == Mode.READ ? "BEGIN" : "BEGIN IMMEDIATE");
            if (waits) {
                FileUtils.deleteQuietly(sign);
                SqlDialect.run(connection, "PRAGMA cache_size = " + WRITER_CACHE);
                enlarged.add(connection);
            }
            return true;
        } catch (SQLException e) {
            if ((e.getErrorCode() & 0xFF) == SQLiteErrorCode.SQLITE_BUSY.code) {
                if (waits) {
                    leave(sign);
                }
                return false;
            }
            throw e;
        }
    }

    /**
     * The active writer deletes the marker file when it sees it, so the marker of a process that has died is seen only
     * once.
     */
    @Override
    public boolean isAwaited(Sql writing, WritePriority priority) {
        return sign(WritePriority.URGENT).delete()
                || (priority == WritePriority.ORDINARY && sign(priority).delete());
    }

    /**
     * The marker file. SQLite does not tell a writer that another waits, so the waiting writer creates this empty
     * file.
     */
    private File sign(WritePriority priority) {
        return file.resolveSibling("waiting-" + priority.name().toLowerCase(Locale.ROOT) + ".lock")
                .toFile();
    }

    private static void leave(File sign) {
        try {
            Files.write(sign.toPath(), new byte[0]);
        } catch (IOException e) {
            LoggerFactory.getLogger(Sqlite.class).debug("A writer waits without a sign.", e);
        }
    }

    @Override
    public void end(Connection connection, boolean commit) throws SQLException {
        SqlDialect.run(connection, commit ? "COMMIT" : "ROLLBACK");
        if (enlarged.remove(connection)) {
            SqlDialect.run(connection, "PRAGMA cache_size = " + READER_CACHE);
        }
    }

    @Override
    public Optional<Channel> tryLock(String name) throws IOException {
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
