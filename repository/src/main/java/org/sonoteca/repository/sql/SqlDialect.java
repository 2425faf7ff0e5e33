package org.sonoteca.repository.sql;

import com.zaxxer.hikari.HikariConfig;
import java.io.IOException;
import java.nio.channels.Channel;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.sonoteca.repository.errors.StorageException;

/** What differs between the two databases. */
sealed interface SqlDialect permits Sqlite, Postgresql {

    /** What a transaction is for. */
    enum Mode {
        READ,
        /** Waits a while for the writer before it. */
        WRITE,
        WRITE_IF_FREE,
        /** As {@link #WRITE}, and asks a long change to give way. */
        WRITE_URGENTLY,
        /** For rows outside the ledger and the publication. It never waits, and PostgreSQL lets it run beside any writer. */
        WRITE_BESIDE
    }

    /** Creates or migrates the database, and returns the settings of a pool for it. */
    HikariConfig open(Migrations migrations);

    /** Returns false if another writer is at work. No transaction has then begun. */
    boolean begin(Connection connection, Mode mode) throws SQLException;

    /** Whether a writer of that priority, or a higher one, waits for the write transaction on this connection. */
    boolean isAwaited(Sql writing, WritePriority priority);

    void end(Connection connection, boolean commit) throws SQLException;

    /** Statements on a connection from the pool. */
    Sql statements(Connection connection) throws SQLException;

    /** Empty if another holds it. It is also released when this process dies. */
    Optional<Channel> tryLock(String name) throws IOException, SQLException;

    static StorageException unopened(String where, Exception cause) {
        return new StorageException(
                where
                        + " cannot be opened. Check that it is Sonoteca's database, and that its disk has room and can be written to.",
                cause);
    }

    static void run(Connection connection, String command) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(command);
        }
    }
}
