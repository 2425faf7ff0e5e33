package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.server.Client;
import org.sonoteca.server.Loopback;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.runtime.BackupFolder;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.testing.archive.OaiPage;

class SettingsAtDeskTest {
    @TempDir
    Path folder;

    private TestArchive site;
    private Client admin;

    private void start(Map<Setting, String> chosen) throws IOException {
        site = new TestArchive(folder, chosen);
        admin = Client.signedIn(site, "ana", Role.ADMINISTRATOR);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private HttpResponse<String> set(String... fields) {
        return admin.submit(admin.page("/desk/settings"), "form.settings", fields);
    }

    @Test
    void aNameThatRepublishesIsSaidToFirstAndThenHoldsEverywhereAndAfterARestart() throws IOException {
        start(Map.of());
        site.save("code,title,access\nT-1,Tape,open\n");

        Document warning = Jsoup.parse(
                set("name", "Voces <b>", "admin-email", "voces@example.org").body());
        assertThat(warning.select(".lead").text()).contains("The 1 public record will be published again");
        assertThat(site.get("/").body()).doesNotContain("Voces");
        admin.submit(warning, "form.actions", "confirmed", "");

        assertThat(Jsoup.parse(site.get("/").body()).select(".masthead .name").text())
                .isEqualTo("Voces <b>");
        assertThat(site.get("/oai?verb=Identify").body()).contains("Voces &lt;b", "voces@example.org");
        site.close();
        site.start(Map.of());
        assertThat(site.get("/oai?verb=GetRecord&metadataPrefix=edm&identifier=oai:sonoteca.localhost:T-1")
                        .body())
                .contains("Voces &lt;b");
        assertThat(new Commands(folder, "data").run("export", "--format", "edm").out())
                .contains("Voces &lt;b");
        assertThat(set("description", "Songs.").statusCode())
                .as("A description is in no record.")
                .isEqualTo(303);
    }

    @Test
    void theFileGoesFirstAndThePageSaysSo() throws IOException {
        start(Map.of(Setting.LOCATION, "Cusco"));

        admin.post("/desk/settings", "location", "Lima", "media-hosts", "example.org", "moving-wall-years", "0");

        assertThat(admin.page("/desk/settings")
                        .select("label:has([name=location][disabled][value=Cusco])")
                        .text())
                .contains("settings file decides");
        assertThat(site.archive().deskSettings().read().values()).isEmpty();
        Settings flagged = Settings.DEFAULTS
                .with(Setting.NAME, "Sound archive", "SONOTECA_NAME")
                .with(Setting.DATE_ORDER, "unknown", "sonoteca.yml:3 date-order")
                .withDesk(Map.of("name", "Other", "date-order", "day-first"));
        assertThat(flagged.decidedBy(Setting.NAME)).contains(Settings.Source.VARIABLE);
        assertThat(List.of(flagged.text(Setting.NAME), flagged.text(Setting.DATE_ORDER)))
                .containsExactly("Sound archive", "day-first");
    }

    @Test
    void aWrongValueComesBackWithTheOthers() throws IOException {
        start(Map.of());

        HttpResponse<String> refused = set("name", "Voces", "admin-email", "nobody", "date-order", "day-first");

        Document page = Jsoup.parse(refused.body());
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(page.select("label:has([name=admin-email][value=nobody]) .fault")
                        .text())
                .contains("archive@example.org");
        assertThat(List.of(
                        page.select("[name=name]").val(),
                        page.select("[name=date-order] [selected]").val()))
                .containsExactly("Voces", "day-first");
        assertThat(site.get("/").body()).doesNotContain("Voces");
    }

    @Test
    void aPaleColourIsDarkenedUntilItCanBeRead() throws IOException {
        start(Map.of());
        set("accent-colour", "#ffff00");

        assertThat(site.get("/").body()).contains("/assets/theme.css");
        assertThat(site.get("/assets/theme.css").body()).matches(":root \\{ --accent: #(6.)\\1+00; }.*dark.*#ffff00.*");
    }

    @Test
    void aSetIsHarvestedOnceItIsConfirmed() throws IOException {
        start(Map.of());
        site.save("code,title,language\nT-1,One,quz\nT-2,Two,spa\n");

        admin.post(
                "/desk/settings/sets",
                "spec",
                "quechua",
                "name",
                "In Quechua",
                "key",
                "language",
                "value",
                "quz",
                "confirmed",
                "");
        site.awaitGraph();

        assertThat(OaiPage.of(site, "verb=ListIdentifiers&metadataPrefix=oai_dc&set=set.quechua")
                        .ids())
                .containsExactly("T-1");
        admin.post("/desk/settings/sets", "remove", "quechua", "confirmed", "");
        assertThat(admin.page("/desk/settings/sets").text()).doesNotContain("In Quechua");
    }

    @Test
    void pagesAndTheLogoShowAtOnceAndTextStaysText() throws IOException {
        start(Map.of());
        admin.post("/desk/settings/pages", "name", "footer", "text", "With **help** <script>x</script>");
        admin.post("/desk/settings/pages", "name", "Nuestra Música", "in", "es", "text", "# Hola\n\nBien");
        admin.upload(
                "/desk/settings/pictures?logo&name=a.txt", "<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(UTF_8));

        Document home = Jsoup.parse(site.get("/").body());
        assertThat(home.select("footer .own").html()).contains("<strong>help</strong> &lt;script&gt;");
        assertThat(home.select(".masthead img").attr("src")).endsWith("/pages/logo.svg");
        assertThat(TestArchive.header(site.get("/pages/logo.svg"), "Content-Security-Policy"))
                .contains("sandbox");
        assertThat(Jsoup.parse(site.get("/pages/nuestra-musica").body())
                        .select("h1")
                        .text())
                .isEqualTo("Hola");
        assertThat(admin.upload("/desk/settings/pictures?name=a.png", "<html>".getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(415);

        admin.post("/desk/settings/pages", "name", "nuestra-musica", "in", "es", "text", "");
        assertThat(site.get("/pages/nuestra-musica").statusCode()).isEqualTo(404);
    }

    @Test
    void aDownloadedBackupRestoresWithTheDesksSettings() throws IOException {
        start(Map.of());
        SettingsFile.in(site.data()).set(Setting.BASE_URL, site.url(""));
        set("name", "Voces");
        site.save("code,title\nT-1,Tape\n");
        admin.post("/desk/backups", "masters", "on");

        String link = admin.page("/desk/backups").select(".backups a").attr("href");
        try (FileSystem zip = FileSystems.newFileSystem(admin.download(link, folder.resolve("backup.zip")))) {
            PathUtils.copyDirectory(zip.getPath("/"), Files.createDirectory(folder.resolve("unpacked")));
        }
        Commands restored = new Commands(folder, "restored");
        Commands.Result result = restored.run(
                "restore",
                folder.resolve("unpacked")
                        .resolve(link.replaceAll(".*/|\\.zip", ""))
                        .toString());

        assertThat(result.out() + result.err()).contains("Records: 1").doesNotContain("settings-differ");
        assertThat(restored.run("export", "--format", "edm").out()).contains("Voces");
    }

    @Test
    void theScheduleKeepsTheLatestBackupsAndThoseWithTheRecordings() throws IOException {
        start(Map.of());
        admin.post("/desk/backups", "masters", "on");
        admin.post("/desk/backups", "masters", "on");
        Settings daily = Settings.DEFAULTS
                .with(Setting.DATABASE, site.archive().home().jdbcUrl(), "test")
                .withDesk(Map.of("backup-days", "1", "backups-kept", "2"));
        BackupFolder backups = new BackupFolder(site.archive(), () -> daily);

        for (String time : List.of("06-02T11:00", "06-02T13:00", "06-02T14:00", "06-03T13:00", "06-04T13:00")) {
            site.clock.moveTo("2026-" + time + ":00Z");
            backups.makeIfDue(() -> false);
        }

        assertThat(backups.list())
                .extracting(BackupFolder.Entry::name)
                .containsExactly(
                        "backup-20260604T130000Z",
                        "backup-20260603T130000Z",
                        "backup-20260601T120001Z",
                        "backup-20260601T120000Z");
    }

    @Test
    void aHarvestIsAddedOnlyFromAnAllowedHostAndFollowsNoRedirectToAnother() throws IOException {
        try (TestArchive other = new TestArchive(Files.createDirectory(folder.resolve("other")), Map.of());
                Loopback unlisted = new Loopback(exchange -> Loopback.send(exchange, 404, new byte[0]));
                Loopback moved = new Loopback(exchange -> {
                    exchange.getResponseHeaders()
                            .add(
                                    "Location",
                                    (exchange.getRequestURI().getPath().equals("/oai")
                                                    ? other.url("/oai?")
                                                    : unlisted.url("/?"))
                                            + exchange.getRequestURI().getRawQuery());
                    Loopback.send(exchange, 302, new byte[0]);
                })) {
            other.save("code,title\nH-1,Harvested\n");
            start(Map.of(Setting.HARVEST_HOSTS, (other.url("") + "|" + moved.url("")).replace("http://", "")));
            Function<String, Document> add = url ->
                    Jsoup.parse(admin.submit(admin.page("/desk/harvests"), "form.plain", "url", url, "every", "7")
                            .body());

            assertThat(add.apply(unlisted.url("/oai"))
                            .select("label:has([name=url]) .fault")
                            .text())
                    .contains("not on an allowed host");
            assertThat(add.apply(moved.url("/away")).select(".fault").text()).contains("[harvest-host]");
            assertThat(unlisted.requests).isEmpty();

            assertThat(add.apply(moved.url("/oai?verb=Identify")).select(".fault"))
                    .isEmpty();
            assertThat(site.get("/records/H-1").statusCode()).isEqualTo(200);
            assertThat(admin.page("/desk/harvests").select("form.source").text())
                    .contains("Every week", "Added: 1");

            admin.post("/desk/harvests", "url", moved.url("/oai"), "every", "1", "access", "closed");
            admin.post("/desk/harvests", "url", moved.url("/oai"), "every", "7");
            assertThat(site.archive().sources().all().get(0).choices().access())
                    .as("An empty box lifts no restriction.")
                    .contains(Access.CLOSED);
        }
    }
}
