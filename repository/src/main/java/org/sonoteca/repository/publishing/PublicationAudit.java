package org.sonoteca.repository.publishing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.repository.sql.Sql;

/** Checks that every stored record can be read, and that the publication is what the ledger gives. */
public record PublicationAudit(List<String> damaged, List<String> mended) {
    private static final int BATCH = 25_000;

    /** Within one write transaction, so that nobody's edit is taken for a fault. */
    public static PublicationAudit run(Sql sql, Instant now) {
        List<String> damaged = new ArrayList<>();
        for (String rows : List.of(
                "SELECT id || ', revision ' || revision, graph FROM revision",
                "SELECT id || ', as published', graph FROM publication WHERE graph IS NOT NULL",
                "SELECT id, graph FROM term")) {
            sql.forEach(rows, row -> Map.entry(row.getString(1), row.getBytes(2)), row -> {
                try {
                    DescriptionCodec.unpack(row.getValue());
                } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                    damaged.add(row.getKey());
                }
            });
        }
        if (!damaged.isEmpty()) {
            return new PublicationAudit(damaged, List.of());
        }
        publishAll(sql, now);
        long before = sql.number("SELECT last_number FROM archive");
        PublicationQueue.backlog(sql).addEverything(false);
        publishAll(sql, now);
        return new PublicationAudit(
                damaged,
                sql.texts(
                        "SELECT id FROM publication WHERE number > ? AND id < ? ORDER BY id",
                        before,
                        PublishedResource.NESTING));
    }

    private static void publishAll(Sql sql, Instant now) {
        do {
            Publisher.publishBatch(sql, now, BATCH, () -> false);
        } while (!PublicationQueue.isAllPublished(sql));
    }
}
