package org.sonoteca.media.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Reads decoded sound in Sun's AU format, with 32-bit floats, and hands it to each analysis. */
public final class Analysis {
    /** Columns in a second of the closest zoom. */
    static final int COLUMNS = 50;

    private static final int HEADER = 24;

    private Analysis() {}

    /**
     * Writes the waveform and the spectrograms into the folder.
     *
     * @param expected seconds, as the file claims
     * @param progress told how many seconds have been read
     * @return the measurements, by the names of their fields; empty if there was no sound
     */
    public static Map<String, String> of(InputStream au, Path folder, double expected, DoubleConsumer progress)
            throws IOException {
        ByteBuffer header = ByteBuffer.wrap(au.readNBytes(HEADER));
        if (header.limit() < HEADER) {
            return Map.of();
        }
        au.skipNBytes(header.getInt(4) - HEADER);
        int rate = header.getInt(16);
        int channels = header.getInt(20);
        int most = rate / COLUMNS + 1;
        byte[] bytes = new byte[most * channels * Float.BYTES];
        float[] samples = new float[most * channels];
        Levels levels = new Levels(channels);
        Spectrum spectrum = new Spectrum(rate);
        long frames = 0;
        try (Overview overview = new Overview(folder, expected)) {
            // A column that is short of frames is the last.
            for (long column = 1; frames == (column - 1) * rate / COLUMNS; column++) {
                int wanted = (int) (column * rate / COLUMNS - frames);
                int count = au.readNBytes(bytes, 0, wanted * channels * Float.BYTES) / (channels * Float.BYTES);
                if (count == 0 && wanted > 0) {
                    break;
                }
                ByteBuffer.wrap(bytes).asFloatBuffer().get(samples, 0, count * channels);
                overview.add(levels.add(samples, count), spectrum.next(samples, count, channels));
                frames += count;
                progress.accept((double) frames / rate);
            }
            overview.finish((double) frames / rate, levels.peak(), spectrum.top());
        }
        Map<String, String> facts = new HashMap<>(levels.facts());
        facts.put(
                "playing_time",
                Duration.ofMillis(Math.max(1, Math.round(frames * 1000.0 / rate)))
                        .toString());
        facts.put("sample_rate", String.valueOf(rate));
        facts.put("channel_count", String.valueOf(channels));
        return frames == 0 ? Map.of() : facts;
    }
}
