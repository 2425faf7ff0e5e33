package org.sonoteca.repository.usage;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** Gathers counts in memory, so that no visitor waits for a write. A crash loses those that were not yet saved. */
public final class UsageBuffer {
    /** Anyone can name a referring site, so a node takes only this many different ones in a day. */
    private static final int MOST_SITES = 500;

    /** Bounds the memory while the database is busy or down. */
    private static final int MOST_WAITING = 200_000;

    private record Key(String scope, String day, String kind, String detail) {}

    private static final Comparator<Key> ORDER = Comparator.comparing(Key::scope)
            .thenComparing(Key::day)
            .thenComparing(Key::kind)
            .thenComparing(Key::detail);

    private final Database database;
    private final Clock clock;
    private final Map<Key, Long> waiting = new ConcurrentHashMap<>();
    private final Set<String> sites = new HashSet<>();
    private String sitesDay = "";

    public UsageBuffer(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** @param id a record's; anything else counts for the whole archive alone */
    public void add(UsageKind kind, String id, String detail) {
        String day = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).toString();
        Key key = new Key(id, day, kind.word(), kind == UsageKind.REFERRAL ? admitted(detail, day) : detail);
        if (waiting.size() < MOST_WAITING || waiting.containsKey(key)) {
            waiting.merge(key, 1L, Long::sum);
        }
    }

    private String admitted(String site, String day) {
        synchronized (sites) {
            if (!day.equals(sitesDay)) {
                sites.clear();
                sitesDay = day;
            }
            return sites.contains(site) || (sites.size() < MOST_SITES && sites.add(site)) ? site : "";
        }
    }

    /** Adds the counts to the database's. While an import has SQLite's one write lock, they stay for the next time. */
    public synchronized void save() {
        Map<Key, Long> taken = Map.copyOf(waiting);
        if (!taken.isEmpty()
                && database.tryWriteBeside(sql -> write(taken, sql)).isPresent()) {
            taken.forEach((key, times) ->
                    waiting.computeIfPresent(key, (same, now) -> now.equals(times) ? null : now - times));
        }
    }

    /** Each count goes to its record, to all that hold it, and to the archive. Nodes write the rows in one order, so they cannot deadlock. */
    private static int write(Map<Key, Long> counts, Sql sql) {
        Ledger ledger = Ledger.reading(sql);
        Map<Key, Long> rows = new TreeMap<>(ORDER);
        counts.forEach((key, times) -> {
            Set<String> scopes = new HashSet<>(Set.of(""));
            if (ledger.isId(key.scope)) {
                scopes.add(key.scope);
                scopes.addAll(ledger.hierarchy().ancestors(key.scope));
            }
            scopes.forEach(scope -> rows.merge(new Key(scope, key.day, key.kind, key.detail), times, Long::sum));
        });
        rows.forEach((key, times) -> sql.update(
                "INSERT INTO usage_count (scope, day, kind, detail, times) VALUES (?, ?, ?, ?, ?)"
                        + " ON CONFLICT (scope, day, kind, detail) DO UPDATE SET times = usage_count.times + excluded.times",
                key.scope,
                key.day,
                key.kind,
                key.detail,
                times));
        return rows.size();
    }
}
