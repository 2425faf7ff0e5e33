package org.sonoteca.repository.sources;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.repository.sql.Database;

/** The remembered sources, and the records that each has supplied. */
public record HarvestSources(Database database) {

    public List<HarvestSource> all() {
        return database.read(sql -> sql.list(
                "SELECT * FROM source ORDER BY url, set_spec",
                row -> new HarvestSource(
                        row.getString("url"),
                        row.getString("set_spec"),
                        new HarvestSource.Choices(
                                row.getString("prefix"),
                                Access.named(row.getString("access")),
                                Optional.of(row.getString("collection")).filter(code -> !code.isEmpty()),
                                Duration.ofSeconds(row.getLong("every"))),
                        row.getString("since"),
                        row.getString("started"),
                        row.getString("token"),
                        Instant.ofEpochSecond(row.getLong("last_run")),
                        row.getString("outcome"))));
    }

    public Optional<HarvestSource> find(String url, String set) {
        return all().stream()
                .filter(source -> source.url().equals(url) && source.set().equals(set))
                .findFirst();
    }

    /** @param supplied the names of the records on the page that has just been saved */
    public void save(HarvestSource source, List<String> supplied) {
        HarvestSource.Choices choices = source.choices();
        database.write(sql -> {
            supplied.stream()
                    .filter(RecordLimits::fitsKey)
                    .forEach(name -> sql.update(
                            "INSERT INTO supplied (url, set_spec, name, seen)"
                                    + " VALUES (?, ?, ?, 1) ON CONFLICT (url, set_spec, name) DO UPDATE SET seen = 1",
                            source.url(),
                            source.set(),
                            name));
            sql.update("DELETE FROM source WHERE url = ? AND set_spec = ?", source.url(), source.set());
            return sql.update(
                    "INSERT INTO source (url, set_spec, prefix, access, collection, every, since, started, token, last_run, outcome)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    source.url(),
                    source.set(),
                    choices.prefix(),
                    choices.access().map(Access::word).orElse(""),
                    choices.collection().orElse(""),
                    choices.every().toSeconds(),
                    source.since(),
                    source.started(),
                    source.token(),
                    source.lastRun().getEpochSecond(),
                    source.outcome());
        });
    }

    /** From now on, the source may be harvested only from the hosts that the settings allow. */
    public void noteAddedAtDesk(String url) {
        database.write(sql -> sql.update("INSERT INTO desk_source (url) VALUES (?) ON CONFLICT DO NOTHING", url));
    }

    public boolean wasAddedAtDesk(String url) {
        return database.read(sql -> sql.number("SELECT count(*) FROM desk_source WHERE url = ?", url)) > 0;
    }

    /** Its records stay. */
    public void forget(HarvestSource source) {
        database.write(sql -> sql.update(
                        "DELETE FROM source WHERE url = ? AND set_spec = ?", source.url(), source.set())
                + sql.update("DELETE FROM supplied WHERE url = ? AND set_spec = ?", source.url(), source.set()));
    }

    public void startFullRun(HarvestSource source) {
        database.write(sql ->
                sql.update("UPDATE supplied SET seen = 0 WHERE url = ? AND set_spec = ?", source.url(), source.set()));
    }

    /** How many records a full run has met so far. */
    public long countSeen(HarvestSource source) {
        return database.read(sql -> sql.number(
                "SELECT count(*) FROM supplied WHERE url = ? AND set_spec = ? AND seen = 1",
                source.url(),
                source.set()));
    }

    /** The names of the records that a full run has not met, and that no other set of the repository supplies. */
    public List<String> unseen(HarvestSource source) {
        return database.read(sql -> sql.texts(
                "SELECT name FROM supplied s WHERE url = ? AND set_spec = ? AND seen = 0 AND (SELECT count(*) FROM supplied o WHERE o.name = s.name) = 1",
                source.url(),
                source.set()));
    }

    /** Forgets what the run has not met. Call it after deleting those records, so that a crash in between forgets no deletion. */
    public void endFullRun(HarvestSource source) {
        database.write(sql -> sql.update(
                "DELETE FROM supplied WHERE url = ? AND set_spec = ? AND seen = 0", source.url(), source.set()));
    }
}
