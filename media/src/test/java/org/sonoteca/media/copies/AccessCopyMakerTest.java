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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.testing.Prerequisites;

/** With the packaged FFmpeg, the system's, and the one in the folder that NEWEST_FFMPEG names. The packaged one makes the masters. */
@ParameterizedClass
@ValueSource(strings = {"packaged", "system", "newest"})
class AccessCopyMakerTest {
    private static Ffmpeg packaged;

    private final String version;
    private Ffmpeg ffmpeg;

    @TempDir
    Path folder;

    AccessCopyMakerTest(String version) {
        this.version = version;
    }

    @BeforeAll
    static void unpack(@TempDir Path tools) throws Exception {
        packaged = Ffmpeg.find("", tools);
    }

    @BeforeEach
    void choose() {
        Prerequisites.awaitInstallation();
        Path newest = Path.of(System.getenv().getOrDefault("NEWEST_FFMPEG", "absent"), "ffmpeg");
        Assumptions.assumeTrue(
                !version.equals("newest") || Files.isExecutable(newest),
                "needs NEWEST_FFMPEG, the folder of another FFmpeg");
        ffmpeg = version.equals("packaged")
                ? packaged
                : new Ffmpeg(version.equals("system") ? Path.of(Prerequisites.program("ffmpeg")) : newest);
    }

    private String run(String arguments, Path file) throws Exception {
        return run(packaged, arguments, file);
    }

    private static String run(Ffmpeg program, String arguments, Path file) throws Exception {
        Ffmpeg.Run run = program.run(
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
        String stats = run(ffmpeg, "-i FILE -vn -af astats -f null -", master);
        String overall = stats.substring(stats.indexOf("Overall"));

        Map<String, String> facts = derive(master);

        assertThat(Double.valueOf(facts.get("peak_level")))
                .isCloseTo(figures(overall, "Peak level dB:").get(0), within(0.01));
        assertThat(Double.valueOf(facts.get("rms_level")))
                .isCloseTo(figures(overall, "RMS level dB:").get(0), within(0.01));
        assertThat(Double.valueOf(facts.get("dc_offset")))
                .isCloseTo(100 * figures(overall, "DC offset:").get(0), within(0.001));
        assertThat(Double.valueOf(facts.getOrDefault("loudness", "-70")))
                .isCloseTo(
                        figures(run(ffmpeg, "-i FILE -vn -af ebur128 -f null -", master), "\n +I:")
                                .get(0),
                        within(0.11));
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

    /** The peak of what the filters leave of a file's sound, in dBFS. */
    private double level(Path file, String filters) throws Exception {
        return figures(
                        run("-i FILE -af " + filters + ",astats -f null -", file)
                                .replace("-inf", "-200"),
                        "Peak level dB:")
                .stream()
                .max(Double::compare)
                .orElseThrow();
    }

    private double tone(Path file, int hertz) throws Exception {
        return level(file, ("bandpass=f=" + hertz + ":w=20,").repeat(2) + "atrim=0.5:0.9");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 10})
    void everyTrackOfARecorderIsHeardInTheCopyAndTheDownloads(int tracks) throws Exception {
        Path master = made(
                "poly.wav",
                "aevalsrc="
                        + IntStream.rangeClosed(1, tracks)
                                .mapToObj(track -> "0.2*sin(2*PI*" + 400 * track + "*t)")
                                .collect(Collectors.joining("|"))
                        + ":d=1");

        Map<String, String> facts = derive(master);
        AudioDownloadFormat.OGG.write(ffmpeg, master, facts, Map.of(), folder.resolve("download"));

        assertThat(facts).containsEntry("channel_count", String.valueOf(tracks));
        for (int track = 1; track <= tracks; track++) {
            assertThat(tone(folder.resolve("copy"), 400 * track))
                    .as("track " + track)
                    .isGreaterThan(-30);
            assertThat(tone(folder.resolve("download"), 400 * track))
                    .as("track " + track)
                    .isGreaterThan(-30);
        }
        assertThat(tone(folder.resolve("copy"), 6000)).isLessThan(-50);
    }

    @Test
    void aSecondStreamOfSoundIsHeard() throws Exception {
        assertThat(
                        derive(
                                made(
                                        "a.mov",
                                        "testsrc=d=1:s=64x48 -f lavfi -i sine=400:d=1 -f lavfi -i sine=1200:d=1:r=48000 -map 0 -map 1 -map 2 -c:a pcm_s16le")))
                .containsEntry("channel_count", "2");

        assertThat(List.of(tone(folder.resolve("copy"), 400), tone(folder.resolve("copy"), 1200)))
                .allMatch(level -> level > -30);
    }

    @Test
    void samplesAboveFullScaleDoNotClip() throws Exception {
        Path master = made("hot.wav", "aevalsrc=2*sin(2*PI*400*t):d=1 -c:a pcm_f32le");

        Map<String, String> facts = derive(master);
        AudioDownloadFormat.FLAC.write(ffmpeg, master, facts, Map.of(), folder.resolve("download"));

        assertThat(Double.valueOf(facts.get("peak_level"))).isCloseTo(6.02, within(0.05));
        for (String name : List.of("copy", "download")) {
            assertThat(level(folder.resolve(name), "anull")).isBetween(-2.0, -0.5);
            assertThat(tone(folder.resolve(name), 1200))
                    .as("the harmonic that clipping makes")
                    .isLessThan(-50);
        }
    }

    @Test
    void aTagOfManyLinesHidesNothing() throws Exception {
        assertThat(derive(made("a.ogg", "sine=d=1 -metadata lyrics=" + "la\n".repeat(1000))))
                .containsEntry("sample_rate", "44100")
                .doesNotContainKey("note");
    }

    @Test
    void aPictureIsPutUprightAndLosesItsColourProfile() throws Exception {
        String plain = Files.readString(
                made("a.jpg", "color=white:s=60x40,drawbox=w=20:h=40:c=black:t=fill -frames:v 1"), ISO_8859_1);
        // Exif's orientation 6 says that the left side is the top.
        String exif = "\u00ff\u00e1\0\"Exif\0\0MM\0*\0\0\0\b\0\1\1\22\0\3\0\0\0\1\0\6\0\0\0\0\0\0";
        String profile = "\u00ff\u00e2\0\33ICC_PROFILE\0\1\1private-tag";

        derive(Files.writeString(
                folder.resolve("b.jpg"), plain.substring(0, 2) + exif + profile + plain.substring(2), ISO_8859_1));

        BufferedImage copy = ImageIO.read(folder.resolve("copy").toFile());
        assertThat(List.of(copy.getWidth(), (copy.getRGB(20, 5) & 0xFF) / 128, (copy.getRGB(20, 55) & 0xFF) / 128))
                .containsExactly(40, 0, 1);
        assertThat(Files.readString(folder.resolve("copy"), ISO_8859_1)).doesNotContain("private-tag", "Exif");
    }

    @Test
    void aWithheldSpanIsSilentAndBlackAndIsNotThePoster() throws Exception {
        Path master = made("a.mp4", "color=white:d=4:s=64x48 -f lavfi -i sine=d=4");

        Map<String, String> facts = new AccessCopyMaker(ffmpeg, master, folder, share -> {})
                .make(true, new CopyRecipe("", List.of(new TimeSpan(200, 2000)), List.of(), true, List.of()));

        Path copy = folder.resolve("copy");
        assertThat(Duration.parse(facts.get("playing_time")).toMillis()).isCloseTo(4000, within(100L));
        assertThat(level(copy, "atrim=0.2:2")).isLessThan(-80);
        assertThat(level(copy, "atrim=2.2:2.5")).isGreaterThan(-20);
        assertThat(figures(
                        run(
                                        "-i FILE -vf trim=0.2:2,signalstats,metadata=print:key=lavfi.signalstats.YMAX -f null -",
                                        copy)
                                .replace('=', ' '),
                        "YMAX"))
                .hasSize(45)
                .allMatch(brightest -> brightest < 25);
        assertThat(ImageIO.read(folder.resolve("poster.jpg").toFile()).getRGB(5, 5) & 0xFF)
                .isGreaterThan(200);
    }

    @Test
    void aFaultOfTheProgramIsNotBlamedOnTheFile() throws Exception {
        Path master = made("a.wav", "sine=d=1");
        for (String fails : List.of("*", "*libmp3lame*")) {
            Path program = Files.writeString(
                    folder.resolve("ffmpeg" + fails.length()),
                    "#!/bin/sh\ncase \"$*\" in " + fails + ") exit 1 ;; esac\nexec '" + ffmpeg.program()
                            + "' \"$@\"\n");
            assertThat(program.toFile().setExecutable(true)).isTrue();

            assertThatThrownBy(() -> new AccessCopyMaker(new Ffmpeg(program), master, folder, share -> {}).make(true))
                    .hasMessageContaining("[ffmpeg-failed]");
        }
    }
}
