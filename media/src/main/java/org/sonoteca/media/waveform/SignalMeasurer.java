package org.sonoteca.media.waveform;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.sonoteca.media.signal.AuAudioStream;
import org.sonoteca.media.timeline.ZoomLevels;

/** Measures decoded sound at its own rate, and draws its waveform and spectrograms. */
public final class SignalMeasurer {

    private SignalMeasurer() {}

    /**
     * Writes the waveform and the spectrograms into the folder.
     *
     * @param expected seconds, as the file claims
     * @param progress told how many seconds have been read
     * @return the measurements, by the names of their fields; empty if there was no sound
     */
    public static Map<String, String> of(InputStream au, Path folder, double expected, DoubleConsumer progress)
            throws IOException {
        Optional<AuAudioStream> opened = AuAudioStream.open(au);
        if (opened.isEmpty()) {
            return Map.of();
        }
        int rate = opened.get().rate();
        int channels = opened.get().channels();
        float[] samples = new float[(rate / ZoomLevels.COLUMNS + 1) * channels];
        SignalLevels levels = new SignalLevels(channels);
        Spectrum spectrum = new Spectrum(rate);
        long frames = 0;
        try (WaveformWriter overview = new WaveformWriter(folder, expected)) {
            // A column that is short of frames is the last.
            for (long column = 1; frames == (column - 1) * rate / ZoomLevels.COLUMNS; column++) {
                int wanted = (int) (column * rate / ZoomLevels.COLUMNS - frames);
                int count = opened.get().read(samples, wanted);
                if (count == 0 && wanted > 0) {
                    break;
                }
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
