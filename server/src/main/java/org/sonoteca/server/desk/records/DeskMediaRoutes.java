package org.sonoteca.server.desk.records;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.MediaFile;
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
import org.sonoteca.server.site.media.MediaSender;
import org.sonoteca.server.site.media.Player;
import org.sonoteca.server.site.media.PlayerBuilder;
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
     * @param files all of the record's that the person may have
     * @param split one that is being tried out
     * @param measured of the recording that is playing
     */
    public record PlayerPage(
            Player player,
            List<MediaFile> files,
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
        List<MediaFile> files = deskService.files(person, id);
        List<MediaFile> recordings =
                files.stream().filter(file -> file.kind().plays()).toList();
        Optional<MediaFile> playing = recordings.stream()
                .filter(file -> String.valueOf(file.position()).equals(params.text("file")))
                .findFirst()
                .or(() -> recordings.stream().findFirst());
        boolean isFirst = playing.equals(recordings.stream().findFirst());
        Function<MediaFile, String> address = file -> site.url("/desk/media/" + id + "/" + file.position());
        List<Revision> segments = inside.stream()
                .filter(record -> isFirst && record.description().level() == Level.SEGMENT)
                .toList();
        boolean mayMark = playing.isPresent()
                && isFirst
                && person.may(Right.CONTRIBUTE)
                && sheet.record().description().level() == Level.ITEM
                && !sheet.record().deleted();
        Player player = new Player(
                playing.map(address).orElse(""),
                playing.map(address).orElse(""),
                playing.filter(file -> file.kind() == MediaFile.Kind.VIDEO).isPresent(),
                "",
                recordings.stream()
                        .filter(file -> recordings.size() > 1)
                        .map(file -> DisplayText.of(
                                Value.of(site.say("player.part", recordings.indexOf(file) + 1)),
                                playing.equals(Optional.of(file)) ? "" : "?file=" + file.position()))
                        .toList(),
                segments.stream()
                        .map(segment ->
                                new SegmentView(segment.description()).shown(site.url("/desk/records/" + segment.id())))
                        .toList(),
                playing.map(accessCopies::analysed)
                        .map(analysed -> AnalysisResultsView.in(analysed, Integer.MAX_VALUE))
                        .orElse(AnalysisResultsView.NOTHING),
                playing.stream()
                        .flatMap(recording -> PlayerBuilder.transcriptsOf(recording, files).stream())
                        .map(file -> Player.Transcript.of(address.apply(file), file, accessCopies))
                        .toList(),
                files.stream()
                        .filter(file -> file.kind() == MediaFile.Kind.PICTURE || file.kind() == MediaFile.Kind.DOCUMENT)
                        .map(file -> new Player.Related(
                                site.say("player." + file.kind().name().toLowerCase(Locale.ROOT)),
                                true,
                                address.apply(file)))
                        .toList(),
                Optional.empty(),
                false,
                List.of(),
                "");
        return new PlayerPage(
                player,
                files,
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
