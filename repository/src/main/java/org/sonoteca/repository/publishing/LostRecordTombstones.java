package org.sonoteca.repository.publishing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.repository.publication.RecordAliases;
import org.sonoteca.repository.sql.Sql;

/** After a restore, writes a deleted header for each record that was published after the backup. */
public final class LostRecordTombstones {
    private LostRecordTombstones() {}

    /** Returns how many records that was. */
    public static long forLost(Sql lost, Sql restored) {
        PublicationWriter before = new PublicationWriter(lost);
        PublicationWriter writer = new PublicationWriter(restored);
        AtomicLong records = new AtomicLong();
        lost.forEach("SELECT id FROM publication ORDER BY number", row -> row.getString(1), id -> {
            PublicationWriter.Row was = before.row(id);
            PublicationWriter.Row kept = writer.row(id);
            // A format that it gained later gets a deleted header.
            was.offered().stream()
                    .filter(format -> !kept.offered().contains(format))
                    .forEach(format -> restored.update(
                            "UPDATE publication SET offered = ' ' || ltrim(offered) || ? WHERE id = ?",
                            format + " ",
                            id));
            if (kept.number() == 0) {
                writer.write(
                        id,
                        new PublicationWriter.Row(
                                0,
                                "",
                                List.of(),
                                was.formerSets(),
                                was.offered(),
                                new PublicationFingerprint(id, "", ""),
                                "",
                                List.of()),
                        PublicationRow.WITHDRAWN);
                records.addAndGet(was.offered().isEmpty() || id.startsWith(PublishedResource.NESTING) ? 0 : 1);
            }
        });
        writer.flush();
        lost.forEach(
                "SELECT name, id FROM alias WHERE kind = ?",
                row -> Map.entry(row.getString(1), row.getString(2)),
                ark -> new PersistentIdRegistry(restored, "").add(RecordAliases.ARK, ark.getKey(), ark.getValue()),
                RecordAliases.ARK);
        return records.get();
    }
}
