package org.sonoteca.media.timeline;

import java.util.stream.IntStream;

/** The zooms that every view has. */
public final class ZoomLevels {
    /** In a second of the closest zoom. */
    public static final int COLUMNS = 50;

    public static final int COUNT = 7;

    /** How many columns of one zoom make a column of the next. */
    public static final int STEP = 4;

    /** The columns in one picture. */
    public static final int TILE = 1024;

    /** A spectrogram of three hours at the closest zoom would outweigh its recording. */
    private static final int MOST_DRAWN = 140_000;

    private ZoomLevels() {}

    /** The closest zoom at which pictures are drawn. */
    public static int firstDrawn(double seconds) {
        return seconds == 0
                ? 1
                : IntStream.range(0, COUNT)
                        .filter(zoom -> seconds * COLUMNS / Math.pow(STEP, zoom) <= MOST_DRAWN)
                        .findFirst()
                        .orElse(COUNT - 1);
    }
}
