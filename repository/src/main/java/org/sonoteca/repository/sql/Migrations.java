package org.sonoteca.repository.sql;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.sonoteca.repository.errors.StorageException;

/**
 * Brings a database to a format.
 *
 * @param beforeUpgrade is given a database that holds an older format, before anything in it changes
 */
record Migrations(int format, Consumer<Sql> beforeUpgrade) {
    static final Migrations PLAIN = new Migrations(Database.FORMAT, sql -> {});

    /**
     * @param where names the database in a message
     * @param placeholders by_key follows a table that is best stored in the order of its key, and row_number is the type
     *     of a 64-bit key that does the same
     */
    void apply(DataSource source, String where, Map<String, String> placeholders, String... folders) {
        if (isCurrent(source)) {
            return;
        }
        try {
            Flyway.configure()
                    .dataSource(source)
                    .locations(Stream.of(folders)
                            .map(folder -> "classpath:org/sonoteca/repository/" + folder)
                            .toArray(String[]::new))
                    .placeholders(placeholders)
                    .javaMigrations(new SheetMappingMigration())
                    .failOnMissingLocations(true)
                    .ignoreMigrationPatterns(format == Database.FORMAT ? new String[0] : new String[] {"*:pending"})
                    .target(String.valueOf(format))
                    .callbacks(new SafetyCopy(beforeUpgrade))
                    .load()
                    .migrate();
        } catch (FlywayValidateException e) {
            throw new StorageException(
                    where + " was written by another release of Sonoteca than this one knows. Use the newest release.",
                    e);
        } catch (FlywayException e) {
            throw SqlDialect.unopened(where, e);
        }
    }

    /** Starting Flyway takes longer than a small import, so it is not started for a database that has the format. */
    private boolean isCurrent(DataSource source) {
        try (Sql sql = new Sql(source.getConnection())) {
            return sql.format() == format;
        } catch (SQLException | StorageException noHistory) {
            return false;
        }
    }

    /** Flyway calls this inside its lock, so one node makes the copy. If it fails, nothing is migrated. */
    private static final class SafetyCopy extends BaseCallback {
        private final Consumer<Sql> copy;
        private boolean isFirst = true;

        SafetyCopy(Consumer<Sql> copy) {
            this.copy = copy;
        }

        @Override
        public void handle(Event event, org.flywaydb.core.api.callback.Context context) {
            if (event == Event.BEFORE_EACH_MIGRATE && isFirst) {
                isFirst = false;
                Sql sql = new Sql(context.getConnection(), new HashMap<>());
                if (sql.format() > 0) {
                    copy.accept(sql);
                }
            }
        }
    }
}
