package org.sonoteca.repository.ledger;

import java.time.LocalDate;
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

    public void addEverything() {
        sql.update("INSERT INTO queue SELECT id FROM record UNION SELECT id FROM publication WHERE 1 = 1" + ONCE);
    }

    /** Queues the records whose restriction has ended by this day. */
    public void addDue(LocalDate today) {
        sql.update("INSERT INTO queue SELECT id FROM record WHERE review_on <= ?" + ONCE, today.toString());
        sql.update("UPDATE record SET review_on = NULL WHERE review_on <= ?", today.toString());
    }

    /** Notes how a record stands. If that has changed, its children and those that link to it are queued. */
    public void note(String id, String standing, Optional<LocalDate> reviewOn) {
        Optional<String> before = sql.text("SELECT standing FROM record WHERE id = ?", id);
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

    /** Takes the next id off the queue. */
    public Optional<String> take() {
        Optional<String> next = sql.text("SELECT min(id) FROM queue");
        next.ifPresent(id -> sql.update("DELETE FROM queue WHERE id = ?", id));
        return next;
    }

    public long size() {
        return sql.number("SELECT count(*) FROM queue");
    }

    public boolean hasWork(LocalDate today) {
        return sql.number(
                        "SELECT EXISTS (SELECT 1 FROM queue) OR EXISTS (SELECT 1 FROM record WHERE review_on <= ?)",
                        today.toString())
                == 1;
    }
}
