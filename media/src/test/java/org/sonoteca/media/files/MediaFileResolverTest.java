package org.sonoteca.media.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.repository.media.MediaHosts;
import org.sonoteca.testing.Prerequisites;

class MediaFileResolverTest {

    @TempDir
    Path folder;

    private final List<Remark> remarks = new ArrayList<>();

    private Value find(Path sheet, String typed) {
        return new MediaFileResolver(
                        folder.resolve("media"), false, MediaFileResolver.Policy.IN_PLACE, List.of(), MediaHosts.of(""))
                .find(sheet, typed, remarks::add);
    }

    private Path synthesise(String extension, boolean video) throws Exception {
        Path file = folder.resolve("made." + extension);
        Process ffmpeg = new ProcessBuilder(
                        Prerequisites.program("ffmpeg"),
                        "-v",
                        "error",
                        "-f",
                        "lavfi",
                        "-i",
                        video ? "testsrc=size=32x32" : "sine",
                        "-t",
                        "0.1",
                        file.toString())
                .start();
        assertThat(ffmpeg.waitFor()).isZero();
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "wav,audio/wav",
        "mp3,audio/mpeg",
        "flac,audio/flac",
        "ogg,audio/ogg",
        "m4a,audio/mp4",
        "aiff,audio/aiff",
        "webm,audio/webm",
        "webm,video/webm",
        "mp4,video/mp4",
        "mov,video/quicktime",
        "ogv,video/ogg"
    })
    void aFileIsKnownByItsContent(String extension, String type) throws Exception {
        Path file = Files.move(
                synthesise(extension, type.startsWith("video")),
                Files.createDirectory(folder.resolve("tapes")).resolve("one.dat"));

        assertThat(find(folder.resolve("sheet.csv"), "tapes\\one.dat")).isEqualTo(new Value(file.toString(), "", type));
        assertThat(remarks).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "mp3,libmp3lame,true",
        "ogg,libvorbis,true",
        "ogg,libopus,true",
        "m4a,aac,true",
        "m4a,alac,false",
        "ogg,flac,false",
        "flac,flac,false",
        "wav,pcm_s16le,false"
    })
    void onlyLossySoundSuitsBrowsersWhateverItsContainerOrTag(String extension, String codec, boolean suits)
            throws Exception {
        Path file = folder.resolve("coded." + extension);
        assertThat(new ProcessBuilder(
                                Prerequisites.program("ffmpeg"),
                                "-v",
                                "error",
                                "-f",
                                "lavfi",
                                "-i",
                                "sine=d=0.1",
                                "-c:a",
                                codec,
                                file.toString())
                        .start()
                        .waitFor())
                .isZero();
        String bytes = Files.readString(file, ISO_8859_1);

        assertThat(MediaTypeDetector.suitsBrowsers(bytes.getBytes(ISO_8859_1))).isEqualTo(suits);
        assertThat(MediaTypeDetector.suitsBrowsers(("ID3\3\0\0\0\0\0\1x" + bytes).getBytes(ISO_8859_1)))
                .isEqualTo(extension.equals("mp3"));
    }

    @Test
    void whatCannotBePlayedIsKeptAndReported() throws IOException {
        Path sheet = Files.writeString(folder.resolve("sheet.mp3"), "code,title");

        assertThat(Stream.of("sheet.mp3", "lost.wav", "https://example.org/a.mp3", "a\0b")
                        .map(typed -> find(sheet, typed)))
                .noneMatch(Value::isRead);
        assertThat(remarks)
                .map(Remark::code)
                .containsExactly("media-unknown", "media-missing", "media-remote", "media-unreadable");
    }

    @Test
    void aMasterThatIsCopiedInIsNamedByItsSha256() throws Exception {
        Path wav = synthesise("wav", false);

        Value found = new MediaFileResolver(
                        folder.resolve("media"),
                        false,
                        MediaFileResolver.Policy.COPY,
                        List.of(folder),
                        MediaHosts.of(""))
                .find(folder.resolve("elsewhere/sheet.csv"), "made.wav", remarks::add);

        assertThat(folder.resolve(RecordFile.of(1, found).path()))
                .hasSameBinaryContentAs(wav)
                .hasFileName(HexFormat.of().formatHex(Ids.sha256().digest(Files.readAllBytes(wav))));
    }

    @Test
    void aSheetFromTheWebReachesOnlyTheMediaFolders() throws Exception {
        Path outside = synthesise("wav", false);
        Path allowed = Files.createDirectory(folder.resolve("made"));
        Files.copy(outside, allowed.resolve("inside.wav"));
        Files.createSymbolicLink(allowed.resolve("link.wav"), outside);
        MediaFileResolver confined = new MediaFileResolver(
                folder.resolve("media"), true, MediaFileResolver.Policy.CONFINED, List.of(allowed), MediaHosts.of(""));
        Function<String, String> found = typed ->
                confined.find(folder.resolve("upload.csv"), typed, remarks::add).text();

        assertThat(found.apply("inside.wav"))
                .isEqualTo(allowed.resolve("inside.wav").toString());
        assertThat(Stream.of("made.wav", "../made.wav", "..\\made.wav", outside.toString(), "link.wav", "absent.wav")
                        .map(found))
                .containsOnly("");
        assertThat(remarks).hasSize(6).allMatch(remark -> remark.code().equals("media-outside") && remark.isError());
    }

    @Test
    void aFileInAZipIsCopiedOutOnce() throws Exception {
        Path wav = synthesise("wav", false);
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("all.zip"), Map.of("create", "true"))) {
            Files.copy(wav, zip.getPath("/one.wav"));

            Value found = find(zip.getPath("/sheet.csv"), "one.wav");

            assertThat(folder.resolve(RecordFile.of(1, found).path())).hasSameBinaryContentAs(wav);
            assertThat(find(zip.getPath("/sheet.csv"), "one.wav")).isEqualTo(found);
        }
    }
}
