package org.sonoteca.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private Commands commands;

    @BeforeEach
    void load(@TempDir Path folder) throws IOException {
        commands = new Commands(folder, "data");
        commands.file("a.wav", "RIFF....WAVE");
        commands.importSheet("""
                code,level,parent,title,title@es,resource_type,license,access,media,recorded,place@es,collector
                C,collection,,Tapes,,,,,,,,
                A,item,C,=1+1,,Sound,,,,,,
                B,item,C,<b>Bold</b>,,Sound,,,,,,
                D,item,C,Table,,Dataset,,,,,,
                FULL,item,,,Canción,Sound,https://creativecommons.org/licenses/by-nc/4.0/deed.es,open,a.wav,1975,Cuzco,Eva
                """);
    }

    @Test
    void causesComeMostRecordsFirstWithTheirMend() {
        Commands.Result result = commands.run("check", "--target", "europeana");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .containsSubsequence(
                        "4 records, of which 1 would be refused",
                        "2 records have no licence",
                        "set a license on collection C.",
                        "1 record has no type",
                        "Content tier 3, metadata tier C: 1 record (FULL)",
                        "computed from Europeana's published rules",
                        "admin-email");
        assertThat(commands.run("check", "--target", "oai").status()).isZero();
    }

    @Test
    void aSettingThatIsSetIsNoLongerFlaggedAndCountsAtOnce() throws IOException {
        commands.file("data/sonoteca.yml", "fallback-rights: none\nadmin-email: eva@example.org\n");

        assertThat(commands.run("check", "--target", "europeana").out())
                .contains("3 would be refused")
                .doesNotContain("admin-email");
    }

    @Test
    void theSheetAndThePageListEveryRecordAsText() {
        assertThat(commands.run("check", "--format", "csv").out())
                .contains("europeana,warning,no-licence,A,'=1+1,C,1,", "europeana,ready,,FULL,Canción,,3,C");
        assertThat(Jsoup.parse(commands.run("check", "--format", "html").out())
                        .select("td")
                        .eachText())
                .contains("<b>Bold</b>", "FULL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sets: {a: {private_note: x}} | is no public field
            sets: {a b: {genre: x}}      | short name
            sets: [a]                    | indent its conditions
            sets: {a: {genre: []}}       | list is empty
            fallback-rights: CC BY       | one that it accepts
            cataloguing-language: Inglés | a tag such as
            """)
    void aWrongSettingIsNamedWithItsLine(String line, String mend) throws IOException {
        commands.file("data/sonoteca.yml", line);

        assertThat(commands.run("check").err()).contains("sonoteca.yml:1", mend);
    }
}
