package org.sonoteca.server.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.server.Browser;
import org.sonoteca.server.Client;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.desk.records.DeskTestBase;
import org.sonoteca.server.security.Passwords;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class FilesTest extends DeskTestBase {

    @BeforeAll
    static void record() throws IOException {
        Programs.ffmpeg("-f lavfi -i sine=300:d=4", folder.resolve("K_A.wav"));
        Programs.ffmpeg("-f lavfi -i sine=300:d=4", folder.resolve("K_A.mp3"));
        Programs.ffmpeg("-f lavfi -i sine=500:d=5", folder.resolve("K_B.wav"));
        Programs.ffmpeg("-f lavfi -i testsrc=s=32x32 -frames:v 1", folder.resolve("consent.png"));
        for (String language : List.of("es", "en")) {
            Files.writeString(
                    folder.resolve("K_B." + language + ".srt"),
                    "1\n00:00:01,000 --> 00:00:02,500\nwrods in " + language + "\n");
        }
    }

    private static List<Integer> statuses(String id, Integer... numbers) {
        return Stream.of(numbers)
                .map(number -> site.get("/media/" + id + "/" + number).statusCode())
                .toList();
    }

    @Test
    void aCassetteHasTwoSidesWithTheirTracksAndTranscripts() throws IOException {
        site.save("""
            code,parent,title,access,media,media_label,media_caption,start,end,recording
            C,,Cassette,open,K_A.mp3|K_A.wav|K_B.wav|K_B.es.srt|K_B.en.srt,|Side A|Side B||,|<b>Dawn</b>|||,,,
            C1,C,First,,,,,0,2,
            C2,C,Second,,,,,1,3,B
            C3,C,Third,,,,,3,9,2
            """);
        site.convert();
        Client anyone = new Client(site);
        JsonNode manifest =
                JsonMapper.shared().readTree(site.get("/iiif/C/manifest").body());

        assertThat(anyone.page("/records/C").select(".parts, .segments").text())
                .contains("Side A Side B", "<b>Dawn</b>", "First")
                .doesNotContain("Second");
        assertThat(anyone.page("/records/C?file=3")
                        .select(".segments a, h2:contains(Transcript) bdi")
                        .eachText())
                .containsExactly("Second", "Third", "Transcript (Spanish)", "Transcript (English)");
        assertThat(anyone.page("/records/C2").select("audio").attr("src")).endsWith("/media/C/3#t=1,3");
        assertThat(site.get("/records/C.ttl").body()).contains("\"PT9S\"").doesNotContain("K_A");
        assertThat(statuses("C", 1, 2, 3)).containsOnly(200);
        assertThat(manifest.get("structures")).hasSize(1);
        assertThat(manifest.at("/structures/0/items").findValues("none").stream()
                        .map(label -> label.get(0).asString()))
                .containsExactly("First", "Side A", "Second", "Third", "Side B");
        assertThat(manifest.at("/items/1/annotations").findValuesAsString("language"))
                .containsExactly("es", "en");
        assertThat(manifest.get("metadata").toString()).contains("0:09").doesNotContain("PT9S");
        assertThat(TestArchive.header(site.get("/iiif/C/manifest", "Accept", "*/*"), "Content-Type"))
                .isEqualTo("application/json");
        assertThat(TestArchive.header(site.get("/iiif/C/manifest", "Accept", "application/ld+json"), "Content-Type"))
                .startsWith("application/ld+json");
        assertThat(anyone.page("/records/C").select(".listen").eachAttr("data-media"))
                .contains(site.url("/media/C/3#t=1,3"));
        String thumbnail = site.url("/media/C/2/poster.jpg");
        site.save("code,license,subject\nC,https://creativecommons.org/licenses/by/4.0/,songs\n");
        assertThat(site.get("/records/C.edm.xml").body()).contains("<edm:object rdf:resource=\"" + thumbnail);
        assertThat(List.of(
                        manifest.toString(),
                        anyone.page("/records/C").select("[property=og:image]").toString(),
                        site.get("/oembed?url=" + site.url("/id/C")).body()))
                .allMatch(text -> text.contains(thumbnail));
        assertThat(ImageIO.read(anyone.download(thumbnail, folder.resolve("thumbnail"))
                                .toFile())
                        .getWidth())
                .isEqualTo(640);
        assertThat(new Commands(folder, "data").run("media").err())
                .contains("C3 end:", "lasts 0:05", "[segment-past-end]");
    }

    @Test
    void aFileKeepsItsAddressAndItsAccessWhenTheListChanges() throws IOException {
        Commands commands = new Commands(folder, "data");
        commands.importSheet(
                "code,title,access,media,media_access\nF,File,open,K_B.wav|K_B.es.srt|consent.png,metadata||closed\n");
        site.convert();
        assertThat(statuses("F", 1, 2, 3)).containsExactly(404, 200, 404);
        assertThat(site.get("/records/F").body()).contains("wrods in es", "restricted the recording");

        Files.copy(folder.resolve("consent.png"), folder.resolve("renamed.png"));
        commands.importSheet("code,media\nF,renamed.png|K_A.wav|K_B.es.srt|K_B.wav\n");
        site.convert();
        assertThat(kept("F", "media_number") + " / " + kept("F", "media_access"))
                .isEqualTo("3 | 4 | 2 | 1 / closed | closed |  | metadata");

        assertThat(commands.importSheet("code,media_access\nF,\n").err()).contains("[opening-held]");
        assertThat(commands.importSheet("code,media_access\nF,open|closed\n").err())
                .contains("strictest");
        assertThat(statuses("F", 1, 2, 3, 4)).containsOnly(404);
        assertThat(commands.importSheet("code,media_access\nF,closed|open|open|open\n")
                        .out())
                .contains("F")
                .containsIgnoringCase("restricted");
        assertThat(statuses("F", 1, 2, 3, 4)).containsExactly(200, 200, 404, 200);
    }

    @Test
    void aDownloadIsTaggedAndOfferedOnlyWhereCopiesAreAllowed() throws IOException {
        site.save(
                "code,level,parent,title,access,downloadable,media\nG,collection,,Group,open,yes,\nG1,item,G,Dawn song,,,K_A.wav\nG2,item,G,Dusk,,no,K_A.wav\n");
        site.convert();
        Client anyone = new Client(site);

        assertThat(Files.readString(
                        anyone.download(
                                anyone.page("/records/G1")
                                        .select("a:contains(Download)")
                                        .attr("href"),
                                folder.resolve("kept")),
                        StandardCharsets.ISO_8859_1))
                .startsWith("ID3")
                .contains("Dawn song", "Group");
        assertThat(site.get("/media/G2/1/download").statusCode()).isEqualTo(404);
    }

    @Test
    void anExportCarriesTheDetailsToAnotherArchive() throws IOException {
        site.save("code,title,access\nE,Export,open\n");
        for (String name : List.of("K_A.wav", "consent.png")) {
            staff.upload("/api/records/E/media?name=..%2F" + name, Files.readAllBytes(folder.resolve(name)));
        }
        staff.submit(
                staff.page("/desk/records/E/files"),
                "#file-2 form",
                "media_access",
                "closed",
                "media_label",
                "Form | 1");
        staff.submit(staff.page("/desk/records/E/files"), "#file-2 form", "move", "up");
        Commands other = new Commands(folder, "other");

        other.run(
                "import",
                staff.download("/desk/records/E/export.zip", folder.resolve("export.zip"))
                        .toString());

        assertThat(other.run("export").out()).contains("Form \\| 1 |,closed |,consent.png | K_A.wav,2 | 1");
        assertThat(staff.get("/api/records/E/media").body())
                .contains("\"name\":\"consent.png\"", "\"access\":\"closed\"");
        assertThat(researcher.get("/api/records/E/media").body())
                .contains("audio/wav")
                .doesNotContain("png", "K_A");
    }

    @Test
    void aFileIsReplacedUnderItsAddressAndRemovedWithoutMovingTheOthers() throws IOException {
        site.save("code,title,access,media,media_label\nR,Replace,open,K_A.wav|K_B.wav,One|Two\n");

        staff.upload(
                staff.page("/desk/records/R/files").select("#file-2 .upload").attr("data-to") + "&name=new.wav",
                Files.readAllBytes(folder.resolve("tone.wav")));
        staff.submit(staff.page("/desk/records/R/files"), "#file-1 form", "remove", "");
        site.convert();

        assertThat(site.get("/records/R.m3u").body())
                .isEqualTo("#EXTM3U\n#EXTINF:3,Replace, Two\n" + site.url("/media/R/2") + "\n");
        for (String page : List.of("", "/files", "/edit", "/history")) {
            assertThat(staff.page("/desk/records/R" + page).select("main").text()
                            + staff.page("/desk/records/R" + page)
                                    .select("[name^=f.]")
                                    .eachAttr("value"))
                    .as(page)
                    .doesNotContain(folder.toString())
                    .doesNotContainPattern("[0-9a-f]{64}");
        }
    }

    @Test
    void aCassetteIsCataloguedInTheBrowser() throws IOException {
        site.save("code,title,access\nK,Cassette,open\n");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("more.zip"), Map.of("create", "true"))) {
            for (String name : List.of("K_B.wav", "K_B.es.srt", "consent.png")) {
                Files.copy(folder.resolve(name), zip.getPath(name));
            }
        }
        Client.signedIn(site, "eva", Role.DOCUMENTALIST);
        new Passwords(site.archive().accounts()).set("eva", "a long enough phrase");
        try (Browser browser = new Browser()) {
            browser.driver.get(site.url("/desk/files"));
            browser.find("[name=name]").sendKeys("eva");
            browser.find("[name=password]").sendKeys("a long enough phrase", Keys.ENTER);
            browser.until("$('.upload')");
            browser.find(".upload input")
                    .sendKeys(Stream.of("K_A.wav", "K_A.mp3", "more.zip")
                            .map(name -> folder.resolve(name).toString())
                            .collect(Collectors.joining("\n")));
            browser.until(
                    "document.querySelectorAll('.matches tr').length === 5 && $('.unmatched').textContent.trim() === 'consent.png'");
            assertThat(browser.faults()).isEmpty();
            assertThat(kept("K", "media")).isEmpty();
            browser.click("form.actions button");
            browser.until("$('.done')");
            site.convert();

            for (String side : List.of("A", "B")) {
                browser.driver.get(site.url("/desk/records/K/files"));
                browser.find(".file:nth-of-type(" + (side.equals("A") ? 1 : 2) + ") [name=media_label]")
                        .sendKeys("Side " + side, Keys.ENTER);
                browser.until("$('.done')");
            }
            assertThat(browser.faults()).isEmpty();
            browser.driver.get(site.url("/desk/records/K"));
            for (String side : List.of("A", "B")) {
                browser.until("media.readyState && $('.mark') && $('.parts bdi').textContent === 'Side " + side + "'");
                browser.click(".mark");
                browser.driver.switchTo().activeElement().sendKeys("Song " + side, Keys.ENTER);
                browser.until("$('.segments').textContent.includes('Song " + side
                        + "') && $('.segments').children.length === 1");
                if (side.equals("A")) {
                    browser.click(".parts a");
                }
            }
            browser.until("$('.correct')");
            browser.click(".correct");
            assertThat(browser.faults()).isEmpty();
            browser.find(".correction textarea").clear();
            browser.find(".correction textarea").sendKeys("Palabras");
            browser.find(".correction [name=end]").clear();
            browser.find(".correction [name=end]").sendKeys("0:03", Keys.ENTER);
            browser.until("location.hash === '#t=1'");
            site.convert();

            browser.driver.get(site.url("/records/K"));
            browser.until("media.readyState && $('.segments').textContent.includes('Song A')");
            browser.click(".play");
            browser.until(
                    "$('.segments').textContent.includes('Song B') && $('.transcript').textContent.includes('Palabras') && media.played.length");
        }
        assertThat(site.get("/media/K/4").body()).isEqualTo("WEBVTT\n\n00:00:01.000 --> 00:00:03.000\nPalabras\n");
        assertThat(staff.get("/desk/records/K/master-4").body()).contains("wrods in es");
        assertThat(staff.page("/desk/records/K/history").text()).contains("Palabras");
    }
}
