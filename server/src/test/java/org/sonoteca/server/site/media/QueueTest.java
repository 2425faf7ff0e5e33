package org.sonoteca.server.site.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.repository.jobs.MediaJobs;
import org.sonoteca.repository.media.JobState;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;

/** From a file to its access copy, and what its record then says. */
class QueueTest {
    @TempDir
    Path folder;

    private TestArchive site;
    private Commands commands;

    @BeforeEach
    void start() throws IOException {
        site = new TestArchive(folder, Map.of(Setting.ADMIN_EMAIL, "eva@example.org"));
        commands = new Commands(folder, "data");
        for (int seconds : List.of(1, 2, 4)) {
            Programs.ffmpeg("-f lavfi -i sine=d=" + seconds, folder.resolve(seconds + ".wav"));
        }
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private String notice(String id) {
        return Jsoup.parse(site.get("/records/" + id).body()).select(".notice").text();
    }

    @Test
    void aRecordingThatIsAskedForEarlyGoesFirstAndItsMasterIsNeverSent() throws IOException {
        site.save("code,title,access,media\nA,A,open,1.wav\nB,B,open,2.wav\n");

        HttpResponse<String> early = site.get("/media/B");

        assertThat(early.statusCode() + " " + TestArchive.header(early, "Retry-After"))
                .isEqualTo("503 5");
        assertThat(site.get("/health").body()).contains("\"converting\":2");
        assertThat(site.archive().mediaJobs().claim(false).orElseThrow().source())
                .endsWith("2.wav");

        // That job was taken and never finished, as after a crash.
        site.close();
        site.start(Map.of(Setting.MEDIA_WORKERS, "1", Setting.MEDIA_WAIT_SECONDS, "60"));

        assertThat(site.get("/media/B").body()).doesNotStartWith("RIFF").contains("LAME");
    }

    @Test
    void measurementsGoIntoTheRdfAndAddUpOverWhatIsReleased() throws IOException {
        site.save("""
                code,level,parent,title,access,media,duration
                F,fonds,,F,,,
                C,collection,F,C,,,
                D,collection,F,D,,,
                A,item,C|D,A,open,1.wav|2.wav,
                B,item,C,B,,,0:10
                X,item,C,X,closed,4.wav,
                """);

        site.convert();

        assertThat(site.get("/records/A.nt").body())
                .contains(
                        "extent> \"PT3S\"",
                        "#sampleRate> \"44100\"^^<http://www.w3.org/2001/XMLSchema#integer>",
                        "peakLevel> \"-18.06\"");
        assertThat(site.get("/records/F.nt").body())
                .contains(
                        "playingTime> \"PT13S\"",
                        "fileSize> \"" + (Files.size(folder.resolve("1.wav")) + Files.size(folder.resolve("2.wav"))));
        site.save("code,access\nA,closed\n");
        assertThat(site.get("/records/F.nt").body())
                .contains("playingTime> \"PT10S\"")
                .doesNotContain("fileSize");
    }

    @Test
    void aFaultyFileIsReportedOnItsRecordStopsNothingAndIsTriedAgain() throws IOException {
        Files.writeString(folder.resolve("bad.wav"), "RIFF....WAVE");
        site.save("code,title,access,media\nBAD,Bad,open,bad.wav\nLOST,Lost,open,lost.wav\nGOOD,Good,open,1.wav\n");

        site.convert();

        assertThat(Stream.of("BAD", "LOST", "GOOD")
                        .map(id -> site.get("/media/" + id).statusCode()))
                .containsExactly(404, 404, 200);
        assertThat(notice("BAD")).contains("missing or cannot be read").doesNotContain("bad.wav");
        assertThat(commands.run("media").out())
                .contains(
                        "BAD: ",
                        "[media-corrupt]",
                        "LOST: ",
                        "[media-missing]",
                        "1 done, 0 running, 0 waiting, 2 failed");

        site.clock.advance(Duration.ofMinutes(2));
        assertThat(site.archive().mediaJobs().claim(false)).isPresent();
        Files.copy(folder.resolve("2.wav"), folder.resolve("lost.wav"));
        site.convert();
        assertThat(site.get("/media/LOST").statusCode()).isEqualTo(200);
        assertThat(notice("LOST")).isEmpty();
    }

    @Test
    void anFfmpegThatIsStoppedFromOutsideLeavesItsFileInTheQueue() throws Exception {
        Path tape = Programs.ffmpeg("-f lavfi -i sine=r=8000:d=1800", folder.resolve("long.wav"));
        site.save("code,title,access,media\nA,A,open,long.wav\n");
        MediaJobs jobs = site.archive().mediaJobs();
        try (MediaServices media = MediaServices.of(site.archive(), Settings.DEFAULTS)) {
            FutureTask<Boolean> work =
                    new FutureTask<>(() -> media.mediaWorker().workOnce(false));
            new Thread(work).start();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> jobs.find(tape.toString()).orElseThrow().percent() > 0);

            ProcessHandle.current()
                    .children()
                    .filter(child -> child.info().commandLine().orElse("").contains(tape.toString()))
                    .forEach(ProcessHandle::destroy);

            assertThatThrownBy(work::get).hasCauseInstanceOf(Ffmpeg.StoppedException.class);
            assertThat(jobs.count(JobState.FAILED)).isZero();
            Files.copy(folder.resolve("1.wav"), tape, StandardCopyOption.REPLACE_EXISTING);
            assertThat(media.mediaWorker().workOnce(false)).isTrue();
        }
        assertThat(jobs.count(JobState.DONE)).isOne();
    }

    @Test
    void aReplacedMasterGetsANewCopyAndOneOutOfReachKeepsItsOwn() throws IOException {
        site.save("code,title,access,media\nA,A,open,1.wav\n");
        site.convert();
        String tag = TestArchive.header(site.get("/media/A"), "ETag");

        Files.copy(folder.resolve("4.wav"), folder.resolve("1.wav"), StandardCopyOption.REPLACE_EXISTING);
        site.convert();
        Files.delete(folder.resolve("1.wav"));
        site.convert();

        assertThat(site.get("/media/A", "Range", "bytes=0-1", "If-Range", tag).statusCode())
                .isEqualTo(200);
        assertThat(site.get("/records/A.nt").body()).contains("PT4S");

        site.save("code,media\nA,\n");
        site.convert();
        assertThat(PathUtils.sizeOfDirectory(site.data().resolve("derived")))
                .as("A copy that no record needs is removed.")
                .isZero();
    }

    @Test
    void filesInAFolderFindTheirRecordsByCode() throws IOException {
        Path tapes = Files.createDirectories(folder.resolve("tapes/box"));
        for (String name : List.of("T-1.wav", "t-1_b.wav", "T-1_2.wav", "T-10.wav", "C_9.wav")) {
            Files.copy(folder.resolve("1.wav"), tapes.resolve(name));
        }

        Commands.Result result = commands.importSheet(
                "code,level,title,access\nT-1,,One,open\nT-1_2,,Two,closed\nC,collection,C,open\n",
                "--media",
                tapes.getParent().toString());

        assertThat(result.out()).contains("Files given to records: 3.");
        assertThat(result.err())
                .contains("1 more of [media-unmatched]")
                .containsPattern("C_9.wav.*media-unmatched")
                .containsPattern("t-1_b.wav.*media-matched");
        assertThat(site.archive().publication().publicFiles().of("T-1"))
                .map(file -> Path.of(file.source()).getFileName().toString())
                .containsExactly("T-1.wav", "t-1_b.wav");
        assertThat(commands.run("media", tapes.toString(), "--convert").out()).contains("records: 0.", "3 done");
    }

    private List<String> names(String id) {
        return site.archive().publication().publicFiles().of(id).stream()
                .map(file -> Path.of(file.source()).getFileName().toString())
                .toList();
    }

    @Test
    void partsComeInOrderEachWithItsTranscript() throws IOException {
        Path tapes = Files.createDirectory(folder.resolve("tapes"));
        Files.createSymbolicLink(tapes.resolve("loop"), tapes);
        for (String stem : List.of("ab-1", "Ab-1 side 10", "Ab-1 side 2")) {
            Files.copy(folder.resolve("1.wav"), tapes.resolve(stem + ".wav"));
            Files.writeString(tapes.resolve(stem + ".es.srt"), "1\n00:00:00,000 --> 00:00:01,000\n" + stem);
        }

        commands.importSheet("code,title,access\nAb-1,One,open\n", "--media", tapes.toString());

        assertThat(names("Ab-1"))
                .containsExactly(
                        "ab-1.wav",
                        "ab-1.es.srt",
                        "Ab-1 side 2.wav",
                        "Ab-1 side 2.es.srt",
                        "Ab-1 side 10.wav",
                        "Ab-1 side 10.es.srt");
        Files.delete(tapes.resolve("Ab-1 side 2.wav"));
        site.convert();
        assertThat(Jsoup.parse(site.get("/records/Ab-1").body())
                        .select(".transcript bdi")
                        .eachText())
                .containsExactly("ab-1");
        commands.run("rename", "Ab-1", "NEW");
        assertThat(TestArchive.header(site.get("/media/NEW/5/waveform.json"), "Location"))
                .endsWith("/media/Ab-1/5/waveform.json");
    }

    @Test
    void aRejectedRowsFileGoesToNoShorterCodeAndAWrongMatchIsTakenBack() throws IOException {
        String tapes = Files.createDirectory(folder.resolve("tapes")).toString();
        Files.copy(folder.resolve("1.wav"), Path.of(tapes, "T_2.wav"));

        commands.importSheet("code,title,access\nT,Open,open\nT_2,Secret,confidential\n", "--media", tapes);
        assertThat(names("T")).isEmpty();
        commands.run("media", tapes);
        assertThat(names("T")).containsExactly("T_2.wav");

        assertThat(commands.importSheet("code,title,access\nT_2,Secret,closed\n", "--media", tapes)
                        .err())
                .contains("[media-moved]");
        assertThat(names("T")).isEmpty();
    }

    @Test
    void aMergeMovesNoSegmentOntoAnotherRecording() throws IOException {
        site.save("code,parent,title,media,start\nA,,A,1.wav,\nB,,B,2.wav,\nB1,B,Span,,0:01\n");

        assertThat(commands.run("merge", "B", "A").err()).contains("[merge-segments]");
    }

    @Test
    void aRestrictedRecordSaysWhyUntilWhenAndWhomToAsk() throws IOException {
        site.save("""
                code,level,parent,title,access,opens,moving_wall,recorded,media
                C,collection,,C,metadata,2060-03-01,,,
                N,collection,,N,metadata,,,,
                WALL,item,,W,metadata,,yes,1998,1.wav
                BOTH,item,C,B,metadata,2030,,,1.wav
                NEVER,item,N,N,metadata,2030,,,1.wav
                """);

        assertThat(notice("WALL")).contains("set number of years", "opens on 1 January 2049");
        assertThat(site.get("/records/WALL").body()).contains(site.url("/request/WALL"));
        assertThat(notice("BOTH")).contains("under embargo", "opens on 1 March 2060");
        assertThat(notice("NEVER")).contains("has restricted", "No date is set");
        assertThat(TestArchive.header(site.get("/media/WALL"), "Cache-Control")).isEqualTo("private, no-store");
    }
}
