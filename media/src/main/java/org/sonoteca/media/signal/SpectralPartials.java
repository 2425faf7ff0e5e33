package org.sonoteca.media.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The peaks that stand out from the spectrum of 170 ms, placed by quadratic interpolation (Smith and Serra, 1987). */
public final class SpectralPartials {
    public static final int EVERY = 5;

    private static final int MOST = 40;
    private static final int NEIGHBOURS = 24;
    private static final double PROMINENCE = 5;
    private static final double STEADY_CENTS = 10;

    /** @param isSteady whether it was there, at the same pitch, a tenth of a second before */
    public record Partial(double hertz, double amplitude, boolean isSteady) {

        /** The mains hums at 50 or 60 Hz, and at two and three times that. */
        public boolean isAboveHum() {
            return hertz > 190;
        }
    }

    /** @param power of the whole spectrum, on the scale of the amplitudes' squares */
    public record Chord(List<Partial> partials, double power) {
        /** The part of the power that is in such partials. */
        public double share(Predicate<Partial> wanted) {
            return Math.min(
                    1,
                    partials.stream()
                                    .filter(wanted)
                                    .mapToDouble(one -> one.amplitude * one.amplitude)
                                    .sum()
                            / power);
        }
    }

    private final Fourier fourier = new Fourier(4096);
    private final float[] around = new float[2 * NEIGHBOURS];
    private List<Partial> last = List.of();
    private List<Partial> beforeLast = List.of();

    Chord of(float[] samples) {
        float[] spectrum = fourier.of(samples);
        int bottom = fourier.bin(70);
        int top = fourier.bin(4000);
        double power = 1e-12;
        float highest = 0;
        for (int bin = bottom; bin <= top; bin++) {
            // Hann's window spreads a sine's power over one and a half bins.
            power += spectrum[bin] * spectrum[bin] / 1.5;
            highest = Math.max(highest, spectrum[bin]);
        }
        List<Partial> found = new ArrayList<>();
        double weakest = Math.max(1e-5, highest / 100);
        for (int bin = bottom; bin <= top; bin++) {
            float peak = spectrum[bin];
            if (peak > weakest
                    && peak > spectrum[bin - 1]
                    && peak >= spectrum[bin + 1]
                    && peak > spectrum[bin - 2]
                    && peak > spectrum[bin + 2]
                    && peak > PROMINENCE * median(spectrum, bin)) {
                found.add(partial(spectrum, bin));
            }
        }
        beforeLast = last;
        last = found.stream()
                .sorted(Comparator.comparingDouble(Partial::amplitude).reversed())
                .limit(MOST)
                .toList();
        return new Chord(last, power);
    }

    private float median(float[] spectrum, int bin) {
        System.arraycopy(spectrum, Math.max(1, bin - NEIGHBOURS), around, 0, around.length);
        Arrays.sort(around);
        return around[NEIGHBOURS];
    }

    private Partial partial(float[] spectrum, int bin) {
        double left = Math.log(spectrum[bin - 1] + 1e-12);
        double middle = Math.log(spectrum[bin]);
        double right = Math.log(spectrum[bin + 1] + 1e-12);
        double offset = (left - right) / (2 * Math.min(-1e-9, left - 2 * middle + right));
        double hertz = fourier.hertz(bin + offset);
        double tolerance = hertz * (Math.pow(2, STEADY_CENTS / 1200) - 1);
        return new Partial(
                hertz,
                Math.exp(middle - (left - right) * offset / 4),
                beforeLast.stream().anyMatch(earlier -> Math.abs(earlier.hertz - hertz) < tolerance));
    }
}
