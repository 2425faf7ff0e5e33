package org.sonoteca.repository.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;

/** Checks the index's files against their checksums, and its ids against the publication's. */
public final class IndexCheck {
    private static final int BATCH = 2000;

    private IndexCheck() {}

    /** The ids that one has and the other lacks. */
    public static List<String> faults(IndexSnapshot index, Publication publication) {
        index.checkFiles();
        Set<String> indexed = new HashSet<>(index.ids(new MatchAllDocsQuery(), SearchOrder.CODE, Integer.MAX_VALUE));
        List<String> faults = new ArrayList<>();
        for (List<PublishedResource> batch = publication.after("", BATCH);
                !batch.isEmpty();
                batch = publication.after(batch.get(batch.size() - 1).id(), BATCH)) {
            batch.stream()
                    .filter(resource -> !indexed.remove(resource.id()) && !IndexUpdater.isPoint(resource))
                    .map(PublishedResource::id)
                    .forEach(faults::add);
        }
        faults.addAll(indexed);
        return faults;
    }
}
