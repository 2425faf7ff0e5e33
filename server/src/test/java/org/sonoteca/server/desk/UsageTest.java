package org.sonoteca.server.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.usage.UsageBuffer;
import org.sonoteca.repository.usage.UsageKind;
import org.sonoteca.server.Client;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;

class UsageTest {
    private static final String BROWSER = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

    @TempDir
    Path folder;

    private TestArchive site;

    @BeforeEach
    void start() throws IOException {
        site = new TestArchive(folder, Map.of());
        Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("tone.wav"));
        site.save("""
        code,level,parent,title,access,media,downloadable
        C,collection,,=Songs,open,,yes
        T-1,item,C,One,,tone.wav,
        T-2,item,C,Two,closed,tone.wav,
        """);
        site.convert();
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private List<String> rows(String query) {
        return Client.signedIn(site, "ana", Role.DOCUMENTALIST)
                .get("/desk/usage.csv" + query)
                .body()
                .lines()
                .skip(1)
                .toList();
    }

    private static void play(Client listener, String id) {
        listener.send("POST", "/media/" + id + "/played", "");
    }

    @Test
    void openingAPageIsAViewAndOnlyListeningIsAPlay() {
        Client visitor = new Client(site, "User-Agent", BROWSER, "Referer", site.url("/records/T-1"));

        HttpResponse<String> page = visitor.get("/records/T-1");
        visitor.get("/media/T-1/1");

        assertThat(TestArchive.header(page, "Set-Cookie")).isEmpty();
        assertThat(rows("?record=T-1")).containsExactly("2026-06-01,item,T-1,One,view,,1");
        play(visitor, "T-1");
        play(visitor, "T-2");
        visitor.get("/media/T-1/1/download");
        assertThat(rows("?record=C"))
                .containsExactly(
                        "2026-06-01,collection,C,'=Songs,download,,1",
                        "2026-06-01,collection,C,'=Songs,play,,1",
                        "2026-06-01,collection,C,'=Songs,view,,1",
                        "2026-06-01,item,T-1,One,download,,1",
                        "2026-06-01,item,T-1,One,play,,1",
                        "2026-06-01,item,T-1,One,view,,1");
    }

    @Test
    void otherSitesAndHarvestersAreCountedAndNoAddressIsKept() {
        new Client(site, "User-Agent", BROWSER, "Referer", "https://www.museum.example/room?visitor=7")
                .get("/embed/T-1");
        new Client(site, "User-Agent", "VLC/3.0.21 LibVLC/3.0.21", "Referer", "http://192.0.2.7/").get("/media/T-1");
        site.get("/oai?verb=ListRecords&metadataPrefix=edm&set=C");
        site.get("/oai?verb=ListRecords&metadataPrefix=nonsense");

        assertThat(rows("").stream()
                        .filter(row -> row.contains(",archive,"))
                        .map(row -> row.replaceFirst(".*archive,", "")))
                .containsExactly("embed,,1", "harvest,edm,1", "referral,museum.example,1", "stream,,1");
        assertThat(Client.signedIn(site, "ana", Role.DOCUMENTALIST)
                        .page("/desk/usage?record=C")
                        .select("main")
                        .text())
                .contains("1 Embeds", "1 Harvests", "museum.example 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)",
                "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko; compatible; GPTBot/1.2)",
                "curl/8.5.0"
            })
    void robotsAreLeftOut(String agent) {
        site.get("/records/T-1", "User-Agent", agent);

        assertThat(rows("")).isEmpty();
    }

    @Test
    void countsLeaveStaffOutSurviveARestartAndAddUpAcrossNodes() throws IOException {
        Client.signedIn(site, "ana", Role.DOCUMENTALIST).send("GET", "/records/T-1", "", "User-Agent", BROWSER);
        site.get("/records/T-1", "User-Agent", BROWSER);
        site.close();
        site.start(Map.of());
        UsageBuffer otherNode = site.archive().newUsageBuffer();
        otherNode.add(UsageKind.VIEW, "T-1", "");
        await().until(() -> {
            otherNode.save();
            return rows("?record=T-1").contains("2026-06-01,item,T-1,One,view,,2");
        });
        site.clock.moveTo("2026-06-02T00:00:00Z");
        site.get("/records/T-1", "User-Agent", BROWSER);

        await().until(() -> rows("?record=T-1").size() == 2);
        assertThat(rows("?record=T-1&from=2026-06-02")).containsExactly("2026-06-02,item,T-1,One,view,,1");
        assertThat(Client.signedIn(site, "ana", Role.DOCUMENTALIST)
                        .page("/desk/usage")
                        .select("[data-kind=view] rect")
                        .eachAttr("height"))
                .containsExactly("100", "50");
    }
}
