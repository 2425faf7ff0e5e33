package org.sonoteca.repository.publication;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.published.PersistentIds;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.sql.Database;

/** Released records and entities, for pages and for the stores that follow the publication. */
public final class Publication {

    /** What records with no released parent are listed under. */
    public static final String TOP = "";

    private static final String LEVELS = "('fonds', 'corpus', 'collection', 'item', 'segment')";

    /**
     * How far the publication has come.
     *
     * @param archive a UUID
     * @param lastRetraction the number of the last change that took something back. A store that has not reached it
     *     may hold withdrawn data.
     */
    public record Head(String archive, BaseUrl base, int edition, long lastNumber, long lastRetraction) {

        /** Changes when numbers or IRIs no longer mean what they did. */
        public String identity() {
            return archive + " " + base + " " + edition;
        }
    }

    private final Database database;

    public Publication(Database database) {
        this.database = database;
    }

    public PublicationSettings publicationSettings() {
        return database.read(PublicationSettings::read);
    }

    /** Empty for what was never released, just as for what does not exist. */
    public Optional<PublishedResource> find(String id) {
        return id.startsWith(PublishedResource.NESTING)
                ? Optional.empty()
                : database.read(
                        sql -> sql.first(PublishedResource.SELECT + "WHERE p.id = ?", PublishedResource::read, id));
    }

    /** Runs the work on a released record, in one state of the publication. Empty for anything else. */
    public <T> Optional<T> withRecordContext(
            String id, ArchiveIdentity archiveIdentity, Function<RecordContext, T> work) {
        return database.read(
                sql -> new RecordContextLoader(sql, archiveIdentity).of(id).map(work));
    }

    /** Hands over every released record but the segments, by id, from one state of the publication. */
    public void forEachRecordContext(ArchiveIdentity archiveIdentity, Consumer<RecordContext> action) {
        database.read(sql -> {
            RecordContextLoader recordContexts = new RecordContextLoader(sql, archiveIdentity);
            sql.forEach(
                    PublishedResource.SELECT + "WHERE instr(p.formats, ' oai_dc ') > 0 ORDER BY p.id",
                    PublishedResource::read,
                    record -> action.accept(
                            recordContexts.of(record.id(), record.description().orElseThrow())));
            return true;
        });
    }

    /** The released records and entities after that id, in the order of their ids. */
    public List<PublishedResource> after(String id, int limit) {
        return database.read(sql -> sql.list(
                PublishedResource.SELECT + "WHERE p.id > ? AND p.graph IS NOT NULL ORDER BY p.id LIMIT ?",
                PublishedResource::read,
                id,
                limit));
    }

    /** Some of the ids of the released records and segments, level by level, each with its datestamp. */
    public List<Map.Entry<String, Instant>> datestamps(long offset, int limit) {
        return database.read(sql -> sql.list(
                "SELECT id, datestamp FROM publication WHERE id IN (SELECT id FROM publication WHERE kind IN " + LEVELS
                        + " ORDER BY kind, id LIMIT ? OFFSET ?) ORDER BY id",
                row -> Map.entry(row.getString(1), Instant.ofEpochSecond(row.getLong(2))),
                limit,
                offset));
    }

    /** The released records that changed last, the latest first. */
    public List<PublishedResource> latest(int limit) {
        return database.read(sql -> sql.list(
                PublishedResource.SELECT
                        + "WHERE p.offered <> '' AND instr(p.formats, ' oai_dc ') > 0 ORDER BY p.number DESC LIMIT ?",
                PublishedResource::read,
                limit));
    }

    public Optional<String> idOfArk(String ark) {
        return database.read(sql -> new RecordAliases(sql).find(RecordAliases.ARK, PersistentIds.normalArk(ark)));
    }

    /** @param kind as in Telemeta's addresses, such as "items" */
    public Optional<String> idInTelemeta(String kind, String key) {
        return database.read(sql -> new RecordAliases(sql).byTelemetaKey(kind, key));
    }

    /** The released record that a withdrawn one was merged into. */
    public Optional<String> successor(String id) {
        return database.read(sql -> new RecordAliases(sql).successor(id));
    }

    /** Those of the ids that are released now. */
    public Map<String, Description> describe(Collection<String> ids) {
        return ids.isEmpty()
                ? Map.of()
                : database.read(sql -> {
                    Map<String, Description> found = new LinkedHashMap<>();
                    ids.forEach(
                            id -> sql.first(PublishedResource.SELECT + "WHERE p.id = ?", PublishedResource::read, id)
                                    .flatMap(PublishedResource::description)
                                    .ifPresent(description -> found.put(id, description)));
                    return found;
                });
    }

    /** The id for a code, if the record is or was released. */
    public Optional<String> idOf(String code) {
        return database.read(sql -> new RecordAliases(sql).byCode(code));
    }

    /** The ids of the records in a record, of those that name an entity, or of those at the {@link #TOP}. */
    public List<String> listed(String under, long offset, int limit) {
        return database.read(sql -> sql.texts(
                "SELECT id FROM listing WHERE under = ? ORDER BY sort_key, id LIMIT ? OFFSET ?", under, limit, offset));
    }

    /** The id of the record that is listed just after this one, or just before it. */
    public Optional<String> beside(String under, String id, boolean after) {
        return database.read(sql -> sql.first(
                        "SELECT sort_key FROM publication WHERE id = ?", row -> row.getString(1), id)
                .flatMap(key -> sql.first(
                        "SELECT id FROM listing WHERE under = ? AND (sort_key, id) "
                                + (after
                                        ? "> (?, ?) ORDER BY sort_key, id"
                                        : "< (?, ?) ORDER BY sort_key DESC, id DESC")
                                + " LIMIT 1",
                        row -> row.getString(1),
                        under,
                        key,
                        id)));
    }

    public long countListed(String under) {
        return database.read(sql -> sql.number("SELECT count(*) FROM listing WHERE under = ?", under));
    }

    public long count(Level level) {
        return database.read(sql -> sql.number("SELECT count(*) FROM publication WHERE kind = ?", level.word()));
    }

    public PublicMediaFiles publicFiles() {
        return new PublicMediaFiles(database);
    }

    public Head head() {
        return database.read(sql -> sql.first(
                        "SELECT identity, base_url, edition, last_number, last_retraction FROM archive",
                        row -> new Head(
                                row.getString(1),
                                new BaseUrl(row.getString(2)),
                                row.getInt(3),
                                row.getLong(4),
                                row.getLong(5)))
                .orElseThrow());
    }

    /** The resources whose latest change came after the one number and not after the other, in order. */
    public List<PublishedResource> changes(long after, long upTo, int limit) {
        return database.read(sql -> sql.list(
                PublishedResource.SELECT + "WHERE p.number > ? AND p.number <= ? ORDER BY p.number LIMIT ?",
                PublishedResource::read,
                after,
                upTo,
                limit));
    }

    /** All the changes up to a number, read a batch at a time. */
    public Stream<List<PublishedResource>> batches(long upTo, int size) {
        return Stream.iterate(
                changes(0, upTo, size),
                batch -> !batch.isEmpty(),
                batch -> changes(batch.get(batch.size() - 1).number(), upTo, size));
    }
}
