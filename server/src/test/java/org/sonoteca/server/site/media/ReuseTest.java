package org.sonoteca.server.site.media;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.testing.Prerequisites;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReuseTest {
    private static TestArchive site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = new TestArchive(folder, Map.of());
        site.load(Prerequisites.ROOT.resolve("samples/basics"));
        Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("a.wav"));
        Programs.ffmpeg("-f lavfi -i testsrc=s=64x48 -frames:v 1", folder.resolve("a.png"));
        site.save(
                "code,title,description,access,media\nMANY,\"<b>\"\"Two\n#lines</b>\",<img src=x>,open,a.png|a.wav\n");
        site.convert();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static JsonNode json(String path) {
        return JsonMapper.shared().readTree(site.get(path).body());
    }

    @Test
    void everyManifestAndCollectionIsValid() throws IOException {
        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(Prerequisites.shared("schemas/iiif/iiif_3_0.json")));
        Deque<String> paths = new ArrayDeque<>(List.of("/iiif/ALBA/collection", "/iiif/MANY/manifest"));
        Set<String> manifests = new HashSet<>();
        while (!paths.isEmpty()) {
            JsonNode document = json(paths.poll());
            assertThat(schema.validate(document)).as(document.toString()).isEmpty();
            if (document.get("type").asString().equals("Collection")) {
                document.get("items")
                        .forEach(item -> paths.add(item.get("id").asString().replace(site.url(""), "")));
            } else {
                manifests.add(document.get("id").asString());
            }
        }

        assertThat(manifests).hasSize(5);
        assertThat(schema.validate(JsonMapper.shared()
                        .readTree(site.get("/iiif/MANY/manifest").body().replace("\"label\"", "\"title\""))))
                .isNotEmpty();
    }

    @Test
    void aManifestHasTheLengthTheSegmentsAndTheTranscript() {
        JsonNode manifest = json("/iiif/FEASTS-1/manifest");

        assertThat(manifest.at("/items/0/duration").asDouble()).isBetween(11.9, 12.1);
        assertThat(manifest.at("/structures/0/items/0/items/1/items/0/id").asString())
                .endsWith("/canvas/1#t=5,12");
        assertThat(manifest.at("/items/0/annotations/0/items/0/body/value").asString())
                .isEqualTo("The call");
        assertThat(json("/iiif/FEASTS-2/manifest")
                        .at("/items/0/annotations/0/items/0/body/format")
                        .asString())
                .isEqualTo("text/vtt");
        assertThat(json("/iiif/MANY/manifest").at("/summary/none/0").asString())
                .isEqualTo("<span>&lt;img src=x&gt;</span>");
    }

    @Test
    void oEmbedGivesAFrameForEachAddressOfAnOpenRecording() {
        JsonNode answer = json("/oembed?maxwidth=300&url=" + site.url("/id/MANY"));

        assertThat(Jsoup.parse(answer.get("html").asString())
                        .selectFirst("iframe")
                        .attributes()
                        .asList())
                .map(Object::toString)
                .contains("width=\"300\"", "src=\"" + site.url("/embed/MANY") + '"');
        assertThat(Jsoup.parse(answer.get("html").asString()).select("iframe").attr("title"))
                .isEqualTo("<b>\"Two #lines</b>");
        assertThat(site.get("/oembed?format=xml&url=" + site.url("/archives/items/FEASTS-1/"))
                        .body())
                .contains("<type>rich</type>");
        assertThat(Stream.of("url=" + site.url("/id/FEASTS-4"), "url=https://example.org/id/MANY", "", "format=yaml")
                        .map(query -> site.get("/oembed?" + query).statusCode()))
                .containsExactly(404, 404, 404, 501);
        assertThat(TestArchive.header(site.get("/archives/items/FEASTS-1/player/346x130/"), "Location"))
                .isEqualTo(site.url("/embed/FEASTS-1"));
    }

    @Test
    void aPlaylistHasTheOpenRecordingsInOrderAndAnOrdinaryPlayerReadsThem() throws Exception {
        List<String> lines = site.get("/records/ALBA.m3u").body().lines().toList();

        assertThat(lines)
                .hasSize(9)
                .startsWith("#EXTM3U")
                .containsSequence(
                        "#EXTINF:12,Two tunes for the threshing floor",
                        site.url("/media/FEASTS-1/1"),
                        "#EXTINF:8,Lullaby after the feast");
        assertThat(site.get("/records/MANY.m3u").body().lines()).hasSize(3);
        for (String url : lines.stream().filter(line -> !line.startsWith("#")).toList()) {
            assertThat(Programs.output(
                            Prerequisites.program("ffmpeg"), "-ss", "3", "-i", url, "-t", "1", "-f", "md5", "-"))
                    .startsWith("MD5=");
        }
    }

    @Test
    void openMediaIsInTheEdmAndCountsByItsLicence() {
        assertThat(site.get("/records/FEASTS-1.edm.xml").body())
                .contains("isReferencedBy rdf:resource=\"" + site.url("/iiif/FEASTS-1/manifest"), "edm:isShownBy");
        assertThat(site.get("/records/FEASTS-4.edm.xml").body()).doesNotContain("/iiif/", "/media/", "oembed");
        assertThat(new Commands(site.data().getParent(), "data")
                        .run("check", "--target", "europeana", "--format", "csv")
                        .out())
                .contains("The bells of San Telmo,FEASTS,4,", "#lines</b>\",,2,", "A toast to the absent,FEASTS,1,");
        assertThat(TestArchive.header(site.get("/media/MANY"), "Access-Control-Allow-Origin"))
                .isEqualTo("*");
    }

    @Test
    void withoutScriptsAPageHasAPlainAudioElementAndItsTranscript() {
        var page = Jsoup.parse(site.get("/records/FEASTS-2").body());

        assertThat(page.select("audio[controls]:not([hidden])").attr("src")).isEqualTo(site.url("/media/FEASTS-2/1"));
        assertThat(page.select(".transcript").text()).contains("Duerme, que ya pasó la fiesta");
        assertThat(Jsoup.parse(site.get("/records/FEASTS-1b").body())
                        .select("audio")
                        .attr("src"))
                .endsWith("/media/FEASTS-1/1#t=5,12");
        assertThat(site.get(Jsoup.parse(site.get("/records/MANY").body())
                                .select(".related img")
                                .attr("src")
                                .replace(site.url(""), ""))
                        .statusCode())
                .isEqualTo(200);
    }
}
