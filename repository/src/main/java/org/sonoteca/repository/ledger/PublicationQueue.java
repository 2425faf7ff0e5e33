package org.sonoteca.repository.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sonoteca.repository.sql.Sql;

/** What is still to be published. It is written with the change that causes it, so a crash forgets nothing. */
public record PublicationQueue(Sql sql) {

    private static final String ONCE = " ON CONFLICT DO NOTHING";

    public void add(String id) {
        sql.update("INSERT INTO queue VALUES (?)" + ONCE, id);
    }

    void addThoseNaming(String name) {
        sql.update("INSERT INTO queue SELECT id FROM link WHERE name = ?" + ONCE, name);
    }

    /** Queues the released records that name an entity. */
    void addThoseUnder(String entity) {
        sql.update("INSERT INTO queue SELECT id FROM listing WHERE under = ?" + ONCE, entity);
    }

    /** @param nesting whether the groups' nesting formats have changed too */
    public void addEverything(boolean nesting) {
        sql.update(
                "INSERT INTO queue SELECT id FROM record UNION SELECT id FROM publication WHERE kind = 'entity' OR (kind = 'nesting' AND ? = 1)"
                        + ONCE,
                nesting);
    }

    /** Queues the records whose restriction has ended by this day. */
    public void addDue(LocalDate today) {
        sql.update("INSERT INTO queue SELECT id FROM record WHERE review_on <= ?" + ONCE, today.toString());
        sql.update("UPDATE record SET review_on = NULL WHERE review_on <= ?", today.toString());
    }

    /** How the record stood when that was last noted; empty if it never was. */
    public Optional<String> noted(String id) {
        return sql.text("SELECT standing FROM record WHERE id = ?", id);
    }

    /** Notes how a record stands. If that has changed, its children and those that link to it are queued. */
    public void note(String id, String standing, Optional<LocalDate> reviewOn) {
        Optional<String> before = noted(id);
        if (before.equals(Optional.of(standing))) {
            return;
        }
        sql.update(
                "UPDATE record SET standing = ?, review_on = ? WHERE id = ?",
                standing,
                reviewOn.map(LocalDate::toString).orElse(null),
                id);
        if (before.isPresent()) {
            add(id);
            sql.texts("SELECT name FROM name WHERE id = ?", id).forEach(this::addThoseNaming);
        }
    }

    /** Takes the next ids off the queue. */
    public List<String> take(int most) {
        List<String> next = sql.texts("SELECT id FROM queue ORDER BY id LIMIT ?", most);
        if (!next.isEmpty()) {
            sql.update("DELETE FROM queue WHERE id <= ?", next.get(next.size() - 1));
        }
        return next;
    }

    public long size() {
        return sql.number("SELECT count(*) FROM queue");
    }

    public boolean isLongerThan(int length) {
        return sql.number("SELECT 1 FROM queue LIMIT 1 OFFSET ?", length) == 1;
    }

    public boolean hasWork(LocalDate today) {
        return sql.number(
                        "SELECT EXISTS (SELECT 1 FROM queue) OR EXISTS (SELECT 1 FROM record WHERE review_on <= ?)",
                        today.toString())
                == 1;
    }
}
