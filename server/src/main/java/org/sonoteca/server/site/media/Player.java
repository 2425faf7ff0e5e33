package org.sonoteca.server.site.media;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.server.view.DisplayText;

/**
 * What a page or a frame shows of a record's files. A text that is absent is empty.
 *
 * @param file the address of the recording, under which its waveform lies
 * @param source what the media element plays: that address, and for a segment its span
 * @param notice why there is nothing to play, or what else a listener should know
 * @param others the item's recordings, if it has several. The one that is playing has no link.
 * @param note the recording's caption and credits
 * @param withheld its closed passages
 * @param download where it can be downloaded
 * @param next the page that plays after this one; for a group, the first
 * @param listeningNotice what a listener acknowledges before playing
 * @param request the address at which access can be asked for
 * @param reuse links to the manifest, the playlist and the like
 */
public record Player(
        String file,
        String source,
        boolean isVideo,
        String notice,
        List<DisplayText> others,
        String note,
        List<Part> withheld,
        String download,
        List<Part> segments,
        AnalysisResultsView found,
        List<Transcript> transcripts,
        List<Related> related,
        Optional<DisplayText> next,
        boolean autoplay,
        List<DisplayText> reuse,
        String embedCode,
        String listeningNotice,
        String request) {

    /** Whether it has a list of tracks or a transcript. */
    public boolean hasTimes() {
        return !segments.isEmpty() || !transcripts.isEmpty();
    }

    /** A span of the recording. Without an end it is a marker. Seconds are as a machine reads them. */
    public record Part(DisplayText title, String span, String start, String end) {}

    /**
     * Timed text, and its address as WebVTT.
     *
     * @param isCut whether it goes on after these lines
     */
    public record Transcript(String href, String label, MediaFile file, List<Part> lines, boolean isCut) {

        /** About what is said in a day. Each line counts 100 more, for its markup. */
        private static final int MOST_CHARACTERS = 1_500_000;

        public static Transcript of(String href, String label, MediaFile file, AccessCopyStore accessCopies) {
            List<Part> lines = new ArrayList<>();
            AtomicLong room = new AtomicLong(MOST_CHARACTERS);
            accessCopies.scan(
                    file,
                    cue -> room.addAndGet(-100L - cue.text().length()) >= 0
                            && lines.add(new Part(
                                    DisplayText.of(Value.of(cue.text()), ""),
                                    TimeFormat.clock(cue.start()),
                                    TimeFormat.seconds(cue.start()),
                                    TimeFormat.seconds(cue.end()))));
            return new Transcript(href, label, file, lines, room.get() < 0);
        }
    }

    /** A picture or a document. */
    public record Related(String label, String note, boolean hasPoster, String href) {}
}
