package org.sonoteca.server.desk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.repository.accounts.Keepsakes;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.ledger.Rulings;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Entry;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.work.Selections;
import org.sonoteca.server.work.Workroom;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** A person's own playlists and saved searches. */
@RestController
@Needs(Right.KEEP)
final class KeepsakeRoutes {
    private final Workroom workroom;
    private final Selections selections;
    private final Site site;

    KeepsakeRoutes(Workroom workroom, Selections selections, Site site) {
        this.workroom = workroom;
        this.selections = selections;
        this.site = site;
    }

    private Keepsakes own(Person person) {
        return workroom.archive().accounts().keepsakes(person.account());
    }

    /** Offers to put a record, or a search's results, in a playlist, and to save the search. */
    @GetMapping("/desk/keep")
    ResponseEntity<byte[]> offer(Person person, Posted posted) {
        return site.page(
                "desk/keep",
                Map.of(
                        "selection",
                        selections.of(person, posted),
                        "playlists",
                        own(person).playlists()));
    }

    @PostMapping("/desk/keep")
    ResponseEntity<byte[]> keep(Person person, Posted posted) {
        List<String> ids = selections.of(person, posted).ids();
        if (ids.size() > Keepsakes.LONGEST_PLAYLIST) {
            throw new Problem(422, "selection-size", Keepsakes.LONGEST_PLAYLIST);
        }
        String playlist = posted.text("into").isEmpty() || !posted.text("title").isEmpty()
                ? own(person).addPlaylist(posted.required("title"))
                : posted.text("into");
        own(person)
                .arrange(
                        playlist,
                        present -> Stream.concat(present.stream(), ids.stream()).toList());
        return site.seeOther("/desk/playlists/" + playlist + "?saved");
    }

    @PostMapping("/desk/searches")
    ResponseEntity<byte[]> search(Person person, Posted posted) {
        if (posted.has("delete")) {
            own(person).removeSearch(posted.text("delete"));
        } else {
            own(person)
                    .saveSearch(
                            posted.required("title"),
                            Address.of(posted.request()).without("page").query());
        }
        return site.seeOther("/desk?saved");
    }

    @GetMapping("/desk/playlists/{id}")
    ResponseEntity<byte[]> playlist(@PathVariable String id, Person person) {
        Keepsakes.Playlist playlist = own(person).playlist(id);
        List<Revision> records = workroom.shown(person, ledger -> playlist.records());
        return site.page(
                "desk/playlist",
                Map.of(
                        "playlist",
                        playlist,
                        "entries",
                        workroom.archive()
                                .consult((ledger, rulings) -> records.stream()
                                        .map(record -> Map.entry(record.id(), entry(record, person, ledger, rulings)))
                                        .toList())));
    }

    private Entry entry(Revision record, Person person, Ledger ledger, Rulings rulings) {
        Description own = record.description();
        boolean isSegment = own.level() == Level.SEGMENT;
        String item = isSegment
                ? ledger.parentIds(ledger.current(record.id()).description()).get(0)
                : record.id();
        Optional<MediaFile> recording = Stream.of(item)
                .filter(id -> rulings.grant(person.account(), id) == Grant.MEDIA
                        && rulings.grant(person.account(), record.id()) == Grant.MEDIA)
                .flatMap(id -> ledger.files(ledger.current(id).description()).stream())
                .filter(file -> !file.type().isEmpty() && file.kind().plays())
                .findFirst();
        return Entry.of(record.id(), own, Optional.empty(), 0, site)
                .at(
                        site.url("/desk/records/" + record.id()),
                        recording
                                .map(file -> site.url("/desk/media/" + item + "/" + file.position())
                                        + (isSegment ? "#t=" + Times.fragment(own) : ""))
                                .orElse(""),
                        recording
                                .filter(file -> file.kind() == MediaFile.Kind.VIDEO)
                                .isPresent());
    }

    @PostMapping("/desk/playlists/{id}")
    ResponseEntity<byte[]> change(@PathVariable String id, Person person, Posted posted) {
        Keepsakes own = own(person);
        own.playlist(id);
        if (posted.has("delete")) {
            own.removePlaylist(id);
            return site.seeOther("/desk?saved");
        }
        if (posted.has("title")) {
            own.describe(id, posted.required("title"), posted.line("description"));
        }
        own.arrange(id, present -> {
            List<String> records = new ArrayList<>(present);
            records.remove(posted.text("remove"));
            int raised = records.indexOf(posted.text("raise"));
            if (raised > 0) {
                Collections.swap(records, raised, raised - 1);
            }
            return records;
        });
        return site.seeOther("/desk/playlists/" + id);
    }
}
