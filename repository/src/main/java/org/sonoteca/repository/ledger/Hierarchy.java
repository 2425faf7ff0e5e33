package org.sonoteca.repository.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sonoteca.repository.sql.Sql;

/** Which record holds which. A deleted record keeps its place, so that its restriction still reaches what it held. */
public final class Hierarchy {

    static final LocalDate NO_END = LocalDate.of(9999, 12, 31);

    private static final String WITHIN = """
            WITH RECURSIVE within (id) AS (
                SELECT CAST(? AS TEXT)
                UNION SELECT l.id FROM within w JOIN name n ON n.id = w.id JOIN link l ON l.name = n.name AND l.holds = 1)
            """;

    private final Sql sql;

    Hierarchy(Sql sql) {
        this.sql = sql;
    }

    /** Includes the record itself if, wrongly, it holds itself. */
    public List<String> ancestors(String id) {
        return sql.texts("""
                WITH RECURSIVE above (id) AS (
                    SELECT n.id FROM link l JOIN name n ON n.name = l.name WHERE l.id = ? AND +l.holds = 1
                    UNION SELECT n.id FROM above a JOIN link l ON l.id = a.id AND +l.holds = 1 JOIN name n ON n.name = l.name)
                SELECT id FROM above""", id);
    }

    /** How the record refers to its parents, whether the archive holds them or not. */
    public List<String> parentNames(String id) {
        return sql.texts("SELECT name FROM link WHERE id = ? AND +holds = 1", id);
    }

    /** The record and all that is in it, less what is deleted. */
    public List<String> within(String id) {
        return sql.texts(
                WITHIN + "SELECT r.id FROM within w CROSS JOIN record r WHERE r.id = w.id AND r.deleted = 0", id);
    }

    public List<String> segments(String id) {
        return sql.texts("""
                SELECT DISTINCT r.id FROM name n JOIN link l ON l.name = n.name AND l.holds = 1 JOIN record r ON r.id = l.id
                WHERE n.id = ? AND r.level = 'segment' AND r.deleted = 0""", id);
    }

    /** The last day on which the record or anything in it can have been recorded; {@link LocalDate#MAX} for no end. */
    public Optional<LocalDate> latestWithin(String id) {
        return sql.text(
                        WITHIN
                                + "SELECT max(r.latest) FROM within w CROSS JOIN record r WHERE r.id = w.id AND r.deleted = 0",
                        id)
                .map(LocalDate::parse)
                .map(day -> day.equals(NO_END) ? LocalDate.MAX : day);
    }
}
