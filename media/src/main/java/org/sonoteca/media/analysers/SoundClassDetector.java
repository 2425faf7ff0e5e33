package org.sonoteca.media.analysers;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.DiskBackedFloatList;
import org.sonoteca.media.signal.NoiseFloor;
import org.sonoteca.media.signal.SpectralTexture;
import org.sonoteca.vocabularies.ClasspathResource;

/**
 * Finds the stretches that have a certain texture, by logistic regression on each half second. The weights are in
 * {@code detectors.txt}, which {@code benchmark/listen --fit} writes.
 */
abstract class SoundClassDetector implements Analysis {
    static final String BASIS =
            "Logistic regression on features, some after Scheirer and Slaney (1997) and Lachambre et al. (2009)";

    private static final int STEP = SpectralTexture.EVERY;

    /** A texture describes the time before it, so it is applied this many steps earlier. */
    private static final int LAG = SpectralTexture.SPAN / STEP / 2;

    /** In steps: the mean is taken this far each way, and a stretch or a pause that ends one has this many. */
    private static final int REACH = 4;

    private final String name;
    private final List<double[]> columns;

    /** @param names its column of weights, and those of any other detectors that must agree */
    SoundClassDetector(String... names) {
        name = names[0];
        List<List<String>> table = ClasspathResource.rows(SoundClassDetector.class, "detectors.txt");
        columns = Stream.of(names)
                .map(table.get(0)::indexOf)
                .map(column -> table.stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.get(column)))
                        .toArray())
                .toList();
    }

    /** The log of the odds. */
    private double odds(double[] texture) {
        return columns.stream()
                .mapToDouble(weights -> weights[0]
                        + IntStream.range(0, texture.length)
                                .mapToDouble(i -> weights[i + 1] * texture[i])
                                .sum())
                .min()
                .orElseThrow();
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) throws IOException {
        double[] texture = sound.texture();
        if (sound.isEvery(STEP)) {
            output.scratchFile(this).add(applies(texture) ? Math.max(-4, Math.min(4, odds(texture))) : Double.NaN);
        }
    }

    boolean applies(double[] texture) {
        return true;
    }

    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {
        find(name, 1, noiseFloor, output);
    }

    /** @param sign -1 for the stretches that lack the texture */
    final void find(String kind, int sign, NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {
        int first = 0;
        int last = 0;
        int count = 0;
        double sum = 0;
        for (int step = 0; step * STEP < noiseFloor.moments() + (REACH + 1) * STEP; step++) {
            boolean isHeard = isHeard(step, noiseFloor);
            double odds = isHeard ? sign * smoothed(step, output.scratchFile(this), noiseFloor) : 0;
            if (odds > 0) {
                first = count++ == 0 ? step : first;
                last = step;
                sum += 1 / (1 + Math.exp(-odds));
            } else if (count > 0 && step - last >= (isHeard ? 2 : REACH)) {
                if (count >= REACH) {
                    output.segment(
                            this,
                            kind,
                            edge(first * STEP, 1, noiseFloor),
                            edge(Math.min(noiseFloor.moments(), (last + 1) * STEP), -1, noiseFloor),
                            sum / count);
                }
                count = 0;
                sum = 0;
            }
        }
    }

    private static double smoothed(int step, DiskBackedFloatList odds, NoiseFloor noiseFloor) throws IOException {
        double sum = 0;
        int count = 0;
        for (int way = -1; way <= 1; way += 2) {
            // The mean does not reach across a silence of a second.
            for (int near = Math.max(0, way), silent = 0; Math.abs(near) <= REACH && silent < 2; near += way) {
                double one = odds.get(Math.max(2 * LAG, step + near + LAG));
                silent = isHeard(step + near, noiseFloor) ? 0 : silent + 1;
                sum += silent > 0 || Double.isNaN(one) ? 0 : one;
                count += silent > 0 ? 0 : 1;
            }
        }
        return Double.isNaN(odds.get(Math.max(2 * LAG, step + LAG))) ? 0 : sum / count;
    }

    private static boolean isHeard(int step, NoiseFloor noiseFloor) throws IOException {
        int heard = 0;
        for (int moment = Math.max(0, step * STEP);
                moment < Math.min(noiseFloor.moments(), (step + 1) * STEP);
                moment += 5) {
            heard += noiseFloor.isSilent(moment) ? 0 : 1;
        }
        return heard > 1;
    }

    /** Moves inward over silence. */
    private static int edge(int moment, int way, NoiseFloor noiseFloor) throws IOException {
        int at = moment;
        while (Math.abs(at - moment) < STEP && noiseFloor.isSilent(at)) {
            at += way;
        }
        return at;
    }
}
