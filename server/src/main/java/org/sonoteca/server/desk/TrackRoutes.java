package org.sonoteca.server.desk;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.media.analysis.Segment;
import org.sonoteca.media.analysis.Tracks;
import org.sonoteca.media.copies.Shelf;
import org.sonoteca.repository.editing.Marking;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Splits a tape into tracks at its silences. */
@RestController
@Needs(Right.CONTRIBUTE)
public final class TrackRoutes {
    private static final int MOST_TRACKS = 500;

    /**
     * The tracks that a length of silence would give.
     *
     * @param gap in seconds
     */
    public record Split(long gap, List<Segment> tracks) {

        public Optional<Problem> problem() {
            return tracks.size() < 2 || tracks.size() > MOST_TRACKS
                    ? Optional.of(new Problem(422, "tracks", tracks.size(), MOST_TRACKS))
                    : Optional.empty();
        }
    }

    private final Workroom workroom;
    private final Shelf shelf;
    private final Site site;

    TrackRoutes(Workroom workroom, Shelf shelf, Site site) {
        this.workroom = workroom;
        this.shelf = shelf;
        this.site = site;
    }

    Split split(MediaFile file, Posted posted) {
        long gap = posted.number("gap");
        double seconds = Duration.parse(file.facts().getOrDefault(Fields.PLAYING_TIME.name(), "PT0S"))
                        .toMillis()
                / 1000.0;
        return new Split(gap, Tracks.of(shelf.analysed(file), (double) gap, seconds));
    }

    @PostMapping("/desk/records/{id}/tracks")
    ResponseEntity<byte[]> save(@PathVariable String id, Person person, Posted posted) {
        Split split = split(workroom.firstRecording(person, id), posted);
        if (split.problem().isPresent()) {
            throw split.problem().get();
        }
        new Marking(workroom.editing(person, Marking.SPLIT))
                .split(
                        id,
                        IntStream.range(0, split.tracks.size())
                                .mapToObj(
                                        i -> AnalysisRoutes.marker(split.tracks.get(i), site.say("found.track", i + 1)))
                                .toList());
        return site.seeOther("/desk/records/" + id + "?saved");
    }
}
