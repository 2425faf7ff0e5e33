package org.sonoteca.repository.settings;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.publishing.Publisher;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** The settings, texts and pictures that were saved at the desk. All of them are public. */
public record DeskSettings(Database database) {
    private static final String REPOSITORY_ID = "repository-id";

    /** @param values by the settings' names
     * @param pages the file names of the texts and pictures */
    public record Snapshot(Map<String, String> values, List<String> pages) {
        public static final Snapshot EMPTY = new Snapshot(Map.of(), List.of());
    }

    public Snapshot read() {
        return database.read(sql -> new Snapshot(values(sql), sql.texts("SELECT name FROM desk_page ORDER BY name")));
    }

    public static Map<String, String> values(Sql sql) {
        return sql
                .list("SELECT name, value FROM desk_setting", row -> Map.entry(row.getString(1), row.getString(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Saves the values, and queues every record if they change what is published.
     *
     * @param publication makes the new publication settings from the desk's earlier values and the stored ones */
    public void save(
            Map<String, String> values,
            BiFunction<Map<String, String>, PublicationSettings, PublicationSettings> publication) {
        database.write(sql -> {
            PublicationSettings changed = publication.apply(values(sql), PublicationSettings.read(sql));
            values.forEach((name, value) -> put(sql, name, value));
            return Publisher.applySettings(sql, changed);
        });
    }

    private static void put(Sql sql, String name, String value) {
        sql.update(
                "INSERT INTO desk_setting (name, value) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                name,
                value);
    }

    /** Gives a restored archive the repository id that was chosen at the desk after its backup, since harvesters know its records by that. */
    public static void carryOverRepositoryId(Sql lost, Sql restored) {
        String firstEdit = "SELECT made_at || ' ' || note FROM edit WHERE number = 1";
        String id = PublicationSettings.read(lost).repositoryId();
        if (id.equals(values(lost).get(REPOSITORY_ID))
                && restored.text(firstEdit).isPresent()
                && restored.text(firstEdit).equals(lost.text(firstEdit))) {
            PublicationSettings old = PublicationSettings.read(restored);
            put(restored, REPOSITORY_ID, id);
            Publisher.applySettings(restored, new PublicationSettings(old.base(), id, old.wallYears(), old.settings()));
        }
    }

    public Optional<byte[]> page(String name) {
        return database.read(sql -> sql.text("SELECT content FROM desk_page WHERE name = ?", name))
                .map(Base64.getDecoder()::decode);
    }

    /** @param replaced the names of the pages that go in the same step */
    public void savePage(String name, byte[] content, List<String> replaced) {
        database.write(sql -> {
            replaced.forEach(old -> sql.update("DELETE FROM desk_page WHERE name = ?", old));
            return sql.update(
                    "INSERT INTO desk_page (name, content) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET content = excluded.content",
                    name,
                    Base64.getEncoder().encodeToString(content));
        });
    }

    public void removePage(String name) {
        database.writeUrgently(sql -> sql.update("DELETE FROM desk_page WHERE name = ?", name));
    }
}
