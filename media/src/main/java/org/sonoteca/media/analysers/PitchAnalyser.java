package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.DiskBackedFloatList;
import org.sonoteca.media.signal.NoiseFloor;
import org.sonoteca.media.signal.Yin;
import org.sonoteca.media.timeline.PlotDefinition;

/** The pitch of one voice or instrument. */
@AutoService(Analysis.class)
public final class PitchAnalyser implements Analysis {
    private static final PlotDefinition VIEW =
            new PlotDefinition("pitch", PlotDefinition.Style.DOTS, Yin.LOWEST, Yin.HIGHEST, "Hz");

    @Override
    public Method method() {
        return new Method("pitch", 1, "After YIN (de Cheveigné and Kawahara, 2002)");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) throws IOException {
        if (sound.isEvery(2)) {
            output.scratchFile(this)
                    .add(sound.pitch().isVoiced() ? sound.pitch().hertz() : Double.NaN);
        }
    }

    /** The hum in a pause has a pitch too, which nobody wants. */
    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {
        DiskBackedFloatList pitches = output.scratchFile(this);
        for (int column = 0; column < pitches.size(); column++) {
            output.draw(VIEW, noiseFloor.isSilent(2 * column) ? Double.NaN : pitches.get(column));
        }
    }
}
