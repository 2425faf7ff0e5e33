package org.sonoteca.repository.authorities;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.values.PlacePart;
import org.sonoteca.mappings.authorities.AuthorityEntry;
import org.sonoteca.repository.sql.Sql;

/** The loaded entries, within one transaction. */
public record AuthorityTable(Sql sql) {
    private static final int LONGEST_NAME = 200;
    private static final String SELECT =
            "SELECT a.id, a.name, a.type, a.code, a.parent, a.point, a.population FROM authority a ";

    public boolean isEmpty() {
        return sql.number("SELECT EXISTS (SELECT 1 FROM authority)") == 0;
    }

    public Optional<AuthorityEntry> find(String id) {
        return sql.first(SELECT + "WHERE a.id = ?", AuthorityTable::entry, id);
    }

    /** Empty if no entry has the code, or if several have. */
    public Optional<AuthorityEntry> withCode(String code) {
        List<AuthorityEntry> found =
                sql.list(SELECT + "WHERE a.code = ? AND a.code <> ''", AuthorityTable::entry, code);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** @param key as {@link PlacePart#key} gives it */
    public List<AuthorityEntry> named(String key) {
        return sql.list(
                SELECT + "JOIN authority_name n ON n.id = a.id WHERE n.name = ? ORDER BY a.id",
                AuthorityTable::entry,
                key);
    }

    /** A list of divisions' codes has no points, and does not replace an entry that has one. */
    void save(AuthorityEntry entry, List<String> names) {
        sql.update(
                """
INSERT INTO authority (id, name, type, code, parent, point, population) VALUES (?, ?, ?, ?, ?, ?, ?)
ON CONFLICT (id) DO UPDATE SET name = excluded.name, type = excluded.type, code = excluded.code,
    parent = excluded.parent, point = excluded.point, population = excluded.population
WHERE excluded.point <> '' OR authority.point = ''""",
                entry.id(),
                TextCleaning.legal(TextCleaning.stored(entry.name())),
                entry.type(),
                entry.code(),
                entry.parent(),
                entry.point(),
                entry.population());
        names.stream()
                .flatMap(name -> entry.is(PlacePart.Type.DIVISION)
                        ? Stream.of(PlacePart.key(name), PlacePart.of(name).bareKey())
                        : Stream.of(PlacePart.key(name)))
                .filter(key -> !key.isEmpty() && key.length() <= LONGEST_NAME)
                .distinct()
                .forEach(key -> sql.update(
                        "INSERT INTO authority_name (name, id) VALUES (?, ?) ON CONFLICT DO NOTHING", key, entry.id()));
    }

    /** @param start of the ids */
    long count(String start) {
        return sql.number("SELECT count(*) FROM authority WHERE id LIKE ?", start + "%");
    }

    void removeAll() {
        sql.update("DELETE FROM authority_name");
        sql.update("DELETE FROM authority");
    }

    private static AuthorityEntry entry(ResultSet row) throws SQLException {
        return new AuthorityEntry(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getLong(7));
    }
}
