package org.sonoteca.server.site.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.server.Loopback;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;

/** Remote recordings, from hosts that the test starts itself. */
class RemoteTest {
    private static byte[] mp3;
    private static byte[] wav;

    private final CountDownLatch slow = new CountDownLatch(1);
    private final List<Integer> statuses = new CopyOnWriteArrayList<>();
    private TestArchive site;
    private Loopback origin;
    private Loopback unlisted;

    @BeforeAll
    static void record(@TempDir Path folder) throws IOException {
        mp3 = Files.readAllBytes(Programs.ffmpeg("-f lavfi -i sine=d=70 -b:a 320k", folder.resolve("a.mp3")));
        wav = Files.readAllBytes(Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("a.wav")));
    }

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        unlisted = new Loopback(exchange -> Loopback.send(exchange, 200, mp3));
        origin = new Loopback(this::answer);
        site = new TestArchive(
                folder,
                Map.of(
                        Setting.MEDIA_HOSTS,
                        origin.url("").replace("http://", ""),
                        Setting.MEDIA_WAIT_SECONDS,
                        "5",
                        Setting.MEDIA_CACHE_MB,
                        "64"));
        site.save(Stream.of("ranges", "whole", "moved", "away", "slow", "page", "master", "huge")
                .map(name -> name + ",T,open," + origin.url("/" + name) + "\n")
                .collect(joining(
                        "",
                        "code,title,access,media\nunlisted,T,open," + unlisted.url("/a.mp3") + "\nshut,T,metadata,"
                                + origin.url("/ranges") + "\n",
                        "")));
    }

    private void answer(HttpExchange exchange) throws IOException {
        switch (exchange.getRequestURI().getPath()) {
            case "/whole" -> Loopback.send(exchange, 200, mp3);
            case "/master" -> Loopback.send(exchange, 200, wav);
            case "/short" -> sendPart(exchange, 300_000, String.valueOf(mp3.length));
            case "/untold" -> sendPart(exchange, 300_000, "*");
            case "/now" -> {
                // Each answer has a later date, as if its clock ran on.
                exchange.getResponseHeaders()
                        .add(
                                "Last-Modified",
                                DateTimeFormatter.RFC_1123_DATE_TIME.format(
                                        OffsetDateTime.now(ZoneOffset.UTC).plusSeconds(origin.requests.size())));
                part(exchange);
            }
            case "/tagged" -> {
                boolean isKnown = exchange.getRequestHeaders().containsKey("If-None-Match");
                statuses.add(isKnown ? 304 : 200);
                exchange.getResponseHeaders().add("ETag", "\"one\"");
                Loopback.send(exchange, isKnown ? 304 : 200, isKnown ? new byte[0] : mp3);
            }
            case "/page" -> Loopback.send(exchange, 200, "<html>private</html>".getBytes(UTF_8));
            case "/moved", "/away" -> {
                exchange.getResponseHeaders()
                        .add(
                                "Location",
                                exchange.getRequestURI().getPath().equals("/moved")
                                        ? "/ranges"
                                        : unlisted.url("/a.mp3"));
                Loopback.send(exchange, 302, new byte[0]);
            }
            default -> part(exchange);
        }
    }

    private void part(HttpExchange exchange) throws IOException {
        try {
            if (exchange.getRequestURI().getPath().equals("/slow")) {
                slow.await();
            }
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
        int length = exchange.getRequestURI().getPath().equals("/huge") ? 100 << 20 : mp3.length;
        String[] ends =
                exchange.getRequestHeaders().getFirst("Range").substring(6).split("-", -1);
        int start = Integer.parseInt(ends[0]);
        int end = ends[1].isEmpty() ? length : Math.min(length, Integer.parseInt(ends[1]) + 1);
        exchange.getResponseHeaders().add("Content-Range", "bytes " + start + "-" + (end - 1) + "/" + length);
        Loopback.send(exchange, 206, start < mp3.length ? Arrays.copyOfRange(mp3, start, end) : new byte[end - start]);
    }

    @AfterEach
    void stop() {
        site.close();
        origin.close();
        unlisted.close();
    }

    private HttpResponse<byte[]> bytes(String id, String range) {
        return site.send(
                site.request("/media/" + id, "Range", "bytes=" + range), HttpResponse.BodyHandlers.ofByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ranges", "whole", "moved"})
    void anyRangeIsServedAndWhatIsCachedOutlastsTheHost(String id) {
        assertThat(origin.requests).as("An import fetches nothing.").isEmpty();

        assertThat(bytes(id, "1048000-2100000").body()).isEqualTo(Arrays.copyOfRange(mp3, 1_048_000, 2_100_001));
        origin.close();
        HttpResponse<byte[]> probe = bytes(id, "0-1");

        assertThat(probe.statusCode() + " " + TestArchive.header(probe, "Content-Range"))
                .isEqualTo("206 bytes 0-1/" + mp3.length);
        assertThat(bytes(id, "0-").body()).isEqualTo(mp3);
        assertThat(bytes(id, mp3.length + "-").statusCode()).isEqualTo(416);
    }

    @Test
    void aHostThatIsNotListedIsNeverAskedAndNoOriginIsShown() {
        assertThat(Stream.of("unlisted", "shut", "away", "page")
                        .map(id -> site.get("/media/" + id).statusCode()))
                .containsExactly(404, 404, 503, 503);

        assertThat(unlisted.requests).isEmpty();
        assertThat(origin.requests).doesNotContain("/ranges");
        assertThat(Stream.of(
                                "/media/away",
                                "/media/page",
                                "/records/ranges",
                                "/records/ranges.ttl",
                                "/records/ranges.edm.xml",
                                "/records/ranges.m3u")
                        .map(site::get))
                .noneMatch(response ->
                        (response.headers() + response.body()).matches("(?s).*(127\\.0\\.0\\.1|private<).*"));
    }

    @Test
    void aSlowHostGetsRetryAfterAndSoDoesOneThatIsDown() {
        assertThat(TestArchive.header(site.get("/media/slow"), "Retry-After")).isEqualTo("30");
        slow.countDown();
        assertThat(bytes("slow", "0-1").statusCode()).isEqualTo(206);

        origin.close();

        HttpResponse<byte[]> uncached = bytes("slow", "2500000-");
        assertThat(uncached.statusCode() + TestArchive.header(uncached, "Content-Range"))
                .isEqualTo("503");
    }

    @Test
    void aRemoteMasterGetsAnAccessCopyAndAPassedOnFileAWaveform() throws IOException {
        assertThat(Stream.of("/media/master", "/media/ranges/1/waveform.json")
                        .map(path -> site.get(path).statusCode()))
                .containsOnly(503);

        site.convert();

        assertThat(site.get("/media/master").body()).doesNotStartWith("RIFF").contains("LAME");
        assertThat(site.get("/media/ranges/1/waveform.json").body()).contains("\"seconds\":70.0");
        assertThat(bytes("ranges", "0-").body()).isEqualTo(mp3);
    }

    @Test
    void theCacheKeepsToItsSize() throws IOException {
        assertThat(site.send(site.request("/media/huge"), HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(200);

        assertThat(PathUtils.sizeOfDirectory(site.data().resolve("cache"))).isBetween(60_000_000L, 64_000_000L);
    }

    private void sendPart(HttpExchange exchange, int most, String total) throws IOException {
        int start =
                Integer.parseInt(exchange.getRequestHeaders().getFirst("Range").replaceAll("bytes=|-.*", ""));
        int end = Math.min(mp3.length, start + most);
        exchange.getResponseHeaders()
                .add(
                        "Content-Range",
                        start < end ? "bytes " + start + "-" + (end - 1) + "/" + total : "bytes */" + mp3.length);
        Loopback.send(
                exchange, start < end ? 206 : 416, start < end ? Arrays.copyOfRange(mp3, start, end) : new byte[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"short", "untold", "now"})
    void aHostThatSendsLessThanAskedOrNoLastingDateGivesTheWholeRecording(String id) throws IOException {
        site.save("code,title,access,media\n" + id + ",T,open," + origin.url("/" + id) + "\n");
        site.get("/media/" + id + "/1/waveform.json");
        site.convert();

        assertThat(site.get("/media/" + id + "/1/waveform.json").body()).contains("\"seconds\":70.0");
        assertThat(bytes(id, "0-").body())
                .satisfies(body -> assertThat(id.equals("untold") ? body.length > 1_600_000 : Arrays.equals(body, mp3))
                        .isTrue());
    }

    @Test
    void aHostThatIgnoresRangesIsOnlyAskedWhetherTheFileHasChanged() throws IOException {
        site.save("code,title,access,media\ntagged,T,open," + origin.url("/tagged") + "\n");
        assertThat(bytes("tagged", "0-").body()).isEqualTo(mp3);

        site.clock.moveTo("2026-06-01T12:05:00Z");
        assertThat(bytes("tagged", "0-").body()).isEqualTo(mp3);

        await().until(() -> statuses.size() == 2);
        assertThat(statuses).containsExactly(200, 304);
    }
}
