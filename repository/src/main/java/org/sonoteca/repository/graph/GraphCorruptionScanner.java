package org.sonoteca.repository.graph;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;

/** Reads through a store, a little at a time, so that damaged files are found before a query needs them. */
final class GraphCorruptionScanner {
    /** About a tenth of one core, at five steps a second. */
    private static final int STEP = 20;

    private static final Duration REST = Duration.ofDays(1);

    private long reached;
    private long dueAt;

    /** @param atOnce whether to begin now, as for a store that was reopened and not newly built */
    GraphCorruptionScanner(boolean atOnce) {
        dueAt = System.nanoTime() + (atOnce ? 0 : REST.toNanos());
    }

    /**
     * Call it from the thread that writes to the store, between queries: it competes with them for the store's caches.
     *
     * @throws IOException if the store is not what it should be
     */
    void step(TdbStore store, Publication publication) throws IOException {
        if (System.nanoTime() - dueAt < 0) {
            return;
        }
        if (reached == 0 && !store.holdsVocabularies()) {
            throw new IOException("Its vocabularies are damaged, or of another release.");
        }
        List<PublishedResource> batch = publication.changes(reached, store.applied(), STEP);
        for (PublishedResource resource : batch) {
            if (!store.holds(resource)) {
                throw new IOException("It is damaged at " + resource.id() + ".");
            }
            reached = resource.number();
        }
        if (batch.size() < STEP) {
            reached = 0;
            dueAt = System.nanoTime() + REST.toNanos();
        }
    }
}
