package org.sonoteca.repository.accounts;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.repository.sql.Database;

/**
 * The secrets of sessions, links and API tokens, each of which identifies an account. Only their digests are stored.
 */
public final class AccountSecrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Database database;
    private final Clock clock;
    private final UnsavedSessionBuffer pending;

    AccountSecrets(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.pending = new UnsavedSessionBuffer(database);
    }

    /** What a secret is for. */
    public enum Purpose {
        SESSION,
        TOKEN,
        /** A link that sets a password, once. */
        PASSWORD,
        /** A link that makes the first administrator. It has no account. */
        SETUP
    }

    /** An API token, as its owner sees it listed. */
    public record Token(String digest, String label, Instant made) {}

    /** 256 random bits, in hexadecimal. */
    public static String random() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Starts a session and notes the sign-in, without waiting for any import. */
    public String signIn(String account, Duration life) {
        String secret = random();
        String password = database.read(sql -> sql.text("SELECT password FROM account WHERE name = ?", account))
                .orElseThrow();
        pending.add(new UnsavedSessionBuffer.Session(
                Ids.digest(secret), account, password, now(), now() + life.toSeconds()));
        return secret;
    }

    public String issue(Purpose purpose, String account, String label, Duration life) {
        String secret = random();
        long now = now();
        database.write(sql -> sql.update("DELETE FROM secret WHERE ends_at <= ?", now)
                + sql.update(
                        "INSERT INTO secret (digest, purpose, account, label, made_at, ends_at)"
                                + " VALUES (?, ?, ?, ?, ?, ?)",
                        Ids.digest(secret),
                        purpose.name(),
                        account,
                        label,
                        now,
                        now + life.toSeconds()));
        return secret;
    }

    /** The name of the account that the secret belongs to. */
    public Optional<String> owner(Purpose purpose, String secret) {
        pending.store();
        return pending.owner(Ids.digest(secret), now())
                .filter(account -> purpose == Purpose.SESSION)
                .or(() -> database.read(sql -> sql.text(
                        "SELECT account FROM secret WHERE digest = ? AND purpose = ? AND ends_at > ?",
                        Ids.digest(secret),
                        purpose.name(),
                        now())));
    }

    /**
     * Uses up a secret that works once, and returns whether it was still valid. Of two callers, only one gets true.
     */
    public boolean spend(Purpose purpose, String secret) {
        if (purpose == Purpose.SESSION
                && pending.remove(session -> session.digest().equals(Ids.digest(secret)))) {
            return true;
        }
        return database.write(sql -> sql.update(
                        "DELETE FROM secret WHERE digest = ? AND purpose = ? AND ends_at > ?",
                        Ids.digest(secret),
                        purpose.name(),
                        now()))
                == 1;
    }

    public List<Token> tokens(String account) {
        return database.read(sql -> sql.list(
                "SELECT digest, label, made_at FROM secret WHERE account = ? AND purpose = ? ORDER BY made_at, digest",
                row -> new Token(row.getString(1), row.getString(2), Instant.ofEpochSecond(row.getLong(3))),
                account,
                Purpose.TOKEN.name()));
    }

    public void revoke(String account, String digest) {
        database.writeUrgently(
                sql -> sql.update("DELETE FROM secret WHERE account = ? AND digest = ?", account, digest));
    }

    public void revokeAll(String account) {
        pending.remove(session -> session.account().equals(account));
        database.writeUrgently(sql -> sql.update("DELETE FROM secret WHERE account = ?", account));
    }

    private long now() {
        return clock.instant().getEpochSecond();
    }
}
