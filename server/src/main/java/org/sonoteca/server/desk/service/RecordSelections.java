package org.sonoteca.server.desk.service;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.PlaylistsAndSearches;
import org.sonoteca.repository.search.SearchOrder;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.site.search.FacetLabels;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.DisplayText;
import org.springframework.stereotype.Component;

/** The records that a bulk edit, an export or a playlist takes: a record with all in it, a playlist, a public search or a staff search. */
@Component
public final class RecordSelections {
    public static final int MOST = 100_000;

    /**
     * @param address the parameters that chose them
     * @param conditions those in words
     * @param ids only those that the person may know of
     */
    public record Selection(SearchUrlParameters address, List<DisplayText> conditions, List<String> ids) {
        /** Differs once the same parameters choose other records. */
        public String digest() {
            return Ids.digest(String.join(" ", new TreeSet<>(ids))).substring(0, 16);
        }
    }

    private final DeskService deskService;
    private final SearchService searching;
    private final FacetLabels labels;
    private final StaffSearch staffSearch;

    RecordSelections(DeskService deskService, SearchService searching, FacetLabels labels, StaffSearch staffSearch) {
        this.staffSearch = staffSearch;
        this.deskService = deskService;
        this.searching = searching;
        this.labels = labels;
    }

    public Selection of(CurrentUser person, RequestParameters params) {
        Archive archive = deskService.archive();
        for (String name : List.of("record", "inside", "playlist")) {
            String id = params.text(name);
            if (!id.isEmpty()) {
                Optional<PlaylistsAndSearches.Playlist> playlist = Optional.of(id)
                        .filter(any -> name.equals("playlist"))
                        .map(archive.accounts().savedItems(person.account())::playlist);
                String title = playlist.map(PlaylistsAndSearches.Playlist::title)
                        .orElseGet(() -> deskService
                                .shown(person, id)
                                .description()
                                .title()
                                .text());
                return selection(
                        SearchUrlParameters.BLANK.with(name, id),
                        List.of(DisplayText.of(Value.of(title), "")),
                        archive.readWithAccess((ledger, evaluator) -> playlist
                                .map(PlaylistsAndSearches.Playlist::records)
                                .orElseGet(() -> name.equals("record")
                                        ? List.of(id)
                                        : ledger.hierarchy().within(id))
                                .stream()
                                .filter(one -> evaluator.grant(person.account(), one) != Grant.NOTHING
                                        && !ledger.current(one).deleted())
                                .limit(MOST + 1)
                                .toList()));
            }
        }
        if (params.has(StaffSearch.MARK)) {
            return ofStaffSearch(person, StaffSearch.address(params).conditions());
        }
        SearchUrlParameters address = SearchUrlParameters.of(params.request()).conditions();
        return selection(
                address,
                labels.filters(address, condition -> ""),
                searching.now(finder -> finder.find(
                        address.search(), SearchOrder.CODE, 0, Math.min(MOST + 1, finder.count(address.search())))));
    }

    private Selection ofStaffSearch(CurrentUser person, SearchUrlParameters address) {
        return staffSearch.read(person, index -> {
            if (index.isPartial()) {
                throw HttpProblemException.busy(10, "index-behind");
            }
            StaffSearch.Search search = staffSearch.search(index, address);
            return selection(
                    address.with(StaffSearch.MARK, "yes"),
                    staffSearch.conditions(index, address, condition -> ""),
                    search.find(SearchOrder.CODE, Math.min(MOST + 1, search.count())));
        });
    }

    private static Selection selection(SearchUrlParameters address, List<DisplayText> conditions, List<String> ids) {
        if (ids.size() > MOST) {
            throw new HttpProblemException(422, "selection-size", MOST);
        }
        return new Selection(address, conditions, ids);
    }
}
