package org.sonoteca.server.desk.records;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.analysis.DetectedSegment;
import org.sonoteca.media.analysis.TrackSplitter;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.repository.editing.MarkerEditor;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Splits a tape into tracks at its silences. */
@RestController
@RequiresRight(Right.CONTRIBUTE)
public final class TrackRoutes {
    private static final int MOST_TRACKS = 500;

    /**
     * The tracks that a length of silence would give.
     *
     * @param gap in seconds
     */
    public record Split(long gap, List<DetectedSegment> tracks) {

        public Optional<HttpProblemException> problem() {
            return tracks.size() < 2 || tracks.size() > MOST_TRACKS
                    ? Optional.of(new HttpProblemException(422, "tracks", tracks.size(), MOST_TRACKS))
                    : Optional.empty();
        }
    }

    private final DeskService deskService;
    private final AccessCopyStore accessCopies;
    private final PageContext site;

    TrackRoutes(DeskService deskService, AccessCopyStore accessCopies, PageContext site) {
        this.deskService = deskService;
        this.accessCopies = accessCopies;
        this.site = site;
    }

    Split split(MediaFile file, RequestParameters params) {
        long gap = params.number("gap");
        double seconds = file.playingTime().orElse(Duration.ZERO).toMillis() / 1000.0;
        return new Split(gap, TrackSplitter.of(accessCopies.analysed(file), (double) gap, seconds));
    }

    @PostMapping("/desk/records/{id}/tracks")
    ResponseEntity<byte[]> save(@PathVariable String id, CurrentUser person, RequestParameters params) {
        MediaFile recording = deskService.recording(person, id, params);
        Split split = split(recording, params);
        Map<Field, List<Value>> place = deskService.markerPlace(id, recording);
        if (split.problem().isPresent()) {
            throw split.problem().get();
        }
        new MarkerEditor(deskService.editing(person, MarkerEditor.SPLIT))
                .split(
                        id,
                        IntStream.range(0, split.tracks.size())
                                .mapToObj(i -> AnalysisRoutes.marker(
                                        split.tracks.get(i), site.say("found.track", i + 1), place))
                                .toList());
        return site.seeOther(
                "/desk/records/" + id + "?saved" + (place.isEmpty() ? "" : "&file=" + recording.position()));
    }
}
