package org.sonoteca.repository.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sonoteca.repository.errors.StorageException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/** Statements with parameters, on one connection. */
public final class Sql implements AutoCloseable {

    /** Reads the current row. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> prepared;
    private final boolean closes;
    private Runnable beforeStatement = () -> {};

    /** Closing it closes the connection. */
    Sql(Connection connection) {
        this.connection = connection;
        this.prepared = new HashMap<>();
        this.closes = true;
    }

    /** The connection and the statements outlast it. */
    Sql(Connection connection, Map<String, PreparedStatement> prepared) {
        this.connection = connection;
        this.prepared = prepared;
        this.closes = false;
    }

    /** A database in a temporary file that has no name, and goes when it is closed or the process dies. */
    public static Sql scratch() {
        try {
            SQLiteConfig config = new SQLiteConfig();
            config.setGetGeneratedKeys(false);
            config.setCacheSize(-32_000);
            Connection connection = config.createConnection("jdbc:sqlite:");
            Sqlite.beginByHand(connection.unwrap(SQLiteConnection.class));
            Sql sql = new Sql(connection);
            sql.update("BEGIN");
            return sql;
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }

    /** The check runs before each later statement, and may throw to end the transaction. */
    void checkBeforeEach(Runnable check) {
        beforeStatement = check;
    }

    /** Returns how many rows changed. */
    public int update(String statement, @Nullable Object... parameters) {
        beforeStatement.run();
        try {
            return bind(cached(statement), parameters).executeUpdate();
        } catch (SQLException e) {
            throw failed(statement, e);
        }
    }

    /**
     * Inserts many rows, with few statements.
     *
     * @param row the SQL of one row's values
     * @param cells the parameters of all the rows
     */
    public void insert(String table, String columns, String row, List<Object> cells) {
        int width = (int) row.chars().filter(c -> c == '?').count();
        int at = 0;
        for (int rows : new int[] {50, 1}) {
            String statement = "INSERT INTO " + table + " (" + columns + ") VALUES "
                    + String.join(", ", Collections.nCopies(rows, "(" + row + ")"));
            for (; at + rows * width <= cells.size(); at += rows * width) {
                update(statement, cells.subList(at, at + rows * width).toArray());
            }
        }
    }

    public <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... parameters) {
        beforeStatement.run();
        List<T> found = new ArrayList<>();
        try {
            drain(bind(cached(query), parameters), reader, found::add);
        } catch (SQLException e) {
            throw failed(query, e);
        }
        return found;
    }

    public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... parameters) {
        List<T> found = list(query, reader, parameters);
        return found.isEmpty() ? Optional.empty() : Optional.ofNullable(found.get(0));
    }

    public List<String> texts(String query, @Nullable Object... parameters) {
        return list(query, row -> row.getString(1), parameters);
    }

    /** Empty for no row, or for null. */
    public Optional<String> text(String query, @Nullable Object... parameters) {
        return first(query, row -> row.getString(1), parameters);
    }

    /** Zero for no row, for null, and for false. */
    public long number(String query, @Nullable Object... parameters) {
        return first(
                        query,
                        row -> row.getObject(1) instanceof Boolean flag ? (flag ? 1L : 0L) : row.getLong(1),
                        parameters)
                .orElse(0L);
    }

    /** The archive's tables. In SQLite, they are in the order of their creation, which their references allow. */
    public List<String> tables() {
        try {
            return texts(
                            connection.isWrapperFor(SQLiteConnection.class)
                                    ? "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY rowid"
                                    : "SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1")
                    .stream()
                    .filter(table -> table.matches("(?!flyway)[a-z_]+"))
                    .toList();
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }

    /** The number of the last migration that the database has had. */
    public int format() {
        return (int) number("SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history");
    }

    /** Streams the rows. The action may run other statements. */
    public <T> void forEach(String query, RowReader<T> reader, Consumer<T> action, @Nullable Object... parameters) {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            drain(bind(statement, parameters), reader, action);
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }

    private static <T> void drain(PreparedStatement query, RowReader<T> reader, Consumer<T> action)
            throws SQLException {
        try (ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                action.accept(reader.read(rows));
            }
        }
    }

    /** SQLite's driver may end a statement that has failed. */
    private StorageException failed(String text, SQLException cause) {
        PreparedStatement statement = prepared.remove(text);
        try (statement) {
            return new StorageException(cause);
        } catch (SQLException e) {
            return new StorageException(cause);
        }
    }

    private PreparedStatement cached(String text) throws SQLException {
        PreparedStatement statement = prepared.get(text);
        if (statement == null) {
            statement = connection.prepareStatement(text);
            prepared.put(text, statement);
        }
        return statement;
    }

    private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] parameters)
            throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(
                    i + 1,
                    parameters[i] instanceof Boolean flag
                            ? Integer.valueOf(flag ? 1 : 0)
                            // PostgreSQL's text cannot hold NUL. Such a column is only a key: the value itself is in a
                            // graph.
                            : parameters[i] instanceof String text ? text.replace('\0', '\uFFFD') : parameters[i]);
        }
        return statement;
    }

    @Override
    public void close() {
        if (!closes) {
            return;
        }
        try (connection) {
            for (PreparedStatement statement : prepared.values()) {
                statement.close();
            }
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }
}
