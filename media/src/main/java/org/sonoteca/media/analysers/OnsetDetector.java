package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.DiskBackedFloatList;
import org.sonoteca.media.signal.NoiseFloor;
import org.sonoteca.media.timeline.PlotDefinition;

/** Where notes, strokes and syllables begin. */
@AutoService(Analysis.class)
public final class OnsetDetector implements Analysis {
    private static final PlotDefinition VIEW = new PlotDefinition("onsets", PlotDefinition.Style.TICKS, 0, 1, "");

    /** A peak must stand this far over the flux around it, and by a share of that flux more. */
    private static final double RISE = 0.8;

    private static final double SHARE = 0.6;

    @Override
    public Method method() {
        return new Method("onsets", 1, "After SuperFlux (Böck and Widmer, 2013)");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) throws IOException {
        output.scratchFile(this).add(sound.flux());
    }

    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {
        DiskBackedFloatList flux = output.scratchFile(this);
        for (int moment = 0; moment < flux.size(); moment += 2) {
            double strength = Math.max(strength(flux, moment, noiseFloor), strength(flux, moment - 1, noiseFloor));
            output.draw(VIEW, strength > 0 ? strength / (strength + 8) : Double.NaN);
        }
    }

    private static double strength(DiskBackedFloatList flux, int moment, NoiseFloor noiseFloor) throws IOException {
        float peak = flux.get(moment);
        for (int near = 1; near <= 4; near++) {
            if ((moment >= near && flux.get(moment - near) >= peak) || flux.get(moment + near) > peak) {
                return 0;
            }
        }
        double usual = 0;
        for (int near = -10; near <= 7; near++) {
            usual += moment + near < 0 ? 0 : flux.get(moment + near) / 18;
        }
        // A sound that is cut off spreads over the spectrum too.
        boolean isEnd = noiseFloor.level(moment + 4) < noiseFloor.level(moment - 4) - 4;
        boolean isHeard =
                !noiseFloor.isSilent(moment) || !noiseFloor.isSilent(moment + 2) || !noiseFloor.isSilent(moment + 4);
        return moment >= 0 && peak > (1 + SHARE) * usual + RISE && !isEnd && isHeard ? peak - usual : 0;
    }
}
