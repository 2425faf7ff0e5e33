package org.sonoteca.repository.publication;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Gathers from the publication what a format is given of a record. */
public final class RecordContextLoader {

    private final Sql sql;
    private final ArchiveIdentity archiveIdentity;

    /** Many records share a few parents. */
    private final Map<String, Optional<Description>> parents = new HashMap<>();

    public RecordContextLoader(Sql sql, ArchiveIdentity archiveIdentity) {
        this.sql = sql;
        this.archiveIdentity = archiveIdentity;
    }

    /**
     * Whether each context is still the one that its row was published from. While changes are queued, a parent may be
     * published already and its child not yet.
     */
    public static boolean areCurrent(Sql sql) {
        return sql.number("SELECT EXISTS (SELECT 1 FROM queue) OR EXISTS (SELECT 1 FROM backlog)") == 0;
    }

    /** Empty unless it is a released record. */
    public Optional<RecordContext> of(String id) {
        return description(id).filter(record -> !Entity.isEntity(id)).map(record -> of(id, record));
    }

    RecordContext of(String id, Description record) {
        Map<String, Description> above = new LinkedHashMap<>();
        record.releasedParents()
                .forEach(parent -> parents.computeIfAbsent(
                                parent, unused -> description(parent).map(RecordContext::asParent))
                        .ifPresent(found -> above.put(parent, found)));
        Map<String, Description> segments = new LinkedHashMap<>();
        record.readings(Fields.SEGMENT)
                .forEach(segment -> description(segment).ifPresent(found -> segments.put(segment, found)));
        return new RecordContext(
                id,
                record,
                above,
                segments,
                () -> sql.texts("SELECT id FROM listing WHERE under = ? ORDER BY sort_key, id", id).stream()
                        .flatMap(child -> of(child).stream())
                        .toList(),
                archiveIdentity);
    }

    private Optional<Description> description(String id) {
        return sql.first(PublishedResource.SELECT + "WHERE p.id = ?", PublishedResource::read, id)
                .flatMap(PublishedResource::description);
    }
}
