package org.sonoteca.server.site.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.server.Client;
import org.sonoteca.server.Loopback;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;

/** A tape hums throughout. In the passage from 2 s to 4 s it has a high tone too, and its transcript has the word zqx. */
class ClosedPassagesTest {
    private static final String SEGMENTS = "code,level,parent,title,start,end,recording,access,opens,marked_by\n";

    @TempDir
    Path folder;

    private TestArchive site;
    private Commands commands;

    @BeforeEach
    void start() throws IOException {
        Programs.ffmpeg(
                "-f lavfi -i aevalsrc='0.1*sin(2*PI*200*t)+0.6*sin(2*PI*5000*t)*between(t,2,4)':d=6",
                folder.resolve("a.wav"));
        Programs.ffmpeg("-i " + folder.resolve("a.wav"), folder.resolve("a.mp3"));
        Programs.ffmpeg("-f lavfi -i sine=200:d=5", folder.resolve("b.wav"));
        Files.writeString(
                folder.resolve("a.srt"),
                "1\n00:00:00,000 --> 00:00:02,000\nopen words\n\n2\n00:00:02,500 --> 00:00:03,500\nzqx\n");
        site = new TestArchive(folder, Map.of());
        commands = new Commands(folder, "data");
        site.save("code,title,access,downloadable,media\nT,Tape,open,yes,a.wav|a.mp3|b.wav|a.srt\n");
        site.save(SEGMENTS + "M,segment,T,zqx marker,3,,,,,ana\nW,segment,T,First song,0,3,,,,\n");
        site.convert();
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private void close() throws IOException {
        site.save(SEGMENTS + "P,segment,T,zqx passage,2,4,,closed,2030-01-01,\n");
    }

    /** Whether the sound at the address has the tone anywhere. */
    private boolean hasTone(Client client, String path) throws IOException {
        Path raw = Programs.ffmpeg(
                "-i " + client.download(path, folder.resolve("heard")) + " -af " + "highpass=4000,".repeat(4)
                        + "anull -f s16be",
                folder.resolve("raw"));
        ShortBuffer samples = ByteBuffer.wrap(Files.readAllBytes(raw)).asShortBuffer();
        assertThat(samples.limit()).isGreaterThan(200_000);
        return IntStream.range(0, samples.limit()).anyMatch(i -> Math.abs(samples.get(i)) > 1500);
    }

    private List<String> texts() {
        return Stream.of(
                        "/records/T",
                        "/embed/T",
                        "/media/T/4",
                        "/iiif/T/manifest",
                        "/annotations/T",
                        "/records/T.m3u",
                        "/records/T.ttl",
                        "/records/M",
                        "/search.csv?q=zq*",
                        "/search?q=zq*",
                        "/suggest?q=zq",
                        "/oai?verb=ListRecords&metadataPrefix=edm")
                .map(path -> site.get(path).body())
                .toList();
    }

    private void assertNothingIsServedYet() {
        assertThat(Stream.of(
                                "",
                                "/1",
                                "/2",
                                "/4",
                                "/1/peaks-0.bin",
                                "/1/linear-0-0.jpg",
                                "/1/analyses.json",
                                "/1/poster.jpg",
                                "/1/download")
                        .map(part -> site.get("/media/T" + part).statusCode()))
                .containsOnly(503);
        assertThat(texts()).noneMatch(text -> text.contains("zqx"));
        assertThat(Jsoup.parse(site.get("/search?q=zqx").body()).select("h1").text())
                .doesNotContain("1 result");
    }

    @Test
    void theToneAndTheWordAreInNoPublicByteUntilTheEmbargoEnds() throws Exception {
        Client anyone = new Client(site);
        site.awaitGraph();
        assertThat(hasTone(anyone, "/media/T")).isTrue();
        assertThat(site.get("/search?q=zq*").body()).contains("zqx");

        close();
        assertNothingIsServedYet();

        // A worker has taken the job, and is killed.
        assertThat(site.archive().mediaJobs().claim(false)).isPresent();
        assertNothingIsServedYet();
        site.close();
        site.start(Map.of());
        assertNothingIsServedYet();

        site.convert();
        site.awaitGraph();
        for (String path : List.of("/media/T", "/media/T/2", "/media/T/1/download")) {
            assertThat(hasTone(anyone, path)).as(path).isFalse();
        }
        assertThat(texts()).noneMatch(text -> text.contains("zqx"));
        assertThat(site.get("/media/T/4").body()).contains("open words");
        assertThat(anyone.page("/records/T")
                        .select(".withheld li, .segments li")
                        .eachText())
                .containsExactly("0:02–0:04 Withheld", "0:00–0:03 First song");
        assertThat(site.get("/records/T.ttl").body())
                .as("The measured peak is the hum's.")
                .containsPattern("peakLevel +-(19|20)");
        byte[] peaks = Files.readAllBytes(anyone.download("/media/T/1/peaks-0.bin", folder.resolve("peaks")));
        assertThat(peaks).hasSize(3 * 300);
        assertThat(Arrays.copyOfRange(peaks, 3 * 100, 3 * 200)).containsOnly(0);
        BufferedImage spectrogram = ImageIO.read(anyone.download("/media/T/1/linear-0-0.jpg", folder.resolve("tile"))
                .toFile());
        assertThat(IntStream.range(0, spectrogram.getHeight())
                        .map(y -> spectrogram.getRGB(150, y) >> 8 & 0xFF)
                        .max()
                        .orElseThrow())
                .isLessThan(30);
        Client staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
        try (FileSystem book =
                FileSystems.newFileSystem(staff.download("/desk/records/T/export.epub", folder.resolve("book.zip")))) {
            assertThat(Files.readString(book.getPath("record-0.xhtml"))).doesNotContain("zqx");
            assertThat(Files.readAllBytes(book.getPath("record-0-0.mp3")))
                    .isEqualTo(Files.readAllBytes(anyone.download("/media/T", folder.resolve("heard"))));
        }

        site.clock.moveTo("2030-01-01T00:00:01Z");
        site.archive().publish(share -> {});
        site.awaitGraph();
        assertThat(hasTone(anyone, "/media/T")).isTrue();
        assertThat(site.get("/records/T").body()).contains("zqx marker", "zqx passage", ">zqx<");
    }

    @Test
    void staffAndThoseWithAGrantHearAllAndOtherAccountsDoNot() throws IOException {
        close();
        site.convert();
        Client guest = Client.signedIn(site, "guest", Role.RESEARCHER);
        Client administrator = Client.signedIn(site, "eva", Role.ADMINISTRATOR);

        assertThat(hasTone(administrator, "/desk/media/T/1")).isTrue();
        assertThat(hasTone(guest, "/desk/media/T/1") || hasTone(guest, "/api/records/T/media/2/copy"))
                .isFalse();
        assertThat(guest.get("/desk/records/T").body()
                        + guest.get("/desk/media/T/4").body())
                .contains("open words")
                .doesNotContain("zqx");

        administrator.post("/desk/people/guest/grants", "code", "T", "expires", "2027-01-01");
        assertThat(hasTone(guest, "/desk/media/T/1")).isTrue();
    }

    @Test
    void aPassageIsNotLostByDeletingItsSegmentOrByReorderingTheFiles() throws IOException {
        close();

        for (Commands.Result refused :
                List.of(commands.run("delete", "P"), commands.importSheet("code,media\nT,b.wav|a.wav|a.srt\n"))) {
            assertThat(refused.err()).contains("T (a closed passage", "--reopen");
        }
        Client staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
        staff.submit(staff.page("/desk/records/T/files"), "#file-3 form", "move", "up");
        site.convert();
        assertThat(site.get("/records/T.m3u").body()).containsSubsequence("/media/T/3", "/media/T/1");
        assertThat(hasTone(new Client(site), "/media/T/1")).isFalse();

        HttpResponse<String> asked = staff.post(
                "/desk/records/P/delete",
                "revision",
                String.valueOf(site.archive()
                        .readWithAccess(
                                (ledger, evaluator) -> ledger.current("P").number())
                        .intValue()));
        assertThat(asked.body()).contains("A closed passage can be heard");
        staff.submit(Jsoup.parse(asked.body()), "main form[action$=delete]");
        assertThat(hasTone(new Client(site), "/media/T/1")).isTrue();
    }

    @Test
    void aPassageWhoseRecordingOrEndIsInDoubtIsSilencedWidely() throws IOException {
        assertThat(commands.importSheet(SEGMENTS + "P,segment,T,Passage,1,,Side C,closed,,\n")
                        .err())
                .contains("[recording-unknown]", "[segment-restricted]");
        site.convert();

        assertThat(hasTone(new Client(site), "/media/T/1")).isFalse();
        assertThat(new Client(site)
                        .page("/records/T?file=3")
                        .select(".withheld")
                        .text())
                .isEqualTo("0:01– Withheld");
    }

    @Test
    void anOptionThatRestrictsAnItemMakesNoPassagesOfItsSegments() throws IOException {
        commands.importSheet(
                "code,parent,title,start,end,media\nU,,Other,,,a.wav\nU1,U,Track,0,6,\n", "--access", "metadata");
        commands.importSheet("code,access\nU,open\n");

        assertThat(hasTone(new Client(site), "/media/U")).isTrue();
    }

    @Test
    void aRestoreDoesNotBringBackAPassageThatWasClosedAfterTheBackup() throws IOException {
        commands.run("backup", folder.resolve("bag").toString());
        close();
        site.close();
        Files.move(folder.resolve("data"), folder.resolve("old"));

        Commands.Result restored = commands.run(
                "restore",
                folder.resolve("bag").toString(),
                "--replacing",
                folder.resolve("old").toString());
        site.start(Map.of());
        site.convert();

        assertThat(restored.out() + restored.err()).contains("T (file 1");
        assertThat(Stream.of(1, 2, 3, 4)
                        .map(number -> site.get("/media/T/" + number).statusCode()))
                .containsExactly(404, 404, 200, 404);
    }

    @Test
    void aRemoteRecordingWithAPassageIsNoLongerPassedOn() throws IOException {
        byte[] mp3 = Files.readAllBytes(folder.resolve("a.mp3"));
        try (Loopback origin = new Loopback(exchange -> Loopback.send(exchange, 200, mp3))) {
            site.close();
            site.start(Map.of(Setting.MEDIA_HOSTS, origin.url("").replace("http://", "")));
            site.save("code,media\nT," + origin.url("/a.mp3") + "\n");
            assertThat(hasTone(new Client(site), "/media/T")).isTrue();

            close();
            assertThat(site.get("/media/T").statusCode()).isEqualTo(503);
            site.convert();
            assertThat(hasTone(new Client(site), "/media/T")).isFalse();
        }
    }
}
