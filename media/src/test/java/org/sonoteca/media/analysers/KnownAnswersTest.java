package org.sonoteca.media.analysers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.media.analysis.AnalysisResults;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.analysis.DetectedSegment;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.timeline.ZoomLevels;

/** Each test runs on clean sound, and with tape hiss. */
@ParameterizedClass(name = "hiss: {0}")
@ValueSource(booleans = {false, true})
class KnownAnswersTest {
    @TempDir
    Path folder;

    private final boolean hiss;
    private final Random random = new Random(1877);

    KnownAnswersTest(boolean hiss) {
        this.hiss = hiss;
    }

    @Test
    void pitchIsWithinTenCents() throws IOException {
        double[] pitches = {61.7, 82.4, 110, 146.1, 233.3, 440, 622.7, 987.8, 1480, 1975.5};
        SyntheticRecording tape = new SyntheticRecording(pitches.length + 1);
        for (int i = 0; i < pitches.length; i++) {
            double hertz = pitches[i];
            tape.note(i, 0.5, hertz).add(i + 0.5, 0.5, time -> 0.2 * Math.sin(2 * Math.PI * hertz * time));
        }
        AnalysedRecording heard = tape.hiss(hiss).analyse("pitch", folder);

        for (int half = 0; half < 2 * pitches.length; half++) {
            double due = pitches[half / 2];
            assertThat(Arrays.stream(heard.curve("pitch", half / 2.0 + 0.06, half / 2.0 + 0.44))
                            .map(hertz -> 1200 * Math.log(hertz / due) / Math.log(2)))
                    .as(due + " Hz")
                    .allSatisfy(cents -> assertThat(cents).isBetween(-10.0, 10.0));
        }
        assertThat(Arrays.stream(heard.curve("pitch", pitches.length + 0.1, pitches.length + 1)))
                .allMatch(none -> none.isNaN());
    }

    @ParameterizedTest
    @ValueSource(doubles = {430, 435.5, 440, 442, 450})
    void tuningIsWithinOneHertz(double reference) throws IOException {
        SyntheticRecording tape = new SyntheticRecording(6);
        for (double start = 0; start < 6; start += 0.5) {
            int root = random.nextInt(24) - 24;
            for (int step : new int[] {0, 4, 7}) {
                tape.note(start, 0.5, reference * Math.pow(2, (root + step) / 12.0));
            }
        }
        assertThat(tape.add(1, 1.0 / AudioFrame.RATE, wildSample -> 1e20)
                        .hiss(hiss)
                        .analyse("tuning", folder)
                        .number("measured_tuning"))
                .isCloseTo(reference, Offset.offset(1.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {52, 72.5, 97, 120, 143, 176, 208})
    void tempoIsWithinTwoPerCentOrHalfOrDouble(double tempo) throws IOException {
        SyntheticRecording tape = new SyntheticRecording(15);
        for (int half = 0; half * 30 / tempo < 15; half++) {
            if (half % 2 == 0 || random.nextInt(3) == 0) {
                tape.pluck(
                        0.1 + half * 30 / tempo + 0.005 * random.nextGaussian(),
                        220 * Math.pow(2, random.nextInt(12) / 12.0),
                        half % 2 == 0 ? 1 : 0.5);
            }
        }
        double found = tape.hiss(hiss).analyse("tempo", folder).number("tempo");

        assertThat(List.of(found / 2, found, found * 2))
                .anySatisfy(one -> assertThat(one).isCloseTo(tempo, Percentage.withPercentage(2)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onsetsAreWithinFiftyMilliseconds(boolean plucked) throws IOException {
        SyntheticRecording tape = new SyntheticRecording(21);
        List<Double> due = new ArrayList<>();
        int step = 0;
        for (double start = 0.5, length; start < 20; start += length) {
            length = 0.12 + 0.5 * random.nextDouble();
            step = (step + 1 + random.nextInt(23)) % 24;
            due.add(start);
            if (plucked) {
                tape.pluck(start, 165 * Math.pow(2, step / 12.0), 0.3 + 0.7 * random.nextDouble());
            } else {
                tape.note(start, length, 165 * Math.pow(2, step / 12.0));
            }
        }
        AnalysedRecording heard = tape.hiss(hiss).analyse("onsets tempo", folder);
        double[] ticks = heard.curve("onsets");
        List<Double> found = IntStream.range(0, ticks.length)
                .filter(i -> !Double.isNaN(ticks[i]))
                .mapToObj(i -> (double) i / ZoomLevels.COLUMNS)
                .toList();

        // They lie over 100 ms apart, so none is matched twice.
        long hits = due.stream()
                .filter(time -> found.stream().anyMatch(other -> Math.abs(other - time) <= 0.05))
                .count();
        assertThat(2.0 * hits / (due.size() + found.size()))
                .as(due + " " + found)
                .isGreaterThanOrEqualTo(0.9);
        assertThat(heard.values()).as("An irregular rhythm has no tempo.").isEmpty();
    }

    @Test
    void silencesAreWithinATenthOfASecondAndSoftMusicIsNone() throws IOException {
        SyntheticRecording tape = new SyntheticRecording(20)
                .note(1.23, 2, 220)
                .note(3.45, 2, 330)
                .note(6.07, 3, 196)
                .note(14.5, 4.31, 262)
                .add(9.07, 2, time -> 0.2 * SyntheticRecording.harmonics(440, time))
                .add(13, 0.002, time -> 0.5)
                .hiss(hiss);

        for (int[] gains : new int[][] {{1}, {1, -1}}) {
            assertThat(tape.analyse("silences", folder, gains).segments("silence").stream()
                            .flatMapToDouble(gap -> DoubleStream.of(gap.start(), gap.end()))
                            .toArray())
                    .containsExactly(new double[] {0, 1.23, 5.45, 6.07, 11.07, 14.5, 18.81, 20}, Offset.offset(0.1));
        }
    }

    @Test
    void anEchoThatDiesAwayIsNotYetSilence() throws IOException {
        AnalysedRecording heard = new SyntheticRecording(12)
                .add(0, 3, time -> 4 * SyntheticRecording.harmonics(220, time))
                .add(3, 9, time -> 0.1 * Math.pow(10, -time * 8 / 20) * random.nextGaussian())
                .hiss(hiss)
                .analyse("silences", folder);

        // It falls by 8 dB a second, from 17 dB over the hiss.
        assertThat(heard.segments("silence"))
                .singleElement()
                .satisfies(gap -> assertThat(gap.start()).isBetween(4.3, 7.0));
    }

    @Test
    void aSemitoneIsRougherThanAFifthAndThatThanAnOctave() throws IOException {
        List<Double> means = new ArrayList<>();
        for (double interval : new double[] {2, 1.5, 1.06}) {
            means.add(new SyntheticRecording(2)
                    .note(0, 2, 440)
                    .note(0, 2, 440 * interval)
                    .hiss(hiss)
                    .analyse("dissonance", folder)
                    .number("dissonance"));
        }
        assertThat(means).isSorted().doesNotHaveDuplicates();
        assertThat(means.get(2)).isGreaterThan(0.8);
    }

    @Test
    void loudnessAndConstantQHaveASineWhereItIs() throws IOException {
        AnalysedRecording heard = new SyntheticRecording(3)
                .add(1, 2, time -> 0.5 * Math.sin(2 * Math.PI * 1046.5 * time))
                .hiss(hiss)
                .analyse("loudness constantq", folder);

        // BS.1770: a full-scale sine of about 1 kHz, in one channel, has -3.01. Half of the window has it at its start.
        assertThat(heard.curve("loudness")[100]).isCloseTo(-9.03, Offset.offset(0.2));
        assertThat(heard.curve("loudness")[50]).isCloseTo(-12.04, Offset.offset(0.3));
        BufferedImage picture =
                ImageIO.read(heard.folder().resolve("constantq-0-0.jpg").toFile());
        int brightest = IntStream.range(0, picture.getHeight())
                .boxed()
                .max(Comparator.comparingInt(y -> picture.getRGB(100, y) >> 8 & 0xFF))
                .orElseThrow();
        assertThat(picture.getHeight() - 1 - brightest)
                .as("C6 is four octaves up.")
                .isEqualTo(4 * 24);
    }

    @Test
    void aTapeStartIsWhereTheBackgroundStepsUp() throws IOException {
        AnalysedRecording heard = new SyntheticRecording(12)
                .note(0.5, 2, 220)
                .add(5.3, 6.7, time -> 0.028 * random.nextGaussian())
                .note(7, 2, 330)
                .note(10, 2, 330)
                .hiss(hiss)
                .analyse("tape-starts", folder);

        assertThat(heard.segments("tape-start"))
                .singleElement()
                .satisfies(start -> assertThat(start.start()).isCloseTo(5.3, Offset.offset(0.2)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.15, 8})
    void anEmptyTapeHasNothingButSilence(double seconds) throws IOException {
        AnalysedRecording heard =
                new SyntheticRecording(seconds).hiss(hiss).analyse(AnalysisRunner.ALL.namesAndVersions(), folder);

        assertThat(heard.values()).doesNotContainKeys("tempo", "measured_tuning", "dissonance");
        assertThat(AnalysisResults.in(heard.folder()).segments())
                .extracting(DetectedSegment::kind, DetectedSegment::end)
                .isEqualTo(seconds < 1 ? List.of() : List.of(tuple("silence", seconds)));
    }
}
