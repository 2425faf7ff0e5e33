package org.sonoteca.repository.accounts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/**
 * Sessions that began while an import had SQLite's one write lock. They count at once, and are stored when the lock is free.
 * If the server dies before that, their owners sign in again.
 */
final class UnsavedSessionBuffer {

    /** @param password the account's hash at the time, since a new password ends the session */
    record Session(String digest, String account, String password, long madeAt, long endsAt) {}

    private final Database database;
    private final Map<String, Session> waiting = new ConcurrentHashMap<>();

    UnsavedSessionBuffer(Database database) {
        this.database = database;
    }

    void add(Session session) {
        waiting.put(session.digest, session);
        store();
    }

    /** Does nothing while another writer is at work. */
    synchronized void store() {
        List<Session> sessions = List.copyOf(waiting.values());
        if (!sessions.isEmpty()
                && database.tryWriteBeside(sql -> sessions.stream()
                                .mapToInt(session -> insert(session, sql))
                                .sum())
                        .isPresent()) {
            sessions.forEach(session -> waiting.remove(session.digest));
        }
    }

    private static int insert(Session session, Sql sql) {
        sql.update("DELETE FROM secret WHERE ends_at <= ?", session.madeAt);
        sql.update("UPDATE account SET last_login = ? WHERE name = ?", session.madeAt, session.account);
        return sql.update(
                """
                INSERT INTO secret (digest, purpose, account, label, made_at, ends_at)
                SELECT ?, ?, name, '', ?, ? FROM account WHERE name = ? AND password = ?""",
                session.digest,
                AccountSecrets.Purpose.SESSION.name(),
                session.madeAt,
                session.endsAt,
                session.account,
                session.password);
    }

    Optional<String> owner(String digest, long now) {
        return Optional.ofNullable(waiting.get(digest))
                .filter(session -> session.endsAt > now)
                .flatMap(session -> database.read(sql -> sql.text(
                        "SELECT name FROM account WHERE name = ? AND password = ?",
                        session.account,
                        session.password)));
    }

    /** Returns whether there was such a session. */
    synchronized boolean remove(Predicate<Session> such) {
        return waiting.values().removeIf(such);
    }
}
