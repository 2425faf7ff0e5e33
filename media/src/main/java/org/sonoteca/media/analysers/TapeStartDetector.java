package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.NoiseFloor;

/** Where the recorder was started: the background steps up within a pause, as from blank tape. */
@AutoService(Analysis.class)
public final class TapeStartDetector implements Analysis {
    private static final int BLOCK = NoiseFloor.BLOCK;
    private static final double STEP_DECIBELS = 6;

    @Override
    public Method method() {
        return new Method("tape-starts", 1, "A step in a background that is learnt from the pauses");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) {}

    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {
        for (int moment = 2 * BLOCK; moment + 3 * BLOCK <= noiseFloor.moments(); moment += BLOCK) {
            // The block between them may hold the click.
            double before = steady(noiseFloor, moment - 2 * BLOCK);
            double after = steady(noiseFloor, moment + BLOCK);
            if (after - before > STEP_DECIBELS) {
                int at = moment;
                while (at < moment + BLOCK && noiseFloor.level(at) < (before + after) / 2) {
                    at++;
                }
                output.segment(this, "tape-start", at, at, Math.min(1, 0.4 + (after - before) / 40));
                moment += 5 * BLOCK;
            }
        }
    }

    /** The level of two blocks of the same background; no number otherwise. */
    private static double steady(NoiseFloor noiseFloor, int moment) throws IOException {
        double first = noiseFloor.noise(moment);
        return Math.abs(first - noiseFloor.noise(moment + BLOCK)) < 2 ? first : Double.NaN;
    }
}
