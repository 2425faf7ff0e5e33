package org.sonoteca.media.analysis;

import java.util.ArrayList;
import java.util.List;

/** The pieces of a tape, between its silences. */
public final class TrackSplitter {
    /** A piece keeps this much of the silence on each side, so that no attack or echo is cut. */
    private static final double MARGIN = 0.2;

    /** Anything shorter is a cough or a click. */
    private static final double SHORTEST = 1;

    private TrackSplitter() {}

    /** @param gap the seconds of the shortest silence that parts two pieces */
    public static List<DetectedSegment> of(AnalysisResults analysed, double gap, double seconds) {
        List<DetectedSegment> silences = new ArrayList<>(analysed.segments().stream()
                .filter(one -> one.kind().equals(DetectedSegment.SILENCE)
                        && (one.end() - one.start() >= gap || one.start() == 0 || one.end() >= seconds - MARGIN))
                .toList());
        silences.add(new DetectedSegment(DetectedSegment.SILENCE, seconds, seconds, 1, ""));
        List<DetectedSegment> tracks = new ArrayList<>();
        double start = 0;
        for (DetectedSegment silence : silences) {
            if (silence.start() - start >= SHORTEST) {
                tracks.add(new DetectedSegment(
                        "track",
                        Math.max(0, start - MARGIN),
                        Math.min(seconds, silence.start() + MARGIN),
                        1,
                        silence.analysis()));
            }
            start = silence.end();
        }
        return tracks;
    }
}
