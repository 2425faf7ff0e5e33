package org.sonoteca.repository.publication;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.mappings.rdf.LedgerGraph;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.vocabularies.Fields;

/** Released records and entities, for pages and for the stores that follow the publication. */
public final class Publication {

    /** What records with no released parent are listed under. */
    public static final String TOP = "";

    /** A file that the public may play. */
    public record Recording(Path file, String mediaType) {}

    /**
     * How far the publication has come.
     *
     * @param identity changes when numbers or IRIs no longer mean what they did
     * @param lastRetraction a follower that has not reached this number may hold something that was taken back
     */
    public record Head(String identity, long lastNumber, long lastRetraction) {}

    private final Database database;

    public Publication(Database database) {
        this.database = database;
    }

    public Imprint imprint() {
        return database.read(Imprint::read);
    }

    /** Empty for what was never released, just as for what does not exist. */
    public Optional<Published> find(String id) {
        return database.read(sql -> sql.first(Published.SELECT + "WHERE p.id = ?", Published::read, id));
    }

    /** Those of the ids that are released now. */
    public Map<String, Description> describe(Collection<String> ids) {
        return database.read(sql -> {
            Map<String, Description> found = new LinkedHashMap<>();
            ids.forEach(id -> sql.first(Published.SELECT + "WHERE p.id = ?", Published::read, id)
                    .flatMap(Published::description)
                    .ifPresent(description -> found.put(id, description)));
            return found;
        });
    }

    /** The id for a code, if the record is or was released. */
    public Optional<String> idOf(String code) {
        return database.read(
                sql -> sql.text("SELECT p.id FROM name n JOIN publication p ON p.id = n.id WHERE n.name = ?", code));
    }

    /** The ids of the records in a record, of those that name an entity, or of those at the {@link #TOP}. */
    public List<String> listed(String under, long offset, int limit) {
        return database.read(sql -> sql.texts(
                "SELECT id FROM listing WHERE under = ? ORDER BY sort_key, id LIMIT ? OFFSET ?", under, limit, offset));
    }

    public long countListed(String under) {
        return database.read(sql -> sql.number("SELECT count(*) FROM listing WHERE under = ?", under));
    }

    public long count(Level level) {
        return database.read(sql -> sql.number("SELECT count(*) FROM publication WHERE kind = ?", level.word()));
    }

    public Optional<Recording> recording(String id) {
        return database.read(sql -> sql.first(
                "SELECT recording, graph FROM publication WHERE id = ? AND recording IS NOT NULL",
                row -> new Recording(
                        Path.of(row.getString(1)),
                        LedgerGraph.unpack(row.getBytes(2))
                                .first(Fields.STREAM)
                                .orElseThrow()
                                .text()),
                id));
    }

    public Head head() {
        return database.read(sql -> sql.first(
                        "SELECT identity || ' ' || base_url || ' ' || edition, last_number, last_retraction FROM archive",
                        row -> new Head(row.getString(1), row.getLong(2), row.getLong(3)))
                .orElseThrow());
    }

    /** The resources whose latest change came after that number, in order. */
    public List<Published> changesAfter(long number, int limit) {
        return database.read(sql -> sql.list(
                Published.SELECT + "WHERE p.number > ? ORDER BY p.number LIMIT ?", Published::read, number, limit));
    }

    public long countChangesAfter(long number) {
        return database.read(sql -> sql.number("SELECT count(*) FROM publication WHERE number > ?", number));
    }
}
