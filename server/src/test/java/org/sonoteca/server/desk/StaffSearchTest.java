package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.server.Client;
import org.sonoteca.server.TestArchive;

class StaffSearchTest {
    @TempDir
    Path folder;

    private TestArchive site;
    private Client staff;

    @BeforeEach
    void start() throws IOException {
        site = new TestArchive(folder, Map.of());
        staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
        site.save("""
        code,level,parent,title,access,opens,performer,place,recorded,private_note,Box,Status
        OPEN,collection,,Open,open,,,Tinta,,,,
        O-1,item,OPEN,Harvest song,,,"Known, Eva",,1975,,,
        O-2,item,OPEN,Second,closed,2026-07-01,"Hidden, Ana",,,Ask the niece first,,
        SHUT,collection,,Shut,closed,2090,,,,,,
        S-1,item,SHUT,Inside,,,,,1980,,crate nine,
        W-1,item,,Doubtful,,,,,,,,Sealed
        """);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private Document page(String query) {
        return await().atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .until(
                        () -> staff.page("/desk/find?" + query),
                        page -> !page.text().contains("still indexing"));
    }

    private List<String> found(String query) {
        return page(query).select(".records .details > span:last-child").eachText();
    }

    @Test
    void everyFieldOfEveryRecordIsFoundByStaffAlone() {
        assertThat(page("q=niece").select(".records li").text())
                .contains("Second Closed", "Private note Ask the niece");
        assertThat(found("q=crate+nine")).containsExactlyInAnyOrder("S-1");
        assertThat(found("q=harv")).containsExactlyInAnyOrder("O-1");
        assertThat(page("q=Tinta").select(".facets").text()).contains("Hidden, Ana 1", "Closed 1", "1970–1979 1");

        Client researcher = Client.signedIn(site, "leo", Role.RESEARCHER);
        assertThat(researcher.page("/desk/find?q=niece&access=closed").select(".records li, .facets"))
                .isEmpty();
        assertThat(researcher.get("/desk/sheet.csv?staff=yes&q=niece").statusCode())
                .isEqualTo(403);
        site.awaitGraph();
        assertThat(site.get("/search?q=niece").body()).contains("0 results");
    }

    @Test
    void accessEmbargoMissingFieldsAndFaultyFilesNarrowIt() throws IOException {
        Files.write(folder.resolve("bad.wav"), "RIFF0000WAVE".getBytes(UTF_8));
        site.save("code,media\nS-1,bad.wav\n");
        site.convert();

        assertThat(found("access=closed")).containsExactlyInAnyOrder("O-2", "S-1", "SHUT");
        assertThat(found("access=withheld")).containsExactlyInAnyOrder("W-1");
        assertThat(found("embargo=soon")).containsExactlyInAnyOrder("O-2");
        assertThat(found("embargo=any")).containsExactlyInAnyOrder("O-2", "S-1", "SHUT");
        assertThat(found("missing=place&level=item")).containsExactlyInAnyOrder("S-1", "W-1");
        assertThat(found("faulty=yes")).containsExactlyInAnyOrder("S-1");
        assertThat(staff.page("/desk").select(".needs li").eachText())
                .contains(
                        "1 Withheld records to decide on",
                        "1 Records with a faulty file",
                        "1 Records that open within 90 days");
        assertThat(staff.page("/desk/records/S-1?lang=es").select(".errors").text())
                .startsWith("bad.wav: ")
                .contains("[media-corrupt]")
                .doesNotContain("Replace it");
    }

    @Test
    void itFollowsAParentAnEmbargoADeletionAndARestart() throws IOException {
        assertThat(found("access=open")).containsExactlyInAnyOrder("O-1", "OPEN");
        site.save("code,access,place\nOPEN,on-request,Sicuani\n");
        assertThat(found("access=closed&q=Sicuani")).containsExactlyInAnyOrder("O-1", "O-2");
        site.close();
        site.start(Map.of());
        site.save("code,access\nOPEN,open\n");
        site.delete("O-1");
        site.clock.moveTo("2026-07-01T00:00:00Z");
        staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);

        assertThat(found("access=open")).containsExactlyInAnyOrder("O-2", "OPEN");
    }

    @Test
    void afterAnyChangesItAgreesWithTheLedger() throws IOException {
        Random random = new Random(23);
        List<String> levels = List.of("open", "metadata", "on-request", "closed");
        for (int step = 0; step < 12; step++) {
            String group = "G" + random.nextInt(3);
            site.save("code,level,parent,title,access,moving_wall,recorded\n" + group + ",collection,,G,"
                    + levels.get(random.nextInt(4)) + "," + (random.nextBoolean() ? "yes" : "no") + ",\n" + "I"
                    + random.nextInt(6) + ",item," + group + ",I,open,no," + (1950 + random.nextInt(40)) + "\n");
            for (AccessBadge badge : AccessBadge.values()) {
                assertThat(found("access=" + badge.word()))
                        .as("step " + step)
                        .containsExactlyInAnyOrderElementsOf(site.archive()
                                .readWithAccess((ledger, evaluator) -> ledger.hierarchy().after("", 100).stream()
                                        .filter(id -> evaluator.badge(id) == badge)
                                        .toList()));
            }
        }
    }

    @Test
    void aSearchFeedsBulkEditAndExport() {
        Document results = page("access=closed&level=item");
        assertThat(staff.get(results.select("a[href*=sheet.csv]").attr("href")).body())
                .contains("O-2", "S-1", "niece")
                .doesNotContain("O-1");

        staff.confirm(staff.submit(
                staff.page(results.select("a[href*=bulk]").attr("href")), "form.plain", "fresh", "reviewed"));

        assertThat(found("q=reviewed")).containsExactlyInAnyOrder("O-2", "S-1");
    }

    @Test
    void aNameThatOnlyAClosedRecordHasIsListedAndCanBeRenamed() {
        site.awaitGraph();
        page("");
        Document list = staff.page("/desk/terms/agent");
        assertThat(list.select(".terms li").eachText())
                .containsExactlyInAnyOrder("Hidden, Ana not public", "Known, Eva 1");

        staff.post(list.select(".terms a").attr("href"), "name", "Renamed, Ana", "version", "0");

        assertThat(found("q=renamed")).containsExactlyInAnyOrder("O-2");
        assertThat(site.get("/records/agent/" + Ids.forName("Renamed, Ana")).statusCode())
                .isEqualTo(404);
    }
}
