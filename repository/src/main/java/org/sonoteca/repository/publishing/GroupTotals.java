package org.sonoteca.repository.publishing;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** The totals of the released items inside each record. An item that is inside it through two parents counts once. */
record GroupTotals(Sql sql) {

    /** @param shared 1 if any of the records has several parents, else 0 */
    record Sum(long millis, long bytes, long playable, long shared) {

        static final Sum ZERO = new Sum(0, 0, 0, 0);

        static Sum shareOf(Description record) {
            long shared = record.releasedParents().size() > 1 ? 1 : 0;
            return record.level() != Level.ITEM
                    ? new Sum(0, 0, 0, shared)
                    : new Sum(
                            TimeFormat.of(record, Fields.PLAYING_TIME)
                                    .or(() -> TimeFormat.of(record, Fields.DURATION))
                                    .map(Duration::toMillis)
                                    .orElse(0L),
                            record.reading(Fields.BYTE_SIZE).map(Long::valueOf).orElse(0L),
                            record.has(Fields.STREAM) ? 1 : 0,
                            shared);
        }

        private static Sum read(ResultSet row) throws SQLException {
            return new Sum(row.getLong(1), row.getLong(2), row.getLong(3), Math.min(1, row.getLong(4)));
        }
    }

    /** Goes by the totals of the records directly in it, unless that could count one twice. Returns whether they have changed. */
    boolean update(String id) {
        Sum sum = sql.first("""
                SELECT sum(l.millis + coalesce(t.millis, 0)), sum(l.bytes + coalesce(t.bytes, 0)),
                    sum(l.playable + coalesce(t.playable, 0)), max(l.shared + coalesce(t.shared, 0))
                FROM listing l LEFT JOIN total t ON t.id = l.id WHERE l.under = ?""", Sum::read, id).orElseThrow();
        if (sum.shared > 0) {
            sum = sql.first("""
                    WITH RECURSIVE within (id, millis, bytes, playable) AS (
                        SELECT id, millis, bytes, playable FROM listing WHERE under = ?
                        UNION SELECT l.id, l.millis, l.bytes, l.playable FROM within w JOIN listing l ON l.under = w.id)
                    SELECT sum(millis), sum(bytes), sum(playable), 1 FROM within""", Sum::read, id).orElseThrow();
        }
        if (sum.equals(of(id))) {
            return false;
        }
        sql.update("DELETE FROM total WHERE id = ?", id);
        sql.update(
                "INSERT INTO total (id, millis, bytes, playable, shared)" + " VALUES (?, ?, ?, ?, ?)",
                id,
                sum.millis,
                sum.bytes,
                sum.playable,
                sum.shared);
        return true;
    }

    Description addTo(String id, Description released) {
        Sum sum = released.level().isGroup() ? of(id) : Sum.ZERO;
        Description timed = sum.millis == 0
                ? released
                : released.with(Fields.PLAYING_TIME, Value.exactly(Duration.ofMillis(sum.millis)));
        return sum.bytes == 0 ? timed : timed.with(Fields.BYTE_SIZE, Value.exactly(sum.bytes));
    }

    private Sum of(String id) {
        return sql.first("SELECT millis, bytes, playable, shared FROM total WHERE id = ?", Sum::read, id)
                .orElse(Sum.ZERO);
    }
}
