package org.sonoteca.repository.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;

/**
 * Format 6. It adds the table of remembered mappings, and lists the columns that the archive has kept private so far, so that
 * no guess publishes them. It is in Java because it reads the stored graphs. Like any migration, it must never change.
 */
final class SheetMappingMigration implements JavaMigration {

    private static final Pattern PRIVATE_COLUMN = Pattern.compile("(?m)^<> <private%3A([^>]*)>");

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion("6");
    }

    @Override
    public String getDescription() {
        return "sheet mappings";
    }

    @Override
    public Integer getChecksum() {
        return 6;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }

    @Override
    public void migrate(Context context) {
        Sql sql = new Sql(context.getConnection(), new HashMap<>());
        sql.update(
                "CREATE TABLE sheet_mapping (sheet TEXT NOT NULL PRIMARY KEY, number BIGINT NOT NULL, mapping TEXT NOT NULL)");
        sql.update("CREATE TABLE earlier_private_column (name TEXT NOT NULL)");
        Set<String> names = new TreeSet<>();
        sql.forEach(
                "SELECT graph FROM revision",
                row -> new String(row.getBytes(1), UTF_8),
                graph -> PRIVATE_COLUMN.matcher(graph).results().forEach(column -> names.add(column.group(1))));
        names.forEach(name -> sql.update("INSERT INTO earlier_private_column (name) VALUES (?)", name));
    }
}
