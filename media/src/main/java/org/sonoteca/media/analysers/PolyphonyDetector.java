package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.NoiseFloor;
import org.sonoteca.media.signal.SpectralTexture;

/** Whether one pitch sounds at a time, or several: monody and polyphony. People who talk by turns are one voice. */
@AutoService(Analysis.class)
public final class PolyphonyDetector extends SoundClassDetector {
    private static final int PARTIALS = SpectralTexture.FEATURES.indexOf("partials");
    private static final int VOICED = SpectralTexture.FEATURES.indexOf("voiced");

    public PolyphonyDetector() {
        super("voices");
    }

    @Override
    public Method method() {
        return new Method("voices", 1, BASIS);
    }

    /** Noise has no voices to count. */
    @Override
    boolean applies(double[] texture) {
        return texture[PARTIALS] > 0.25 || texture[VOICED] > 0.25;
    }

    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {
        find("several-voices", 1, noiseFloor, output);
        find("one-voice", -1, noiseFloor, output);
    }
}
