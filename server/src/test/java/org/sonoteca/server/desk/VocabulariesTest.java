package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.desk.records.DeskTestBase;

class VocabulariesTest extends DeskTestBase {

    @Test
    void aTermIsDescribedRenamedAndMergedWhileRecordsKeepTheirWords() throws IOException {
        site.save("code,title,instrument,performer\nT-1,One,qena,\"Huanka, M. (harp)\"\nT-2,Two,quena,\n");
        String typo = "instrument/" + Ids.forName("qena");
        String right = "instrument/" + Ids.forName("quena");
        staff.submit(
                staff.page("/desk/terms/" + right),
                "form.record",
                "other_name",
                "kena",
                "broader",
                "aerophone",
                "term_note",
                "Notched",
                "same_as",
                "https://example.org/q");
        staff.submit(staff.page("/desk/terms/" + typo), "form.merging", "into", "quena");
        long merge = lastEdit();
        staff.submit(
                staff.page("/desk/terms/agent/" + Ids.forName("Huanka, M.")), "form.record", "name", "Huanca, Mateo");
        site.awaitGraph();

        assertThat(TestArchive.header(site.get("/id/" + typo), "Location")).isEqualTo(site.url("/id/" + right));
        assertThat(site.get("/records/T-1.oai_dc.xml").body())
                .contains("quena", "Huanca, Mateo")
                .doesNotContain("qena", "Huanka");
        assertThat(kept("T-1", "instrument")).isEqualTo("qena");
        assertThat(site.get("/records/" + right + ".ttl").body())
                .contains("altLabel", "kena", "Notched", "https://example.org/q", "aerophone");
        assertThat(Stream.of("q=kena", "q=aerophone", "in-instrument=aerophone")
                        .map(query -> Jsoup.parse(site.get("/search?" + query).body())
                                .select("h1")
                                .text()))
                .containsOnly("2 results");
        assertThat(site.get("/records/instrument/" + Ids.forName("aerophone")).body())
                .contains("Narrower terms");
        assertThat(text(staff.submit(
                        staff.page("/desk/terms/instrument/" + Ids.forName("aerophone")),
                        "form.record",
                        "broader",
                        "qena")))
                .contains("[term-circular]");

        staff.confirm(staff.post("/desk/history/" + merge + "/undo"));
        assertThat(site.get("/records/T-1.oai_dc.xml").body()).contains("qena");
        site.delete("T-2");
        assertThat(site.get("/records/instrument/" + Ids.forName("aerophone")).statusCode())
                .isEqualTo(410);
    }

    @Test
    void skosGoesInAndComesOutTheSame() {
        String skos = """
                @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
                <https://example.org/1> skos:prefLabel "song"@en, "chant"@fr ; skos:narrower <https://example.org/2> .
                <https://example.org/2> skos:prefLabel "cradle song"@en ; skos:altLabel "nana"@es ; skos:definition "For sleep" .
                """;
        assertThat(staff.upload("/desk/skos/classification", skos.getBytes(Charset.forName("UTF-16")))
                        .statusCode())
                .isEqualTo(200);
        String exported = staff.get("/desk/skos/classification").body();
        assertThat(exported)
                .contains("\"nana\"@es", "\"chant\"@fr", "For sleep", "<https://example.org/2>", "skos:broader");
        assertThat(staff.upload("/desk/skos/classification", exported.getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(200);
        assertThat(staff.get("/desk/skos/classification").body()).isEqualTo(exported);
        assertThat(staff.upload("/desk/skos/classification", "code,title".getBytes(UTF_8))
                        .body())
                .contains("[skos-unreadable]");
        assertThat(site.get("/records/classification/" + Ids.forName("song")).statusCode())
                .isEqualTo(404);
    }
}
