package org.sonoteca.server.desk.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.repository.accounts.PlaylistsAndSearches;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.RecordSelections;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordListItem;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** A person's own playlists and saved searches. */
@RestController
@RequiresRight(Right.KEEP)
final class SavedItemRoutes {
    private final DeskService deskService;
    private final RecordSelections selections;
    private final PageContext site;

    SavedItemRoutes(DeskService deskService, RecordSelections selections, PageContext site) {
        this.deskService = deskService;
        this.selections = selections;
        this.site = site;
    }

    private PlaylistsAndSearches own(CurrentUser person) {
        return deskService.archive().accounts().savedItems(person.account());
    }

    /** Offers to put a record, or a search's results, in a playlist, and to save the search. */
    @GetMapping("/desk/keep")
    ResponseEntity<byte[]> offer(CurrentUser person, RequestParameters params) {
        return site.page(
                "desk/keep",
                Map.of(
                        "selection",
                        selections.of(person, params),
                        "playlists",
                        own(person).playlists()));
    }

    @PostMapping("/desk/keep")
    ResponseEntity<byte[]> keep(CurrentUser person, RequestParameters params) {
        List<String> ids = selections.of(person, params).ids();
        if (ids.size() > PlaylistsAndSearches.LONGEST_PLAYLIST) {
            throw new HttpProblemException(422, "selection-size", PlaylistsAndSearches.LONGEST_PLAYLIST);
        }
        String playlist = params.text("into").isEmpty() || !params.text("title").isEmpty()
                ? own(person).addPlaylist(params.required("title"))
                : params.text("into");
        own(person)
                .arrange(
                        playlist,
                        present -> Stream.concat(present.stream(), ids.stream()).toList());
        return site.seeOther("/desk/playlists/" + playlist + "?saved");
    }

    @PostMapping("/desk/searches")
    ResponseEntity<byte[]> search(CurrentUser person, RequestParameters params) {
        if (params.has("delete")) {
            own(person).removeSearch(params.text("delete"));
        } else {
            own(person)
                    .saveSearch(
                            params.required("title"),
                            SearchUrlParameters.of(params.request())
                                    .without("page")
                                    .query());
        }
        return site.seeOther("/desk?saved");
    }

    @GetMapping("/desk/playlists/{id}")
    ResponseEntity<byte[]> playlist(@PathVariable String id, CurrentUser person) {
        PlaylistsAndSearches.Playlist playlist = own(person).playlist(id);
        List<Revision> records = deskService.shown(person, ledger -> playlist.records());
        return site.page(
                "desk/playlist",
                Map.of(
                        "playlist",
                        playlist,
                        "entries",
                        deskService
                                .archive()
                                .readWithAccess((ledger, evaluator) -> records.stream()
                                        .map(record -> Map.entry(
                                                record.id(),
                                                entry(record, person, ledger, evaluator)
                                                        .badged(DeskService.badge(person, record.id(), evaluator))))
                                        .toList())));
    }

    private RecordListItem entry(Revision record, CurrentUser person, Ledger ledger, AccessEvaluator evaluator) {
        Description own = record.description();
        boolean isSegment = own.level() == Level.SEGMENT;
        String item = isSegment
                ? ledger.parentIds(ledger.current(record.id()).description()).get(0)
                : record.id();
        Optional<Integer> number = ledger.layout(ledger.current(item).description())
                .named(RecordingLayout.namedBy(ledger.current(record.id()).description()))
                .map(RecordFile::number);
        Optional<MediaFile> recording = evaluator.files(person.account(), item).stream()
                .filter(file -> file.kind().plays()
                        && !file.about().isCopy()
                        && evaluator.grant(person.account(), record.id()) == Grant.MEDIA
                        && (!isSegment || number.equals(Optional.of(file.position()))))
                .findFirst();
        return RecordListItem.of(
                        record.id(),
                        own.with(
                                Fields.LISTENING_NOTICE,
                                ledger.withInherited(record.id()).all(Fields.LISTENING_NOTICE)),
                        Optional.empty(),
                        0,
                        site)
                .at(
                        site.url("/desk/records/" + record.id()),
                        recording
                                .map(file -> site.url("/desk/media/" + item + "/" + file.position())
                                        + (isSegment ? "#t=" + TimeFormat.fragment(own) : ""))
                                .orElse(""),
                        recording
                                .filter(file -> file.kind() == MediaFile.Kind.VIDEO)
                                .isPresent());
    }

    @PostMapping("/desk/playlists/{id}")
    ResponseEntity<byte[]> change(@PathVariable String id, CurrentUser person, RequestParameters params) {
        PlaylistsAndSearches own = own(person);
        own.playlist(id);
        if (params.has("delete")) {
            own.removePlaylist(id);
            return site.seeOther("/desk?saved");
        }
        if (params.has("title")) {
            own.describe(id, params.required("title"), params.line("description"));
        }
        own.arrange(id, present -> {
            List<String> records = new ArrayList<>(present);
            records.remove(params.text("remove"));
            int raised = records.indexOf(params.text("raise"));
            if (raised > 0) {
                Collections.swap(records, raised, raised - 1);
            }
            return records;
        });
        return site.seeOther("/desk/playlists/" + id);
    }
}
