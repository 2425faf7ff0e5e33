package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.server.Client;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.desk.records.DeskTestBase;
import tools.jackson.databind.json.JsonMapper;

class FormFeedbackTest extends DeskTestBase {
    private static Document submit(Client client, String path, String form, String... fields) {
        return Jsoup.parse(client.submit(client.page(path), form, fields).body());
    }

    @Test
    void aRefusedAccountComesBackFilledInWithTheFaultBesideItsName() {
        Client admin = Client.signedIn(site, "root", Role.ADMINISTRATOR);

        Document page = submit(
                admin,
                "/desk/people?lang=es",
                "form.plain",
                "name",
                "María López",
                "email",
                "m@example.org",
                "role",
                "researcher");

        assertThat(page.select("label:has([name=name][aria-invalid]) .fault").text())
                .contains("[account-name]")
                .doesNotContain("cannot be");
        assertThat(List.of(
                        page.select("[name=name]").val(),
                        page.select("[name=email]").val(),
                        page.select("[name=role] [selected]").val()))
                .containsExactly("María López", "m@example.org", "researcher");
        assertThat(Jsoup.parse(admin.submit(page, "form.plain", "name", "María L")
                                .body())
                        .select(".fault")
                        .text())
                .as("It can be refused again.")
                .contains("maría l\"");
    }

    @Test
    void theFormsPageIsShownOnlyToThoseWhoMayHaveIt() throws IOException {
        site.save("code,title,access\nHID,zqx hidden,closed\n");

        for (String address : List.of("/desk/records/HID/arrange", "/desk/records/HID", "/desk/usage.csv")) {
            HttpResponse<String> refused = researcher.post("/desk/searches", "_page", address);
            assertThat(refused.statusCode()).isEqualTo(422);
            assertThat(refused.body()).doesNotContain("zqx");
        }
    }

    @Test
    void aMergeIsRefusedInPlaceHasAPreviewAnUndoAndASentenceInTheHistory() throws IOException {
        site.save("code,title,genre\nM-1,Twin,lament\nM-2,Original,\n");
        String form = "form[action$=merge]";
        assertThat(submit(staff, "/desk/records/M-1/arrange", form, "into", "M-9")
                        .select("label:has([name=into][value=M-9]) .fault")
                        .text())
                .contains("[code-unknown]");

        Document preview = submit(staff, "/desk/records/M-1/arrange", form, "into", "M-2");
        assertThat(preview.select("ins").eachText()).contains("lament");
        assertThat(kept("M-1", "title")).isEqualTo("Twin");

        Document saved = staff.page(TestArchive.header(staff.submit(preview, "form.actions"), "Location"));
        assertThat(kept("M-2", "genre")).isEqualTo("lament");
        assertThat(staff.page("/desk/history").select(".edits a").eachText())
                .startsWith("Merged “Twin” into “Original”", "Imported 2 records from sheet.csv");

        staff.confirm(staff.submit(saved, ".done form"));
        assertThat(List.of(kept("M-1", "title"), kept("M-2", "genre"))).containsExactly("Twin", "");
    }

    @Test
    void aRefusedFormKeepsItsRevisionSoThatItCannotOverwriteAColleague() throws IOException {
        site.save("code,level,parent,title\nP,collection,,Box\nP-1,item,P,Moved\n");
        Document page = staff.page("/desk/records/P-1/arrange");
        site.save("code,title\nP-1,Changed meanwhile\n");

        Document refused = Jsoup.parse(
                staff.submit(page, "form[action$=move]", "parent", "NOWHERE").body());

        assertThat(refused.select("form[action$=move]:has(.fault) [name=revision]")
                        .val())
                .isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource({"1.30, 2.00, end", "1.30, 2:00, start", "0:02, 0:01, end", "0:01, '', end"})
    void aPassageIsNotClosedByTimesThatMayBeMistyped(String start, String end, String faulty) throws IOException {
        site.save("code,title,access,media\nCUT,Tape,open,tone.wav\n");

        Document page = submit(
                staff,
                "/desk/records/CUT",
                ".fresh form",
                "start",
                start,
                "end",
                end,
                "title",
                "A name",
                "close",
                "on");

        assertThat(page.select(".fresh[open] [aria-invalid]").eachAttr("name")).containsExactly(faulty);
        assertThat(page.select("[name=close][checked]")).hasSize(1);
        assertThat(site.get("/records/CUT").body()).doesNotContain("Withheld");
    }

    @Test
    void savedOffersNoUndoWhereNoRecordWasChanged() throws IOException {
        site.save("code,title\nN-1,Same\n");
        HttpResponse<String> unchanged = staff.submit(staff.page("/desk/records/N-1/edit"), "form.record");

        assertThat(staff.page(TestArchive.header(unchanged, "Location")).select(".done form"))
                .isEmpty();
    }

    @Test
    void aRecordsFormHasHelpAndItsFaultBesideTheField() throws IOException {
        site.save("code,title\nF-1,Form\n");

        Document page = submit(staff, "/desk/records/F-1/edit", "form.record", "f.parent", "NOWHERE");

        assertThat(page.select(".input:has([name=f.parent]) .fault").text())
                .startsWith("Part of: ")
                .contains("[parent-missing]");
        assertThat(page.select(".input:has([name=f.recorded]) .help").text()).contains("Example");
    }

    @Test
    void theSheetsInAZipAreMappedByLabelAndTheirPhrasesAreExplainedInTheDryRun() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("box/tapes.csv"));
            zip.write(IntStream.range(0, 14)
                    .mapToObj(i -> "Z-" + i + ",Song,-13.52,-71.97,some day " + i + "," + (i == 0 ? "ask Rosa" : "open")
                            + "," + (i == 1 ? "Sealed" : "") + "\n")
                    .collect(joining("", "code,title,Aa,Bb,recorded,access,Status\n", ""))
                    .getBytes(UTF_8));
        }
        Document columns = staff.page(JsonMapper.shared()
                .readTree(staff.upload("/desk/imports?name=box.zip", bytes.toByteArray())
                        .body())
                .get("next")
                .asString());
        assertThat(columns.select("select[aria-label=Aa] option").eachText())
                .hasSizeLessThan(16)
                .startsWith("Keep as private", "Latitude", "Longitude");
        columns.select(".column:has(select[aria-label=Aa]) [name=other]").val("latitude");
        columns.select("option[value=Bb=coordinates.longitude]").attr("selected", "");

        Document dryRun = Jsoup.parse(staff.submit(columns, "form.mapping").body());
        assertThat(dryRun.select(".remarks > li:contains(date-unread) summary").eachText())
                .containsExactly("And 13 more like this.");
        assertThat(dryRun.select(".preview").text()).contains("Coordinates -13.52, -71.97");
        assertThat(dryRun.select("main").text()).doesNotContain("--", "sonoteca ");
        dryRun.select(".phrases option").stream()
                .filter(option ->
                        List.of("ask Rosa=closed", "Status: Sealed=metadata").contains(option.val()))
                .forEach(option -> option.attr("selected", ""));
        staff.confirm(staff.submit(dryRun, "form.phrases"));

        assertThat(List.of(
                        kept("Z-0", "access"),
                        kept("Z-1", "access"),
                        kept("Z-1", "withheld_reason"),
                        kept("Z-2", "coordinates")))
                .containsExactly("closed", "metadata", "", "-13.52, -71.97");
    }

    @Test
    void aBrowserGetsAPageOfProgressWhileLongWorkGoesOn() throws Exception {
        site.save("code,level,parent,title\nL,collection,,Long\nL-1,item,L,One\n");
        Client browser = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
        Client colleague = Client.signedIn(site, "eva", Role.DOCUMENTALIST);
        CountDownLatch locked = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        CompletableFuture<Boolean> otherWriter =
                CompletableFuture.supplyAsync(() -> site.archive().change((ledger, now) -> {
                    locked.countDown();
                    await().atMost(Duration.ofMinutes(1)).until(() -> release.getCount() == 0);
                    return false;
                }));
        locked.await();

        String task = TestArchive.header(
                browser.send(
                        "POST",
                        "/desk/bulk",
                        "inside=L&field=genre&operation=add&fresh=lament",
                        "Content-Type",
                        "application/x-www-form-urlencoded",
                        "Accept",
                        "text/html"),
                "Location");

        assertThat(browser.page(task).select("progress")).hasSize(1);
        assertThat(browser.page("/desk").select("a[href*=/desk/tasks/]").text()).isEqualTo("Bulk edit");
        assertThat(colleague.get(task).statusCode()).isEqualTo(404);
        release.countDown();
        otherWriter.get();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> browser.page(task).select(".figures").text().contains("2 Changed"));
    }
}
