package org.sonoteca.server.desk;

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
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.media.copies.Shelf;
import org.sonoteca.repository.editing.Remit;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.listening.Delivery;
import org.sonoteca.server.listening.Found;
import org.sonoteca.server.listening.Part;
import org.sonoteca.server.listening.Player;
import org.sonoteca.server.listening.Players;
import org.sonoteca.server.pages.RecordView;
import org.sonoteca.server.pages.Shown;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The recordings and files that an account may have, beyond what the public gets. */
@RestController
@Needs(Right.READ)
public final class ListeningRoutes {
    /** A segment, and whether this person may change it. */
    public record Marker(Revision segment, boolean isOwn) {}

    /**
     * @param files all of the record's that the person may have
     * @param split one that is being tried out
     * @param measured of the recording that is playing
     */
    public record Listening(
            Player player,
            List<MediaFile> files,
            List<Marker> markers,
            boolean mayMark,
            Optional<AnalysisRoutes.Progress> analyses,
            Optional<TrackRoutes.Split> split,
            List<RecordView.Block> measured) {}

    private final Workroom workroom;
    private final Delivery delivery;
    private final Shelf shelf;
    private final AnalysisRoutes analyses;
    private final TrackRoutes tracks;
    private final Site site;

    ListeningRoutes(
            Workroom workroom, Delivery delivery, Shelf shelf, AnalysisRoutes analyses, TrackRoutes tracks, Site site) {
        this.tracks = tracks;
        this.analyses = analyses;
        this.workroom = workroom;
        this.delivery = delivery;
        this.shelf = shelf;
        this.site = site;
    }

    @GetMapping("/desk/media/{id}/{position:\\d{1,6}}")
    void file(
            @PathVariable String id,
            @PathVariable int position,
            Person person,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        delivery.send(workroom.file(person, id, position), request, response);
    }

    @GetMapping("/desk/media/{id}/{position:\\d{1,6}}/{name:[a-z]+[-\\d]*}.{extension:json|bin|jpg}")
    void part(
            @PathVariable String id,
            @PathVariable int position,
            @PathVariable String name,
            @PathVariable String extension,
            Person person,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        delivery.sendPart(workroom.file(person, id, position), name, extension, request, response);
    }

    Listening of(Person person, RecordSheet sheet, List<Revision> inside, Posted posted) {
        String id = sheet.record().id();
        List<MediaFile> files = workroom.files(person, id);
        List<MediaFile> recordings =
                files.stream().filter(file -> file.kind().plays()).toList();
        Optional<MediaFile> playing = recordings.stream()
                .filter(file -> String.valueOf(file.position()).equals(posted.text("file")))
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
                        .map(file -> Shown.of(
                                Value.of(site.say("player.part", recordings.indexOf(file) + 1)),
                                playing.equals(Optional.of(file)) ? "" : "?file=" + file.position()))
                        .toList(),
                segments.stream()
                        .map(segment ->
                                new Part(segment.description()).shown(site.url("/desk/records/" + segment.id())))
                        .toList(),
                playing.map(shelf::analysed)
                        .map(analysed -> Found.in(analysed, Integer.MAX_VALUE))
                        .orElse(Found.NOTHING),
                playing.stream()
                        .flatMap(recording -> Players.transcriptsOf(recording, files).stream())
                        .map(file -> Player.Transcript.of(address.apply(file), file, shelf))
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
        return new Listening(
                player,
                files,
                workroom.archive()
                        .consult((ledger, rulings) -> segments.stream()
                                .map(segment -> new Marker(
                                        segment,
                                        mayMark
                                                && Remit.mayChangeMarker(
                                                        person.account(),
                                                        ledger.current(segment.id())
                                                                .description())))
                                .toList()),
                mayMark,
                playing.filter(file -> person.may(Right.CONTRIBUTE)).flatMap(analyses::progress),
                playing.filter(file -> mayMark && posted.has("gap")).map(file -> tracks.split(file, posted)),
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
                                        List.of(Shown.of(Value.of(file.facts().getOrDefault(field.name(), "")), ""))),
                                toList())));
        return blocks.entrySet().stream()
                .map(block -> new RecordView.Block(block.getKey(), block.getValue()))
                .toList();
    }
}
