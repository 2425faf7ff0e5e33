package org.sonoteca.repository.publication;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.dublincore.OaiDc;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** The publication as OAI-PMH lists it. Pages go by publication number, so the last costs what the first does. */
public final class Harvestable {

    /** Both ends are inclusive. The set is "" for all. */
    public record Selection(Instant from, Instant until, String set) {}

    /** A record, or the trace of one. */
    public record Item(String id, long number, Instant datestamp, List<String> sets, boolean deleted) {}

    private static final String COLUMNS = "SELECT p.id, p.number, p.datestamp, p.sets, p.kind ";
    private static final String ALL =
            "FROM publication p WHERE p.listed = 1 AND p.number > ? AND p.number <= ? AND ? = '' ";
    private static final String IN_SET =
            "FROM membership m JOIN publication p ON p.id = m.id WHERE m.shown = 1 AND m.number > ? AND m.number <= ? AND m.spec = ? ";
    private static final String GROUPS = "p.kind IN ('fonds', 'corpus', 'collection')";

    private final Sql sql;

    private Harvestable(Sql sql) {
        this.sql = sql;
    }

    /** The work sees one state of the publication. */
    public static <T> T read(Database database, Function<Harvestable, T> work) {
        return database.read(sql -> work.apply(new Harvestable(sql)));
    }

    public Imprint imprint() {
        return Imprint.read(sql);
    }

    /** Every change that this state lacks will have a datestamp no earlier than this. */
    public Instant watermark() {
        return Instant.ofEpochSecond(sql.number("SELECT watermark FROM archive"));
    }

    public Instant earliestDatestamp() {
        return sql.first(
                        "SELECT datestamp FROM publication ORDER BY datestamp LIMIT 1",
                        row -> Instant.ofEpochSecond(row.getLong(1)))
                .orElseGet(this::watermark);
    }

    public Optional<Item> item(String id) {
        return sql.first(COLUMNS + "FROM publication p WHERE p.id = ? AND +p.listed = 1", Harvestable::item, id);
    }

    public List<Item> items(Selection selection, long after, int limit) {
        String source = selection.set.isEmpty() ? ALL + "ORDER BY p.number" : IN_SET + "ORDER BY m.number";
        return sql.list(
                COLUMNS + source + " LIMIT ?",
                Harvestable::item,
                Math.max(after, lastBefore(selection.from)),
                lastBefore(selection.until.plusSeconds(1)),
                selection.set,
                limit);
    }

    public long count(Selection selection) {
        return sql.number(
                "SELECT count(*) " + (selection.set.isEmpty() ? ALL : IN_SET),
                lastBefore(selection.from),
                lastBefore(selection.until.plusSeconds(1)),
                selection.set);
    }

    /** The oai_dc of a record that is not deleted. */
    public byte[] oaiDc(Item item) {
        return sql.first(
                        "SELECT xml FROM rendering WHERE number = ? AND format = 'oai_dc'",
                        row -> row.getBytes(1),
                        item.number)
                .orElseGet(() -> {
                    Description record = description(item.id).orElseThrow();
                    List<Description> segments = record.readings(Fields.SEGMENT).stream()
                            .flatMap(segment -> description(segment).stream())
                            .toList();
                    return OaiDc.write(item.id, record, segments, imprint().base())
                            .getBytes(UTF_8);
                });
    }

    /** The released groups, each of which is a set, by id. */
    public List<Published> groups(String after, int limit) {
        return sql.list(
                Published.SELECT + "WHERE " + GROUPS + " AND p.id > ? ORDER BY p.id LIMIT ?",
                Published::read,
                after,
                limit);
    }

    /** Whether there is a set, or a deleted header in what was one. */
    public boolean hasSets() {
        return sql.number("SELECT EXISTS (SELECT 1 FROM membership)") == 1;
    }

    private Optional<Description> description(String id) {
        return sql.first(Published.SELECT + "WHERE p.id = ?", Published::read, id)
                .flatMap(Published::description);
    }

    /** Datestamps never fall as numbers grow, so a span of time is a span of numbers. */
    private long lastBefore(Instant instant) {
        return sql.number(
                "SELECT number FROM publication WHERE datestamp < ? ORDER BY datestamp DESC, number DESC LIMIT 1",
                instant.getEpochSecond());
    }

    private static Item item(ResultSet row) throws SQLException {
        // A record that has become a segment is no longer one of its own.
        boolean deleted = Set.of("withdrawn", "segment").contains(row.getString(5));
        return new Item(
                row.getString(1),
                row.getLong(2),
                Instant.ofEpochSecond(row.getLong(3)),
                Published.specs(row.getString(4)),
                deleted);
    }
}
