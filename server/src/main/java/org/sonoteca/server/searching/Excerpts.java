package org.sonoteca.server.searching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.media.copies.Shelf;
import org.sonoteca.media.transcripts.Cue;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.Highlights;
import org.sonoteca.server.listening.Players;
import org.sonoteca.server.pages.Entry;
import org.sonoteca.server.pages.Shown;
import org.sonoteca.server.pages.Site;
import org.sonoteca.vocabularies.Fields;

/** Finds what to show under a result's title: where the search's words stand, or else its description. */
record Excerpts(Highlights highlights, Publication publication, Shelf shelf, Site site) {

    Optional<Entry.Excerpt> of(String id, Description record, boolean withTranscripts) {
        Optional<Entry.Excerpt> described = Stream.of("description", "abstract")
                .flatMap(field -> record.texts(Fields.get(field)).stream())
                .sorted(Comparator.comparing(text -> !highlights.areIn(text)))
                .findFirst()
                .map(text -> excerpt("", "", text));
        if (highlights.areIn(record.title().text())
                || described.stream()
                        .flatMap(excerpt -> excerpt.pieces().stream())
                        .anyMatch(Highlights.Piece::marked)) {
            return described;
        }
        return (withTranscripts ? spoken(id, record) : Optional.<Entry.Excerpt>empty())
                .or(() -> Highlights.texts(record)
                        .filter(text -> highlights.areIn(text.getValue()))
                        .findFirst()
                        .map(text -> excerpt(text.getKey().label(site.language().code()), "", text.getValue())))
                .or(() -> described);
    }

    /** Links to the time at which the words are said. */
    private Optional<Entry.Excerpt> spoken(String id, Description record) {
        List<MediaFile> files = record.has(Fields.TRANSCRIPT_DIGEST) && !highlights.areNone()
                ? publication.offerings().of(id)
                : List.of();
        return files.stream()
                .filter(file -> file.kind() == MediaFile.Kind.TRANSCRIPT)
                .flatMap(file -> firstMatch(file).stream()
                        .map(cue -> excerpt(
                                site.say("player.transcript") + " " + Times.clock(cue.start()),
                                site.base().page(id) + recordingOf(file, files) + "#t=" + Times.seconds(cue.start()),
                                cue.text())))
                .findFirst();
    }

    private List<Cue> firstMatch(MediaFile transcript) {
        List<Cue> found = new ArrayList<>();
        shelf.scan(transcript, cue -> !(highlights.areIn(cue.text()) && found.add(cue)));
        return found;
    }

    private static String recordingOf(MediaFile transcript, List<MediaFile> files) {
        return files.stream()
                .filter(file -> file.kind().plays())
                .skip(1)
                .filter(recording -> Players.transcriptsOf(recording, files).contains(transcript))
                .map(recording -> "?file=" + recording.position())
                .findFirst()
                .orElse("");
    }

    private Entry.Excerpt excerpt(String label, String href, String text) {
        return new Entry.Excerpt(Shown.of(Value.of(label), href), highlights.excerpt(text));
    }
}
