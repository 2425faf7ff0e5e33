package org.sonoteca.repository.requests;

import java.time.Clock;
import java.util.Optional;
import org.sonoteca.repository.sql.Database;

/** Takes requests in, and reads none. The public form gets only this. */
public record AccessRequestInbox(Database database, Clock clock) {
    /** With more, staff have stopped answering or a program is sending them. */
    public static final int MOST_WAITING = 2000;

    /** Returns the request's number, or empty if too many are waiting. The same request twice is kept once. */
    public Optional<Long> add(String record, AccessRequest.Applicant applicant, String conditions) {
        return database.write(sql -> {
            long same = sql.number(
                    "SELECT max(number) FROM access_request WHERE state = 'waiting' AND record = ? AND name = ? AND email = ? AND purpose = ?",
                    record,
                    applicant.name(),
                    applicant.email(),
                    applicant.purpose());
            if (same > 0) {
                return Optional.of(same);
            }
            if (sql.number("SELECT count(*) FROM access_request WHERE state = 'waiting'") >= MOST_WAITING) {
                return Optional.empty();
            }
            long number = 1 + sql.number("SELECT max(number) FROM access_request");
            sql.update(
                    "INSERT INTO access_request (number, record, made_at, name, email, purpose, language, conditions, state) VALUES (?, ?, ?, ?, ?, ?, ?, ?, 'waiting')",
                    number,
                    record,
                    clock.instant().getEpochSecond(),
                    applicant.name(),
                    applicant.email(),
                    applicant.purpose(),
                    applicant.language(),
                    conditions);
            return Optional.of(number);
        });
    }
}
