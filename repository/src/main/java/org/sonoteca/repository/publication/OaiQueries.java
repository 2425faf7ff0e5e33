package org.sonoteca.repository.publication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.Provenance;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** The publication as OAI-PMH lists it. Pages go by publication number, so the last costs what the first does. */
public final class OaiQueries {

    /** Both ends are inclusive. The set is "" for all. */
    public record Selection(Instant from, Instant until, String set) {}

    /** A record in one format, or its deleted header. */
    public record Item(String id, long number, Instant datestamp, List<String> sets, boolean deleted) {
        /** A harvester may check that a header names the set that it asked for, by whichever spec. */
        private Item in(String spec) {
            return spec.isEmpty() || sets.stream().anyMatch(own -> (own + ":").startsWith(spec + ":"))
                    ? this
                    : new Item(
                            id,
                            number,
                            datestamp,
                            Stream.concat(sets.stream(), Stream.of(spec)).toList(),
                            deleted);
        }

        private Item noEarlierThan(Instant instant) {
            return datestamp.isBefore(instant) ? new Item(id, number, instant, sets, deleted) : this;
        }
    }

    /** An item with its XML, which a deleted one lacks, and with the provenance that a harvested one has. */
    public record RenderedRecord(Item item, Optional<byte[]> xml, Optional<byte[]> provenance) {}

    private static final String COLUMNS = "SELECT p.id, p.number, p.datestamp, p.sets, p.formats ";
    private static final String ALL =
            "FROM publication o WHERE o.offered <> '' AND o.number > ? AND o.number <= ? AND ? = '' AND instr(o.offered, ?) > 0 ";
    private static final String IN_SET = "FROM membership m JOIN publication o ON o.number = m.number"
            + " WHERE m.number > ? AND m.number <= ? AND m.spec = ? AND instr(o.offered, ?) > 0 ";

    /** The formats that are kept once a harvest has had them rendered. All of them would take five times the disk. */
    private static final Set<String> KEPT = Set.of("oai_dc", "edm");

    private static final String GROUPS = "p.kind IN ('fonds', 'corpus', 'collection')";
    private static final Pattern TELEMETA = Pattern.compile("oai:.*:(item|collection)s?:([^:]+)");

    private final Sql sql;
    private final PublicationSettings publicationSettings;
    private final RecordContextLoader recordContexts;
    private final Queue<Consumer<Sql>> toKeep = new ConcurrentLinkedQueue<>();

    private OaiQueries(Sql sql) {
        this.sql = sql;
        this.publicationSettings = PublicationSettings.read(sql);
        this.recordContexts = new RecordContextLoader(sql, publicationSettings.archiveIdentity());
    }

    /** The work sees one state of the publication. */
    public static <T> T read(Database database, Function<OaiQueries, T> work) {
        List<Consumer<Sql>> fresh = new ArrayList<>();
        T result = database.read(sql -> {
            OaiQueries publication = new OaiQueries(sql);
            T done = work.apply(publication);
            // Storing a single record's XML would cost more than rendering it again.
            if (publication.toKeep.size() > 1 && RecordContextLoader.areCurrent(sql)) {
                fresh.addAll(publication.toKeep);
            }
            return done;
        });
        if (!fresh.isEmpty()) {
            keep(database, fresh);
        }
        return result;
    }

    private static void keep(Database database, List<Consumer<Sql>> renderings) {
        try {
            database.tryWrite(sql -> {
                renderings.forEach(rendering -> rendering.accept(sql));
                return true;
            });
        } catch (StorageException e) {
            LoggerFactory.getLogger(OaiQueries.class).warn("Records will be rendered again. {}", e.getMessage());
        }
    }

    public PublicationSettings publicationSettings() {
        return publicationSettings;
    }

    /**
     * A time up to which every change is in this state of the publication. OAI-PMH gives it as {@code responseDate}.
     *
     * <p>Only a writer advances it, inside its transaction, and stamps its changes with the new value. Suppose that a
     * writer stamps a change 10:00:00 and commits at 10:00:05, while a harvest runs at 10:00:03. That harvest cannot
     * see the change. It is told the old watermark, say 09:59:58, so the next harvest asks from 09:59:58 and gets the
     * change. With the clock's 10:00:03, the change would be missed.
     */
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
        String start = publicationSettings.archiveIdentity().oaiIdentifier("");
        Matcher telemeta = TELEMETA.matcher(identifier);
        RecordAliases aliases = new RecordAliases(sql);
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
                format.nests() ? PublishedResource.NESTING + id : id,
                word(format));
    }

    /** The publication numbers of the next items of a list. A row never changes under its number. */
    public List<Long> numbers(Selection selection, MetadataFormat format, long after, int limit) {
        return sql.list(numbersQuery(selection), row -> row.getLong(1), arguments(selection, format, after, limit));
    }

    public List<Item> items(Selection selection, MetadataFormat format, long after, int limit) {
        Instant restored = restoredSince(selection).orElse(Instant.MIN);
        return sql.list(
                COLUMNS + "FROM publication p WHERE p.number IN (" + numbersQuery(selection) + ") ORDER BY p.number",
                row -> item(row, format).noEarlierThan(restored).in(selection.set),
                arguments(selection, format, after, limit));
    }

    private static String numbersQuery(Selection selection) {
        return "SELECT " + (selection.set.isEmpty() ? "o.number " + ALL : "m.number " + IN_SET) + "ORDER BY 1 LIMIT ?";
    }

    private Object[] arguments(Selection selection, MetadataFormat format, long after, int limit) {
        return new Object[] {
            Math.max(after, restoredSince(selection).isPresent() ? 0 : lastBefore(selection.from)),
            lastBefore(selection.until.plusSeconds(1)),
            SetSpecs.key(selection.set),
            word(format),
            limit
        };
    }

    /** Whether nothing waits to be published. A record's XML then follows from its publication number alone. */
    public boolean isSettled() {
        return RecordContextLoader.areCurrent(sql);
    }

    public long count(Selection selection, MetadataFormat format) {
        return sql.number(
                "SELECT count(*) " + (selection.set.isEmpty() ? ALL : IN_SET),
                restoredSince(selection).isPresent() ? 0 : lastBefore(selection.from),
                lastBefore(selection.until.plusSeconds(1)),
                SetSpecs.key(selection.set),
                word(format));
    }

    /** Empty unless the record is released. */
    public Optional<RecordContext> recordContext(String id) {
        return recordContexts.of(id);
    }

    public RenderedRecord renderedRecord(Item item, MetadataFormat format) {
        return item.deleted()
                ? new RenderedRecord(item, Optional.empty(), Optional.empty())
                : new RenderedRecord(item, xml(item, format), provenance(item));
    }

    /** As {@link #renderedRecord}, but with one query where the items follow closely on each other, as in a full harvest. */
    public List<RenderedRecord> renderedRecords(List<Item> items, MetadataFormat format) {
        long first = items.get(0).number;
        long last = items.get(items.size() - 1).number;
        if (format.nests() || last - first > 3L * items.size()) {
            return items.stream().map(item -> renderedRecord(item, format)).toList();
        }
        Map<Long, byte[]> stored = stored(first, last, format.prefix());
        Map<Long, byte[]> provenances = stored(first, last, Provenance.RENDERING);
        // Only this thread may read the database. Any core may render.
        List<Supplier<Optional<byte[]>>> work = new ArrayList<>();
        for (Item item : items) {
            Optional<byte[]> known = Optional.ofNullable(stored.get(item.number))
                    .filter(any -> !item.deleted)
                    .flatMap(RenderingCodec::unpack);
            Optional<RecordContext> context = item.deleted || known.isPresent()
                    ? Optional.empty()
                    : recordContext(item.id).filter(format::applies);
            work.add(context.<Supplier<Optional<byte[]>>>map(
                            found -> ForkJoinTask.adapt(() -> Optional.of(render(item, format, found)))
                                    .fork()::join)
                    .orElse(() -> known));
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> new RenderedRecord(
                        items.get(i), work.get(i).get(), Optional.ofNullable(provenances.get(items.get(i).number))))
                .toList();
    }

    private Map<Long, byte[]> stored(long first, long last, String format) {
        return sql
                .list(
                        "SELECT number, xml FROM rendering WHERE number >= ? AND number <= ? AND format = ?",
                        row -> Map.entry(row.getLong(1), row.getBytes(2)),
                        first,
                        last,
                        format)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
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
                .flatMap(RenderingCodec::unpack)
                .or(() -> recordContext(item.id)
                        .filter(format::applies)
                        .map(recordContext -> render(item, format, recordContext)));
    }

    private byte[] render(Item item, MetadataFormat format, RecordContext recordContext) {
        byte[] xml = format.write(recordContext).xml().getBytes(UTF_8);
        if (KEPT.contains(format.prefix())) {
            byte[] packed = RenderingCodec.pack(xml);
            // Empty, since the record may be withdrawn when it is published again.
            toKeep.add(writer -> writer.update(
                    "INSERT INTO rendering (number, format, xml)"
                            + " SELECT number, ?, ? FROM publication WHERE number = ? ON CONFLICT DO NOTHING",
                    format.prefix(),
                    packed,
                    item.number));
        }
        return xml;
    }

    /** The OAI provenance of a harvested record; empty for the archive's own. */
    private Optional<byte[]> provenance(Item item) {
        return sql.first(
                "SELECT r.xml FROM publication p JOIN rendering r ON r.number = p.number WHERE p.id = ? AND r.format = ?",
                row -> row.getBytes(1),
                item.id,
                Provenance.RENDERING);
    }

    /** The released groups, each of which is a set, by id. */
    public List<PublishedResource> groups(String after, int limit) {
        return sql.list(
                PublishedResource.SELECT + "WHERE " + GROUPS + " AND p.id > ? ORDER BY p.id LIMIT ?",
                PublishedResource::read,
                after,
                limit);
    }

    /** The custom sets that have a record, or a deleted header, or that a record has left. Then the sets of groups without a record, and those of the records that have left. */
    public List<CustomSet> customSets() {
        // The spec of every such set sorts between these two, whatever the collation.
        List<String> left = sql
                .texts("SELECT DISTINCT spec FROM membership WHERE spec >= ? AND spec < ? ORDER BY 1", "left", "lefu")
                .stream()
                .filter(spec -> spec.startsWith(SetSpecs.LEFT))
                .toList();
        List<CustomSet> named = sql.list(
                "SELECT name, id FROM alias WHERE kind = ? AND EXISTS (SELECT 1 FROM membership m JOIN publication p ON p.number = m.number WHERE m.spec = alias.name AND p.formats <> '' ) ORDER BY name",
                row -> new CustomSet(row.getString(1), row.getString(2), "", Map.of()),
                RecordAliases.SET);
        return Stream.concat(
                        Stream.concat(
                                publicationSettings.customSets().stream()
                                        .filter(set -> left.contains(SetSpecs.LEFT + set.spec())
                                                || sql.number(
                                                                "SELECT EXISTS (SELECT 1 FROM membership WHERE spec = ?)",
                                                                set.spec())
                                                        == 1),
                                named.stream()),
                        left.stream()
                                .map(spec -> new CustomSet(
                                        spec,
                                        "Records that have left the set " + spec.substring(SetSpecs.LEFT.length()),
                                        "They still exist. A harvester of that set alone should drop them.",
                                        Map.of())))
                .toList();
    }

    /** Whether the group's id has been its whole spec, as it is while the group has no parent. */
    public boolean wasAtTheTop(String group) {
        return sql.text("SELECT former_sets FROM publication WHERE id = ?", group)
                .filter(specs -> PublishedResource.specs(specs).contains(group))
                .isPresent();
    }

    /** Whether there is a set, or a deleted header in what was one. */
    public boolean hasSets() {
        return sql.number("SELECT EXISTS (SELECT 1 FROM membership)") == 1;
    }

    /** The id of some released record that has this format. */
    public Optional<String> sample(MetadataFormat format) {
        return sql.text(
                "SELECT id FROM publication WHERE offered <> '' AND instr(offered, ?) > 0 AND instr(formats, ?) > 0 ORDER BY number LIMIT 1",
                word(format),
                word(format));
    }

    /**
     * The time of the last restore, if a harvester that asks from that date may hold changes that the restore lost.
     * Nobody knows which records those were, so that harvester is sent every record, with the restore's time as its
     * datestamp.
     */
    private Optional<Instant> restoredSince(Selection selection) {
        long from = selection.from.getEpochSecond();
        return sql.first(
                "SELECT restored_at FROM restoration WHERE lost_from <= ? AND restored_at > ? AND restored_at <= ? ORDER BY 1 DESC LIMIT 1",
                row -> Instant.ofEpochSecond(row.getLong(1)),
                from,
                from,
                selection.until.getEpochSecond());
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
                row.getString(1).replace(PublishedResource.NESTING, ""),
                row.getLong(2),
                Instant.ofEpochSecond(row.getLong(3)),
                PublishedResource.specs(row.getString(4)),
                !row.getString(5).contains(word(format)));
    }
}
