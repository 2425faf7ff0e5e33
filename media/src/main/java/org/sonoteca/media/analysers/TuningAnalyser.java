package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.NoiseFloor;
import org.sonoteca.media.signal.SpectralPartials;

/** The frequency of A, where held notes keep to equal temperament. It is told within a quarter tone of 440 Hz. */
@AutoService(Analysis.class)
public final class TuningAnalyser implements Analysis {
    /** By cents over a semitone of 440 Hz. */
    private final double[] weights = new double[100];

    private final SustainedNoteCounter notes = new SustainedNoteCounter();

    @Override
    public Method method() {
        return new Method("tuning", 1, "Circular statistics of spectral peaks (Dressler and Streich, 2007)");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) {
        if (sound.isEvery(SpectralPartials.EVERY) && notes.add(sound.partials())) {
            SpectralPartials.Chord chord = sound.partials();
            for (SpectralPartials.Partial partial : chord.partials()) {
                // By power, since the weak fifth and seventh harmonics are flat.
                weights[Math.floorMod(Math.round(1200 * Math.log(partial.hertz() / 440) / Math.log(2)), 100)] +=
                        partial.isSteady() ? partial.amplitude() * partial.amplitude() / Math.sqrt(chord.power()) : 0;
            }
        }
    }

    @Override
    public void finish(NoiseFloor noiseFloor, AnalysisOutput output) {
        double real = 0;
        double imaginary = 0;
        for (int cents = 0; cents < 100; cents++) {
            real += weights[cents] * Math.cos(2 * Math.PI * cents / 100);
            imaginary += weights[cents] * Math.sin(2 * Math.PI * cents / 100);
        }
        if (notes.prevail()
                && Math.hypot(real, imaginary) > 0.4 * Arrays.stream(weights).sum()) {
            output.value("measured_tuning", 440 * Math.pow(2, Math.atan2(imaginary, real) / (2 * Math.PI) / 12), 1);
        }
    }
}
