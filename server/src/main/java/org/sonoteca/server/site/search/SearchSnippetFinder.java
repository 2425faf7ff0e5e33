package org.sonoteca.server.site.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.media.transcripts.TranscriptCue;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.SearchHighlighter;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordListItem;
import org.sonoteca.vocabularies.Fields;

/** Finds what to show under a result's title: where the search's words stand, or else its description. */
record SearchSnippetFinder(
        SearchHighlighter highlights, Publication publication, AccessCopyStore accessCopies, PageContext site) {

    Optional<RecordListItem.Excerpt> of(String id, Description record, boolean withTranscripts) {
        Optional<RecordListItem.Excerpt> described = Stream.of("description", "abstract")
                .flatMap(field -> record.texts(Fields.get(field)).stream())
                // A description that only repeats some of the title says nothing more.
                .filter(text -> !record.title().text().contains(text))
                .sorted(Comparator.comparing(text -> !highlights.areIn(text)))
                .findFirst()
                .map(text -> excerpt("", "", text));
        if (highlights.areIn(record.title().text())
                || described.stream()
                        .flatMap(excerpt -> excerpt.pieces().stream())
                        .anyMatch(SearchHighlighter.Piece::marked)) {
            return described;
        }
        return (withTranscripts ? spoken(id, record) : Optional.<RecordListItem.Excerpt>empty())
                .or(() -> SearchHighlighter.texts(record)
                        .filter(text -> highlights.areIn(text.getValue()))
                        .findFirst()
                        .map(text -> excerpt(text.getKey().label(site.language().code()), "", text.getValue())))
                .or(() -> described);
    }

    /** Links to the time at which the words are said. */
    private Optional<RecordListItem.Excerpt> spoken(String id, Description record) {
        List<MediaFile> files = record.has(Fields.TRANSCRIPT_DIGEST) && !highlights.areNone()
                ? publication.publicFiles().of(id)
                : List.of();
        return files.stream()
                .filter(file -> file.kind() == MediaFile.Kind.TRANSCRIPT)
                .flatMap(file -> firstMatch(file).stream()
                        .map(cue -> excerpt(
                                site.say("player.transcript") + " " + TimeFormat.clock(cue.start()),
                                site.base().page(id) + recordingOf(file, files) + "#t="
                                        + TimeFormat.seconds(cue.start()),
                                cue.text())))
                .findFirst();
    }

    private List<TranscriptCue> firstMatch(MediaFile transcript) {
        List<TranscriptCue> found = new ArrayList<>();
        accessCopies.scan(transcript, cue -> !(highlights.areIn(cue.text()) && found.add(cue)));
        return found;
    }

    private static String recordingOf(MediaFile transcript, List<MediaFile> files) {
        return files.stream()
                .filter(file -> file.kind().plays())
                .skip(1)
                .filter(recording -> transcript.isTranscriptOf(recording))
                .map(recording -> "?file=" + recording.position())
                .findFirst()
                .orElse("");
    }

    private RecordListItem.Excerpt excerpt(String label, String href, String text) {
        return new RecordListItem.Excerpt(DisplayText.of(Value.of(label), href), highlights.excerpt(text));
    }
}
