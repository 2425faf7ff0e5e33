package org.sonoteca.repository;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** Copies an archive from SQLite to PostgreSQL, row for row, so that ids, datestamps and tokens stay as they are. */
public final class PostgresqlMove {
    private PostgresqlMove() {}

    /**
     * Copies every table.
     *
     * @param seal runs when the copy is committed, while the old database is still locked
     * @return false, with nothing copied, if the new database holds an archive with records already
     */
    public static boolean move(ArchiveLocation from, ArchiveLocation to, DoubleConsumer progress, Runnable seal)
            throws IOException {
        try (Database source = from.open();
                Database target = to.open()) {
            return source.write(old -> {
                List<String> tables = old.tables();
                boolean copied = target.write(fresh ->
                        fresh.number("SELECT count(*) FROM record") == 0 && copy(tables, old, fresh, progress));
                if (copied) {
                    seal.run();
                }
                return copied;
            });
        }
    }

    public static boolean holdsRecords(ArchiveLocation home) throws IOException {
        try (Database database = home.open()) {
            return database.read(sql -> sql.number("SELECT count(*) FROM record")) > 0;
        }
    }

    private static boolean copy(List<String> tables, Sql old, Sql fresh, DoubleConsumer progress) {
        double rows = tables.stream()
                .mapToLong(table -> old.number("SELECT count(*) FROM " + table))
                .sum();
        AtomicLong done = new AtomicLong();
        for (String table : tables) {
            int width = (int) old.number("SELECT count(*) FROM pragma_table_info(?)", table);
            String insert = "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(width - 1) + ")";
            fresh.update("DELETE FROM " + table);
            old.forEach(
                    "SELECT * FROM " + table,
                    row -> {
                        @Nullable Object[] cells = new Object[width];
                        for (int i = 0; i < width; i++) {
                            cells[i] = row.getObject(i + 1);
                        }
                        return fresh.update(insert, cells);
                    },
                    inserted -> progress.accept(done.addAndGet(inserted) / rows));
        }
        fresh.update("ANALYZE");
        return true;
    }
}
