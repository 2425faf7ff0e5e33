package org.sonoteca.repository.requests;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** The requests, for staff. A grant is read anew for each use of its link, so a revocation holds at once, on every node. */
public record AccessRequests(Database database, Clock clock) {
    private static final String SELECT =
            "SELECT number, record, made_at, name, email, purpose, language, conditions, state, consulted,"
                    + " decided_by, decided_at, answer, granted, last_day, erased FROM access_request ";

    /** A request that nobody has answered cannot be answered afterwards, so it counts as declined. */
    private static final String ERASE =
            "UPDATE access_request SET name = '', email = '', purpose = '', consulted = '', answer = '', link = '', erased = 1,"
                    + " state = CASE state WHEN 'waiting' THEN 'declined' WHEN 'granted' THEN 'revoked' ELSE state END WHERE number = ?";

    private static final String REVOKE =
            "UPDATE access_request SET state = 'revoked', link = '' WHERE number = ? AND state IN ('granted', 'waiting')";

    public AccessRequestInbox inbox() {
        return new AccessRequestInbox(database, clock);
    }

    public Optional<AccessRequest> find(long number) {
        return database.read(sql -> sql.first(SELECT + "WHERE number = ?", AccessRequests::read, number));
    }

    /** Those that wait come first, the oldest first. Then come the others, the latest first. */
    public List<AccessRequest> list(long offset, int limit) {
        return database.read(sql -> sql.list(
                SELECT
                        + "ORDER BY CASE WHEN state = 'waiting' THEN 0 ELSE 1 END, CASE WHEN state = 'waiting' THEN number ELSE -number END LIMIT ? OFFSET ?",
                AccessRequests::read,
                limit,
                offset));
    }

    public long count() {
        return database.read(sql -> sql.number("SELECT count(*) FROM access_request"));
    }

    public long countWaiting() {
        return database.read(sql -> sql.number("SELECT count(*) FROM access_request WHERE state = 'waiting'"));
    }

    public void noteConsulted(long number, String consulted) {
        database.write(sql -> sql.update(
                "UPDATE access_request SET consulted = ? WHERE number = ? AND erased = 0", consulted, number));
    }

    /** Returns false if the request has been decided meanwhile. */
    public boolean decide(long number, String account, String answer, Optional<AccessRequest.Permit> permit) {
        return database.write(sql -> sql.update(
                        "UPDATE access_request SET state = ?, decided_by = ?, decided_at = ?, answer = ?, granted = ?, last_day = ? WHERE number = ? AND state = 'waiting'",
                        (permit.isPresent() ? AccessRequest.State.GRANTED : AccessRequest.State.DECLINED).word(),
                        account,
                        clock.instant().getEpochSecond(),
                        answer,
                        permit.map(AccessRequest.Permit::record).orElse(""),
                        permit.map(given -> given.lastDay().toString()).orElse(""),
                        number))
                == 1;
    }

    /** Returns the secret of a new link, which ends the earlier one. Empty unless the request is granted. */
    public Optional<String> issueLink(long number) {
        String secret = AccountSecrets.random();
        return Optional.of(secret)
                .filter(any -> database.writeUrgently(sql -> sql.update(
                                "UPDATE access_request SET link = ? WHERE number = ? AND state = 'granted'",
                                Ids.digest(secret),
                                number))
                        == 1);
    }

    /** What the link with this secret opens today. */
    public Optional<AccessRequest.Permit> permitOf(String secret) {
        return database.read(sql -> sql.first(SELECT + "WHERE link = ?", AccessRequests::read, Ids.digest(secret)))
                .flatMap(request -> request.permitOn(LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC)));
    }

    public void revoke(long number) {
        database.writeUrgently(sql -> sql.update(REVOKE, number));
    }

    /** Takes out all that was written by or about a person, and ends the link. The record, the days and the conditions stay. */
    public void erase(long number) {
        database.writeUrgently(sql -> sql.update(ERASE, number));
    }

    /** Repeats in a restored archive the revocations and erasures that were made after its backup. */
    public static void carryOver(Sql lost, Sql restored) {
        lost.list("SELECT number FROM access_request WHERE state = 'revoked'", row -> row.getLong(1))
                .forEach(number -> restored.update(REVOKE, number));
        lost.list("SELECT number FROM access_request WHERE erased = 1", row -> row.getLong(1))
                .forEach(number -> restored.update(ERASE, number));
    }

    private static AccessRequest read(ResultSet row) throws SQLException {
        Optional<AccessRequest.Permit> permit = row.getString("granted").isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new AccessRequest.Permit(row.getString("granted"), LocalDate.parse(row.getString("last_day"))));
        return new AccessRequest(
                row.getLong("number"),
                row.getString("record"),
                Instant.ofEpochSecond(row.getLong("made_at")),
                new AccessRequest.Applicant(
                        row.getString("name"),
                        row.getString("email"),
                        row.getString("purpose"),
                        row.getString("language")),
                row.getString("conditions"),
                AccessRequest.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getString("consulted"),
                row.getLong("decided_at") == 0
                        ? Optional.empty()
                        : Optional.of(new AccessRequest.Decision(
                                row.getString("decided_by"),
                                Instant.ofEpochSecond(row.getLong("decided_at")),
                                row.getString("answer"),
                                permit)),
                row.getInt("erased") == 1);
    }
}
