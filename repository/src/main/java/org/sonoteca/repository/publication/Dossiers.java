package org.sonoteca.repository.publication;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.mappings.formats.Colophon;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Gathers from the publication what a format is given of a record. */
public final class Dossiers {

    private final Sql sql;
    private final Colophon colophon;

    /** Many records share a few parents. */
    private final Map<String, Optional<Description>> parents = new HashMap<>();

    public Dossiers(Sql sql, Colophon colophon) {
        this.sql = sql;
        this.colophon = colophon;
    }

    /** Whether each dossier is the one that its row was published from. While changes wait, a parent may be ahead of it. */
    public static boolean areCurrent(Sql sql) {
        return sql.number("SELECT EXISTS (SELECT 1 FROM queue) OR EXISTS (SELECT 1 FROM backlog)") == 0;
    }

    /** Empty unless it is a released record. */
    public Optional<Dossier> of(String id) {
        return description(id).filter(record -> !Entity.isEntity(id)).map(record -> of(id, record));
    }

    Dossier of(String id, Description record) {
        Map<String, Description> above = new LinkedHashMap<>();
        record.releasedParents()
                .forEach(parent -> parents.computeIfAbsent(
                                parent, unused -> description(parent).map(Dossier::asParent))
                        .ifPresent(found -> above.put(parent, found)));
        Map<String, Description> segments = new LinkedHashMap<>();
        record.readings(Fields.SEGMENT)
                .forEach(segment -> description(segment).ifPresent(found -> segments.put(segment, found)));
        return new Dossier(
                id,
                record,
                above,
                segments,
                () -> sql.texts("SELECT id FROM listing WHERE under = ? ORDER BY sort_key, id", id).stream()
                        .flatMap(child -> of(child).stream())
                        .toList(),
                colophon);
    }

    private Optional<Description> description(String id) {
        return sql.first(Published.SELECT + "WHERE p.id = ?", Published::read, id)
                .flatMap(Published::description);
    }
}
