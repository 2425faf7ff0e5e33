package org.sonoteca.server.site.browse;

import java.util.Comparator;
import java.util.List;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.IndexSnapshot;
import org.sonoteca.repository.search.SearchOrder;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordCard;

/**
 * A few collections, of which those with pictures come first.
 *
 * @param total how many collections the archive has
 */
public record FeaturedCollections(List<RecordCard> cards, int total) {
    static final FeaturedCollections NONE = new FeaturedCollections(List.of(), 0);

    private static final SearchRequest COLLECTIONS = SearchRequest.ALL.with(Facet.LEVEL, "collection");
    private static final int SHOWN = 10;

    /** Only its card says whether a collection has a picture, so more cards are made than are shown. */
    private static final int CANDIDATES = 24;

    static FeaturedCollections of(IndexSnapshot finder, Publication publication, PageContext site) {
        return new FeaturedCollections(
                RecordCard.of(
                                publication.describe(finder.find(COLLECTIONS, SearchOrder.SHUFFLED, 0, CANDIDATES)),
                                publication,
                                site)
                        .stream()
                        .sorted(Comparator.comparing(
                                        (RecordCard card) -> card.picture().isEmpty())
                                .thenComparing(RecordCard::isWaveform)
                                .thenComparing(card -> -card.size()))
                        .limit(SHOWN)
                        .toList(),
                finder.count(COLLECTIONS));
    }
}
