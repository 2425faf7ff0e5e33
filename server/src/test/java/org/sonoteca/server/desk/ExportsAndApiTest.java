package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.adobe.epubcheck.api.EpubCheck;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.media.files.MediaTypeDetector;
import org.sonoteca.server.Client;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.desk.records.DeskTestBase;
import org.sonoteca.testing.Prerequisites;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ExportsAndApiTest extends DeskTestBase {

    @BeforeAll
    static void fill() throws IOException {
        site.save("""
                code,level,parent,title,access,recorded,performer,media,start,private_note,own column
                E,collection,,Songs & <tales>,open,,,,,,
                E-1,item,E,=Año nuevo,,1975-03-21,"Rojas, Eva (voice)",tone.wav,,zqx note,zqx
                E-1a,segment,E-1,Refrain,,,,,0:01,,
                E-2,item,E,zqx closed,closed,,,tone.wav,,,
                """);
        site.convert();
    }

    private static JsonNode json(HttpResponse<String> response, String schema) {
        JsonNode body = JsonMapper.shared().readTree(response.body());
        ObjectNode description = (ObjectNode)
                JsonMapper.shared().readTree(site.get("/api/openapi.json").body());
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(description.put("$ref", "#/components/schemas/" + schema))
                        .validate(body))
                .as(response.body())
                .isEmpty();
        return body;
    }

    private static HttpResponse<String> write(String method, String path, String fields, String tag) {
        return staff.send(
                method, path, "{\"fields\": " + fields + "}", "Content-Type", "application/json", "If-Match", tag);
    }

    @Test
    void aSheetImportsBackUnchanged() {
        for (Client client : List.of(staff, researcher)) {
            JsonNode outcome = json(
                    staff.upload(
                            "/api/imports",
                            client.get("/desk/sheet.csv?inside=E").body().getBytes(UTF_8)),
                    "Outcome");
            assertThat(List.of(
                            outcome.get("unchanged").asInt(),
                            outcome.get("updated").asInt(),
                            outcome.get("rejected").asInt()))
                    .containsExactly(client == staff ? 4 : 3, 0, 0);
        }
    }

    @Test
    void aZipHasTheMastersAndImportsElsewhere() throws IOException {
        Path zip = staff.download("/desk/records/E/export.zip", folder.resolve("e.zip"));

        try (ZipFile files = new ZipFile(zip.toFile())) {
            assertThat(files.getInputStream(files.getEntry("media/E-1-1.wav")).readAllBytes())
                    .isEqualTo(Files.readAllBytes(folder.resolve("tone.wav")));
        }
        assertThat(new Commands(folder, "elsewhere")
                        .run("import", zip.toString())
                        .out())
                .contains("4 added", "0 rejected; 0 warnings");
    }

    @Test
    void theBookPassesEpubCheckAndHasOnlyWhatIsPublic() throws IOException {
        Path book = staff.download("/desk/records/E/export.epub", folder.resolve("e.epub"));
        StringWriter report = new StringWriter();

        assertThat(new EpubCheck(book.toFile(), new PrintWriter(report)).doValidate())
                .as(report::toString)
                .isZero();
        try (ZipFile files = new ZipFile(book.toFile())) {
            assertThat(files.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".mp3")))
                    .hasSize(1);
            assertThat(files.stream()
                            .map(file -> Uncheck.get(
                                    () -> new String(files.getInputStream(file).readAllBytes(), UTF_8)))
                            .collect(joining()))
                    .contains("Refrain", "<audio")
                    .doesNotContain("zqx ");
        }
    }

    @ParameterizedTest
    @CsvSource({"wav,audio/wav", "flac,audio/flac", "mp3,audio/mpeg", "ogg,audio/ogg"})
    void soundComesInEachFormWithTheRecordsTags(String extension, String type) throws Exception {
        Path file = staff.download("/desk/records/E-1/sound-1." + extension, folder.resolve("e." + extension));

        assertThat(MediaTypeDetector.of(file)).contains(type);
        assertThat(Programs.output(
                        Prerequisites.program("ffprobe"),
                        "-v",
                        "error",
                        "-show_entries",
                        "format_tags:stream_tags",
                        file.toString()))
                .contains("=Año nuevo", "Rojas, Eva", "Songs & <tales>", "1975", "/id/E-1")
                .doesNotContain("zqx");
    }

    @Test
    void aRecordIsMadeChangedAndDeletedUnderItsTag() {
        HttpResponse<String> made = write(
                "POST",
                "/api/records",
                "{\"code\": \"A 1\", \"title\": [{\"text\": \"Uno\", \"language\": \"es\"}], \"recorded\": \"[198-?]\"}",
                "*");
        String path = TestArchive.header(made, "Location").replace(site.url(""), "");
        assertThat(json(made, "Record").at("/fields/recorded/0/reading").asString())
                .isEqualTo("198X?");
        assertThat(staff.send("GET", path, "", "If-None-Match", "\"1\"").statusCode())
                .isEqualTo(304);

        assertThat(staff.send("PATCH", path, "{}", "Content-Type", "application/json")
                        .statusCode())
                .isEqualTo(428);
        assertThat(TestArchive.header(
                        write("PATCH", path, "{\"place\": \"Dori\", \"recorded\": null}", "\"1\""), "ETag"))
                .isEqualTo("\"2\"");
        assertThat(json(write("PATCH", path, "{\"place\": \"Kaya\"}", "\"1\""), "Problem")
                        .get("status")
                        .asInt())
                .isEqualTo(412);
        assertThat(json(write("PATCH", path, "{\"access\": \"maybe\"}", "\"2\""), "Problem")
                        .at("/errors/0")
                        .asString())
                .contains("[access-unknown]");
        assertThat(Stream.of("{\"nothing\": 1}", "{\"title\": 1}", "[", "7")
                        .map(fields -> write("PATCH", path, fields, "\"2\"").statusCode()))
                .containsOnly(422);
        assertThat(json(write("PUT", path, "{\"title\": \"One\"}", "\"2\""), "Record")
                        .get("fields")
                        .propertyNames())
                .containsExactly("code", "level", "title");

        assertThat(List.of(
                        write("DELETE", path, "{}", "\"3\"").statusCode(),
                        staff.get(path).statusCode()))
                .containsExactly(204, 410);
        assertThat(TestArchive.header(site.get("/api/records"), "Content-Type")).isEqualTo("application/problem+json");
    }

    @Test
    void anImportIsTriedRunAndUndoneAndReachesNoFileOfTheMachine() throws IOException {
        Path outside = Files.copy(folder.resolve("tone.wav"), folder.resolve("outside.wav"));
        byte[] sheet = ("Nº;title;media\nN-1;One;\nN-2;Two;" + outside + "\n").getBytes(UTF_8);
        String path = "/api/imports?name=n.csv&map=" + URLEncoder.encode("Nº=code", UTF_8);

        assertThat(json(staff.upload(path + "&dry-run=true", sheet), "Outcome")
                        .at("/remarks/0/code")
                        .asString())
                .isEqualTo("media-outside");
        assertThat(site.get("/records/N-1").statusCode()).isEqualTo(404);
        long edit = json(staff.upload(path, sheet), "Outcome").get("edit").asLong();
        assertThat(staff.get("/api/records/N-2/media").body()).isEqualTo("[]");
        assertThat(kept("N-2", "media")).startsWith(site.data() + "/absent/");
        assertThat(staff.upload("/api/records/N-1/media", Files.readAllBytes(outside))
                        .statusCode())
                .isEqualTo(201);
        assertThat(staff.download("/api/records/N-1/media/1", folder.resolve("back.wav")))
                .hasSameBinaryContentAs(outside);
        assertThat(json(staff.send("DELETE", "/api/imports/" + edit, ""), "Outcome")
                        .at("/remarks/0/code")
                        .asString())
                .isEqualTo("undo-kept");
    }

    @Test
    void theDescriptionHasEveryRoute() {
        JsonNode paths = JsonMapper.shared()
                .readTree(site.get("/api/openapi.json").body())
                .get("paths");

        assertThat(paths.properties().stream()
                        .flatMap(path -> path.getValue().propertyNames().stream()
                                .filter(method -> !method.equals("parameters"))
                                .map(method -> method.toUpperCase(Locale.ROOT) + " /api" + path.getKey())))
                .containsExactlyInAnyOrderElementsOf(site.rules().keySet().stream()
                        .filter(route -> route.contains(" /api"))
                        .map(route -> route.replace(":\\d{1,6}", "").replace(":\\d{1,9}", ""))
                        .toList());
    }
}
