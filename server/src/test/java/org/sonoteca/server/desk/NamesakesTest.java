package org.sonoteca.server.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.server.desk.records.DeskTestBase;
import org.sonoteca.vocabularies.Fields;

/** Two invented singers have one name. */
class NamesakesTest extends DeskTestBase {

    private static List<String> singers(String... codes) {
        return Stream.of(codes)
                .map(code -> String.join(
                        "|",
                        site.archive()
                                .publication()
                                .describe(List.of(code))
                                .get(code)
                                .texts(Fields.get("singer"))))
                .toList();
    }

    private static String rdf(String name) {
        return site.get("/records/" + Entity.idOf("agent", name) + ".nt").body();
    }

    @Test
    void theirUrisTellThemApartAndAMistypedOneCanBeCorrected() throws IOException {
        site.save(
                "code,title,singer,authority_uri,access\nU0,a,Eva Sol,Eva Sol <https://names.example/0>,closed\nU1,a,Eva Sol,Eva Sol <https://names.example/11>,\n");
        site.save("code,authority_uri\nU1,Eva Sol <https://names.example/1>\n");
        site.save(
                "code,title,singer,authority_uri\nU2,b,Eva Sol (harp),Eva Sol <https://names.example/2>\nU3,c,Eva Sol,Eva Sol <http://names.example/1/>\nU4,d,Eva Sol,\n");

        assertThat(singers("U1", "U2", "U3", "U4"))
                .containsExactly("Eva Sol", "Eva Sol [names.example 2] (harp)", "Eva Sol", "Eva Sol");
        assertThat(rdf("Eva Sol"))
                .contains("exactMatch> <https://names.example/1>")
                .doesNotContain("example/2", "example/0", "example/11", "/U2");
        assertThat(rdf("Eva Sol [names.example 2]")).contains("exactMatch> <https://names.example/2>", "/id/U2>");
        assertThat(site.archive().audit().mended()).isEmpty();

        staff.submit(
                staff.page("/desk/terms/" + Entity.idOf("agent", "Eva Sol")), "form.pseudonym", "into", "Singer 7");

        assertThat(Stream.of("U1.marc21.xml", "U2.marc21.xml", "U2.nt")
                        .map(name -> site.get("/records/" + name).body()))
                .allSatisfy(text -> assertThat(text).contains("Singer 7").doesNotContain("Eva", "names.example"));
        assertThat(rdf("Singer 7")).doesNotContain("names.example");
    }

    @Test
    void marcsUrisAreReadAndWrittenAgain() throws IOException {
        site.load(Files.writeString(folder.resolve("one.xml"), """
<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000njm a22000007u 4500</leader><controlfield tag="001">M1</controlfield>
<datafield tag="100" ind1="1" ind2=" "><subfield code="a">Paz, Leo.</subfield><subfield code="0">(XX)12</subfield><subfield code="1">https://names.example/5</subfield></datafield>
<datafield tag="245" ind1="1" ind2="0"><subfield code="a">Song</subfield></datafield>
<datafield tag="650" ind1=" " ind2="0"><subfield code="a">Harvests.</subfield><subfield code="0">(uri)https://terms.example/6</subfield></datafield></record>"""));

        assertThat(site.get("/records/M1.marc21.xml").body())
                .contains("code=\"1\">https://names.example/5<", "code=\"0\">https://terms.example/6<")
                .doesNotContain("(XX)12");
    }

    @Test
    void aSplitAtTheDeskOutlastsAnImportAndARenameAndCanBeUndone() throws IOException {
        String sheet = "code,title,singer,access\nS1,a,Ana Mar,\nS2,b,Ana Mar,\nS3,c,Ana Mar,closed\n";
        site.save(sheet);
        String term = "/desk/terms/" + Entity.idOf("agent", "Ana Mar");
        assertThat(staff.page(term + "/split").select("[name=record]").eachAttr("value"))
                .containsExactly("S1", "S2");
        assertThat(staff.post(term + "/split", "record", "S2", "name", "ana mar")
                        .body())
                .contains("split-same");

        staff.post(term + "/split", "record", "S2", "name", "Ana Mar, 1931-");
        staff.confirm(staff.post("/desk/history/" + lastEdit() + "/undo"));
        assertThat(singers("S1", "S2")).containsOnly("Ana Mar");

        staff.post(term + "/split", "record", "S2", "codes", "S3", "name", "Ana Mar, 1931-");
        assertThat(rdf("Ana Mar")).doesNotContain("S2", "S3");
        site.save(sheet.replace("closed", "metadata"));
        staff.submit(staff.page(term), "form.record", "name", "Mar, Ana");

        assertThat(singers("S1", "S2", "S3")).containsExactly("Mar, Ana", "Ana Mar, 1931-", "Ana Mar, 1931-");
        assertThat(site.archive().audit().mended()).isEmpty();

        staff.submit(
                staff.page("/desk/terms/" + Entity.idOf("agent", "Ana Mar, 1931-")),
                "form.pseudonym",
                "into",
                "Singer 8");
        assertThat(researcher.page("/desk/records/S2").text())
                .contains("Singer 8")
                .doesNotContain("Ana");
    }
}
