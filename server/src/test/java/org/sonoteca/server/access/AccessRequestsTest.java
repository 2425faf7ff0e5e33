package org.sonoteca.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.server.Client;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;

class AccessRequestsTest {
    @TempDir
    Path folder;

    private GreenMail mail;
    private TestArchive site;
    private Client staff;

    @BeforeEach
    void start() throws IOException {
        mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
        mail.start();
        site = new TestArchive(
                folder,
                Map.of(Setting.SMTP_URL, "smtp://127.0.0.1:" + mail.getSmtp().getPort()));
        staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
        Files.write(folder.resolve("tape.wav"), "RIFF0000WAVE".getBytes(UTF_8));
        site.save("""
        code,level,parent,title,access,media,private_note,listening_notice
        ASK,collection,,Laments,on-request,,,The singers have died.
        A-1,item,ASK,zqx first,,tape.wav,secret note,
        A-2,item,ASK,zqx sealed,closed,tape.wav,,
        MUTE,item,,Described,metadata,tape.wav,,
        """);
    }

    @AfterEach
    void stop() {
        site.close();
        mail.stop();
    }

    private HttpResponse<String> ask(String id, String... fields) {
        Client visitor = new Client(site);
        Document form = visitor.page("/request/" + id);
        return visitor.submit(
                form,
                "form.request",
                Stream.concat(
                                Stream.of(
                                        "name",
                                        "Eva <i>",
                                        "email",
                                        "eva@example.org",
                                        "purpose",
                                        "For a thesis",
                                        "accept",
                                        form.select("[name=accept]").val()),
                                Stream.of(fields))
                        .toArray(String[]::new));
    }

    private Document decide(String... fields) {
        return Jsoup.parse(staff.submit(staff.page("/desk/requests/1"), "form.decision", fields)
                .body());
    }

    private Client follow(String link) {
        Client visitor = new Client(site);
        visitor.get(link);
        return visitor;
    }

    private Client grant(String code) {
        ask("ASK");
        return follow(decide("grant", "", "code", code, "until", "2026-06-03")
                .select(".secret")
                .text());
    }

    @Test
    void aGrantOpensOneItemWithoutAnAccountUntilItsLastDay() throws Exception {
        assertThat(Jsoup.parse(site.get("/records/ASK").body()).select(".ask a").attr("href"))
                .isEqualTo(site.url("/request/ASK"));
        Client visitor = grant("A-1");

        Document page = visitor.page("/desk/records/A-1");
        assertThat(page.select("audio").attr("data-notice")).isEqualTo("The singers have died.");
        assertThat(page.text()).doesNotContain("secret note");
        assertThat(Stream.of(
                                "/desk/records/A-2",
                                "/desk/media/A-2/1",
                                "/desk/media/MUTE/1",
                                "/records/A-1",
                                "/media/A-1")
                        .map(path -> visitor.get(path).statusCode()))
                .containsOnly(404);
        assertThat(visitor.get("/desk/find?q=zqx").body()).contains("zqx first").doesNotContain("sealed");
        assertThat(Stream.of("/desk/requests/1", "/desk/account", "/desk/sheet.csv?inside=A-1")
                        .map(path -> visitor.get(path).statusCode()))
                .containsOnly(303);
        assertThat(mail.waitForIncomingEmail(30_000, 1)).isTrue();
        assertThat(mail.getReceivedMessages()[0].getContent().toString())
                .contains("until 3 June 2026", site.url("/desk/granted?"), "I will use the recordings only");

        site.clock.moveTo("2026-06-03T23:59:00Z");
        assertThat(visitor.get("/desk/records/A-1").statusCode()).isEqualTo(200);
        site.clock.moveTo("2026-06-04T00:00:00Z");
        assertThat(visitor.get("/desk/records/A-1").statusCode()).isEqualTo(303);
        assertThat(staff.page("/desk/requests").select(".badge").text()).isEqualTo("Ended");
    }

    @Test
    void aGroupWithSomethingClosedInItIsGrantedOnlyIfStaffSaySo() {
        ask("ASK");

        Document refused = decide("grant", "", "consulted", "The family agrees.");

        assertThat(refused.select("label:has([name=closed]) .fault").text()).contains("A-2");
        assertThat(refused.select("[name=consulted]").val()).isEqualTo("The family agrees.");
        assertThat(site.archive().requests().countWaiting()).isOne();
        assertThat(follow(decide("grant", "", "closed", "on").select(".secret").text())
                        .get("/desk/records/A-2")
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void whatIsClosedInOtherWaysIsNamedToo() throws IOException {
        site.save(
                "code,level,parent,title,access\nSHUT,collection,,Shut,closed\nB-1,item,ASK|SHUT,Shared,\nB-2,item,ASK,Asked,on-request\n");
        ask("ASK");

        assertThat(decide("grant", "").select(".fault").text())
                .contains("A-2, B-1, B-2")
                .doesNotContain("A-1");
    }

    @Test
    void signingOutEndsAGrantInThatBrowser() {
        Client visitor = grant("A-1");

        visitor.submit(visitor.page("/desk"), "form[action$=sign-out]");

        assertThat(visitor.get("/desk/records/A-1").statusCode()).isEqualTo(303);
    }

    @ParameterizedTest
    @ValueSource(strings = {"revoke", "erase", "link"})
    void aLinkEndsAtOnce(String action) {
        Client visitor = grant("A-1");

        staff.post("/desk/requests/1/" + action);

        assertThat(visitor.get("/desk/media/A-1/1").statusCode()).isEqualTo(303);
    }

    @Test
    void erasingLeavesWhatWasGrantedAndARestoreDoesNotBringThePersonBack() throws IOException {
        grant("A-1");
        Commands commands = new Commands(folder, "data");
        commands.run("backup", folder.resolve("bag").toString());
        assertThat(Files.readString(folder.resolve("bag/data/tables/access_request.jsonl")))
                .contains("eva@example.org", "A-1", "2026-06-03", "I will use");

        staff.post("/desk/requests/1/erase");
        Client.signedIn(site, "root", Role.ADMINISTRATOR)
                .post("/desk/settings", "repository-id", "archive.example.org", "confirmed", "");

        assertThat(staff.page("/desk/requests/1").text())
                .contains("zqx first", "until 3 June 2026", "I will use")
                .doesNotContain("Eva", "eva@", "thesis");
        site.close();
        Commands restored = new Commands(folder, "restored");
        restored.run(
                "restore",
                folder.resolve("bag").toString(),
                "--replacing",
                site.data().toString());
        restored.run("backup", folder.resolve("second").toString());
        assertThat(Files.readString(folder.resolve("second/data/tables/access_request.jsonl")))
                .contains("revoked")
                .doesNotContain("eva@");
        assertThat(Files.readString(folder.resolve("second/data/tables/archive.jsonl")))
                .contains("archive.example.org");
        site.start(Map.of());
    }

    @Test
    void aDeclinedRequestIsAnsweredAndCannotBeGrantedFromAnOldPage() throws Exception {
        ask("MUTE");
        Document old = staff.page("/desk/requests/1");
        assertThat(old.text()).contains("Eva <i>");

        decide("decline", "", "answer", "The family has said no.", "consulted", "Her niece");

        assertThat(staff.submit(old, "form.decision", "grant", "", "consulted", "Nobody")
                        .statusCode())
                .isEqualTo(409);
        assertThat(staff.page("/desk/requests/1").select("[name=consulted]").val())
                .isEqualTo("Her niece");
        assertThat(mail.waitForIncomingEmail(30_000, 1)).isTrue();
        assertThat(mail.getReceivedMessages()[0].getContent().toString())
                .contains("The family has said no.")
                .doesNotContain("niece");
    }

    @Test
    void theFormKnowsNothingOfARecordThatIsNotPublic() {
        Client visitor = new Client(site);
        for (String method : List.of("GET", "POST")) {
            HttpResponse<String> hidden = visitor.send(method, "/request/A-1", "");
            assertThat(hidden.statusCode()).isEqualTo(404);
            assertThat(hidden.body())
                    .isEqualTo(visitor.send(method, "/request/A-9", "").body());
        }
    }

    @Test
    void aRefusedRequestComesBackAndTooManyAreTurnedAway() {
        Document unaccepted = Jsoup.parse(ask("MUTE", "accept", "older").body());
        assertThat(unaccepted.select("label:has([name=accept]) .fault")).hasSize(1);
        assertThat(unaccepted.select("[name=purpose]").val()).isEqualTo("For a thesis");
        assertThat(ask("MUTE", "email", "eva@example.org\r\nBcc: x@example.org").statusCode())
                .isEqualTo(422);

        assertThat(IntStream.range(0, 11)
                        .map(i -> ask("MUTE", "purpose", "Purpose " + i / 2).statusCode())
                        .boxed())
                .startsWith(303)
                .endsWith(303, 429);
        assertThat(site.archive().requests().count())
                .as("A second click adds nothing.")
                .isEqualTo(5);
        site.clock.moveTo("2026-06-01T13:01:00Z");
        assertThat(ask("MUTE").statusCode()).isEqualTo(303);
    }
}
