package org.sonoteca.server.desk.records;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.repository.search.SearchHighlighter;
import org.sonoteca.repository.search.StaffIndexSnapshot;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.StaffSearch;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.search.SearchResults;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordListItem;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Finds records at the desk. Staff search every field of every record. Other accounts search the codes and titles that they may know of. */
@RestController
@RequiresRight(Right.READ)
final class FindRoute {
    private static final int PAGE = 50;

    private final DeskService deskService;
    private final StaffSearch staffSearch;
    private final PageContext site;

    FindRoute(DeskService deskService, StaffSearch staffSearch, PageContext site) {
        this.deskService = deskService;
        this.staffSearch = staffSearch;
        this.site = site;
    }

    @GetMapping("/desk/find")
    ResponseEntity<byte[]> find(CurrentUser person, RequestParameters params) {
        SearchUrlParameters address = person.may(Right.CURATE)
                ? StaffSearch.address(params)
                : SearchUrlParameters.BLANK.with("q", params.line("q"));
        int page = Paging.asked(params.request().getParameter("page"));
        return site.page(
                "desk/find",
                Map.of(
                        "results",
                        person.may(Right.CURATE)
                                ? staffSearch.read(
                                        person,
                                        index -> forStaff(person, address, page, staffSearch.search(index, address)))
                                : byTitle(person, address, page, List.of(), false)));
    }

    /** Without words, these are the records that are in no other. */
    private SearchResults byTitle(
            CurrentUser person,
            SearchUrlParameters address,
            int page,
            List<SearchResults.Group> groups,
            boolean isPartial) {
        Map.Entry<Integer, List<Revision>> found = deskService.page(person, "", address.get("q"), page, PAGE);
        return new SearchResults(
                address,
                found.getKey(),
                deskService.listed(person, found.getValue(), site),
                paging(address, found.getKey(), page),
                List.of(),
                groups,
                Optional.empty(),
                isPartial);
    }

    private SearchResults forStaff(
            CurrentUser person, SearchUrlParameters address, int page, StaffSearch.Search search) {
        FacetCounts tallies = search.index().tally(search.request(), search.filter());
        List<SearchResults.Group> groups = Stream.concat(
                        ownGroups(address, search.index()),
                        SearchResults.groups(
                                address,
                                tallies,
                                site,
                                (facet, counts) -> counts.stream()
                                        .map(count -> counted(
                                                search.index(), address, facet.word(), count.value(), count.records()))
                                        .toList(),
                                facet -> facet.kind().isEmpty() ? "" : site.url("/desk/terms/" + facet.kind()))
                                .stream())
                .toList();
        if (address.conditions().parameters().isEmpty()) {
            return byTitle(person, address, page, groups, search.index().isPartial());
        }
        Paging paging = paging(address, Math.min(tallies.total(), SearchResults.DEEPEST), page);
        List<String> ids =
                search.find(address.order(), (int) Math.min(SearchResults.DEEPEST, paging.offset() + PAGE)).stream()
                        .skip(paging.offset())
                        .toList();
        List<Revision> records = deskService.shown(person, ledger -> ids);
        SearchHighlighter highlights = new SearchHighlighter(search.request());
        Iterator<RecordListItem> plain =
                deskService.listed(person, records, site).iterator();
        return new SearchResults(
                address,
                tallies.total(),
                records.stream()
                        .map(record -> plain.next().found(highlights, excerpt(record.description(), highlights)))
                        .toList(),
                paging,
                staffSearch.conditions(
                        search.index(),
                        address.without("q"),
                        left -> address.without(left).at(site.url("/desk/find"))),
                groups,
                Optional.empty(),
                search.index().isPartial());
    }

    private Paging paging(SearchUrlParameters address, long total, int page) {
        return new Paging(
                total,
                PAGE,
                page,
                other -> address.with("page", String.valueOf(other)).at(site.url("/desk/find")));
    }

    private Optional<RecordListItem.Excerpt> excerpt(Description record, SearchHighlighter highlights) {
        return SearchHighlighter.texts(record)
                .filter(text -> !text.getKey().equals(Fields.CODE) && highlights.areIn(text.getValue()))
                .findFirst()
                .map(text -> new RecordListItem.Excerpt(
                        DisplayText.of(
                                Value.of(text.getKey().label(site.language().code())), ""),
                        highlights.excerpt(text.getValue())));
    }

    /** The facets that the public search lacks. */
    private Stream<SearchResults.Group> ownGroups(SearchUrlParameters address, StaffIndexSnapshot index) {
        return Stream.of(
                        Map.entry("access", Stream.of(AccessBadge.values()).map(AccessBadge::word)),
                        Map.entry("embargo", Stream.of("soon", "any")),
                        Map.entry("faulty", Stream.of("yes")))
                .filter(facet -> address.get(facet.getKey()).isEmpty())
                .map(facet -> new SearchResults.Group(
                        site.say("facet." + facet.getKey()),
                        facet.getValue()
                                .flatMap(value -> {
                                    int count = staffSearch
                                            .search(index, address.with(facet.getKey(), value))
                                            .count();
                                    return count == 0
                                            ? Stream.empty()
                                            : Stream.of(counted(index, address, facet.getKey(), value, count));
                                })
                                .toList(),
                        "",
                        true))
                .filter(group -> !group.values().isEmpty());
    }

    private DisplayText counted(
            StaffIndexSnapshot index, SearchUrlParameters address, String name, String value, int count) {
        return staffSearch
                .label(index, name, value)
                .linked(address.with(name, value).at(site.url("/desk/find")))
                .noted(site.language().number(count));
    }
}
