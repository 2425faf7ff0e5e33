package org.sonoteca.server.site.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;

class IndexUpkeepTest {
    @TempDir
    Path folder;

    private TestArchive site;

    @AfterEach
    void stop() {
        if (site != null) {
            site.close();
        }
    }

    private String found(String query) {
        return Jsoup.parse(site.get("/search?" + query).body()).select("h1").text();
    }

    @Test
    void whatIsTakenBackIsGoneAtOnceAndWhatMovesIsFoundInItsNewPlace() throws IOException {
        site = SampleHoldings.in(folder);
        Files.writeString(folder.resolve("cut.srt"), "1\n00:00:01,500 --> 00:00:02,500\nthe egret stood still\n");

        site.save("code,media\nA-1,tone.wav|cut.srt\n");
        assertThat(found("q=heron")).isEqualTo("0 results");
        assertThat(site.get("/search?q=herron").body()).doesNotContain("heron");
        site.convert();
        assertThat(found("q=egret")).isEqualTo("1 result");

        site.save("code,parent,access\nA-1,B,metadata\n");
        assertThat(List.of(found("q=egret"), found("playable=yes"), found("within=A&level=segment")))
                .containsOnly("0 results");
        assertThat(found("within=B&level=segment")).isEqualTo("1 result");
    }

    @Test
    void aDamagedOrDeletedIndexIsMadeAnewAndOneThatIsBehindCatchesUp() throws IOException {
        site = new TestArchive(folder, Map.of());
        site.save(IntStream.range(0, 45).mapToObj(i -> "T" + i + ",Tape\n").collect(joining("", "code,title\n", "")));
        site.awaitGraph();
        site.close();
        Path sheet = Files.writeString(folder.resolve("closing.csv"), "code,access\nT0,closed\n");
        assertThat(new Commands(folder, "data").run("import", sheet.toString()).status())
                .isZero();
        site.start(Map.of());
        assertThat(found("q=tape")).isEqualTo("44 results");
        assertThat(Jsoup.parse(site.get("/search?page=3").body())
                        .select(".details bdi")
                        .eachText())
                .containsExactly("T41", "T42", "T43", "T44");

        Path index = site.data().resolve("index");
        for (boolean deleted : List.of(false, true)) {
            site.close();
            try (Stream<Path> files = Files.list(index)) {
                for (Path file : files.toList()) {
                    Files.writeString(file, "damaged");
                }
            }
            if (deleted) {
                PathUtils.delete(index);
            }
            site.start(Map.of());
            site.awaitGraph();
            assertThat(found("q=tape")).isEqualTo("44 results");
        }
    }

    @Test
    void aBroadSearchThatIsRepeatedFollowsItsOrderAndTheNextChange() throws IOException {
        site = new TestArchive(folder, Map.of());
        site.save("code,title\nT1,Tape c\nT2,Tape b\nT3,Tape a\n");
        site.awaitGraph();
        for (int visit = 0; visit < 2; visit++) {
            assertThat(codes("q=tape&sort=title")).containsExactly("T3", "T2", "T1");
            assertThat(codes("q=tape&sort=code")).containsExactly("T1", "T2", "T3");
        }

        site.save("code,access\nT2,closed\n");

        assertThat(codes("q=tape&sort=title")).containsExactly("T3", "T1");
    }

    private List<String> codes(String query) {
        return Jsoup.parse(site.get("/search?" + query).body())
                .select(".details bdi")
                .eachText();
    }
}
