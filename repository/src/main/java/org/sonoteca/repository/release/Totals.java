package org.sonoteca.repository.release;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** What the released items in each group add up to. An item that is in it by two ways counts once. */
record Totals(Sql sql) {

    /** Returns whether they have changed. */
    boolean update(String group) {
        List<Long> sums = sql.first("""
                WITH RECURSIVE within (id) AS (SELECT CAST(? AS TEXT) UNION SELECT l.id FROM within w JOIN listing l ON l.under = w.id)
                SELECT sum(p.millis), sum(p.bytes), sum(CASE WHEN instr(p.sets || ' ', 'media.open ') > 0 THEN 1 ELSE 0 END)
                FROM within w JOIN publication p ON p.id = w.id""", Totals::read, group).orElseThrow();
        if (sums.equals(of(group))) {
            return false;
        }
        sql.update("DELETE FROM total WHERE id = ?", group);
        sql.update("INSERT INTO total VALUES (?, ?, ?, ?)", group, sums.get(0), sums.get(1), sums.get(2));
        return true;
    }

    Description addTo(String id, Description released) {
        List<Long> sums = released.level().isGroup() ? of(id) : List.of(0L, 0L);
        Description timed = sums.get(0) == 0
                ? released
                : released.with(Fields.PLAYING_TIME, Value.exactly(Duration.ofMillis(sums.get(0))));
        return sums.get(1) == 0 ? timed : timed.with(Fields.BYTE_SIZE, Value.exactly(sums.get(1)));
    }

    private List<Long> of(String group) {
        return sql.first("SELECT millis, bytes, playable FROM total WHERE id = ?", Totals::read, group)
                .orElse(List.of(0L, 0L, 0L));
    }

    private static List<Long> read(ResultSet row) throws SQLException {
        return List.of(row.getLong(1), row.getLong(2), row.getLong(3));
    }
}
