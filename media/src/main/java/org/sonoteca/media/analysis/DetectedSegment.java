package org.sonoteca.media.analysis;

import java.time.Duration;

/**
 * A span of a recording, in seconds, that an analysis has found. A point in time ends where it starts.
 *
 * @param confidence from 0 to 1. It orders the findings of one analysis, and is no measured probability.
 */
public record DetectedSegment(String kind, double start, double end, double confidence, String analysis) {
    public static final String SILENCE = "silence";

    /** From this confidence on, a segment counts for search. */
    static final double SURE = 0.75;

    public Duration from() {
        return Duration.ofMillis(Math.round(1000 * start));
    }

    public Duration to() {
        return Duration.ofMillis(Math.round(1000 * end));
    }

    public boolean isPoint() {
        return end <= start;
    }
}
