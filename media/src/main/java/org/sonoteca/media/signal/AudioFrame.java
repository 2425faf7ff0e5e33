package org.sonoteca.media.signal;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A recording at one moment, which moves on by a hundredth of a second. It holds a third of a second on either side.
 * A feature is worked out when it is first asked for. One that compares moments must be asked for at each of its turns.
 */
public final class AudioFrame {
    public static final int RATE = 24_000;
    public static final int MOMENTS = 100;
    public static final int HOP = RATE / MOMENTS;

    /** A file of floats may pass full scale. One wild sample must not drown the rest. */
    private static final float LOUDEST = 4;

    private static final int AHEAD = 35;
    private static final int MIDDLE = AHEAD * HOP;

    private final AuAudioStream source;
    private final float[] fresh;
    private final float[][] channels;
    private final float[] mono = new float[2 * MIDDLE];
    private final float[] mellow = new float[2 * MIDDLE];
    private final Biquad rumble = Biquad.highPass(30, Math.sqrt(0.5));
    private final Biquad hiss = Biquad.lowPass(2500);
    private final Feature<Yin.Pitch> pitch;
    private final Feature<Double> flux;
    private final Feature<SpectralPartials.Chord> partials;
    private final Feature<double[]> texture;
    private long moment = -AHEAD;
    private long samples;
    private double agreement;
    private double power;

    /** @param source at {@link #RATE}, in mono or stereo */
    public AudioFrame(AuAudioStream source) {
        this.source = source;
        fresh = new float[HOP * source.channels()];
        channels = new float[source.channels()][2 * MIDDLE];
        Yin yin = new Yin();
        SuperFlux superFlux = new SuperFlux();
        SpectralPartials peaks = new SpectralPartials();
        SpectralTexture textures = new SpectralTexture();
        pitch = new Feature<>(2, () -> yin.of(mellow));
        flux = new Feature<>(1, () -> superFlux.of(mono));
        partials = new Feature<>(SpectralPartials.EVERY, () -> peaks.of(mono));
        texture = new Feature<>(1, () -> textures.next(this));
    }

    /** Returns false past the end. */
    public boolean advance() throws IOException {
        do {
            take();
        } while (++moment < 0);
        return moment * HOP < samples;
    }

    private void take() throws IOException {
        int count = source.read(fresh, HOP);
        int width = channels.length;
        Arrays.fill(fresh, count * width, fresh.length, 0);
        samples += count;
        int kept = mono.length - HOP;
        for (int channel = 0; channel < width; channel++) {
            System.arraycopy(channels[channel], HOP, channels[channel], 0, kept);
            for (int i = 0; i < HOP; i++) {
                channels[channel][kept + i] = Math.max(-LOUDEST, Math.min(LOUDEST, fresh[i * width + channel]));
            }
        }
        float[] left = channels[0];
        float[] right = channels[width - 1];
        agreement *= 0.98;
        power *= 0.98;
        for (int i = kept; i < mono.length; i++) {
            agreement += 2 * left[i] * right[i];
            power += left[i] * left[i] + right[i] * right[i];
        }
        // Channels in opposite phase, as from a miswired deck, would cancel out.
        int polarity = agreement < -0.7 * power ? -1 : 1;
        System.arraycopy(mono, HOP, mono, 0, kept);
        System.arraycopy(mellow, HOP, mellow, 0, kept);
        for (int i = kept; i < mono.length; i++) {
            mono[i] = rumble.next((left[i] + polarity * right[i]) / 2);
            mellow[i] = hiss.next(mono[i]);
        }
    }

    /** Counted from 0. */
    public long moment() {
        return moment;
    }

    /** Whether this moment is the first of so many. */
    public boolean isEvery(int moments) {
        return moment % moments == 0;
    }

    /** The length of all that has been read. */
    public double seconds() {
        return (double) samples / RATE;
    }

    /** The channels as one, with this moment in the middle. Do not change it. */
    public float[] samples() {
        return mono;
    }

    public int channels() {
        return channels.length;
    }

    /** A sample of one channel, counted from this moment. */
    public float sample(int channel, int offset) {
        return channels[channel][MIDDLE + offset];
    }

    /** Over 20 ms, in dB under full scale, and at least -120. */
    public double level() {
        double sum = 0;
        for (int i = MIDDLE - HOP; i < MIDDLE + HOP; i++) {
            sum += mono[i] * mono[i];
        }
        return 10 * Math.log10(sum / (2 * HOP) + 1e-12);
    }

    /** Its turn is every second moment. */
    public Yin.Pitch pitch() {
        return pitch.now();
    }

    /** How much has just begun to sound. Its turn is every moment. */
    public double flux() {
        return flux.now();
    }

    /** Its turn is every {@link SpectralPartials#EVERY} moments. */
    public SpectralPartials.Chord partials() {
        return partials.now();
    }

    /** What {@link SpectralTexture} tells of the last two seconds. Its turn is every moment, and it changes every {@link SpectralTexture#EVERY}. */
    public double[] texture() {
        return texture.now();
    }

    private final class Feature<T> {
        private final int every;
        private final Supplier<T> work;
        private long turn;
        private @Nullable T value;

        Feature(int every, Supplier<T> work) {
            this.every = every;
            this.work = work;
        }

        T now() {
            if (value == null || turn != moment / every) {
                turn = moment / every;
                value = work.get();
            }
            return value;
        }
    }
}
