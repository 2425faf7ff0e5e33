package org.sonoteca.repository.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sonoteca.repository.sql.Sql;

/**
 * What is still to be published. It is written with the change that causes it, so a crash forgets nothing. A large change
 * goes to the {@link #backlog}, which waits while the ordinary queue has anything.
 */
public final class PublicationQueue {

    private static final String ONCE = " ON CONFLICT DO NOTHING";

    private final Sql sql;
    private final String table;

    public PublicationQueue(Sql sql) {
        this(sql, "queue");
    }

    private PublicationQueue(Sql sql, String table) {
        this.sql = sql;
        this.table = table;
    }

    public static PublicationQueue backlog(Sql sql) {
        return new PublicationQueue(sql, "backlog");
    }

    public void add(String id) {
        insert("VALUES (?)", id);
    }

    private void insert(String rows, Object... parameters) {
        sql.update("INSERT INTO " + table + " (id) " + rows + ONCE, parameters);
    }

    void addThoseNaming(String name) {
        insert("SELECT id FROM link WHERE name = ?", name);
    }

    /** Queues the records that link to this one, its children among them. */
    public void addThoseLinkingTo(String id) {
        sql.texts("SELECT name FROM name WHERE id = ?", id).forEach(this::addThoseNaming);
    }

    /** Queues the released records that name an entity. */
    void addThoseUnder(String entity) {
        insert("SELECT id FROM listing WHERE under = ?", entity);
    }

    /** @param nesting whether the groups' nesting formats have changed too */
    public void addEverything(boolean nesting) {
        insert(
                "SELECT id FROM record UNION SELECT id FROM publication WHERE kind = 'entity' OR (kind = 'nesting' AND ? = 1)",
                nesting);
    }

    /** Queues the records whose restriction has ended by this day. */
    public void addDue(LocalDate today) {
        insert("SELECT id FROM record WHERE review_on <= ?", today.toString());
        sql.update("UPDATE record SET review_on = NULL WHERE review_on <= ?", today.toString());
    }

    /** Moves every id of the other queue into this one. */
    public void takeOver(PublicationQueue other) {
        // SQLite needs a WHERE before ON CONFLICT.
        insert("SELECT id FROM " + other.table + " WHERE 1 = 1");
        sql.update("DELETE FROM " + other.table);
    }

    /** The digest of what the record last passed on to its children; empty if none was saved. */
    public Optional<String> noted(String id) {
        return sql.text("SELECT standing FROM record WHERE id = ?", id);
    }

    /**
     * Saves the digest of what a record passes on. If it has changed, the record's children and the records that link
     * to it are queued.
     */
    public void note(String id, String resolved, Optional<LocalDate> reviewOn) {
        Optional<String> before = noted(id);
        if (before.equals(Optional.of(resolved))) {
            return;
        }
        sql.update(
                "UPDATE record SET standing = ?, review_on = ? WHERE id = ?",
                resolved,
                reviewOn.map(LocalDate::toString).orElse(null),
                id);
        if (before.isPresent()) {
            add(id);
            addThoseLinkingTo(id);
        }
    }

    public Optional<String> peek() {
        return sql.text("SELECT id FROM " + table + " ORDER BY id LIMIT 1");
    }

    public void remove(String id) {
        sql.update("DELETE FROM " + table + " WHERE id = ?", id);
    }

    /** Takes the next ids off the queue. */
    public List<String> take(int most) {
        List<String> next = sql.texts("SELECT id FROM " + table + " ORDER BY id LIMIT ?", most);
        if (!next.isEmpty()) {
            sql.update("DELETE FROM " + table + " WHERE id <= ?", next.get(next.size() - 1));
        }
        return next;
    }

    public boolean isEmpty() {
        return !isLongerThan(0);
    }

    public boolean isLongerThan(int length) {
        return sql.number("SELECT 1 FROM " + table + " LIMIT 1 OFFSET ?", length) == 1;
    }

    /** Of the queue and the backlog together. */
    public static long totalSize(Sql sql) {
        return sql.number("SELECT (SELECT count(*) FROM queue) + (SELECT count(*) FROM backlog)");
    }

    /** Whether neither the queue nor the backlog has anything. */
    public static boolean isAllPublished(Sql sql) {
        return new PublicationQueue(sql).isEmpty() && backlog(sql).isEmpty();
    }

    public static boolean isReviewDue(Sql sql, LocalDate today) {
        return sql.number("SELECT EXISTS (SELECT 1 FROM record WHERE review_on <= ?)", today.toString()) == 1;
    }
}
