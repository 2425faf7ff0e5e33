package org.sonoteca.media.copies;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.testing.Prerequisites;

/** With the packaged FFmpeg, as on a fresh machine. The server's tests use the system's. */
class AccessCopyMakerTest {
    private static Ffmpeg ffmpeg;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path tools) throws Exception {
        ffmpeg = Ffmpeg.find("", tools);
    }

    private String run(String arguments, Path file) throws Exception {
        Ffmpeg.Run run = ffmpeg.run(
                Stream.of(arguments.split(" "))
                        .map(word -> word.equals("FILE") ? file.toString() : word)
                        .toList(),
                Duration.ofMinutes(1),
                InputStream::readAllBytes);
        return String.join("\n", run.log());
    }

    private Path made(String name, String arguments) throws Exception {
        run("-f lavfi -i " + arguments + " -metadata title=private-tag FILE", folder.resolve(name));
        return folder.resolve(name);
    }

    private Map<String, String> derive(Path master) throws Exception {
        return new AccessCopyMaker(ffmpeg, master, folder, share -> {}).make(true);
    }

    private static List<Double> figures(String log, String label) {
        return Pattern.compile(label + " +(-?[\\d.]+)")
                .matcher(log)
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.wav  | sine=d=1:r=96000 -c:a pcm_s24le -ac 6 -write_bext 1 | 96000 | 6 | 24
            a.aiff | sine=d=1:r=8000                                     | 8000  | 1 | 16
            a.flac | sine=d=1:r=11025 -ac 2                              | 11025 | 2 | 16
            a.mp3  | sine=d=1                                            | 44100 | 1 |
            a.ogg  | sine=d=1                                            | 44100 | 1 |
            a.mp4  | sine=d=1                                            | 44100 | 1 |
            a.webm | sine=d=1                                            | 48000 | 1 |
            """)
    void soundGetsAnMp3WithoutItsMastersTags(String name, String source, String rate, String channels, String bits)
            throws Exception {
        Path master = made(name, source);
        byte[] before = Files.readAllBytes(master);

        Map<String, String> facts = derive(master);

        assertThat(Stream.of("served", "sample_rate", "channel_count", "sample_size")
                        .map(facts::get))
                .containsExactly("audio/mpeg", rate, channels, bits);
        assertThat(Duration.parse(facts.get("playing_time")).toMillis()).isCloseTo(1000, within(30L));
        assertThat(run("-i FILE", folder.resolve("copy")))
                .contains("Audio: mp3")
                .doesNotContain("private-tag");
        assertThat(master).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.mov  | testsrc=d=1:s=321x241 -f lavfi -i sine=d=1 -c:v mpeg4 -c:a pcm_s16le | 320x240
            a.avi  | testsrc=d=1:s=720x576 -vf setdar=4/3 -c:v mjpeg                      | 768x576
            a.webm | testsrc=d=0.2:s=1920x1080 -c:v libvpx -deadline realtime             | 1280x720
            """)
    void aVideoThatBrowsersCannotPlayGetsH264AndAPoster(String name, String source, String size) throws Exception {
        Map<String, String> facts = derive(made(name, source));

        assertThat(facts.get("served") + " " + facts.get("width") + "x" + facts.get("height"))
                .isEqualTo("video/mp4 " + size);
        assertThat(run("-i FILE", folder.resolve("copy")))
                .contains("Video: h264", "yuv", "420p")
                .doesNotContain("private-tag");
        assertThat(Files.readString(folder.resolve("copy"), ISO_8859_1))
                .as("The index comes first.")
                .containsSubsequence("moov", "mdat");
        assertThat(ImageIO.read(folder.resolve("poster.jpg").toFile()).getHeight())
                .isBetween(240, 480);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "STE-000.wav",
                "jfk.flac",
                "hungarian-dance-5.ogg",
                "Karissa_Hobbs_-_Lets_Go_Fishin.ogg",
                "t-rex-roar.mp3",
                "friday.mp4"
            })
    void levelsAndDurationsAgreeWithFfmpegsOwn(String name) throws Exception {
        Path master = Prerequisites.shared("records/media/" + name);
        String stats = run("-i FILE -vn -af astats -f null -", master);
        String overall = stats.substring(stats.indexOf("Overall"));

        Map<String, String> facts = derive(master);

        assertThat(Double.valueOf(facts.get("peak_level")))
                .isCloseTo(figures(overall, "Peak level dB:").get(0), within(0.01));
        assertThat(Double.valueOf(facts.get("rms_level")))
                .isCloseTo(figures(overall, "RMS level dB:").get(0), within(0.01));
        assertThat(Double.valueOf(facts.get("dc_offset")))
                .isCloseTo(100 * figures(overall, "DC offset:").get(0), within(0.001));
        assertThat(Double.valueOf(facts.getOrDefault("loudness", "-70")))
                .isEqualTo(figures(run("-i FILE -vn -af ebur128 -f null -", master), "\n +I:")
                        .get(0));
        assertThat(Duration.parse(facts.get("playing_time")).toMillis() / 1000.0)
                .isCloseTo(
                        figures(overall, "Number of samples:").get(0) / Integer.parseInt(facts.get("sample_rate")),
                        within(name.endsWith("mp4") ? 0.1 : 0.001));
    }

    @Test
    void theWaveformAndTheSpectrogramsShowATonesLevelAndPitch() throws Exception {
        derive(made("a.wav", "aevalsrc=0.25*sin(2*PI*3200*t):d=2"));

        byte[] peaks = Files.readAllBytes(folder.resolve("peaks-0.bin"));
        // The square root of a quarter is half of 127, and 3,200 Hz is six octaves above 50.
        assertThat(peaks).hasSize(3 * 100);
        assertThat((int) peaks[151]).isCloseTo(64, within(1)).isCloseTo(-peaks[150], within(1));
        assertThat(peaks[152] & 0xFF).isCloseTo(6 * 32, within(2));
        assertThat(Files.size(folder.resolve("peaks-1.bin"))).isEqualTo(3 * 25);
        assertThat(brightestHeight("linear-0-0.jpg")).isCloseTo(3200.0 / 22_050, within(0.015));
        assertThat(brightestHeight("log-0-0.jpg"))
                .isCloseTo(Math.log(3200.0 / 40) / Math.log(22_050.0 / 40), within(0.015));
    }

    private double brightestHeight(String name) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
        return 1
                - IntStream.range(0, image.getHeight())
                                .boxed()
                                .max(Comparator.comparing(y -> image.getRGB(50, y) >> 8 & 0xFF))
                                .orElseThrow()
                        / (double) image.getHeight();
    }

    @Test
    void picturesAndDocumentsGetThumbnails() throws Exception {
        assertThat(derive(Files.move(made("a.png", "testsrc=s=3000x1500 -frames:v 1"), folder.resolve("100%d.png"))))
                .containsEntry("width", "2400");
        assertThat(ImageIO.read(folder.resolve("poster.jpg").toFile()).getHeight())
                .isEqualTo(240);
        assertThat(derive(made("a.jpg", "testsrc=s=30x20 -frames:v 1"))).containsEntry("width", "30");

        Files.delete(folder.resolve("copy"));
        try (PDDocument pdf = new PDDocument()) {
            pdf.addPage(new PDPage());
            pdf.save(folder.resolve("a.pdf").toFile());
        }

        assertThat(derive(folder.resolve("a.pdf"))).containsEntry("served", "application/pdf");
        assertThat(ImageIO.read(folder.resolve("poster.jpg").toFile()).getHeight())
                .isCloseTo(480, within(1));
    }

    @Test
    void whatIsTransparentTurnsWhite() throws Exception {
        derive(made("a.png", "color=black@0:s=32x32,format=rgba -frames:v 1"));

        assertThat(ImageIO.read(folder.resolve("copy").toFile()).getRGB(5, 5) & 0xFF)
                .isGreaterThan(250);
    }

    @Test
    void aVideoKeepsItsTurnAndTheDelayOfItsSound() throws Exception {
        derive(made("a.mkv", "testsrc=d=2:s=64x48 -itsoffset 1 -f lavfi -i sine=d=1 -c:v mpeg4 -c:a flac"));
        assertThat(Files.size(folder.resolve("peaks-0.bin")) / 3).isCloseTo(100, within(2L));

        run("-i FILE -c copy -metadata:s:v rotate=90 " + folder.resolve("b.mp4"), made("a.mp4", "testsrc=d=1:s=64x48"));
        assertThat(derive(folder.resolve("b.mp4")))
                .containsEntry("frame_width", "48")
                .containsEntry("width", "48");
    }

    @Test
    void anMp3IsReadAfterPaddingAndNotedIfItIsCutShort() throws Exception {
        String bare = Files.readString(made("a.mp3", "sine=d=8 -id3v2_version 0"), ISO_8859_1);

        assertThat(derive(Files.writeString(folder.resolve("b.mp3"), "\0".repeat(512) + bare, ISO_8859_1)))
                .doesNotContainKey("note");
        assertThat(derive(Files.writeString(folder.resolve("b.mp3"), bare.substring(0, bare.length() / 2), ISO_8859_1)))
                .containsKey("note");
    }

    @Test
    void silenceHasNoLevelAndAFileCutShortHasANote() throws Exception {
        assertThat(derive(made("a.wav", "anullsrc -t 1"))).doesNotContainKeys("peak_level", "loudness", "note");

        byte[] whole = Files.readAllBytes(made("a.flac", "anoisesrc=d=4"));
        assertThat(derive(Files.write(folder.resolve("a.flac"), Arrays.copyOf(whole, whole.length / 2)))
                        .get("note"))
                .contains("[media-damaged]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "RIFF....WAVE and no more",
                "fLaC",
                "%PDF-1.4",
                "OggS",
                "ID3\u0003\0\0\0\0\0\0#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nother.mp3\n#EXT-X-ENDLIST\n"
            })
    void aFileThatOnlyStartsLikeOneIsCorrupt(String content) throws Exception {
        made("other.mp3", "sine=d=1");

        assertThatThrownBy(() -> derive(Files.writeString(folder.resolve("a.m3u8"), content)))
                .hasMessageContaining("[media-corrupt]");
    }

    @Test
    void aProcessPastItsLimitIsEnded() {
        assertThatThrownBy(() -> ffmpeg.run(
                        List.of("-f", "lavfi", "-i", "sine", "-f", "null", "-"),
                        Duration.ofMillis(300),
                        InputStream::readAllBytes))
                .hasMessageContaining("[media-slow]");

        assertThat(ProcessHandle.current().children())
                .allSatisfy(child -> child.onExit().get(1, TimeUnit.MINUTES));
    }
}
