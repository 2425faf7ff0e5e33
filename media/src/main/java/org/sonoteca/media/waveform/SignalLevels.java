package org.sonoteca.media.waveform;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;

/** Peak, RMS and DC offset. */
final class SignalLevels {
    /** The lowest and the highest sample of a stretch, in any channel. */
    record Extent(float low, float high) {}

    private final double[] sums;
    private double squares;
    private float peak;
    private long frames;

    SignalLevels(int channels) {
        sums = new double[channels];
    }

    Extent add(float[] samples, int count) {
        float low = 0;
        float high = 0;
        for (int channel = 0; channel < sums.length; channel++) {
            double sum = 0;
            double power = 0;
            for (int i = channel; i < count * sums.length; i += sums.length) {
                float sample = samples[i];
                sum += sample;
                power += (double) sample * sample;
                low = sample < low ? sample : low;
                high = sample > high ? sample : high;
            }
            sums[channel] += sum;
            squares += power;
        }
        frames += count;
        peak = Math.max(peak, Math.max(high, -low));
        return new Extent(low, high);
    }

    float peak() {
        return peak;
    }

    /** Digital silence has no level. */
    Map<String, String> facts() {
        double offset = Arrays.stream(sums).reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
        return peak == 0
                ? Map.of()
                : Map.of(
                        "peak_level", rounded(20 * Math.log10(peak), 2),
                        "rms_level", rounded(10 * Math.log10(squares / frames / sums.length), 2),
                        "dc_offset", rounded(100 * offset / frames, 3));
    }

    private static String rounded(double number, int places) {
        return BigDecimal.valueOf(number)
                .setScale(places, RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
