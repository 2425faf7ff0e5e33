package org.sonoteca.media.signal;

import java.util.Arrays;

/** A filter of the second order, by Robert Bristow-Johnson's formulas. */
public final class Biquad {
    private final double[] forward;
    private final double[] back;
    private double first;
    private double second;

    private Biquad(double[] forward, double... back) {
        this.forward = Arrays.stream(forward).map(weight -> weight / back[0]).toArray();
        this.back = Arrays.stream(back).map(weight -> weight / back[0]).toArray();
    }

    private static double angle(double hertz) {
        return 2 * Math.PI * hertz / AudioFrame.RATE;
    }

    static Biquad lowPass(double hertz) {
        double cos = Math.cos(angle(hertz));
        double alpha = Math.sin(angle(hertz)) / Math.sqrt(2);
        return new Biquad(new double[] {(1 - cos) / 2, 1 - cos, (1 - cos) / 2}, 1 + alpha, -2 * cos, 1 - alpha);
    }

    public static Biquad highPass(double hertz, double quality) {
        double cos = Math.cos(angle(hertz));
        double alpha = Math.sin(angle(hertz)) / (2 * quality);
        return new Biquad(new double[] {(1 + cos) / 2, -1 - cos, (1 + cos) / 2}, 1 + alpha, -2 * cos, 1 - alpha);
    }

    public static Biquad highShelf(double hertz, double decibels) {
        double gain = Math.pow(10, decibels / 40);
        double cos = Math.cos(angle(hertz));
        double slope = Math.sqrt(2 * gain) * Math.sin(angle(hertz));
        return new Biquad(
                new double[] {
                    gain * (gain + 1 + (gain - 1) * cos + slope),
                    -2 * gain * (gain - 1 + (gain + 1) * cos),
                    gain * (gain + 1 + (gain - 1) * cos - slope)
                },
                gain + 1 - (gain - 1) * cos + slope,
                2 * (gain - 1 - (gain + 1) * cos),
                gain + 1 - (gain - 1) * cos - slope);
    }

    public float next(double sample) {
        double out = forward[0] * sample + first;
        first = forward[1] * sample - back[1] * out + second;
        second = forward[2] * sample - back[2] * out;
        if (Math.abs(out) < 1e-12 && sample == 0) {
            // In digital silence it would decay into subnormal numbers, which are slow.
            first = 0;
            second = 0;
        }
        return (float) out;
    }
}
