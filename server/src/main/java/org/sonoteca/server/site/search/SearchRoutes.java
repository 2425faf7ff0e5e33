package org.sonoteca.server.site.search;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.repository.search.IndexSnapshot;
import org.sonoteca.repository.search.SearchHighlighter;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordList;
import org.sonoteca.server.view.RecordListItem;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The results of a search. */
@RestController
final class SearchRoutes {
    /** So many results of a page show the line of a transcript. Each costs the reading of a file. */
    private static final int WITH_TRANSCRIPTS = 50;

    private final SearchService searching;
    private final Publication publication;
    private final FacetLabels labels;
    private final AccessCopyStore accessCopies;
    private final PageContext site;

    SearchRoutes(
            SearchService searching,
            Publication publication,
            FacetLabels labels,
            AccessCopyStore accessCopies,
            PageContext site) {
        this.searching = searching;
        this.publication = publication;
        this.labels = labels;
        this.accessCopies = accessCopies;
        this.site = site;
    }

    @GetMapping("/search")
    ResponseEntity<byte[]> search(HttpServletRequest request) {
        SearchUrlParameters address = SearchUrlParameters.of(request);
        return site.page("search", Map.of("results", searching.soFar(finder -> results(address, finder))));
    }

    private SearchResults results(SearchUrlParameters address, IndexSnapshot finder) {
        SearchRequest search = address.search();
        List<DisplayText> filters = labels.filters(
                address.without("q"), left -> address.without(left).at(site.url("/search")));
        FacetCounts tallies = finder.tally(search);
        Paging paging = new Paging(
                Math.min(tallies.total(), SearchResults.DEEPEST),
                address.size(),
                address.page(),
                page -> (page == 1 ? address.without("page") : address.with("page", String.valueOf(page)))
                        .at(site.url("/search")));
        if (paging.page() > Math.max(1, paging.pages())) {
            throw tallies.total() > SearchResults.DEEPEST
                    ? new HttpProblemException(400, "too-deep", SearchResults.DEEPEST)
                    : HttpProblemException.notFound();
        }
        Map<String, Description> records = publication.describe(
                finder.find(search, address.order(), (paging.page() - 1) * paging.size(), paging.size()));
        SearchHighlighter highlights = new SearchHighlighter(search);
        SearchSnippetFinder excerpts = new SearchSnippetFinder(highlights, publication, accessCopies, site);
        Iterator<RecordListItem> plain =
                RecordList.entries(publication, site, records, true).iterator();
        List<RecordListItem> entries = new ArrayList<>();
        records.forEach((id, record) -> entries.add(
                plain.next().found(highlights, excerpts.of(id, record, entries.size() < WITH_TRANSCRIPTS))));
        Optional<DisplayText> correction = tallies.total() > 0
                ? Optional.empty()
                : finder.suggestions()
                        .correction(search, publication)
                        .map(text -> DisplayText.of(
                                Value.of(text),
                                address.without("q").with("q", text).at(site.url("/search"))));
        return new SearchResults(
                address,
                tallies.total(),
                entries,
                paging,
                filters,
                SearchResults.groups(
                        address,
                        tallies,
                        site,
                        (facet, counts) -> labels.counted(facet, counts, address),
                        facet -> address.conditions().at(site.url("/browse/" + facet.word()))),
                correction,
                searching.isFarBehind());
    }
}
