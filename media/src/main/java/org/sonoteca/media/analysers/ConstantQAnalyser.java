package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisOutput;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.timeline.PlotDefinition;

/** A spectrogram in quarter tones, from C2 to C9. */
@AutoService(Analysis.class)
public final class ConstantQAnalyser implements Analysis {
    private static final int PER_OCTAVE = 24;
    private static final int ROWS = 7 * PER_OCTAVE;
    private static final int SIZE = 16_384;
    private static final double C2 = 440 * Math.pow(2, -33 / 12.0);
    private static final PlotDefinition VIEW =
            new PlotDefinition("constantq", PlotDefinition.Style.PICTURE, hertz(-0.5), hertz(ROWS - 0.5), "Hz");

    /** The few bins of the spectrum that one row's wavelet covers. About the middle of the window, it is real. */
    private static final class Kernel {
        static final List<Kernel> ALL =
                IntStream.range(0, ROWS).mapToObj(Kernel::new).toList();

        final int first;
        final float[] weights;

        Kernel(int row) {
            double centre = hertz(row) * SIZE / AudioFrame.RATE;
            double width = centre * (Math.pow(2, 1.0 / PER_OCTAVE) - 1);
            first = (int) Math.ceil(centre - 2 * width);
            weights = new float[(int) (centre + 2 * width) - first + 1];
            for (int i = 0; i < weights.length; i++) {
                // The main lobe of Hann's window; the sign moves the wavelet to the middle.
                double x = (first + i - centre) / width + 1e-9;
                weights[i] = (float) (Math.sin(Math.PI * x)
                        / (Math.PI * x * (1 - x * x))
                        * 2
                        / SIZE
                        * ((first + i) % 2 == 0 ? 1 : -1));
            }
        }
    }

    private final FloatFFT_1D fft = new FloatFFT_1D(SIZE);
    private final float[] work = new float[SIZE];
    private final float[] powers = new float[ROWS];

    private static double hertz(double row) {
        return C2 * Math.pow(2, row / PER_OCTAVE);
    }

    @Override
    public Method method() {
        return new Method("constantq", 1, "Constant-Q transform with spectral kernels (Brown and Puckette, 1992)");
    }

    @Override
    public void process(AudioFrame sound, AnalysisOutput output) throws IOException {
        if (!sound.isEvery(2)) {
            return;
        }
        System.arraycopy(sound.samples(), (sound.samples().length - SIZE) / 2, work, 0, SIZE);
        fft.realForward(work);
        for (int row = 0; row < ROWS; row++) {
            Kernel kernel = Kernel.ALL.get(row);
            float real = 0;
            float imaginary = 0;
            for (int i = 0; i < kernel.weights.length; i++) {
                real += kernel.weights[i] * work[2 * (kernel.first + i)];
                imaginary += kernel.weights[i] * work[2 * (kernel.first + i) + 1];
            }
            powers[row] = real * real + imaginary * imaginary;
        }
        output.draw(VIEW, powers);
    }
}
