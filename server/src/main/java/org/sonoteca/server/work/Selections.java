package org.sonoteca.server.work;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.Keepsakes;
import org.sonoteca.repository.search.Order;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.pages.Shown;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.searching.Labels;
import org.sonoteca.server.searching.Searching;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.springframework.stereotype.Component;

/** The records that a bulk edit, an export or a playlist takes: a record with all in it, a playlist, or a public search. */
@Component
public final class Selections {
    public static final int MOST = 100_000;

    /**
     * @param address the parameters that chose them
     * @param conditions those in words
     * @param ids only those that the person may know of
     */
    public record Selection(Address address, List<Shown> conditions, List<String> ids) {
        /** Differs once the same parameters choose other records. */
        public String digest() {
            return Ids.digest(String.join(" ", new TreeSet<>(ids))).substring(0, 16);
        }
    }

    private final Workroom workroom;
    private final Searching searching;
    private final Labels labels;

    Selections(Workroom workroom, Searching searching, Labels labels) {
        this.workroom = workroom;
        this.searching = searching;
        this.labels = labels;
    }

    public Selection of(Person person, Posted posted) {
        Archive archive = workroom.archive();
        for (String name : List.of("record", "inside", "playlist")) {
            String id = posted.text(name);
            if (!id.isEmpty()) {
                Optional<Keepsakes.Playlist> playlist = Optional.of(id)
                        .filter(any -> name.equals("playlist"))
                        .map(archive.accounts().keepsakes(person.account())::playlist);
                String title = playlist.map(Keepsakes.Playlist::title)
                        .orElseGet(() ->
                                workroom.shown(person, id).description().title().text());
                return selection(
                        Address.BLANK.with(name, id),
                        List.of(Shown.of(Value.of(title), "")),
                        archive.consult((ledger, rulings) -> playlist
                                .map(Keepsakes.Playlist::records)
                                .orElseGet(() -> name.equals("record")
                                        ? List.of(id)
                                        : ledger.hierarchy().within(id))
                                .stream()
                                .filter(one -> rulings.grant(person.account(), one) != Grant.NOTHING
                                        && !ledger.current(one).deleted())
                                .limit(MOST + 1)
                                .toList()));
            }
        }
        Address address = Address.of(posted.request()).conditions();
        return selection(
                address,
                labels.filters(address, condition -> ""),
                searching.now(finder -> finder.find(
                        address.search(), Order.CODE, 0, Math.min(MOST + 1, finder.count(address.search())))));
    }

    private static Selection selection(Address address, List<Shown> conditions, List<String> ids) {
        if (ids.size() > MOST) {
            throw new Problem(422, "selection-size", MOST);
        }
        return new Selection(address, conditions, ids);
    }
}
