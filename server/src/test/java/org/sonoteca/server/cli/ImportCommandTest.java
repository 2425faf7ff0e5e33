package org.sonoteca.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.DCTerms;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.testing.Prerequisites;

class ImportCommandTest {

    private static final String ONE_BAD = "code,title,access\nA,Good,open\nB,Bad,secret\n";

    @TempDir
    Path folder;

    private Commands sonoteca;

    @BeforeEach
    void start() {
        sonoteca = new Commands(folder, "data ?ñ");
    }

    @Test
    void goodRowsGoInAndBadRowsAreReported() throws IOException {
        Commands.Result result = sonoteca.importSheet(
                ONE_BAD + "=C,,\n", "--report", folder.resolve("report.csv").toString());

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("1 added, 0 updated, 0 unchanged, 0 deleted, 2 rejected");
        assertThat(result.err()).contains("sheet.csv:3 access: \"secret\" is no kind of access.");
        assertThat(Files.readAllLines(folder.resolve("report.csv"))).hasSize(3);
        assertThat(sonoteca.exported()).containsExactly("code,level,title,access", "A,item,Good,open");
        assertThat(sonoteca.run("import", folder.toString()).out()).contains("1 unchanged");
    }

    @Test
    void aDryRunAndAFailedStrictImportSaveNothing() throws IOException {
        assertThat(sonoteca.importSheet(ONE_BAD, "--dry-run").out()).contains("Nothing was saved", "1 added");
        assertThat(folder.resolve(sonoteca.data())).doesNotExist();

        assertThat(sonoteca.importSheet(ONE_BAD, "--strict").status()).isEqualTo(1);
        assertThat(sonoteca.importSheet("code,title\nA,Good\n", "--dry-run").status())
                .isZero();
        assertThat(sonoteca.exported()).containsExactly("code,title");
    }

    @Test
    void oneUnreadableFileKeepsOutAll() throws IOException {
        Commands.Result result = sonoteca.run(
                "import",
                sonoteca.file("a.csv", "code,title\nA,Good\n"),
                sonoteca.file("b.csv", "code,access\nA,\"closed\n"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(sonoteca.exported()).containsExactly("code,title");
    }

    @Test
    void aKnownCodeUpdatesOnlyTheColumnsThatTheSheetHas() throws IOException {
        sonoteca.importSheet("code,title,title@es,place,subject\nA,Song,Canción,Cusco,x|y\n");

        assertThat(sonoteca.importSheet("code,title@es,place\nA,Canto,\n").out())
                .contains("1 updated");
        assertThat(sonoteca.exported()).containsExactly("code,level,title,title@es,subject", "A,item,Song,Canto,x | y");
    }

    @Test
    void sheetsAreJoinedOnTheCodeAndTheStricterAccessWins() throws IOException {
        sonoteca.run(
                "import",
                sonoteca.file("a.csv", "code,access,subject\nA,closed,x\nB,oops,\n"),
                sonoteca.file("b.csv", "code,title,access,subject\nA,Song,open,y\nB,Tale,open,\n"));

        assertThat(sonoteca.exported()).containsExactly("code,level,title,subject,access", "A,item,Song,x | y,closed");
    }

    @Test
    void twoDifferentRowsWithOneCodeAreBothNamed() throws IOException {
        Commands.Result result = sonoteca.importSheet("code,title\nA,One\nB,Same\nA,Two\nB,Same\n");

        assertThat(result.err()).contains("sheet.csv:4 code: \"A\" is also on line 2");
        assertThat(sonoteca.exported()).containsExactly("code,level,title", "B,item,Same");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,,Lost,,T,                  | parent-missing
            A,,B,,T,;B,,A,,T,            | parent-circular
            A,,A,,T,                     | parent-circular
            A,,,B,T,;B,,,A,T,            | parent-circular
            A,,P,,T,;P,,,,T,clossed      | parent-rejected
            A,,,P,T,;P,,,,T,clossed      | parent-rejected
            A,fonds,P,,T,;P,item,,,T,    | parent-level
            A,segment,,,T,               | segment-parent
            """)
    void aRecordWhosePlaceIsInDoubtStaysOut(String rows, String code) throws IOException {
        assertThat(sonoteca.importSheet("code,level,parent,part_of,title,access\n" + rows.replace(';', '\n'))
                        .err())
                .contains("[" + code + "]");
        assertThat(sonoteca.exported()).noneMatch(line -> line.startsWith("A,"));
    }

    @Test
    void levelsAreInferredWhateverTheOrderOfTheRows() throws IOException {
        sonoteca.importSheet("code,parent,title,start\nS,I,Span,10\nI,C,Item,\nC,,Group,\n");

        assertThat(sonoteca.exported())
                .map(line -> line.split(",")[1])
                .containsExactly("level", "collection", "item", "segment");
    }

    @Test
    void optionsFillInOnlyWhatARecordLeavesOut() throws IOException {
        String sheet =
                "Ref,title,access,access_note,opens\nA,One,,,\nB,Two,closed,,\nD,Three,,Ask first,\nE,Four,,,2090\n";
        String[] options = {"--map", "ref=code", "--access", "open", "--collection", "C"};
        sonoteca.importSheet(sheet, options);

        assertThat(sonoteca.exported())
                .containsExactly(
                        "code,level,parent,title,access_note,access,opens",
                        "A,item,C,One,,open,",
                        "B,item,C,Two,,closed,",
                        "C,collection,,C,,open,",
                        "D,item,C,Three,Ask first,,",
                        "E,item,C,Four,,,2090");
        assertThat(sonoteca.importSheet(sheet, options).out()).contains("4 unchanged");
    }

    @Test
    void aHarvestNeitherOverwritesTheArchivesOwnRecordNorLiftsARestriction() throws IOException {
        String harvest = Files.readString(Prerequisites.ROOT.resolve("samples/basics/harvest.xml"));
        sonoteca.importSheet("code,title\nTALE-1,Our own\n");
        sonoteca.run("import", sonoteca.file("h.xml", harvest));
        sonoteca.importSheet("code,access\noai:archive.example.org:TALE-1,closed\n");
        sonoteca.run("import", sonoteca.file("h.xml", harvest.replace("the stars", "the moons")));
        assertThat(sonoteca.exported())
                .hasSize(3)
                .anyMatch(line -> line.contains("Our own"))
                .anyMatch(line -> line.matches(".*the moons.*closed.*"));

        assertThat(sonoteca.run("import", sonoteca.file("h.xml", harvest.replace("TALE-2", "TALE-1")))
                        .out())
                .contains("1 deleted");
    }

    @Test
    void anExportGivesAnEmptyArchiveTheSameRecords() throws IOException {
        sonoteca.run("import", Prerequisites.ROOT.resolve("samples/basics").toString());
        Commands copy = new Commands(folder, "copy");

        assertThat(copy.importSheet(sonoteca.run("export").out()).out()).contains("19 added", "0 warnings");
        assertThat(copy.run("export", "--format", "turtle").out())
                .isEqualTo(sonoteca.run("export", "--format", "turtle").out());
        assertThat(RDFParser.fromString(copy.run("export", "--format", "turtle").out(), Lang.TURTLE)
                        .toGraph()
                        .find(Node.ANY, DCTerms.identifier.asNode(), Node.ANY)
                        .toList())
                .hasSize(19);
    }

    @Test
    void deleteTakesAllOrNothing() throws IOException {
        sonoteca.importSheet("code,parent,title,start\nC,,Group,\nA,C,One,\nB,C,Two,\nS,B,Span,1\n");

        assertThat(sonoteca.run("delete", "A", "Z").err()).contains("[code-unknown]");
        assertThat(sonoteca.run("delete", "C").err()).contains("holds 2 more");
        assertThat(sonoteca.run("delete", "B").out()).contains("2 deleted");
        assertThat(sonoteca.run("delete", "C", "--recursive").out()).contains("2 deleted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import nowhere.csv               | [file-missing]
            import x --access public         | [access-unknown]
            import x --map a=nonsense        | [map-wrong]
            export                           | [data-missing]
            export --format marc             | [format-unknown]
            export --output all.json         | [format-unknown]
            import x --profile nonsense      | [profile-unknown]
            serve --port eighty              | [setting-wrong]
            serve --base-url example.org     | [setting-wrong]
            import                           | Missing required parameter
            """)
    void aWrongCallSaysWhatIsWrongAndCreatesNothing(String call, String message) {
        Commands.Result result = sonoteca.run(call.split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("Exception");
        assertThat(folder).isEmptyDirectory();
    }
}
