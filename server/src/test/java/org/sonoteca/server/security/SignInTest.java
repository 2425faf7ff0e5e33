package org.sonoteca.server.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.server.Client;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;

class SignInTest {
    private static final String PASSWORD = "tres años de lluvia";

    private static TestArchive site;
    private static GreenMail mail;
    private static Commands commands;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
        mail.start();
        site = new TestArchive(
                folder,
                Map.of(Setting.SMTP_URL, "smtp://127.0.0.1:" + mail.getSmtp().getPort()));
        commands = new Commands(folder, "data");
    }

    @AfterAll
    static void stop() {
        site.close();
        mail.stop();
    }

    private static int signIn(Client client, String name, String password) {
        return client.post("/desk/sign-in", "name", name, "password", password).statusCode();
    }

    @Test
    void theFirstAdministratorComesFromALinkThatWorksOnce() {
        String key =
                site.archive().accounts().secrets().issue(AccountSecrets.Purpose.SETUP, "", "", Duration.ofDays(1));
        Client first = new Client(site);

        assertThat(first.post("/desk/setup", "key", "guess", "name", "eve", "password", PASSWORD)
                        .statusCode())
                .isEqualTo(404);
        assertThat(first.post("/desk/setup", "key", key, "name", "Ana", "password", "short")
                        .body())
                .contains("from 10 to 200");
        assertThat(TestArchive.header(
                        first.submit(
                                first.page("/desk/setup?key=" + key),
                                "form.plain",
                                "name",
                                "Ana",
                                "password",
                                PASSWORD),
                        "Set-Cookie"))
                .contains("HttpOnly", "SameSite=Lax");
        assertThat(first.page("/desk/people").text()).contains("ana Administrator");
        assertThat(site.archive().accounts().passwordHash("ana").orElseThrow())
                .startsWith("{pbkdf2")
                .doesNotContain("lluvia");
        assertThat(new Client(site)
                        .post("/desk/setup", "key", key, "name", "eve", "password", PASSWORD)
                        .statusCode())
                .isEqualTo(404);
        assertThat(first.post("/desk/people/ana", "role", "member").body()).contains("your own rights");

        first.post("/desk/sign-out");
        assertThat(first.get("/desk").statusCode()).isEqualTo(303);
        assertThat(TestArchive.header(
                        first.post("/desk/sign-in", "name", "ANA", "password", PASSWORD, "next", "//example.org"),
                        "Location"))
                .isEqualTo(site.url("/desk"));
    }

    @Test
    void aForgottenPasswordIsSetByMailAndEndsTheOldSessions() throws Exception {
        assertThat(commands.run("user", "add", "leo", "--role", "member", "--email", "leo@example.org")
                        .out())
                .contains(site.url("/desk/password?key="));
        assertThat(commands.run("user", "add", "leo").err()).contains("[account-taken]");
        assertThat(commands.run("user", "list").out()).contains("leo\tmember");
        Client old = Client.signedIn(site, "leo", Role.MEMBER);
        Client leo = new Client(site);

        assertThat(Jsoup.parse(leo.post("/desk/forgotten", "name", "nobody").body())
                        .text())
                .isEqualTo(Jsoup.parse(leo.post("/desk/forgotten", "name", "LEO@example.org")
                                .body())
                        .text());
        assertThat(mail.waitForIncomingEmail(30_000, 1)).isTrue();
        assertThat(mail.getReceivedMessages()).hasSize(1);
        assertThat(mail.getReceivedMessages()[0].getAllRecipients()[0]).hasToString("leo@example.org");
        String link = mail.getReceivedMessages()[0].getContent().toString().replaceFirst("(?s).*(http\\S+).*", "$1");

        assertThat(leo.submit(leo.page(link), "form.plain", "password", PASSWORD)
                        .statusCode())
                .isEqualTo(303);
        assertThat(List.of(
                        leo.get("/desk").statusCode(),
                        old.get("/desk").statusCode(),
                        leo.get(link).statusCode()))
                .containsExactly(200, 303, 404);
    }

    @Test
    void guessingIsThrottled() {
        site.archive().accounts().add(Account.of("rosa", Role.VISITOR));
        new Passwords(site.archive().accounts()).set("rosa", PASSWORD);
        Client guesser = new Client(site);

        assertThat(IntStream.range(0, 5).map(guess -> signIn(guesser, "rosa", "x".repeat(300))))
                .containsOnly(403);
        assertThat(signIn(guesser, "rosa", PASSWORD)).isEqualTo(429);
        site.clock.moveTo(site.clock.instant().plusSeconds(901).toString());
        assertThat(signIn(guesser, "rosa", PASSWORD)).isEqualTo(303);
    }

    @Test
    void aFormFromAnotherSiteIsRefused() {
        site.archive().accounts().add(Account.of("ines", Role.MEMBER));
        String session = "sonoteca-session="
                + site.archive()
                        .accounts()
                        .secrets()
                        .issue(AccountSecrets.Purpose.SESSION, "ines", "", Duration.ofDays(1));

        assertThat(site.send(
                                site.request("/desk/searches?title=x", "Cookie", session)
                                        .POST(HttpRequest.BodyPublishers.noBody()),
                                HttpResponse.BodyHandlers.ofString())
                        .statusCode())
                .isEqualTo(403);
        assertThat(site.get("/api/records", "Cookie", session).statusCode()).isEqualTo(401);
    }

    @Test
    void aTokenWorksUntilItIsRevokedAndAnAccountUntilItExpires() {
        Client mateo = Client.signedIn(site, "mateo", Role.VISITOR);
        String token = Jsoup.parse(
                        mateo.post("/desk/account/tokens", "label", "script").body())
                .select(".secret")
                .text();
        assertThat(site.get("/api/records", "Authorization", "Bearer " + token).statusCode())
                .isEqualTo(200);
        assertThat(mateo.get("/desk/account").body()).doesNotContain(token);

        mateo.post("/desk/account/tokens/revoke", "token", Ids.digest(token));
        assertThat(site.get("/api/records", "Authorization", "Bearer " + token).statusCode())
                .isEqualTo(401);

        site.archive()
                .accounts()
                .update(new Account("mateo", "", "", Role.VISITOR, LocalDate.parse("2026-05-31"), List.of(), Map.of()));
        assertThat(List.of(
                        mateo.get("/desk").statusCode(),
                        mateo.get("/api/records").statusCode()))
                .containsExactly(303, 401);
    }

    @Test
    void aProxyThatIsNotTrustedMakesNobodyAReadingRoom() {
        Account room = new Account("room", "", "", Role.MEMBER, LocalDate.MAX, List.of("192.0.2.0/24"), Map.of());
        site.archive().accounts().add(room);
        assertThat(site.get("/desk", "X-Forwarded-For", "192.0.2.9").statusCode())
                .isEqualTo(303);

        site.archive()
                .accounts()
                .update(new Account("room", "", "", Role.MEMBER, LocalDate.MAX, List.of("127.0.0.1"), Map.of()));
        try {
            assertThat(List.of(
                            site.get("/desk").statusCode(),
                            site.get("/desk", "X-Forwarded-For", "198.51.100.1").statusCode()))
                    .containsExactly(200, 303);
        } finally {
            site.archive().accounts().update(room);
        }
    }
}
