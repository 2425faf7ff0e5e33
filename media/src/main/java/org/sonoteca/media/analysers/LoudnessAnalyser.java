package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.Biquad;
import org.sonoteca.media.timeline.PlotDefinition;

/** The loudness of each 400 ms. */
@AutoService(Analysis.class)
public final class LoudnessAnalyser implements Analysis {
    private static final PlotDefinition VIEW =
            new PlotDefinition("loudness", PlotDefinition.Style.AREA, -80, 0, "LUFS");

    private final List<Biquad> shelves = List.of(Biquad.highShelf(1500, 4), Biquad.highShelf(1500, 4));
    private final List<Biquad> cuts = List.of(Biquad.highPass(38, 0.5), Biquad.highPass(38, 0.5));
    private final double[] powers = new double[40];
    private int taken;

    @Override
    public Method method() {
        return new Method("loudness", 1, "Momentary loudness (ITU-R BS.1770, EBU R 128)");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) throws IOException {
        // It reads ahead, so that its window has this moment in the middle.
        for (; taken < sound.moment() + powers.length / 2; taken++) {
            int offset = (int) (taken - sound.moment()) * AudioFrame.HOP;
            double sum = 0;
            for (int channel = 0; channel < sound.channels(); channel++) {
                for (int i = 0; i < AudioFrame.HOP; i++) {
                    double weighted =
                            cuts.get(channel).next(shelves.get(channel).next(sound.sample(channel, offset + i)));
                    sum += weighted * weighted;
                }
            }
            powers[taken % powers.length] = sum / AudioFrame.HOP;
        }
        if (sound.isEvery(2)) {
            output.draw(
                    VIEW,
                    -0.691 + 10 * Math.log10(Arrays.stream(powers).average().orElse(0)));
        }
    }
}
