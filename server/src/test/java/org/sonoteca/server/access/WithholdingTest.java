package org.sonoteca.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.server.cli.Commands;

/** Doubt withholds. Every sample is invented. */
class WithholdingTest extends AccessScenario {

    private static final String[] OPEN = {"--access", "open"};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            publicationStatus     | Draft                  | Published
            STATUS                | Sealed                 | Completed
            Online veröffentlicht | nicht veröffentlicht   | veröffentlicht
            Hidden                | Yes                    | No
            Visibility            | private                | ''
            Restricted?           | x                      | ''
            Restriction           | Ask the widow          | none
            restrictions          | yes                    | no
            Access restrictions   | Family only            | Unrestricted
            Access status         | Under review           | Open
            Access level          | Restricted             | Public
            Publication status    | Draft                  | Published
            Publish               | no                     | yes
            Publish               | ''                     | x
            Confidential          | TRUE                   | FALSE
            Consent               | no                     | yes
            Closed until          | 2090                   | ''
            Embargo until         | 2090-01-01             | 2001-01-01
            Zugang                | nur mit Genehmigung    | frei
            Rights                | Closed. Do not publish | In Copyright
            """)
    void aMarkedRowIsClosedAndItsNeighbourPlays(String column, String marked, String free) throws IOException {
        String code = "M" + Ids.digest(column + marked).substring(0, 6);
        Commands.Result result = load(
                code + ".csv",
                "Identifier,Title," + column + "\n" + code + "a,One," + marked + "\n" + code + "b,Two," + free + "\n",
                OPEN);

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("1 record withheld", marked, "--phrase");
        assertThat(shown(code + "a", code + "b")).containsExactly("nothing", "open");
        assertThat(kept(code + "a", "access")).isEqualTo("closed");
        assertThat(load(folder.resolve(code + ".csv"), OPEN).out())
                .contains("2 unchanged")
                .doesNotContain("Held back");
    }

    @Test
    void theAdvisedOptionOrAProfileSaysWhatAPhraseMeans() throws IOException {
        String sheet = "code,title,State,Hidden\nP-1,One,Sealed,\nP-2,Two,Draft,\nP-3,Three,,yes\n";
        assertThat(load("p.csv", sheet).out()).contains("--phrase \"State: Sealed=closed\"");

        assertThat(load("p.csv", sheet, "--phrase", "State: Draft=open").out()).contains("1 record more public: P-2");
        assertThat(shown("P-1", "P-2", "P-3")).containsExactly("nothing", "open", "nothing");
        load(
                "p.csv",
                sheet,
                "--map",
                "Hidden=private",
                "--profile",
                commands().file("p.yml", "access:\n  'State: Sealed': metadata\n"));
        assertThat(shown("P-1", "P-2", "P-3")).containsExactly("metadata", "nothing", "metadata");
        assertThat(load("p.csv", sheet, "--phrase", "Stat: Draft=open", "--map", "Hidden=private")
                        .err())
                .contains("[phrase-unused]", "[restriction-overruled]");
        assertThat(load("p.csv", sheet, "--phrase", "State: Draft=public").err())
                .contains("[phrase-wrong]");
    }

    @Test
    void aDraftedProfileThatNobodyEditsPublishesNoMore() throws IOException {
        String sheet = commands()
                .file(
                        "d.csv",
                        "code,title,Status,Aside\nD-1,One,Sealed,\nD-2,Two,Completed,Do not publish\nD-3,Three,Completed,\n");
        load(
                Path.of(sheet),
                "--profile",
                commands().file("d.yml", commands().run("profile", sheet).out()));

        assertThat(shown("D-1", "D-2", "D-3")).containsExactly("nothing", "nothing", "metadata");
    }

    @Test
    void aReasonGoesWithANewValueAndNotWithAnEmptiedOrMissingCell() throws IOException {
        load(
                "s.csv",
                "code,title,Status,opens\nS-1,One,Draft,2001\nS-2,Two,Draft,\nS-3,Three,Draft,\nS-4,Four,Draft,\n");
        load("titles.csv", "code,title\nS-1,Uno\n");

        assertThat(load("s.csv", "code,Status\nS-2,Published\nS-3,n/a\n").out())
                .contains("Held back", ": S-3.", "more public: S-2");
        load("typed.csv", "code,access\nS-4,open\n");
        assertThat(shown("S-1", "S-2", "S-3", "S-4")).containsExactly("nothing", "metadata", "nothing", "open");
        assertThat(staff.page("/desk/records/S-1").select(".access").text()).contains("Status: Draft");
    }

    @Test
    void whatWasClosedBeforeADoubtStaysSoAfterIt() throws IOException {
        load("b0.csv", "code,title,access\nB-1,One,closed\n");
        load("b.csv", "code,Status\nB-1,Draft\n");
        load("b.csv", "code,Status\nB-1,Published\n", OPEN);

        assertThat(List.of(kept("B-1", "access"), kept("B-1", "withheld_reason")))
                .containsExactly("closed", "");
    }

    @Test
    void rowsUnderAWithheldRowFollowItThroughAColumnThatNothingMaps() throws IOException {
        load(
                "u.tsv",
                "ARK\tPARENT_ARK\tSTATUS\tTITLE\nU-3\tU-2\t\tFile\nU-2\tU-1\t\tSession\nU-1\t\tSealed\tTalk\nU-4\tU-5\t\tOther\n",
                "--map",
                "ARK=code");

        assertThat(shown("U-1", "U-2", "U-3", "U-4")).containsExactly("nothing", "nothing", "nothing", "metadata");
    }

    @Test
    void aRejectedRowStillRestricts() throws IOException {
        load("r.csv", "code,title,access\nR-1,One,open\nR-2,Two,open\n");

        assertThat(load("r.csv", "code,access\nR-1,restricted\nR-2,opne\n").status())
                .isEqualTo(1);
        assertThat(shown("R-1", "R-2")).containsExactly("nothing", "open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void hiddenRowsColumnsAndSheetsRestrict(String kind) throws IOException {
        Path file = workbook("hidden." + kind, book -> {
            Sheet tapes = sheet(
                    book,
                    "Tapes",
                    "code,title,performer",
                    kind + "1,Shown,Ilse Zqx",
                    kind + "2,Row",
                    kind + "3,Sheet",
                    kind + "4,Unjoined",
                    kind + "5,Listed");
            tapes.getRow(2).setZeroHeight(true);
            tapes.setColumnHidden(2, true);
            sheet(book, "Rights", "code,access", kind + "3,closed", kind + "1,open", "ELSEWHERE,closed");
            book.setSheetHidden(1, true);
            sheet(book, "Forms", "Tape,Consent", kind.toUpperCase(Locale.ROOT) + "4,no", kind + "1,yes");
            sheet(book, "Do not publish", kind + "5");
        });
        Commands.Result result = load(file, OPEN);

        assertThat(result.out()).contains("4 records withheld", "5 added", "0 rejected");
        assertThat(result.err()).contains("[column-hidden]");
        assertThat(shown(kind + "1", kind + "2", kind + "3", kind + "4", kind + "5"))
                .containsExactly("open", "nothing", "nothing", "nothing", "nothing");
        assertThat(site.get("/records/" + kind + "1").body()).contains("Shown").doesNotContain("Zqx");
        assertThat(commands().run("export").out()).contains("Ilse Zqx");
        assertThat(load(file, OPEN).out()).contains("5 unchanged");
    }

    @Test
    void aYearInADateCellEndsNoEmbargoAndOpensNoWall() throws IOException {
        Commands.Result result = load(workbook("years.xlsx", book -> {
            Sheet sheet = sheet(
                    book,
                    "Tapes",
                    "code,title,access,moving_wall,opens,recorded",
                    "Y-1,Embargo,closed",
                    "Y-2,Wall,closed,yes",
                    "Y-3,Old,closed,yes,,1905");
            CellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            sheet.getRow(1).createCell(4).setCellValue(2071);
            sheet.getRow(1).getCell(4).setCellStyle(date);
            sheet.getRow(2).createCell(5).setCellValue(2009);
            sheet.getRow(2).getCell(5).setCellStyle(date);
        }));

        assertThat(result.err())
                .contains(
                        "opens: 1905-09-01", "recorded: 1905-07-01", "A spreadsheet may have made this day of a year");
        assertThat(shown("Y-1", "Y-2", "Y-3")).containsExactly("nothing", "nothing", "open");
    }

    @Test
    void otherFormatsAreScreenedToo() throws IOException {
        String pbcore =
                "<pbcoreDescriptionDocument xmlns='http://www.pbcore.org/PBCore/PBCoreNamespace.html'><pbcoreIdentifier>%s</pbcoreIdentifier>"
                        + "<pbcoreTitle>Lock keepers</pbcoreTitle><pbcoreAnnotation annotationType='Level of User Access'>%s</pbcoreAnnotation></pbcoreDescriptionDocument>";
        load("x1.xml", pbcore.formatted("X-1", "Private"));
        load("x2.xml", pbcore.formatted("X-2", "Online Reading Room"));
        String marc = "=LDR  00000nim a2200000 a 4500\n=001  %s\n=245  00$aTalk\n=506  1\\$a%s\n\n";
        load(
                "x.mrk",
                marc.formatted("X-3", "Sealed until 2070.") + marc.formatted("X-4", "Restricted: apply to the keeper."),
                OPEN);

        load(
                "x5.mrk",
                "=LDR  00000nim a2200000 a 4500\n=001  X-5\n=245  00$aTalk [SEALED]\n\n=LDR  00000nim a2200000 a 4500\n=001  X-6\n=245  00$aTalk\n=942  \\\\$n1\n");
        load(
                "x7.xml",
                "<ead><eadheader><eadid>X-7</eadid></eadheader><archdesc level='collection'><did><unittitle>Reels</unittitle></did><odd type='publicationStatus'><p>Draft</p></odd></archdesc></ead>");

        assertThat(shown("X-5", "X-6", "X-7")).containsOnly("nothing");
        assertThat(shown("X-1", "X-2", "X-3", "X-4")).containsExactly("nothing", "metadata", "nothing", "metadata");
    }

    @Test
    void aFirstPerformanceADigitisationAndAFindingAreNotTheRecording() throws IOException {
        load(
                "e1.mrk",
                "=LDR  00000njm0 2200000   450 \n=001  E-1\n=100  \\\\$a20200101d2012    u  u0frey50      ba\n=200  1\\$aMotet\n=620  2\\$dLyon$f19020304\n");
        load("e2.mrk", "=LDR  00000njm a2200000 a 4500\n=001  E-2\n=033  02$a19310708\n=245  00$aCylinder in a barn\n");
        load(
                "e3.xml",
                "<ead><eadheader><eadid>E-3</eadid></eadheader><archdesc level='collection'><did><unittitle>Reels</unittitle><unitdate datechar='digitized' normal='2014'>2014</unitdate></did></archdesc></ead>");
        load("walls.csv", "code,access,moving_wall\nE-1,metadata,yes\nE-2,metadata,yes\n");

        assertThat(Stream.of("E-1", "E-2", "E-3").map(code -> kept(code, "recorded")))
                .containsOnly("");
        assertThat(kept("E-3", "unmapped_value")).contains("digitized: 2014");
        assertThat(shown("E-1", "E-2")).containsOnly("metadata");
    }

    @Test
    void aLinkThatNearlyNamesARestrictedGroupWithholds() throws IOException {
        Commands.Result result = load("n.csv", """
                code,level,title,access,part_of
                N-1,item,Case,,vault-07
                N-2,item,Slip,,VALT 7
                N-3,item,Another number,,VAULT-08
                N-4,item,Near an open one,,porch
                VAULT-07,collection,Sworn talks,closed,
                PORCH,collection,Songs,open,
                """);
        load("n2.csv", "code,title\nN-5,Option\n", "--collection", "Vault-07");

        load("n3.csv", "code,title,Collection\nN-6,Unmapped,Sworn talks\nN-7,Unmapped,Songs\n");
        assertThat(shown("N-6", "N-7")).containsExactly("nothing", "metadata");
        assertThat(result.err()).contains("nearly names the restricted group \"VAULT-07\"");
        assertThat(shown("N-1", "N-2", "N-3", "N-4", "N-5"))
                .containsExactly("nothing", "nothing", "metadata", "metadata", "nothing");
    }

    @Test
    void checkAndTheReadinessPageListWhatIsPublicAndLooksRestricted() throws IOException {
        load(
                "old.csv",
                "code,title,private:Status,access\nOLD-1,Leaked,Under seal; sealed,\nOLD-2,Fine,Completed,\nOLD-3,Closed since,Sealed,closed\n");

        assertThat(commands()
                        .run("check", "--format", "csv")
                        .out()
                        .lines()
                        .filter(line -> line.contains("looks-restricted") && line.contains("OLD-")))
                .singleElement()
                .asString()
                .contains("OLD-1", "Status: Under seal");
        assertThat(commands().run("check").out()).contains("[looks-restricted]");
        assertThat(staff.page("/desk/readiness").select("details:contains(Under seal) a[href$=/desk/records/OLD-1]"))
                .hasSize(1);
    }
}
