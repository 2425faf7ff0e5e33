package org.sonoteca.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Fields;

/** Other standards' catalogues, from the command to the publication. */
class CataloguesTest {

    @TempDir
    Path folder;

    private Commands sonoteca;

    @BeforeEach
    void start() {
        sonoteca = new Commands(folder, "data");
    }

    private static String sample(String name) {
        return Prerequisites.ROOT
                .resolve("mappings/src/test/resources")
                .resolve(name)
                .toString();
    }

    private List<String> published(String field, String... codes) throws IOException {
        try (Archive archive = new Archive(
                ArchiveLocation.in(folder.resolve("data")),
                Settings.DEFAULTS.publicationSettings(),
                Clock.systemUTC())) {
            return Stream.of(codes)
                    .map(code -> archive.publication()
                            .idOf(code)
                            .flatMap(archive.publication()::find)
                            .flatMap(PublishedResource::description)
                            .map(record -> String.join(" | ", record.texts(Fields.get(field))))
                            .orElse("nothing"))
                    .toList();
        }
    }

    /** The counts are those that the files' sources give. A finding aid and the PBCore file also describe a collection. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lais                                  | 387 | LAIS sheet
            marc/hidvl_20180801.mrc               | 906 | MARC 21
            marc/HIDVL_with_no_508.mrk            | 127 | MARC 21
            marc/gwu.xml                          | 99  | MARC in XML
            marc/record_set_045.mrc               | 12  | MARC 21
            marc/fields_700_4_samp.mrc            | 10  | MARC 21
            marc/specTestRecs.mrc                 | 75  | MARC 21
            marc/RDA_record_CD_Claudia.mrc        | 1   | MARC 21
            marc/ucsb-aleph-resp-1-3.xml          | 3   | MARC in XML
            unimarc                               | 49  | MARC in XML
            ead/judsonoral.xml                    | 101 | EAD 2002
            ead/oh_001.xml                        | 268 | EAD 2002
            oai                                   | 95  | OAI-PMH responses
            edm                                   | 1   | EDM
            pbcore                                | 28  | PBCore
            """)
    void aRealCatalogueImportsWholeAndSurvivesAnExport(String name, int records, String format) throws IOException {
        String path = Prerequisites.shared("records/" + name).toString();
        Commands copy = new Commands(folder, "copy");

        assertThat(sonoteca.run("import", path).out())
                .contains(" as " + format + ".", "\n" + records + " added, 0 updated", " 0 rejected");
        assertThat(sonoteca.run("import", path).out()).contains("\n0 added, 0 updated");
        String export = sonoteca.run("export").out();
        assertThat(copy.importSheet(export).out()).contains(records + " added");
        assertThat(copy.run("export").out()).isEqualTo(export);
    }

    @Test
    void aRowUnderAnotherFilmsCodeIsNotPublishedWithIt() throws IOException {
        assertThat(sonoteca.run("import", Prerequisites.shared("records/lais").toString())
                        .err())
                .contains("under another title");

        assertThat(published("web_page", "MXIM-AV-1-13-46-8").get(0)).doesNotContain("pyZm_Dog");
        assertThat(published("named_place", "MXIM-AV-1-11-122").get(0))
                .startsWith("Argentina | Buenos Aires | Uruguay | Montevideo | Venezuela");
    }

    @Test
    void lomaxsSongsNeedOneLineOfMapping() throws IOException {
        assertThat(sonoteca.run(
                                "import",
                                Prerequisites.shared("records/sheets/minutage-phrasing.csv")
                                        .toString(),
                                "--map",
                                "M-id=code")
                        .out())
                .contains("687 added", " 0 rejected");
        assertThat(List.of(published("title", "0001"), published("instrument", "0001"), published("recorded", "0001")))
                .flatMap(texts -> texts)
                .containsExactly("Medicine Man Song", "Male Voice | Drum", "1907-1908");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void aDepositFormDescribesItsCollectionAboveItsItems(String extension) throws IOException {
        String profile = sonoteca.file(
                "form.yml", "extends: common\nabove:\n  Collection ID: code\n  Collection Title: title\n");

        Commands.Result result = sonoteca.run(
                "import",
                Prerequisites.shared("records/sheets/470 PDSC_minimal_metadataxls." + extension)
                        .toString(),
                "--profile",
                profile);

        // Two of the form's codes are each on two rows.
        assertThat(result.out()).contains("40 added", " 4 rejected");
        assertThat(published("parent", "107_79")).containsExactly("VKS");
        assertThat(published("recorded", "107_79")).containsExactly("2015-10-26");
    }

    @Test
    void telemetasAccessIsCarriedOverWithoutOpeningAnything() throws IOException {
        assertThat(sonoteca.run("import", sample("telemeta/a-items.csv")).out()).contains("0 added", "6 rejected");
        assertThat(sonoteca.run("import", sample("telemeta")).out())
                .contains("as Telemeta items.", "as Telemeta collections.", "10 added");

        assertThat(published(
                        "availability",
                        "C_FULL",
                        "I_1",
                        "C_META",
                        "I_2",
                        "C_NONE",
                        "I_3",
                        "C_MIXED",
                        "I_4",
                        "I_5",
                        "BM.71.2"))
                .containsExactly(
                        "open",
                        "open",
                        "open",
                        "open",
                        "on-request",
                        "nothing",
                        "metadata",
                        "open",
                        "nothing",
                        "metadata");
    }

    @Test
    void famdtItemsJoinTheirRecordAndAMissingFieldIsOnlyAWarning() throws IOException {
        Commands.Result result = sonoteca.run("import", sample("famdt.csv"));

        assertThat(result.status()).isZero();
        assertThat(result.err())
                .contains("famdt.csv:4 nature: is mandatory. Fill in NATURALEZA (NATURE) or NATIT. [field-missing]");
        assertThat(published("level", "0012", "0345", "0346")).containsExactly("collection", "nothing", "item");

        sonoteca.importSheet("REFIT,CONSIT\n0345,2\n");
        assertThat(published("instrument", "0345")).containsExactly("arpa");
    }

    @Test
    void tracksFollowTheirContentsNoteAndHaveCards() throws IOException {
        String header = "Clave,Título,Mención de responsabilidad,Contenido\n";
        sonoteca.importSheet(header + "A,Disco,,Uno (1:00) -- Dos (2:00) -- Tres (3:00)\n");

        assertThat(sonoteca.importSheet(header + "A,Disco,,Uno (1:00) -- Tres (3:00)\n")
                        .out())
                .contains("2 updated, 1 unchanged, 1 deleted");
        assertThat(sonoteca.run("export", "--format", "nmx", "--level", "1").out())
                .isEqualTo("Disco.\nUno -- Tres.\n\n");
        assertThat(sonoteca.run("export", "--format", "nmx-analytic").out())
                .isEqualTo(
                        "Uno. -- Duración : 1:00\nEn: Disco. -- Pista 1\n\nTres. -- Duración : 3:00\nEn: Disco. -- Pista 2\n\n");
    }

    @Test
    void aNewAccessNoteTakesBackAnEarlierOpenAndNoNoteLoosensARestriction() throws IOException {
        String marc = Files.readString(Path.of(sample("marc21.mrk")));
        sonoteca.run("import", sonoteca.file("a.mrk", marc.replace("=506", "=500")), "--access", "open");

        assertThat(sonoteca.run("import", sonoteca.file("a.mrk", marc), "--access", "open")
                        .err())
                .contains("[access-note-new]");
        assertThat(published("availability", "M1")).containsExactly("metadata");

        sonoteca.importSheet("code,access\nM1,closed\n");
        sonoteca.run(
                "import",
                sample("marc21.mrk"),
                "--profile",
                sonoteca.file("p.yml", "access:\n  Only in the reading room.: open\n"));
        assertThat(published("availability", "M1")).containsExactly("nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code,access;A,closed                | restriction-ended
            code,access,opens;A,open,2990       | opens-ignored
            code,access;A,clsoed                | update-rejected
            code,title;7,Seven                  | code-mangled
            code,title,parent;A,Other,007       | record-replaced
            """)
    void anUpdateThatWillNotDoWhatItSeemsToSaysSo(String sheet, String diagnostic) throws IOException {
        sonoteca.importSheet("code,title,access,opens\nA,Song,closed,2020\n007,Tale,,\n");

        assertThat(sonoteca.importSheet(sheet.replace(';', '\n')).err()).contains("[" + diagnostic + "]");
    }

    @Test
    void aDateThatIsNotUnderstoodKeepsAWallStanding() throws IOException {
        sonoteca.importSheet(
                "code,title,access,moving_wall,recorded\nA,Song,closed,yes,1900|last summer\nB,Tale,closed,yes,1900\n");

        assertThat(published("availability", "A", "B")).containsExactly("nothing", "open");
    }
}
