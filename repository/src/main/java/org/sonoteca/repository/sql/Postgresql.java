package org.sonoteca.repository.sql;

import com.zaxxer.hikari.HikariConfig;
import java.io.IOException;
import java.nio.channels.Channel;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.postgresql.ds.PGSimpleDataSource;
import org.sonoteca.repository.errors.StorageException;

/**
 * A database that several machines share. As in SQLite, one transaction writes at a time, so publication numbers grow
 * in the order of commits. The URL may hold a password, and is in no message.
 */
final class Postgresql implements SqlDialect {
    /** The first half of each advisory lock's key, which keeps them apart from another program's. */
    private static final int LOCKS = 0x536f6e6f;

    /**
     * The queries are written for SQLite, which follows indexes in nested loops. PostgreSQL would read a whole table that
     * it believes to be empty, and an import fills its tables in one transaction, before any statistics are taken.
     */
    private static final String BY_INDEX =
            "; SET LOCAL enable_seqscan = off; SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off; SET LOCAL jit = off";

    private final PGSimpleDataSource source = new PGSimpleDataSource();

    Postgresql(String url) {
        try {
            source.setUrl(url);
        } catch (IllegalArgumentException e) {
            throw new StorageException(
                    "The database's URL is not understood. Write it as jdbc:postgresql://host/name?user=…&password=… [database-wrong]",
                    new SQLException());
        }
        source.setTcpKeepAlive(true);
        source.setDefaultRowFetchSize(1000);
    }

    @Override
    public HikariConfig open(Migrations migrations) {
        try (Sql sql = new Sql(source.getConnection())) {
            // The queue and the lists rely on the order of bytes.
            if (sql.number("SELECT ('B' < 'a' AND 'z' < '~') AND current_setting('server_encoding') = 'UTF8'") != 1) {
                throw new StorageException(
                        "The PostgreSQL database must sort by bytes, in UTF-8. Make one with createdb --template=template0 --locale=C --encoding=UTF8. [database-wrong]",
                        new SQLException());
            }
        } catch (SQLException e) {
            throw new StorageException(
                    "PostgreSQL cannot be reached: " + e.getMessage()
                            + " Check the setting database. [database-unreachable]",
                    e);
        }
        migrations.apply(
                source,
                "The PostgreSQL database",
                Map.of("by_key", "", "row_number", "BIGINT"),
                "postgresql",
                "migrations");
        HikariConfig pooling = new HikariConfig();
        pooling.setDataSource(source);
        pooling.setAutoCommit(false);
        return pooling;
    }

    @Override
    public boolean begin(Connection connection, Mode mode) throws SQLException {
        // A writer must see what was committed while it waited, so it takes no snapshot before its turn.
        SqlDialect.run(
                connection,
                (mode == Mode.READ
                                ? "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY"
                                : "SET TRANSACTION ISOLATION LEVEL READ COMMITTED")
                        + BY_INDEX);
        if (mode == Mode.WRITE_URGENTLY) {
            SqlDialect.run(connection, "SELECT pg_advisory_xact_lock_shared(" + LOCKS + ", 1)");
        }
        if (mode == Mode.WRITE || mode == Mode.WRITE_URGENTLY) {
            SqlDialect.run(connection, "SELECT pg_advisory_xact_lock(" + LOCKS + ", 0)");
        } else if (mode == Mode.WRITE_IF_FREE && !takes(connection, "SELECT pg_try_advisory_xact_lock(?, ?)", 0)) {
            connection.rollback();
            return false;
        }
        return true;
    }

    /** A writer waits for lock 0, and an urgent one holds lock 1 meanwhile. */
    @Override
    public boolean isAwaited(Sql writing, WritePriority priority) {
        return writing.number("""
        SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND classid::bigint = ? AND objid::bigint = ? AND pid <> pg_backend_pid()
        AND database = (SELECT oid FROM pg_database WHERE datname = current_database())""", LOCKS, priority == WritePriority.URGENT ? 1 : 0) > 0;
    }

    @Override
    public void end(Connection connection, boolean commit) throws SQLException {
        if (commit) {
            connection.commit();
        } else {
            connection.rollback();
        }
    }

    @Override
    public Sql statements(Connection connection) {
        return new Sql(connection);
    }

    @Override
    public Optional<Channel> tryLock(String name) throws SQLException {
        Connection connection = source.getConnection();
        boolean taken = false;
        try {
            taken = takes(connection, "SELECT pg_try_advisory_lock(?, ?)", name.hashCode());
            return taken ? Optional.of(new HeldLock(connection)) : Optional.empty();
        } finally {
            if (!taken) {
                connection.close();
            }
        }
    }

    /** The lock goes with its connection, as when PostgreSQL restarts. */
    private record HeldLock(Connection connection) implements Channel {
        @Override
        public boolean isOpen() {
            try {
                return connection.isValid(10);
            } catch (SQLException e) {
                return false;
            }
        }

        /** Closing alone would release it too, but a moment later. */
        @Override
        public void close() throws IOException {
            try (connection) {
                SqlDialect.run(connection, "SELECT pg_advisory_unlock_all()");
            } catch (SQLException e) {
                throw new IOException(e);
            }
        }
    }

    private static boolean takes(Connection connection, String query, int key) throws SQLException {
        try (PreparedStatement lock = connection.prepareStatement(query)) {
            lock.setInt(1, LOCKS);
            lock.setInt(2, key);
            try (ResultSet answer = lock.executeQuery()) {
                return answer.next() && answer.getBoolean(1);
            }
        }
    }
}
