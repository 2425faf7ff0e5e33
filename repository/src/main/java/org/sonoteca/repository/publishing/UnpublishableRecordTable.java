package org.sonoteca.repository.publishing;

import java.util.List;
import java.util.Set;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.publication.UnpublishableRecord;
import org.sonoteca.repository.sql.Sql;

/** What could not be published. It stays withdrawn until it is saved again, so that it holds up nothing else. */
public record UnpublishableRecordTable(Sql sql) {

    public List<UnpublishableRecord> all() {
        return sql.list(
                "SELECT id, cause, is_public FROM set_aside ORDER BY id",
                row -> new UnpublishableRecord(row.getString(1), row.getString(2), row.getInt(3) == 1));
    }

    Set<String> ids() {
        return Set.copyOf(sql.texts("SELECT id FROM set_aside"));
    }

    void add(UnpublishableRecord entry) {
        remove(entry.id());
        sql.update(
                "INSERT INTO set_aside (id, cause, is_public) VALUES (?, ?, ?)",
                entry.id(),
                entry.cause(),
                entry.isPublic());
    }

    void remove(String id) {
        sql.update("DELETE FROM set_aside WHERE id = ?", id);
    }

    /** Has them all tried again. Returns how many there were. */
    public int retry() {
        ids().forEach(PublicationQueue.backlog(sql)::add);
        return sql.update("DELETE FROM set_aside");
    }
}
