package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.NoiseFloor;
import org.sonoteca.media.signal.SpectralPartials;
import org.sonoteca.media.timeline.PlotDefinition;

/** How roughly the partials beat against each other: 0 for a sine, and about 1 for two that lie a semitone apart at 440 Hz. */
@AutoService(Analysis.class)
public final class DissonanceAnalyser implements Analysis {
    private static final PlotDefinition VIEW = new PlotDefinition("dissonance", PlotDefinition.Style.AREA, 0, 1, "");

    /** The highest that Sethares's curve gets. */
    private static final double ROUGHEST = 0.1808;

    private final SustainedNoteCounter notes = new SustainedNoteCounter();
    private double now;
    private double sum;
    private double weight;

    @Override
    public Method method() {
        return new Method("dissonance", 1, "Plomp and Levelt's curve (1965), in Sethares's form (1993)");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) throws IOException {
        if (sound.isEvery(SpectralPartials.EVERY)) {
            SpectralPartials.Chord chord = sound.partials();
            now = chord.share(any -> true) < SustainedNoteCounter.TONAL ? Double.NaN : roughness(chord.partials());
            if (notes.add(chord)) {
                sum += now * Math.sqrt(chord.power());
                weight += Math.sqrt(chord.power());
            }
        }
        if (sound.isEvery(2)) {
            output.draw(VIEW, now);
        }
    }

    private static double roughness(List<SpectralPartials.Partial> partials) {
        double rough = 0;
        double power = 0;
        for (SpectralPartials.Partial low : partials) {
            power += low.amplitude() * low.amplitude();
            for (SpectralPartials.Partial high : partials) {
                double distance = 0.24 * (high.hertz() - low.hertz()) / (0.021 * low.hertz() + 19);
                rough += distance > 0 && distance < 3
                        ? low.amplitude() * high.amplitude() * (Math.exp(-3.5 * distance) - Math.exp(-5.75 * distance))
                        : 0;
            }
        }
        return Math.min(1, 2 * rough / power / ROUGHEST);
    }

    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) {
        if (notes.prevail()) {
            output.value("dissonance", sum / weight, 2);
        }
    }
}
