package org.sonoteca.media.analysers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.signal.AuAudioStream;
import org.sonoteca.media.signal.AudioFrame;

/** Invented sound with known answers. */
final class SyntheticRecording {
    private final float[] samples;

    SyntheticRecording(double seconds) {
        samples = new float[(int) (seconds * AudioFrame.RATE)];
    }

    /** Adds sound, as a function of the seconds since its start. */
    SyntheticRecording add(double start, double seconds, DoubleUnaryOperator sound) {
        for (int i = 0; i < seconds * AudioFrame.RATE && (int) (start * AudioFrame.RATE) + i < samples.length; i++) {
            samples[(int) (start * AudioFrame.RATE) + i] += (float) sound.applyAsDouble((double) i / AudioFrame.RATE);
        }
        return this;
    }

    /** A held note with six harmonics, at about -17 dB. */
    SyntheticRecording note(double start, double seconds, double hertz) {
        return add(
                start, seconds, time -> Math.min(1, Math.min(time, seconds - time) / 0.005) * harmonics(hertz, time));
    }

    SyntheticRecording pluck(double start, double hertz, double strength) {
        return add(
                start,
                0.8,
                time -> 2 * strength * Math.min(1, time / 0.003) * Math.exp(-9 * time) * harmonics(hertz, time));
    }

    static double harmonics(double hertz, double time) {
        double sum = 0;
        for (int harmonic = 1; harmonic <= 6 && harmonic * hertz < AudioFrame.RATE / 2.0; harmonic++) {
            sum += 0.16 * Math.sin(2 * Math.PI * harmonic * hertz * time) / harmonic;
        }
        return sum;
    }

    /** White noise at -37 dB, which is 20 dB under a note, with a little hum. */
    SyntheticRecording hiss(boolean wanted) {
        Random random = new Random(1);
        return wanted
                ? add(
                        0,
                        (double) samples.length / AudioFrame.RATE,
                        time -> 0.014 * random.nextGaussian() + 0.004 * Math.sin(2 * Math.PI * 100 * time))
                : this;
    }

    /** @param gains one for each channel */
    AnalysedRecording analyse(String analyses, Path folder, int... gains) throws IOException {
        int[] channels = gains.length == 0 ? new int[] {1} : gains;
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Float.BYTES * channels.length);
        for (float sample : samples) {
            Arrays.stream(channels).forEach(gain -> bytes.putFloat(gain * sample));
        }
        Path own = Files.createTempDirectory(folder, "results");
        return new AnalysedRecording(
                own,
                AnalysisRunner.named(analyses)
                        .run(
                                new AuAudioStream(
                                        new ByteArrayInputStream(bytes.array()), AudioFrame.RATE, channels.length),
                                1,
                                own));
    }
}
