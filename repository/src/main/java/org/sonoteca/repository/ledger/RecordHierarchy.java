package org.sonoteca.repository.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.TextFolding;

/** Which record holds which. A deleted record keeps its place, so that its restriction still reaches what it held. */
public final class RecordHierarchy {

    static final LocalDate NO_END = LocalDate.of(9999, 12, 31);

    private static final String WITHIN = """
            WITH RECURSIVE within (id) AS (
                SELECT CAST(? AS TEXT)
                UNION SELECT l.id FROM within w CROSS JOIN name n CROSS JOIN link l WHERE n.id = w.id AND l.name = n.name AND l.holds = 1)
            """;

    private final Sql sql;
    private final LedgerLookupCache<List<String>> ancestors = new LedgerLookupCache<>();
    private final LedgerLookupCache<List<String>> parentNames = new LedgerLookupCache<>();

    private final boolean writes;

    RecordHierarchy(Sql sql, boolean writes) {
        this.writes = writes;
        this.sql = sql;
    }

    /** Includes the record itself if, wrongly, it holds itself. */
    public List<String> ancestors(String id) {
        return ancestors.get(id, unknown -> sql.texts("""
                WITH RECURSIVE above (id) AS (
                    SELECT n.id FROM link l JOIN name n ON n.name = l.name WHERE l.id = ? AND +l.holds = 1
                    UNION SELECT n.id FROM above a JOIN link l ON l.id = a.id AND +l.holds = 1 JOIN name n ON n.name = l.name)
                SELECT id FROM above""", id));
    }

    /** To be called when a record that others may be in has other parents or names. */
    void rearranged() {
        ancestors.clear();
        parentNames.clear();
    }

    /** How the record refers to its parents, whether the archive holds them or not. */
    public List<String> parentNames(String id) {
        return parentNames.get(id, unknown -> sql.texts("SELECT name FROM link WHERE id = ? AND +holds = 1", id));
    }

    /** The record and all that is in it, less what is deleted. */
    public List<String> within(String id) {
        return sql.texts(
                WITHIN + "SELECT r.id FROM within w CROSS JOIN record r WHERE r.id = w.id AND r.deleted = 0", id);
    }

    /** The records directly in it, in the order of the catalogue. */
    public List<String> children(String id) {
        return sql.texts("""
                SELECT DISTINCT r.id, r.label FROM name n CROSS JOIN link l CROSS JOIN record r
                WHERE n.id = ? AND l.name = n.name AND l.holds = 1 AND r.id = l.id AND r.deleted = 0 ORDER BY r.label""", id);
    }

    /** The first records with all those words in their code or title; without any, the first that are in no other. */
    public List<String> find(String text, int limit) {
        List<String> words = Stream.of(TextFolding.fold(text).split(" "))
                .filter(word -> !word.isEmpty())
                .limit(8)
                .toList();
        return sql.texts(
                "SELECT id FROM record r WHERE deleted = 0"
                        + (words.isEmpty()
                                ? " AND NOT EXISTS (SELECT 1 FROM link l JOIN name n ON n.name = l.name WHERE l.id = r.id AND +l.holds = 1)"
                                : " AND instr(label, ?) > 0".repeat(words.size()))
                        + " ORDER BY label LIMIT ?",
                Stream.concat(words.stream(), Stream.of(limit)).toArray());
    }

    /** The ids after that one, deleted or not, in their order. */
    public List<String> after(String id, int limit) {
        return sql.texts("SELECT id FROM record WHERE id > ? ORDER BY id LIMIT ?", id, limit);
    }

    /** The ids of the groups, deleted or not. */
    public List<String> groups() {
        return sql.texts("SELECT id FROM record WHERE level NOT IN ('item', 'segment')");
    }

    /** The records in it, or itself, whose dates end on that day; {@link LocalDate#MAX} for no end. */
    public List<String> endingOn(String id, LocalDate day) {
        return sql.texts(
                WITHIN
                        + "SELECT r.id FROM within w CROSS JOIN record r WHERE r.id = w.id AND r.deleted = 0 AND r.latest = ?",
                id,
                (day.isAfter(NO_END) ? NO_END : day).toString());
    }

    /** The segments that went when this deleted item did. */
    List<String> segmentsDeletedWith(String id) {
        return sql.texts("""
   SELECT DISTINCT r.id FROM name n CROSS JOIN link l CROSS JOIN record r CROSS JOIN revision v
   WHERE n.id = ? AND l.name = n.name AND l.holds = 1 AND r.id = l.id AND r.level = 'segment' AND r.deleted = 1
   AND v.id = r.id AND v.revision = r.revision AND v.edit = (SELECT max(edit) FROM revision WHERE id = ?)""", id, id);
    }

    public List<String> segments(String id) {
        return sql.texts("""
                SELECT r.id FROM name n CROSS JOIN link l CROSS JOIN record r
                WHERE n.id = ? AND l.name = n.name AND l.holds = 1 AND r.id = l.id AND r.level = 'segment' AND r.deleted = 0""", id).stream().distinct().toList();
    }

    /**
     * The last day on which the record or anything in it can have been recorded; {@link LocalDate#MAX} for no end. A write transaction keeps it, until something in the record is saved.
     */
    public Optional<LocalDate> latestWithin(String id) {
        return latestWithin(id, writes);
    }

    /** @param keeps whether to store the result; false in a transaction that may still save something in the record */
    public Optional<LocalDate> latestWithin(String id, boolean keeps) {
        String day = sql.text("SELECT latest_within FROM record WHERE id = ?", id)
                .orElseGet(() -> {
                    String found = sql.text(
                                    WITHIN
                                            + "SELECT max(r.latest) FROM within w CROSS JOIN record r WHERE r.id = w.id AND r.deleted = 0",
                                    id)
                            .orElse("");
                    if (keeps) {
                        sql.update("UPDATE record SET latest_within = ? WHERE id = ?", found, id);
                    }
                    return found;
                });
        return day.isEmpty()
                ? Optional.empty()
                : Optional.of(day.equals(NO_END.toString()) ? LocalDate.MAX : LocalDate.parse(day));
    }
}
