package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.DiskBackedFloatList;
import org.sonoteca.media.signal.NoiseFloor;

/** The beats in a minute, where one steady tempo holds through much of a recording. */
@AutoService(Analysis.class)
public final class TempoAnalyser implements Analysis {
    private static final int WINDOW = 1000;
    private static final int STRIDE = 200;
    private static final int SLOWEST = 40;

    /** Candidates in an octave. There are two and a half octaves of them. */
    private static final int STEPS = 240;

    /** Speech repeats itself less than this. */
    private static final double REGULAR = 0.2;

    @Override
    public Method method() {
        return new Method("tempo", 1, "Autocorrelation of the onset strength (Ellis, 2007)");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) throws IOException {
        output.scratchFile(this).add(sound.flux());
    }

    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {
        DiskBackedFloatList flux = output.scratchFile(this);
        int length = Math.min(WINDOW, flux.size());
        int[] votes = new int[5 * STEPS / 2];
        int windows = 0;
        for (int start = 0; start + length <= flux.size() && length >= WINDOW * 3 / 5; start += STRIDE) {
            int heard = 0;
            for (int moment = start; moment < start + length; moment += 2) {
                heard += noiseFloor.isSilent(moment) ? 0 : 1;
            }
            if (heard > 5) {
                windows++;
                beat(pulses(flux, start, length)).ifPresent(step -> votes[step]++);
            }
        }
        int best = IntStream.range(0, votes.length)
                .boxed()
                .max(Comparator.comparingInt(step -> near(votes, step)
                        + IntStream.of(step - STEPS, step, step + STEPS)
                                .map(octave -> near(votes, octave))
                                .sum()))
                .orElseThrow();
        int agreeing = IntStream.of(best - STEPS, best, best + STEPS)
                .map(octave -> near(votes, octave))
                .sum();
        if (agreeing > 0.4 * windows) {
            output.value(
                    "tempo",
                    perMinute((double) around(votes, best)
                                    .map(step -> step * votes[step])
                                    .sum()
                            / near(votes, best)),
                    1);
        }
    }

    /** Within about 4%. */
    private static IntStream around(int[] votes, int step) {
        return IntStream.range(Math.max(0, step - 14), Math.min(votes.length, step + 15));
    }

    private static int near(int[] votes, int step) {
        return around(votes, step).map(other -> votes[other]).sum();
    }

    private static double perMinute(double step) {
        return SLOWEST * Math.pow(2, step / STEPS);
    }

    /** The flux's peaks, a little blurred, about a mean of 0. */
    private static double[] pulses(DiskBackedFloatList flux, int start, int length) throws IOException {
        double[] pulses = new double[length];
        for (int i = 0; i < length; i++) {
            double usual = 0;
            for (int near = -15; near <= 15; near++) {
                usual += flux.get(start + i + near) / 31;
            }
            // A held note ripples faintly, and very regularly.
            double pulse = Math.sqrt(Math.max(0, flux.get(start + i) - usual - 0.25));
            for (int near = Math.max(0, i - 2); near <= Math.min(length - 1, i + 2); near++) {
                pulses[near] += pulse * (3 - Math.abs(near - i));
            }
        }
        double mean = Arrays.stream(pulses).average().orElse(0);
        return Arrays.stream(pulses).map(pulse -> pulse - mean).toArray();
    }

    /** The candidate whose first four beats fit best, with a leaning to 120. */
    private static OptionalInt beat(double[] pulses) {
        // A few strokes are no beat, however evenly they fall.
        if (IntStream.range(1, pulses.length)
                        .filter(i -> pulses[i] > 1 && pulses[i - 1] <= 1)
                        .count()
                < 6) {
            return OptionalInt.empty();
        }
        double[] likeness = new double[pulses.length * 2 / 3];
        for (int lag = 0; lag < likeness.length; lag++) {
            for (int i = lag; i < pulses.length; i++) {
                likeness[lag] += pulses[i] * pulses[i - lag];
            }
            likeness[lag] /= pulses.length - lag;
        }
        OptionalInt best = OptionalInt.empty();
        double highest = 0;
        for (int step = 0; step < 5 * STEPS / 2; step++) {
            double period = 60 * AudioFrame.MOMENTS / perMinute(step);
            double fit = 0;
            for (double lag = period; lag < Math.min(likeness.length - 1, 4.5 * period); lag += period) {
                fit += (likeness[(int) lag] * (1 - lag % 1) + likeness[(int) lag + 1] * (lag % 1)) / likeness[0] / 4;
            }
            double score = fit * Math.exp(-0.5 * Math.pow(Math.log(perMinute(step) / 120) / Math.log(2) / 0.9, 2));
            if (fit > REGULAR && score > highest) {
                highest = score;
                best = OptionalInt.of(step);
            }
        }
        return best;
    }
}
