package org.sonoteca.media.signal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What two seconds sound like. The pauses and the syllable rate are Scheirer and Slaney's (1997); the mean and the spread of
 * YIN's aperiodicity are Lachambre, André-Obrecht and Pinquier's (2009).
 */
public final class SpectralTexture {
    public static final int EVERY = 50;
    public static final int SPAN = 200;

    /** In the order of their values. */
    public static final List<String> FEATURES = List.of(
            "pauses",
            "level-spread",
            "syllables",
            "partials",
            "steady-partials",
            "lasting-partials",
            "voiced",
            "aperiodicity",
            "aperiodicity-spread",
            "held-pitch",
            "wavering-pitch",
            "gliding-pitch",
            "voiced-run",
            "flux",
            "flux-spread");

    private record Measures(
            double level, double flux, Yin.Pitch pitch, double partials, double steady, double lasting) {}

    private final Deque<Measures> recent = new ArrayDeque<>();
    private double[] values = new double[FEATURES.size()];

    double[] next(AudioFrame sound) {
        Measures before = recent.peekLast();
        if (before != null && !sound.isEvery(SpectralPartials.EVERY)) {
            recent.add(new Measures(
                    sound.level(), sound.flux(), sound.pitch(), before.partials, before.steady, before.lasting));
        } else {
            SpectralPartials.Chord chord = sound.partials();
            recent.add(new Measures(
                    sound.level(),
                    sound.flux(),
                    sound.pitch(),
                    chord.share(any -> true),
                    chord.share(SpectralPartials.Partial::isSteady),
                    Math.log1p((double) chord.partials().stream()
                            .filter(SpectralPartials.Partial::isSteady)
                            .count())));
        }
        if (recent.size() > SPAN) {
            recent.remove();
        }
        if (sound.isEvery(EVERY)) {
            values = describe(List.copyOf(recent));
        }
        return values;
    }

    private static double[] describe(List<Measures> all) {
        double loudest = all.stream().mapToDouble(Measures::level).max().orElse(0);
        List<Measures> heard =
                all.stream().filter(moment -> moment.level > loudest - 20).toList();
        // The floor makes a quiet room and a hissing tape alike.
        double[] levels = all.stream()
                .mapToDouble(moment -> Math.max(-25, moment.level - loudest))
                .toArray();
        double[] envelope =
                Arrays.stream(levels).map(level -> Math.pow(10, level / 20)).toArray();
        double usual = mean(envelope);
        double[] aperiodicity = each(heard, moment -> Math.min(1, moment.pitch.aperiodicity()));
        double[] flux = each(heard, moment -> Math.log1p(moment.flux));
        double[] steps = IntStream.range(2, all.size())
                .filter(i -> levels[i] > -20
                        && all.get(i).pitch.isVoiced()
                        && all.get(i - 2).pitch.isVoiced())
                .mapToDouble(i ->
                        Math.abs(all.get(i).pitch.cents() - all.get(i - 2).pitch.cents()))
                .toArray();
        return new double[] {
            share(envelope, 0, usual / 2, envelope.length), spread(levels) / 10, syllables(envelope, usual),
            mean(each(heard, Measures::partials)), mean(each(heard, Measures::steady)),
                    mean(each(heard, Measures::lasting)),
            share(aperiodicity, 0, 0.2, heard.size()), mean(aperiodicity), spread(aperiodicity),
            share(steps, 0, 5, heard.size()), share(steps, 5, 30, heard.size()), share(steps, 30, 200, heard.size()),
            Math.log1p(longestRun(all, levels)), mean(flux), spread(flux)
        };
    }

    /** How deep the envelope swings from two and a half to seven times a second. */
    private static double syllables(double[] envelope, double usual) {
        double power = 0;
        for (double hertz = 2.5; hertz <= 7; hertz += 0.5) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < envelope.length; i++) {
                double angle = 2 * Math.PI * hertz * i / AudioFrame.MOMENTS;
                real += (envelope[i] - usual) * Math.cos(angle);
                imaginary += (envelope[i] - usual) * Math.sin(angle);
            }
            power += real * real + imaginary * imaginary;
        }
        return Math.sqrt(power) / envelope.length / usual;
    }

    /** In moments, within half a semitone of where it began. */
    private static int longestRun(List<Measures> all, double[] levels) {
        int longest = 0;
        for (int start = 0, end = 0; end < all.size(); end++) {
            if (levels[end] <= -20
                    || !all.get(end).pitch.isVoiced()
                    || Math.abs(all.get(end).pitch.cents()
                                    - all.get(start).pitch.cents())
                            > 50) {
                start = end;
            }
            longest = Math.max(longest, end - start);
        }
        return longest;
    }

    private static double[] each(List<Measures> moments, ToDoubleFunction<Measures> value) {
        return moments.stream().mapToDouble(value).toArray();
    }

    private static double share(double[] values, double from, double below, int of) {
        return (double) Arrays.stream(values)
                        .filter(value -> value >= from && value < below)
                        .count()
                / of;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    private static double spread(double[] values) {
        double mean = mean(values);
        return Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
    }
}
