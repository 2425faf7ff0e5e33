package org.sonoteca.server.desk.records;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Audience;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.repository.editing.EditPermissions;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.http.TrafficCategory;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.media.AnalysisResultsView;
import org.sonoteca.server.site.media.FileListing;
import org.sonoteca.server.site.media.MediaSender;
import org.sonoteca.server.site.media.Player;
import org.sonoteca.server.site.media.SegmentView;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordView;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The recordings and files that an account may have, beyond what the public gets. */
@RestController
@RequiresRight(Right.READ)
public final class DeskMediaRoutes {
    /** A segment, and whether this person may change it. */
    public record Marker(Revision segment, boolean isOwn) {}

    /**
     * @param playing the number of the recording that is playing; 0 for none
     * @param split one that is being tried out
     * @param measured of the recording that is playing
     */
    public record PlayerPage(
            Player player,
            int playing,
            List<Marker> markers,
            boolean mayMark,
            Optional<AnalysisRoutes.Progress> analyses,
            Optional<TrackRoutes.Split> split,
            List<RecordView.Block> measured) {}

    private final DeskService deskService;
    private final MediaSender delivery;
    private final AccessCopyStore accessCopies;
    private final AnalysisRoutes analyses;
    private final TrackRoutes tracks;
    private final PageContext site;

    DeskMediaRoutes(
            DeskService deskService,
            MediaSender delivery,
            AccessCopyStore accessCopies,
            AnalysisRoutes analyses,
            TrackRoutes tracks,
            PageContext site) {
        this.tracks = tracks;
        this.analyses = analyses;
        this.deskService = deskService;
        this.delivery = delivery;
        this.accessCopies = accessCopies;
        this.site = site;
    }

    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/desk/media/{id}/{position:\\d{1,6}}")
    void file(
            @PathVariable String id,
            @PathVariable int position,
            CurrentUser person,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        delivery.send(deskService.file(person, id, position), request, response);
    }

    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/desk/media/{id}/{position:\\d{1,6}}/{name:[a-z]+[-\\d]*}.{extension:json|bin|jpg}")
    void part(
            @PathVariable String id,
            @PathVariable int position,
            @PathVariable String name,
            @PathVariable String extension,
            CurrentUser person,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        delivery.sendPart(deskService.file(person, id, position), name, extension, request, response);
    }

    PlayerPage of(CurrentUser person, DeskRecordView sheet, List<Revision> inside, RequestParameters params) {
        String id = sheet.record().id();
        FileListing listing = new FileListing(
                deskService.files(person, id).stream()
                        .filter(file -> !file.about().isCopy())
                        .toList(),
                file -> site.url("/desk/media/" + id + "/" + file.position()),
                site);
        Optional<MediaFile> playing = listing.chosen(params.text("file"));
        // A segment of a recording that is not here is listed with the first.
        List<Revision> segments = deskService.archive().readWithAccess((ledger, evaluator) -> {
            RecordingLayout layout = ledger.layout(ledger.current(id).description());
            return inside.stream()
                    .filter(record -> record.description().level() == Level.SEGMENT)
                    .filter(segment -> listing.chosen(layout.named(RecordingLayout.namedBy(
                                            ledger.current(segment.id()).description()))
                                    .map(file -> String.valueOf(file.number()))
                                    .orElse(""))
                            .equals(playing))
                    .toList();
        });
        boolean mayMark = playing.isPresent()
                && person.may(Right.CONTRIBUTE)
                && sheet.record().description().level() == Level.ITEM
                && !sheet.record().deleted();
        String address = playing.map(listing.address()).orElse("");
        Player player = new Player(
                address,
                address,
                playing.filter(file -> file.kind() == MediaFile.Kind.VIDEO).isPresent(),
                "",
                listing.others(playing),
                playing.map(FileListing::note).orElse(""),
                listing.withheld(playing.map(file -> withheld(person, id, file)).orElse(List.of())),
                "",
                segments.stream()
                        .map(segment ->
                                new SegmentView(segment.description()).shown(site.url("/desk/records/" + segment.id())))
                        .toList(),
                playing.map(accessCopies::analysed)
                        .map(analysed -> AnalysisResultsView.in(analysed, Integer.MAX_VALUE))
                        .orElse(AnalysisResultsView.NOTHING),
                listing.transcripts(playing, accessCopies),
                listing.related(),
                Optional.empty(),
                false,
                List.of(),
                "",
                person.account().isStaff()
                        ? ""
                        : DisplayText.listeningNotice(
                                deskService.archive().readWithAccess((ledger, evaluator) -> ledger.withInherited(id)),
                                site.language()),
                "");
        return new PlayerPage(
                player,
                playing.map(MediaFile::position).orElse(0),
                deskService
                        .archive()
                        .readWithAccess((ledger, evaluator) -> segments.stream()
                                .map(segment -> new Marker(
                                        segment,
                                        mayMark
                                                && EditPermissions.mayChangeMarker(
                                                        person.account(),
                                                        ledger.current(segment.id())
                                                                .description())))
                                .toList()),
                mayMark,
                playing.filter(file -> person.may(Right.CONTRIBUTE)).flatMap(analyses::progress),
                playing.filter(file -> mayMark && params.has("gap")).map(file -> tracks.split(file, params)),
                playing.map(this::measured).orElse(List.of()));
    }

    /** Staff hear everything, and are shown what the public does not hear. */
    private List<TimeSpan> withheld(CurrentUser person, String id, MediaFile file) {
        return !person.account().isStaff()
                ? file.about().withheld()
                : deskService
                        .archive()
                        .readWithAccess((ledger, evaluator) -> ledger.files(
                                ledger.current(id).description(),
                                Optional.of(evaluator.closedPassages(id, Audience.PUBLIC))))
                        .stream()
                        .filter(shown -> shown.position() == file.position())
                        .flatMap(shown -> shown.about().withheld().stream())
                        .toList();
    }

    private List<RecordView.Block> measured(MediaFile file) {
        String language = site.language().code();
        Map<String, List<RecordView.Row>> blocks = Fields.all().stream()
                .filter(field -> field.type() == ValueType.NUMBER
                        && !field.equals(Fields.BYTE_SIZE)
                        && file.facts().containsKey(field.name()))
                .collect(groupingBy(
                        field -> field.blockLabel(language),
                        LinkedHashMap::new,
                        mapping(
                                field -> new RecordView.Row(
                                        field.label(language),
                                        List.of(DisplayText.of(
                                                Value.of(file.facts().getOrDefault(field.name(), "")), ""))),
                                toList())));
        return blocks.entrySet().stream()
                .map(block -> new RecordView.Block(block.getKey(), block.getValue()))
                .toList();
    }
}
