package org.sonoteca.server.site.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.media.copies.MediaWorker;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.Client;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.SettingsFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A tape of three notes, with silences of three seconds and of just over one between them. */
class AnalysisTest {
    private static final String NOTES =
            "aevalsrc=0.3*sin(2*PI*442*t)*(lt(t\\,6)+between(t\\,9\\,14)+gt(t\\,15.2)):d=20";

    private static TestArchive site;
    private static Path folder;
    private static Client staff;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        site = new TestArchive(folder, Map.of());
        staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static void add(String code, String access) throws IOException {
        Programs.ffmpeg("-f lavfi -i " + NOTES, folder.resolve(code + ".wav"));
        site.save("code,title,access,media\n" + code + ",Tape," + access + "," + code + ".wav\n");
    }

    private static List<String> views(String code) {
        return Jsoup.parse(site.get("/records/" + code).body())
                .select(".view option")
                .eachAttr("value");
    }

    private static List<String> spans(String code) {
        return staff.page("/desk/records/" + code).select(".segments li").stream()
                .map(line -> Math.round(Double.parseDouble(line.attr("data-start"))) + "-"
                        + Math.round(Double.parseDouble(line.attr("data-end"))) + " "
                        + line.select("a").text())
                .toList();
    }

    @Test
    void valuesAreInTheRecordAndSegmentsAreAnnotationsAndFacets() throws IOException {
        add("OPEN", "open");
        add("MUTE", "metadata");
        site.convert();
        site.awaitGraph();

        assertThat(site.get("/records/OPEN.ttl").body())
                .containsPattern("measuredTuning +44[12]\\.\\d")
                .contains("dissonance")
                .doesNotContain("tempo");
        assertThat(Jsoup.parse(site.get("/records/OPEN").body()).text())
                .contains("Tuning of A (Hz)")
                .containsPattern("0:06–0:0[89] Silence confidence 100%");
        assertThat(site.get("/search.csv?has=music").body()).contains("OPEN").doesNotContain("MUTE");
        assertThat(site.get("/search.csv?has=speech").body()).doesNotContain("OPEN");
        assertThat(Jsoup.parse(site.get("/search").body()).select(".facets").text())
                .contains("Has music");
        JsonNode silence = JsonMapper.shared()
                .readTree(site.get("/annotations/OPEN/automatic").body())
                .get("items")
                .valueStream()
                .filter(one -> one.at("/body/value").asString().equals("silence"))
                .findFirst()
                .orElseThrow();
        assertThat(silence.at("/target/selector/value").asString()).matches("t=6(\\.0\\d*)?,(9(\\.0\\d*)?|8\\.9\\d*)");
        assertThat(Stream.of("/target/source", "/creator/type", "/creator/name", "/creator/schema:softwareVersion")
                        .map(path -> silence.at(path).asString()))
                .containsExactly(site.url("/media/OPEN/1"), "Software", "Sonoteca silences", "1");

        PathUtils.delete(site.data()
                .resolve(MediaWorker.FOLDER)
                .resolve(site.archive()
                        .mediaJobs()
                        .find(folder.resolve("OPEN.wav").toString())
                        .orElseThrow()
                        .folder()));
        assertThat(site.get("/annotations/OPEN/automatic").statusCode()).isEqualTo(503);
        Publication.Head before = site.archive().publication().head();
        site.convert();
        assertThat(site.archive().publication().head())
                .as("The same findings again are no change.")
                .isEqualTo(before);

        site.save("code,access\nOPEN,metadata\n");
        assertThat(Stream.of(
                                "/annotations/OPEN/automatic",
                                "/annotations/MUTE/automatic",
                                "/media/OPEN/1/analyses.json",
                                "/media/OPEN/1/pitch-0.bin")
                        .map(path -> site.get(path).statusCode()))
                .containsOnly(404);
        assertThat(site.get("/records/OPEN.ttl").body()
                        + site.get("/records/OPEN").body())
                .doesNotContain("heard", "Silence");
        assertThat(staff.get("/desk/media/OPEN/1/pitch-0.bin").statusCode()).isEqualTo(200);
    }

    @Test
    void analysesWaitBehindEveryCopyAndSurviveAStop() throws Exception {
        site.convert();
        add("ONE", "open");
        add("TWO", "open");
        try (MediaServices media = MediaServices.of(site.archive(), Settings.DEFAULTS)) {
            media.mediaWorker().workOnce(false);
            media.mediaWorker().workOnce(false);
            assertThat(media.mediaWorker().workOnce(true))
                    .as("The listeners' own worker takes no analysis.")
                    .isFalse();
        }
        assertThat(site.get("/health").body()).contains("\"converting\":0,\"analysing\":2");
        assertThat(site.archive().mediaJobs().analyses().claim()).isPresent();

        site.convert();

        assertThat(List.of(views("ONE"), views("TWO")))
                .allMatch(views -> views.containsAll(List.of("pitch", "onsets", "loudness", "dissonance", "silences")));
    }

    @Test
    void onlyAnAccountAsksForMoreAndOnlyForWhatIsOffered() throws IOException {
        add("ASK", "open");
        site.convert();
        String request = "/desk/records/ASK/analyses";

        assertThat(site.get("/media/ASK/1/constantq-0-0.jpg").statusCode()).isEqualTo(404);
        new Client(site).post(request, "file", "1", "analysis", "constantq");
        assertThat(staff.post(request, "file", "1", "analysis", "tape-starts").statusCode())
                .isEqualTo(400);
        assertThat(site.archive().mediaJobs().analyses().pending()).isZero();

        staff.submit(staff.page("/desk/records/ASK"), "form[action$=analyses]");
        assertThat(staff.page("/desk/records/ASK").text()).contains("waiting for its analyses");
        site.convert();

        assertThat(views("ASK")).contains("constantq", "pitch");
        assertThat(site.get("/media/ASK/1/constantq-0-0.jpg").statusCode()).isEqualTo(200);
        assertThat(staff.page("/desk/records/ASK").select("form[action$=analyses]"))
                .isEmpty();
    }

    @Test
    void anAnalysisThatIsTurnedOffLosesItsResults(@TempDir Path own) throws IOException {
        Commands commands = new Commands(own, "data");
        Programs.ffmpeg("-f lavfi -i " + NOTES, own.resolve("tape.wav"));
        commands.importSheet("code,title,access,media\nA,Tape,open,tape.wav\n");
        assertThat(commands.run("media", "--convert").out()).doesNotContain("still to be analysed");
        assertThat(commands.run("export", "--format", "rdf", "A").out()).contains("measuredTuning", "dissonance");

        SettingsFile.in(own.resolve("data")).set(Setting.ANALYSES_ON_INGEST, "tuning");
        Files.delete(own.resolve("tape.wav"));
        commands.run("media", "--convert");
        assertThat(commands.run("export", "--format", "rdf", "A").out())
                .as("From the access copy")
                .contains("measuredTuning")
                .doesNotContain("dissonance");

        SettingsFile.in(own.resolve("data")).set(Setting.ANALYSES_ON_INGEST, "tunning");
        assertThat(commands.run("media").err())
                .contains("analyses-on-ingest", "\"tunning\" is no analysis", "tempo, tuning");
    }

    @Test
    void aFailedAnalysisIsReportedLeavesTheCopyAndIsTriedAgain() throws Exception {
        site.convert();
        add("FAIL", "open");
        Path master = folder.resolve("FAIL.wav");
        try (MediaServices media = MediaServices.of(site.archive(), Settings.DEFAULTS)) {
            media.mediaWorker().workOnce(false);
            Path away = Files.move(master, folder.resolve("away.wav"));
            Files.writeString(master, "RIFF....WAVE");
            media.mediaWorker().workOnce(false);
            Files.move(away, master, StandardCopyOption.REPLACE_EXISTING);
        }

        Commands.Result report = new Commands(folder, "data").run("media");
        assertThat(report.status() + " " + report.out()).startsWith("1 FAIL: ").contains("could not be analysed");
        assertThat(site.get("/media/FAIL").statusCode()).isEqualTo(200);
        assertThat(views("FAIL")).doesNotContain("pitch");

        site.convert();

        assertThat(views("FAIL")).contains("pitch");
    }

    @Test
    void aCataloguerMakesAMarkerOrTracksAndASecondClickAddsNothing() throws IOException {
        add("CUT", "closed");
        site.convert();
        String silence = staff.page("/desk/records/CUT")
                .select(".automatic [data-kind=silence] button")
                .val();

        for (int click = 0; click < 2; click++) {
            staff.post("/desk/records/CUT/found", "segment", silence);
            staff.submit(staff.page("/desk/records/CUT?gap=2"), "form[action$=tracks]");
        }

        assertThat(spans("CUT")).containsExactly("0-6 Track 1", "6-9 Silence", "9-20 Track 2");
        assertThat(List.of(
                        staff.post("/desk/records/CUT/tracks", "gap", "4").body(),
                        staff.get("/desk/records/CUT?gap=4").body()))
                .allMatch(page -> page.contains("Tracks at such silences: 1."));
        assertThat(staff.page("/desk/records/CUT").text())
                .as("A closed record has no other page.")
                .containsPattern("Estimated automatically Tuning of A \\(Hz\\) 44[12]");
        assertThat(Client.signedIn(site, "eva", Role.RESEARCHER)
                        .post("/desk/records/CUT/tracks", "gap", "2")
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void aSplitIsShownFirstAndReplacesOnlyTheTracksThatNobodyHasEdited() throws IOException {
        add("AGAIN", "open");
        site.convert();
        String page = "/desk/records/AGAIN";
        assertThat(staff.page(page + "?gap=2").select("#found li").eachText())
                .containsExactly("0:00–0:06 Track 1", "0:08–0:20 Track 2");
        assertThat(spans("AGAIN")).isEmpty();

        staff.post(page + "/tracks", "gap", "2");
        staff.submit(staff.page(page), "#markers [data-start] form", "title", "The call");
        staff.post(page + "/tracks", "gap", "1");
        assertThat(spans("AGAIN")).containsExactly("0-6 The call", "9-14 Track 2", "15-20 Track 3");
        assertThat(staff.page("/desk/history").selectFirst(".edits .details").text())
                .startsWith("Split into tracks");

        Client.signedIn(site, "rui", Role.RESEARCHER).post(page + "/tracks", "gap", "2");
        assertThat(spans("AGAIN"))
                .as("A researcher takes away no one else's.")
                .containsExactlyInAnyOrder("0-6 The call", "9-14 Track 2", "15-20 Track 3", "9-20 Track 2");

        staff.post(page + "/tracks", "gap", "2");
        assertThat(spans("AGAIN")).containsExactly("0-6 The call", "9-20 Track 2");
    }
}
