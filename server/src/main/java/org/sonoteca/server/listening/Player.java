package org.sonoteca.server.listening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.media.copies.Shelf;
import org.sonoteca.server.pages.Shown;

/**
 * What a page or a frame shows of a record's files. A text that is absent is empty.
 *
 * @param file the address of the recording, under which its waveform lies
 * @param source what the media element plays: that address, and for a segment its span
 * @param notice why there is nothing to play, or what else a listener should know
 * @param others the item's recordings, if it has several. The one that is playing has no link.
 * @param next the page that plays after this one; for a group, the first
 * @param reuse links to the manifest, the playlist and the like
 */
public record Player(
        String file,
        String source,
        boolean isVideo,
        String notice,
        List<Shown> others,
        List<Part> segments,
        Found found,
        List<Transcript> transcripts,
        List<Related> related,
        Optional<Shown> next,
        boolean autoplay,
        List<Shown> reuse,
        String embedCode) {

    /** A span of the recording. Without an end it is a marker. Seconds are as a machine reads them. */
    public record Part(Shown title, String span, String start, String end) {}

    /**
     * Timed text, and its address as WebVTT.
     *
     * @param isCut whether it goes on after these lines
     */
    public record Transcript(String href, List<Part> lines, boolean isCut) {

        /** About what is said in a day. Each line counts 100 more, for its markup. */
        private static final int MOST_CHARACTERS = 1_500_000;

        public static Transcript of(String href, MediaFile file, Shelf shelf) {
            List<Part> lines = new ArrayList<>();
            AtomicLong room = new AtomicLong(MOST_CHARACTERS);
            shelf.scan(
                    file,
                    cue -> room.addAndGet(-100L - cue.text().length()) >= 0
                            && lines.add(new Part(
                                    Shown.of(Value.of(cue.text()), ""),
                                    Times.clock(cue.start()),
                                    Times.seconds(cue.start()),
                                    Times.seconds(cue.end()))));
            return new Transcript(href, lines, room.get() < 0);
        }
    }

    /** A picture or a document. */
    public record Related(String label, boolean hasPoster, String href) {}
}
