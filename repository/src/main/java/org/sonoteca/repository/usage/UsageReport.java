package org.sonoteca.repository.usage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.Description;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** The counts of a span of days, of which both ends are included.
 *
 * @param scope the id of a record, with all that is in it; empty for the whole archive */
public record UsageReport(Database database, String scope, LocalDate from, LocalDate to) {
    private static final String SPAN = " u.day >= ? AND u.day <= ? ";

    /** A stored count. The scope and the detail may be empty. */
    public record Row(String scope, LocalDate day, UsageKind kind, String detail, long times) {}

    /** By kind, and then by day. */
    public Map<UsageKind, Map<LocalDate, Long>> daily() {
        Map<UsageKind, Map<LocalDate, Long>> days = new EnumMap<>(UsageKind.class);
        database.read(sql -> sql.list(
                        "SELECT scope, day, kind, '', sum(times) FROM usage_count u WHERE scope = ? AND" + SPAN
                                + "GROUP BY scope, day, kind",
                        UsageReport::row,
                        scope,
                        from.toString(),
                        to.toString()))
                .forEach(row -> days.computeIfAbsent(row.kind, unused -> new TreeMap<>())
                        .put(row.day, row.times));
        return days;
    }

    /** The referring sites or the harvested formats, the most counted first. */
    public List<Map.Entry<String, Long>> details(UsageKind kind, int most) {
        return database.read(sql -> sql.list(
                "SELECT detail, sum(times) FROM usage_count u WHERE scope = ? AND kind = ? AND" + SPAN
                        + "GROUP BY detail ORDER BY 2 DESC, 1 LIMIT ?",
                row -> Map.entry(row.getString(1), row.getLong(2)),
                scope,
                kind.word(),
                from.toString(),
                to.toString(),
                most));
    }

    /** The groups or the items in the scope, by id: the most played first, and then the most viewed. */
    public Map<String, Map<UsageKind, Long>> ranking(boolean ofGroups, int most) {
        return database.read(sql -> {
            Predicate<String> isInside = inside(sql);
            Map<String, Map<UsageKind, Long>> ranking = new LinkedHashMap<>();
            sql
                    .texts(
                            "SELECT u.scope FROM usage_count u JOIN record r ON r.id = u.scope WHERE" + SPAN
                                    + "AND r.level " + (ofGroups ? "NOT IN ('item', 'segment')" : "= 'item'")
                                    + " GROUP BY u.scope ORDER BY sum(CASE kind WHEN 'play' THEN times ELSE 0 END) DESC, sum(CASE kind WHEN 'view' THEN times ELSE 0 END) DESC, 1",
                            from.toString(),
                            to.toString())
                    .stream()
                    .filter(isInside.and(id -> !id.equals(scope)))
                    .limit(most)
                    .forEach(id -> ranking.put(
                            id,
                            sql
                                    .list(
                                            "SELECT kind, sum(times) FROM usage_count u WHERE scope = ? AND" + SPAN
                                                    + "GROUP BY kind",
                                            row -> Map.entry(UsageKind.of(row.getString(1)), row.getLong(2)),
                                            id,
                                            from.toString(),
                                            to.toString())
                                    .stream()
                                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
            return ranking;
        });
    }

    /** Hands over every count in the scope, with its record. That is empty for a count of the whole archive. */
    public void forEach(BiConsumer<Row, Description> action) {
        database.read(sql -> {
            Ledger ledger = Ledger.reading(sql);
            Predicate<String> isInside = inside(sql);
            sql.forEach(
                    "SELECT scope, day, kind, detail, times FROM usage_count u WHERE" + SPAN
                            + "ORDER BY scope, day, kind, detail",
                    UsageReport::row,
                    row -> {
                        if (isInside.test(row.scope)) {
                            action.accept(
                                    row,
                                    row.scope.isEmpty()
                                            ? Description.EMPTY
                                            : ledger.current(row.scope).description());
                        }
                    },
                    from.toString(),
                    to.toString());
            return true;
        });
    }

    private Predicate<String> inside(Sql sql) {
        return scope.isEmpty()
                ? id -> true
                : new HashSet<>(Ledger.reading(sql).hierarchy().within(scope))::contains;
    }

    private static Row row(ResultSet row) throws SQLException {
        return new Row(
                row.getString(1),
                LocalDate.parse(row.getString(2)),
                UsageKind.of(row.getString(3)),
                row.getString(4),
                row.getLong(5));
    }
}
