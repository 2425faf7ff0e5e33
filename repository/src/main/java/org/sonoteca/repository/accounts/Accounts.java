package org.sonoteca.repository.accounts;

import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.sql.Database;

/** The accounts. They are read anew for each request, so a change holds at once, on every node. */
public record Accounts(Database database, Clock clock, AccountSecrets secrets) {
    private static final String SELECT = "SELECT name, full_name, email, role, expires, ranges FROM account ";

    public Accounts(Database database, Clock clock) {
        this(database, clock, new AccountSecrets(database, clock));
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    }

    public Optional<Account> find(String name) {
        return select("WHERE name = ?", Account.key(name)).stream().findFirst();
    }

    /** Empty if there is no such account, or if it has expired. */
    public Optional<Account> valid(String name) {
        return find(name).filter(account -> account.isValidOn(today()));
    }

    public List<Account> all() {
        return select("ORDER BY name");
    }

    /** The valid accounts that network addresses stand for. */
    public List<Account> rooms() {
        return select("WHERE ranges <> '' ORDER BY name").stream()
                .filter(account -> account.isValidOn(today()))
                .toList();
    }

    public boolean hasAdministrator() {
        return database.read(sql -> sql.number("SELECT count(*) FROM account WHERE role = 'administrator'")) > 0;
    }

    private List<Account> select(String condition, Object... parameters) {
        return database.read(sql -> sql.list(
                SELECT + condition,
                row -> new Account(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        Role.named(row.getString(4)).orElseThrow(),
                        day(row.getString(5)),
                        Stream.of(row.getString(6).split(" "))
                                .filter(range -> !range.isEmpty())
                                .toList(),
                        sql
                                .list(
                                        "SELECT record, expires FROM permit WHERE account = ?",
                                        permit -> Map.entry(permit.getString(1), day(permit.getString(2))),
                                        row.getString(1))
                                .stream()
                                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue))),
                parameters));
    }

    /** The new account has no password yet. */
    public void add(Account account) {
        account.check();
        if (database.write(sql -> sql.update(
                        "INSERT INTO account (name, full_name, email, role, expires, ranges)"
                                + " VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        account.name(),
                        account.fullName(),
                        account.email(),
                        account.role().word(),
                        text(account.expires()),
                        String.join(" ", account.ranges())))
                == 0) {
            throw ChangeRefusedException.invalid("account-taken", TextCleaning.quoted(account.name()));
        }
    }

    /** Changes everything about the account except its permits. */
    public void update(Account account) {
        account.check();
        database.writeUrgently(sql -> sql.update(
                "UPDATE account SET full_name = ?, email = ?, role = ?, expires = ?, ranges = ? WHERE name = ?",
                account.fullName(),
                account.email(),
                account.role().word(),
                text(account.expires()),
                String.join(" ", account.ranges()),
                account.name()));
    }

    public void permit(String name, String record, LocalDate expires) {
        database.write(sql -> sql.update(
                "INSERT INTO permit (account, record, expires)"
                        + " VALUES (?, ?, ?) ON CONFLICT (account, record) DO UPDATE SET expires = excluded.expires",
                name,
                record,
                text(expires)));
    }

    public void withdrawPermit(String name, String record) {
        database.writeUrgently(sql -> sql.update("DELETE FROM permit WHERE account = ? AND record = ?", name, record));
    }

    /** Empty until it has one. */
    public Optional<String> passwordHash(String name) {
        return database.read(sql -> sql.text("SELECT password FROM account WHERE name = ? AND password <> ''", name));
    }

    /** Ends the account's sessions and its links. */
    public void setPasswordHash(String name, String hash) {
        database.write(sql -> sql.update("UPDATE account SET password = ? WHERE name = ?", hash, name)
                + sql.update(
                        "DELETE FROM secret WHERE account = ? AND purpose <> ?",
                        name,
                        AccountSecrets.Purpose.TOKEN.name()));
    }

    public Optional<Instant> lastLogin(String name) {
        return Optional.of(
                        database.<Long>read(sql -> sql.number("SELECT last_login FROM account WHERE name = ?", name)))
                .filter(seconds -> seconds > 0)
                .map(Instant::ofEpochSecond);
    }

    public PlaylistsAndSearches savedItems(Account owner) {
        return new PlaylistsAndSearches(database, clock, owner.name());
    }

    private static LocalDate day(String stored) {
        return stored.isEmpty() ? LocalDate.MAX : LocalDate.parse(stored);
    }

    private static String text(LocalDate day) {
        return day.equals(LocalDate.MAX) ? "" : day.toString();
    }
}
