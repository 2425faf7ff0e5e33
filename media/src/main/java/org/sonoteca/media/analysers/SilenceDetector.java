package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.analysis.DetectedSegment;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.NoiseFloor;

/** Half a second or more of nothing but the background. */
@AutoService(Analysis.class)
public final class SilenceDetector implements Analysis {
    /** In moments. A level is taken over two, so a silence seems a little shorter than it is. */
    private static final int SHORTEST = 46;

    private static final int CLICK = 8;

    @Override
    public Method method() {
        return new Method("silences", 1, "Level over a background that is learnt from the pauses");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) {}

    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {
        int start = 0;
        double depth = 0;
        for (int moment = 0; moment <= noiseFloor.moments(); moment++) {
            if (moment < noiseFloor.moments() && noiseFloor.isSilent(moment)) {
                depth += noiseFloor.loud() - noiseFloor.level(moment);
            } else if (moment - start >= AudioFrame.MOMENTS && isLoneClick(moment, noiseFloor)) {
                moment += CLICK;
            } else {
                if (moment - start >= SHORTEST) {
                    output.segment(
                            this,
                            DetectedSegment.SILENCE,
                            start,
                            moment,
                            Math.min(1, 0.4 + depth / (moment - start) / 60));
                }
                start = moment + 1;
                depth = 0;
            }
        }
    }

    /** A splice or a scratch, a second from any other sound, does not end a silence. */
    private static boolean isLoneClick(int moment, NoiseFloor noiseFloor) throws IOException {
        for (int later = moment + CLICK; later < moment + CLICK + AudioFrame.MOMENTS; later++) {
            if (later >= noiseFloor.moments() || !noiseFloor.isSilent(later)) {
                return false;
            }
        }
        return true;
    }
}
