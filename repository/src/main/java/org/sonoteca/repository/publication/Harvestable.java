package org.sonoteca.repository.publication;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.formats.Provenance;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** The publication as OAI-PMH lists it. Pages go by publication number, so the last costs what the first does. */
public final class Harvestable {

    /** Both ends are inclusive. The set is "" for all. */
    public record Selection(Instant from, Instant until, String set) {}

    /** A record in one format, or the trace of one. */
    public record Item(String id, long number, Instant datestamp, List<String> sets, boolean deleted) {}

    private static final String COLUMNS = "SELECT p.id, p.number, p.datestamp, p.sets, p.formats ";
    private static final String ALL =
            "FROM publication p WHERE p.listed = 1 AND p.number > ? AND p.number <= ? AND ? = '' AND instr(p.offered, ?) > 0 ";
    private static final String IN_SET = "FROM membership m JOIN publication p ON p.id = m.id"
            + " WHERE m.shown = 1 AND m.number > ? AND m.number <= ? AND m.spec = ? AND instr(p.offered, ?) > 0 ";
    private static final String GROUPS = "p.kind IN ('fonds', 'corpus', 'collection')";
    private static final Pattern TELEMETA = Pattern.compile("oai:.*:(item|collection)s?:([^:]+)");

    private final Sql sql;
    private final Imprint imprint;
    private final Dossiers dossiers;

    private Harvestable(Sql sql) {
        this.sql = sql;
        this.imprint = Imprint.read(sql);
        this.dossiers = new Dossiers(sql, imprint.colophon());
    }

    /** The work sees one state of the publication. */
    public static <T> T read(Database database, Function<Harvestable, T> work) {
        return database.read(sql -> work.apply(new Harvestable(sql)));
    }

    public Imprint imprint() {
        return imprint;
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

    /** The id for an OAI identifier: one of the archive's, or one that a migrated record had in Telemeta or elsewhere. */
    public Optional<String> idOf(String identifier) {
        String start = imprint.colophon().oaiIdentifier("");
        Matcher telemeta = TELEMETA.matcher(identifier);
        Aliases aliases = new Aliases(sql);
        Optional<String> id = telemeta.matches()
                ? aliases.byTelemetaKey(telemeta.group(1) + "s", telemeta.group(2))
                : identifier.startsWith(start)
                        ? Optional.of(identifier.substring(start.length()))
                        : Optional.of(identifier)
                                .filter(given -> given.startsWith("oai:"))
                                .flatMap(aliases::byCode);
        return id.filter(found -> item(found, MetadataFormats.OAI_DC).isPresent());
    }

    /** Empty unless the record has, or once had, that format. */
    public Optional<Item> item(String id, MetadataFormat format) {
        return sql.first(
                COLUMNS + "FROM publication p WHERE p.id = ? AND instr(p.offered, ?) > 0",
                row -> item(row, format),
                format.nests() ? Published.NESTING + id : id,
                word(format));
    }

    public List<Item> items(Selection selection, MetadataFormat format, long after, int limit) {
        String source = selection.set.isEmpty() ? ALL + "ORDER BY p.number" : IN_SET + "ORDER BY m.number";
        return sql.list(
                COLUMNS + source + " LIMIT ?",
                row -> item(row, format),
                Math.max(after, lastBefore(selection.from)),
                lastBefore(selection.until.plusSeconds(1)),
                selection.set,
                word(format),
                limit);
    }

    public long count(Selection selection, MetadataFormat format) {
        return sql.number(
                "SELECT count(*) " + (selection.set.isEmpty() ? ALL : IN_SET),
                lastBefore(selection.from),
                lastBefore(selection.until.plusSeconds(1)),
                selection.set,
                word(format));
    }

    /** Empty unless the record is released. */
    public Optional<Dossier> dossier(String id) {
        return dossiers.of(id);
    }

    /**
     * The XML of an item that is not deleted. Empty while it waits to be published again, if the settings or the
     * program no longer give it that format.
     */
    public Optional<byte[]> xml(Item item, MetadataFormat format) {
        return sql.first(
                        "SELECT xml FROM rendering WHERE number = ? AND format = ?",
                        row -> row.getBytes(1),
                        item.number,
                        format.prefix())
                .or(() -> dossier(item.id)
                        .filter(format::applies)
                        .map(dossier -> format.write(dossier).xml().getBytes(UTF_8)));
    }

    /** The OAI provenance of a harvested record; empty for the archive's own. */
    public Optional<byte[]> provenance(Item item) {
        return sql.first(
                "SELECT r.xml FROM publication p JOIN rendering r ON r.number = p.number WHERE p.id = ? AND r.format = ?",
                row -> row.getBytes(1),
                item.id,
                Provenance.RENDERING);
    }

    /** The released groups, each of which is a set, by id. */
    public List<Published> groups(String after, int limit) {
        return sql.list(
                Published.SELECT + "WHERE " + GROUPS + " AND p.id > ? ORDER BY p.id LIMIT ?",
                Published::read,
                after,
                limit);
    }

    /** The sets outside the hierarchy that have a record, or a deleted header. */
    public List<Selector> selectors() {
        return imprint.selectors().stream()
                .filter(set ->
                        sql.number("SELECT EXISTS (SELECT 1 FROM membership WHERE spec = ? AND shown = 1)", set.spec())
                                == 1)
                .toList();
    }

    /** Whether there is a set, or a deleted header in what was one. */
    public boolean hasSets() {
        return sql.number("SELECT EXISTS (SELECT 1 FROM membership)") == 1;
    }

    /** The id of some released record that has this format. */
    public Optional<String> sample(MetadataFormat format) {
        return sql.text(
                "SELECT id FROM publication WHERE listed = 1 AND instr(formats, ?) > 0 ORDER BY number LIMIT 1",
                word(format));
    }

    /** Datestamps never fall as numbers grow, so a span of time is a span of numbers. */
    private long lastBefore(Instant instant) {
        return sql.number(
                "SELECT number FROM publication WHERE datestamp < ? ORDER BY datestamp DESC, number DESC LIMIT 1",
                instant.getEpochSecond());
    }

    private static String word(MetadataFormat format) {
        return " " + format.prefix() + " ";
    }

    private static Item item(ResultSet row, MetadataFormat format) throws SQLException {
        return new Item(
                row.getString(1).replace(Published.NESTING, ""),
                row.getLong(2),
                Instant.ofEpochSecond(row.getLong(3)),
                Published.specs(row.getString(4)),
                !row.getString(5).contains(word(format)));
    }
}
