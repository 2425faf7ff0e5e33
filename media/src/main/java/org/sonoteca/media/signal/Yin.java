package org.sonoteca.media.signal;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/** The fundamental frequency, by YIN (de Cheveigné and Kawahara, 2002), with the correlation done by FFT. */
public final class Yin {
    public static final int LOWEST = 50;
    public static final int HIGHEST = 2100;

    private static final int LONGEST = AudioFrame.RATE / LOWEST;
    private static final int WINDOW = 544;
    private static final int SIZE = 2048;

    /** @param aperiodicity 0 for a sound that repeats exactly, and about 1 for noise */
    public record Pitch(double hertz, double aperiodicity) {
        public boolean isVoiced() {
            return aperiodicity < 0.2;
        }

        double cents() {
            return 1200 * Math.log(hertz) / Math.log(2);
        }
    }

    private final FloatFFT_1D fft = new FloatFFT_1D(SIZE);
    private final float[] head = new float[SIZE];
    private final float[] whole = new float[SIZE];
    private final double[] difference = new double[LONGEST + 2];
    private final double[] normalised = new double[LONGEST + 2];

    Pitch of(float[] samples) {
        if (!differences(samples, samples.length / 2 - (WINDOW + LONGEST / 2) / 2)) {
            return new Pitch(LOWEST, 1);
        }
        int shortest = AudioFrame.RATE / HIGHEST;
        double least = 1;
        for (int lag = shortest; lag <= LONGEST; lag++) {
            least = Math.min(least, normalised[lag]);
        }
        // Noise lifts every dip, so the threshold stands above the deepest.
        for (int lag = shortest; lag <= LONGEST; lag++) {
            if (normalised[lag] < least + 0.08
                    && normalised[lag] <= normalised[lag + 1]
                    && normalised[lag] < normalised[lag - 1]) {
                return new Pitch(AudioFrame.RATE / period(lag), normalised[lag]);
            }
        }
        return new Pitch(LOWEST, 1);
    }

    /** Returns whether there is any sound. */
    private boolean differences(float[] samples, int start) {
        Arrays.fill(head, 0);
        Arrays.fill(whole, 0);
        System.arraycopy(samples, start, head, 0, WINDOW);
        System.arraycopy(samples, start, whole, 0, WINDOW + LONGEST + 1);
        fft.realForward(head);
        fft.realForward(whole);
        whole[0] *= head[0];
        whole[1] *= head[1];
        for (int i = 2; i < SIZE; i += 2) {
            float real = whole[i] * head[i] + whole[i + 1] * head[i + 1];
            whole[i + 1] = whole[i + 1] * head[i] - whole[i] * head[i + 1];
            whole[i] = real;
        }
        fft.realInverse(whole, true);
        double energy = whole[0];
        double shifted = energy;
        double sum = 0;
        normalised[0] = 1;
        for (int lag = 1; lag < difference.length; lag++) {
            float leaving = samples[start + lag - 1];
            float entering = samples[start + lag - 1 + WINDOW];
            shifted += entering * entering - leaving * leaving;
            difference[lag] = Math.max(0, energy + shifted - 2 * whole[lag]);
            sum += difference[lag];
            normalised[lag] = sum > 0 ? difference[lag] * lag / sum : 1;
        }
        return energy > WINDOW * 1e-9;
    }

    /** A short period spans few samples, and is measured better at a multiple of it. */
    private double period(int lag) {
        double period = dipNear(lag);
        for (int times = 2; times * period < LONGEST / 2.0; times *= 2) {
            period = dipNear((int) Math.round(times * period)) / times;
        }
        return period;
    }

    private double dipNear(int guess) {
        int lag = guess;
        for (int step = 0; step < 3 && lag > 2 && lag < LONGEST; step++) {
            lag += difference[lag - 1] < difference[lag] ? -1 : difference[lag + 1] < difference[lag] ? 1 : 0;
        }
        double curvature = difference[lag - 1] - 2 * difference[lag] + difference[lag + 1];
        return lag
                + (curvature > 0
                        ? Math.max(-1, Math.min(1, (difference[lag - 1] - difference[lag + 1]) / (2 * curvature)))
                        : 0);
    }
}
