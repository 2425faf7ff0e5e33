package org.sonoteca.repository.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.ledger.LedgerLookupCache;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.sql.Sql;

/**
 * Remembers the contexts that records were published in: their parents and the settings. Many records share one.
 *
 * <p>When a collection's publisher changes, its items' Dublin Core may or may not change. Each item is then rendered in its old
 * context and in its new one, and gets a new datestamp only if the two differ. So a first import renders nothing to compare.
 */
final class ContextTable {
    /** The part that holds the settings. Each other part is a parent's position and id. */
    private static final String SETTINGS = "settings " + Publisher.EDITION;

    /** What a record's formats may show besides the record. */
    record Context(Map<String, Description> parents, ArchiveIdentity archiveIdentity) {
        RecordContext around(RecordContext record) {
            return new RecordContext(
                    record.id(), record.record(), parents, record.segments(), List::of, archiveIdentity);
        }
    }

    private final Sql sql;
    private final PublicationSettings settings;
    private final LedgerLookupCache<String> saved = new LedgerLookupCache<>();
    private final LedgerLookupCache<Optional<Context>> loaded = new LedgerLookupCache<>();

    ContextTable(Sql sql, PublicationSettings settings) {
        this.sql = sql;
        this.settings = settings;
    }

    /** Returns its digest. Within one transaction, a parent's id must always come with the same description. */
    String save(Map<String, Description> parents) {
        return saved.get(parents.keySet().toString(), unused -> {
            Map<String, byte[]> parts = new LinkedHashMap<>();
            parents.forEach((id, parent) ->
                    parts.put(String.format(Locale.ROOT, "%06d %s", parts.size(), id), DescriptionCodec.pack(parent)));
            String digest = PublicationFingerprint.digest(Stream.concat(
                            Stream.of((SETTINGS + settings.archiveIdentity().shown() + parts.keySet()).getBytes(UTF_8)),
                            parts.values().stream())
                    .toList());
            parts.put(SETTINGS, settings.storedSettings().getBytes(UTF_8));
            parts.forEach((part, content) -> sql.update(
                    "INSERT INTO context (digest, part, content) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    digest,
                    part,
                    content));
            return digest;
        });
    }

    /** Empty for a context of another edition, whose formats this program cannot render. */
    Optional<Context> find(String digest) {
        return loaded.get(digest, unused -> {
            Map<String, Description> parents = new LinkedHashMap<>();
            Optional<ArchiveIdentity> identity = Optional.empty();
            for (Map.Entry<String, byte[]> part : sql.list(
                    "SELECT part, content FROM context WHERE digest = ? ORDER BY part",
                    row -> Map.entry(row.getString(1), row.getBytes(2)),
                    digest)) {
                if (part.getKey().equals(SETTINGS)) {
                    identity = Optional.of(new ArchiveIdentity(
                            settings.base(),
                            settings.repositoryId(),
                            PublicationSettings.parse(new String(part.getValue(), UTF_8))));
                } else if (Character.isDigit(part.getKey().charAt(0))) {
                    parents.put(
                            part.getKey().substring(part.getKey().indexOf(' ') + 1),
                            DescriptionCodec.unpack(part.getValue()));
                }
            }
            return identity.map(known -> new Context(parents, known));
        });
    }

    /** Reads the whole publication. It is run with a change of the settings, which makes every context anew. */
    static void deleteUnused(Sql sql) {
        sql.update(
                "DELETE FROM context WHERE digest IN (SELECT digest FROM context EXCEPT SELECT context FROM publication)");
    }
}
