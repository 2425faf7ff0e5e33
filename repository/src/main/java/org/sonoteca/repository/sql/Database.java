package org.sonoteca.repository.sql;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.sonoteca.repository.errors.StorageException;

/** A database that several processes share. One writes at a time, and readers never wait for it. */
public final class Database implements AutoCloseable {
    /** The number of the last migration. */
    public static final int FORMAT = 9;

    private static final int TIMEOUT_SECONDS = 30;

    /** How often a long transaction asks whether another writer waits. */
    private static final Duration LOOK_UP = Duration.ofMillis(200);

    /** Long enough for a waiting writer to take its turn. */
    private static final Duration STEP_ASIDE = Duration.ofMillis(300);

    /** Waiting writers hold connections. They may not take them all, since readers need some, and so does the writer at work. */
    private final Map<WritePriority, Semaphore> writers =
            Map.of(WritePriority.ORDINARY, new Semaphore(3, true), WritePriority.URGENT, new Semaphore(3, true));

    private final SqlDialect engine;
    private final HikariDataSource pool;

    /** Creates or migrates a SQLite file. */
    public Database(Path file) {
        this(new Sqlite(file), Migrations.PLAIN);
    }

    /** Creates a SQLite file as an earlier release would have. */
    public static Database inFormat(Path file, int format) {
        return new Database(new Sqlite(file), new Migrations(format, sql -> {}));
    }

    /**
     * @param jdbcUrl empty for the SQLite file
     * @param beforeUpgrade is given a database that holds an older format, before anything in it changes
     */
    public static Database open(Path file, String jdbcUrl, Consumer<Sql> beforeUpgrade) {
        return new Database(
                jdbcUrl.isEmpty() ? new Sqlite(file) : new Postgresql(jdbcUrl), new Migrations(FORMAT, beforeUpgrade));
    }

    private Database(SqlDialect engine, Migrations migrations) {
        this.engine = engine;
        HikariConfig pooling = engine.open(migrations);
        pooling.setMinimumIdle(1);
        pooling.setMaximumPoolSize(12);
        pooling.setConnectionTimeout(1000);
        pooling.setValidationTimeout(900);
        pool = new HikariDataSource(pooling);
    }

    /** The work sees one state of the database. */
    public <T> T read(Function<Sql, T> work) {
        return transaction(SqlDialect.Mode.READ, work, result -> true).orElseThrow();
    }

    /** Waits for other writers for as long as they take. What the work did is on disk when this returns. */
    public <T> T write(Function<Sql, T> work) {
        return write(WritePriority.ORDINARY, work, result -> true);
    }

    /** For a restriction, which no long change may hold up. */
    public <T> T writeUrgently(Function<Sql, T> work) {
        return write(WritePriority.URGENT, work, result -> true);
    }

    /** Undoes the work unless its result is to be kept. */
    public <T> T write(WritePriority priority, Function<Sql, T> work, Predicate<T> keep) {
        SqlDialect.Mode mode =
                priority == WritePriority.URGENT ? SqlDialect.Mode.WRITE_URGENTLY : SqlDialect.Mode.WRITE;
        Semaphore places = requireNonNull(writers.get(priority));
        places.acquireUninterruptibly();
        try {
            Optional<T> result = Optional.empty();
            while (result.isEmpty()) {
                result = transaction(mode, work, keep);
            }
            return result.get();
        } finally {
            places.release();
        }
    }

    /**
     * For work that may take long. If an urgent writer comes, the work is undone, and is run again after it.
     *
     * @param meanwhile runs before each new start
     */
    public <T> T writeInterruptibly(Function<Sql, T> work, Predicate<T> keep, Runnable meanwhile) {
        while (true) {
            try {
                return write(
                        WritePriority.ORDINARY,
                        sql -> {
                            BooleanSupplier isAwaited = awaited(sql, WritePriority.URGENT);
                            sql.checkBeforeEach(() -> {
                                if (isAwaited.getAsBoolean()) {
                                    throw new WriteInterruptedException();
                                }
                            });
                            return work.apply(sql);
                        },
                        keep);
            } catch (WriteInterruptedException e) {
                letUrgentWriterGoFirst();
                meanwhile.run();
            }
        }
    }

    private static final class WriteInterruptedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /**
     * Tells whether a writer of that priority is waiting for this transaction. It is cheap enough to ask at every
     * step.
     */
    public BooleanSupplier awaited(Sql writing, WritePriority priority) {
        AtomicLong next = new AtomicLong(System.nanoTime() + LOOK_UP.toNanos());
        AtomicBoolean isAwaited = new AtomicBoolean();
        return () -> {
            if (!isAwaited.get() && System.nanoTime() - next.get() > 0) {
                next.set(System.nanoTime() + LOOK_UP.toNanos());
                isAwaited.set(engine.isAwaited(writing, priority));
            }
            return isAwaited.get();
        };
    }

    /** SQLite has no queue of writers, so one that began again at once would keep the others out. */
    public void letUrgentWriterGoFirst() {
        try {
            Thread.sleep(STEP_ASIDE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Changes rows that are no part of the ledger or the publication. Empty, at once, if SQLite's one writer is at work. */
    public <T> Optional<T> tryWriteBeside(Function<Sql, T> work) {
        return transaction(SqlDialect.Mode.WRITE_BESIDE, work, result -> true);
    }

    /** Empty, at once, if another writer is at work. */
    public <T> Optional<T> tryWrite(Function<Sql, T> work) {
        return transaction(SqlDialect.Mode.WRITE_IF_FREE, work, result -> true);
    }

    /** For work that only one process may do at a time. Empty if another has the lock. It is held while it is open. */
    public Optional<Channel> tryLock(String name) throws IOException {
        try {
            return engine.tryLock(name);
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }

    private <T> Optional<T> transaction(SqlDialect.Mode mode, Function<Sql, T> work, Predicate<T> keep) {
        try {
            Connection connection = connection();
            try (connection;
                    Sql sql = engine.statements(connection)) {
                return engine.begin(connection, mode)
                        ? Optional.of(complete(connection, () -> work.apply(sql), keep))
                        : Optional.empty();
            }
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }

    /** Waits for a connection if all are in use. Fails at once if the database is down. */
    private Connection connection() throws SQLException {
        for (int second = 1; ; second++) {
            try {
                return pool.getConnection();
            } catch (SQLTransientConnectionException e) {
                if (e.getCause() instanceof SQLException down) {
                    throw down;
                } else if (second == TIMEOUT_SECONDS) {
                    throw e;
                }
            }
        }
    }

    private <T> T complete(Connection connection, Supplier<T> work, Predicate<T> keep) throws SQLException {
        boolean committed = false;
        try {
            T result = work.get();
            engine.end(connection, keep.test(result));
            committed = true;
            return result;
        } finally {
            if (!committed) {
                rollBack(connection);
            }
        }
    }

    private void rollBack(Connection connection) {
        try {
            engine.end(connection, false);
        } catch (SQLException alreadyRolledBack) {
            // After some failures, such as a full disk, the state of the connection is not known.
            pool.evictConnection(connection);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
