package org.sonoteca.mappings.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.area0.Area0Deriver;
import org.sonoteca.mappings.ImportedRecords;
import org.sonoteca.mappings.Samples;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

class MarcTest {

    @TempDir
    Path folder;

    private ImportedRecords read(byte[] bytes) throws IOException {
        return ImportedRecords.from(Files.write(folder.resolve("saved"), bytes));
    }

    private static List<Description> published(ImportedRecords imported) {
        return imported.records().stream()
                .map(record -> record.only(Field::isPublic))
                .toList();
    }

    private static String area0(Description record) {
        return Area0Deriver.complete(record).reading(Fields.AREA0).orElse("");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =260  \\\\$bRío$cLP 75.$c[1977]                       | issued           | [1977]
            =260  \\\\$bRío$cLP 75.$c[1977]                       | publisher_number | LP 75
            =300  \\\\$a2 discs (107 min.: pt.1, 60 min.)         | duration         | 107 min.
            =610  10$aRío Claro.$tCharter.$n1st article.          | subject          | Río Claro. Charter. 1st article
            =246  3\\$aTa&#x02bc;rikh                             | alternative_title | Taʼrikh
            =655  \\7$aSongs$y+* 1900......- 1999......+:20th century | genre        | Songs -- 20th century
            """)
    void olderCataloguingHabitsAreUnderstood(String line, String field, String text) throws IOException {
        ImportedRecords imported =
                read(("=LDR  00000njm\\a2200000\\a\\4500\n=001  M1\n=245  00$aSongs\n" + line + "\n").getBytes(UTF_8));

        assertThat(imported.texts(0, field)).containsExactly(text);
    }

    @Test
    void aRecordLosesItsPunctuationAndKeepsLocalFieldsPrivate() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("marc21.mrk"));

        imported.has("M1", """
                title = Cantos de siega : la cañada
                parallel_title = Harvest songs
                responsibility = Eva Rojas
                language = spa | que
                singer = Rojas, Eva, 1921-
                creator = Rojas, Eva, 1921- (bell ringer)
                recorder = Paz, Luis J.
                conductor = Paz, Luis J.
                publication_place =
                publisher = Discos Río
                issued = p1985
                recorded = 1984
                duration = 45 min.
                subject = Folk songs -- Peru
                carrier_type = audiocassette
                """);
        assertThat(area0(imported.record("M1"))).isEqualTo("Music (performed) : audio");
        assertThat(Access.statedOn(imported.record("M1"))).contains(Access.METADATA);
        assertThat(published(imported).toString()).doesNotContain("Vault", "son.");
    }

    @Test
    void aRecordWithoutANumberGetsACodeThatOutlastsANewNote() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("marc21.mrk"));
        Description film = imported.records().get(1);

        imported.has(film.code(), "title = The ford. Part 2, Night\ncontent_type = tdi");
        assertThat(film.readings(Fields.RECORDED)).containsExactly("1979-11-16");
        assertThat(area0(film)).isEqualTo("Image (moving ; 2-dimensional) : video");
        assertThat(imported.codes()).containsExactly("code-made");
        assertThat(read((Files.readString(ImportedRecords.sample("marc21.mrk")) + "=500  \\\\$aNew.").getBytes(UTF_8))
                        .records()
                        .get(1)
                        .code())
                .isEqualTo(film.code());
    }

    @Test
    void everySyntaxAndEncodingGivesTheSameRecords() throws IOException {
        List<Description> expected = published(ImportedRecords.from(ImportedRecords.sample("marc21.mrk")));
        String text = Files.readString(ImportedRecords.sample("marc21.mrk"));
        String withBreaks = new String(Samples.iso2709(false), UTF_8).replace("\u001d", "\u001d\r\n");

        for (byte[] saved : List.of(
                Samples.iso2709(false),
                Samples.iso2709(true),
                withBreaks.getBytes(UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                text.replace("\n", "\r\n").getBytes("windows-1252"),
                text.replace("ñ", "{tilde}n").replace("í", "{acute}i").getBytes(UTF_8))) {
            assertThat(published(read(saved))).isEqualTo(expected);
        }
    }

    @Test
    void aDamagedRecordKeepsOutNoOther() throws IOException {
        byte[] bytes = Samples.iso2709(false);
        bytes[40] = 'x';

        assertThat(read(bytes).records()).hasSize(1);
        assertThat(read(Arrays.copyOf(Samples.iso2709(false), bytes.length - 9))
                        .diagnostics()
                        .get(0)
                        .toString())
                .contains("saved:2:", "[marc-broken]");
    }

    @Test
    void unimarcGivesAreaZeroInCodesOrInWords() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("unimarc.xml"));

        imported.has("U1", """
                title = Les moissons : chants
                singer = Roux, Jeanne
                area0 = Music (performed ; aural) : audio
                access_note = Copie sur autorisation
                """);
        assertThat(imported.record("U1").all(Fields.get("issued"))).containsExactly(new Value("cop. 1999", "", "1999"));
        assertThat(area0(imported.record("U2"))).isEqualTo("Spoken word : audio");
    }

    @Test
    void recordsAreFoundInOaiAndSruResponses() throws IOException {
        String record =
                "<record xmlns='http://www.loc.gov/MARC21/slim'><leader>00000njm</leader><controlfield tag='001'>M2</controlfield>"
                        + "<datafield tag='245' ind1='0' ind2='0'><subfield code='a'>Song /</subfield></datafield></record>";

        read(("<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><record><header><identifier>oai:example.org:9</identifier></header><metadata>"
                                + record + "</metadata></record></OAI-PMH>")
                        .getBytes(UTF_8))
                .has("M2", "title = Song\noai_identifier = oai:example.org:9");
        read(("<searchRetrieveResponse><recordData>" + record.replace("<", "&lt;")
                                + "</recordData></searchRetrieveResponse>")
                        .getBytes(UTF_8))
                .has("M2", "title = Song");
        assertThat(read(record.replace("njm", "djm").getBytes(UTF_8)).entries())
                .map(ImportEntry::kind)
                .containsExactly(ImportEntry.Kind.DELETED);
    }
}
