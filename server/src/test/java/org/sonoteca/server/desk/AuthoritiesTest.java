package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.server.Client;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.testing.archive.Schemas;
import org.sonoteca.vocabularies.Fields;

/** The gazetteer and the languoids are invented, apart from the codes of countries and languages. */
class AuthoritiesTest {
    private static final String GAZETTEER = Stream.of(
                    place(1, "Altavega", "", "-13, -72", "A", "ADM1", "PE.08", 0),
                    place(2, "Provincia de Queswa", "", "-13.3, -71.6", "A", "ADM2", "PE.08.0811", 0),
                    place(3, "Altavega", "", "-13.5, -72", "P", "PPLA", "PE.08.0801", 300_000),
                    place(4, "Đanpampa", "Tanpampa,TAN", "-13.31, -71.59", "P", "PPL", "PE.08.0811", 2000),
                    place(5, "San Ramo", "", "-13.2, -71.5", "P", "PPL", "PE.08.0811", 900),
                    place(6, "San Ramo", "", "-6, -77", "P", "PPL", "PE.22", 900),
                    place(7, "San Ramo", "", "-17, -65", "P", "PPL", "BO.02", 900),
                    place(8, "Granburgo", "", "-17.4, -66.1", "P", "PPLA", "BO.02", 600_000),
                    place(9, "Rio Claro", "", "-13, -71", "H", "STM", "PE.08", 0))
            .collect(Collectors.joining());
    private static final String LANGUOIDS = """
ID,Name,ISO639P3code,Level,Family_ID
ande1111,Andine,,family,
book1242,Bookkeeping,,family,
alto1111,High Andine,quz,language,ande1111
bajo1111,Low Andine,quy,language,ande1111
vall1111,Valley Speech,,dialect,ande1111
solo1111,Solo,eus,language,
spur1111,Spurious,aym,language,book1242
""";

    @TempDir
    Path folder;

    private TestArchive site;
    private Client staff;

    private static String place(
            int id, String name, String others, String point, String group, String feature, String path, int people) {
        String[] codes = (path + "..").split("\\.", -1);
        return String.join(
                        "\t",
                        "" + id,
                        name,
                        name,
                        others,
                        point.replace(", ", "\t"),
                        group,
                        feature,
                        codes[0],
                        "",
                        codes[1],
                        codes[2],
                        "",
                        "",
                        "" + people,
                        "",
                        "",
                        "",
                        "2020-01-01")
                + "\n";
    }

    @BeforeEach
    void start() throws IOException {
        site = new TestArchive(folder, Map.of());
        staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private void load(String file) {
        assertThat(staff.upload("/desk/authorities?name=file.txt", file.getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(200);
        site.archive().publish(share -> {});
    }

    private Description entity(String id) {
        return site.archive().publication().describe(List.of(id)).get(id);
    }

    private String outcome(String name) {
        Description place = entity(Entity.idOf("place", name));
        return place.texts(Fields.SAME_AS).stream()
                .map(uri -> "is " + uri.replaceAll("\\D", ""))
                .findFirst()
                .or(() -> place.reading(Fields.BROADER).map(id -> "in " + id.replaceAll("\\D", "")))
                .orElse("none");
    }

    @Test
    void aPlaceIsLinkedOnlyWhereOneEntryFits() throws IOException {
        List<List<String>> cases = """
Peru, Danpampa | | | is 4
Tanpampa (Peru) | | | is 4
village of Danpampa, Queswa Province, Peru | | | is 4
Danpampa | PE | | is 4
DANPAMPA. | | | none
TAN | PE | | none
Granburgo | | | is 8
Peru, San Ramo | | | none
Peru -- Altavega -- San Ramo | | | is 5
San Ramo, Bolivia | | | is 7
San Ramo | PE | -6.01, -77.02 | is 6
Danpampa, Peru | | -6, -77 | none
Altavega | PE | | in 1
Altavega, Peru | | -13.5, -72.01 | is 3
Altavega region, Peru | | | is 1
Peru, Altavega, Queswa, Lost Hamlet | | | in 2
Rio Claro | PE | | none
                Peru, Highlands, Altavega region | | | in 1
                One of the two singers came from a hamlet near the road, Danpampa, Peru | | | none
Granburgo, Peru | | | none
""".lines()
                .map(line -> Stream.of(line.split("\\|")).map(String::strip).toList())
                .toList();
        load(GAZETTEER);

        site.save(IntStream.range(0, cases.size())
                .mapToObj(i ->
                        "P" + i + ",Song,\"" + String.join("\",\"", cases.get(i).subList(0, 3)) + "\"\n")
                .collect(Collectors.joining("", "code,title,place,country,coordinates\n", "")));

        assertThat(cases.stream().map(row -> row.get(0) + ": " + outcome(row.get(0))))
                .containsExactlyElementsOf(cases.stream()
                        .map(row -> row.get(0) + ": " + row.get(3))
                        .toList());
        assertThat(site.archive().audit().mended()).isEmpty();
    }

    @Test
    void aLinkIsHarvestedAsAChangeAndReachesEveryOutput() throws IOException {
        site.save(
                "code,title,resource_type,license,place,language\nA,Song,Sound,CC BY 4.0,\"Danpampa, Peru\",quz\nB,Other,Sound,CC BY 4.0,Elsewhere,\n");
        site.clock.advance(Duration.ofMinutes(1));

        load(GAZETTEER);
        load(LANGUOIDS);
        site.awaitGraph();

        assertThat(site.oai("verb=ListIdentifiers&metadataPrefix=edm&from=2026-06-01T12:00:30Z")
                        .ids())
                .containsExactly("A");
        String edm = site.get("/records/A.edm.xml").body();
        Schemas.validateIfAvailable(edm);
        assertThat(edm).contains("<owl:sameAs rdf:resource=\"https://sws.geonames.org/4/\"", "<wgs84_pos:lat>-13.31<");
        assertThat(site.get("/records/A.marc21.xml").body())
                .contains(
                        "code=\"1\">https://sws.geonames.org/4/<",
                        "code=\"1\">https://glottolog.org/resource/languoid/id/alto1111<");
        assertThat(site.get("/records/" + Entity.idOf("place", "Danpampa, Peru"))
                        .body())
                .contains("https://sws.geonames.org/4/", "Provincia de Queswa", "-13.31, -71.59");
        assertThat(site.sparql(
                                "SELECT ?up { <id/A> <http://purl.org/dc/terms/spatial>/<http://www.w3.org/2004/02/skos/core#broader>+ ?up } ORDER BY ?up",
                                "text/csv")
                        .body()
                        .replace(site.url("/id/place/"), "")
                        .lines())
                .containsExactly("up", "PE", "geonames-1", "geonames-2");
        assertThat(site.get("/map.json").body()).contains("-71.59");
        assertThat(site.get("/search?q=Altavega").body()).contains("/records/A");
        assertThat(staff.page("/desk/authorities").text())
                .contains("Languages linked: 1 of 1", "Places linked: 1 of 2");

        site.save("code,access\nA,closed\n");

        assertThat(Stream.of("place/geonames-2", "place/geonames-1", "place/PE", "language/ande1111")
                        .map(id -> site.get("/records/" + id).statusCode()))
                .containsOnly(410);
        assertThat(site.get("/records/place/geonames-8").statusCode()).isEqualTo(404);
    }

    @Test
    void hoursAreSummedForEachFamily() throws IOException {
        load(LANGUOIDS);
        site.save(
                "code,title,language,duration\nA,a,quz|quy,1:00:00\nB,b,Valley Speech,0:30:00\nC,c,eus,0:15:00\nD,d,aym,0:06:00\n");
        site.awaitGraph();

        assertThat(site.get("/queries/hours-by-family", "Accept", "text/csv")
                        .body()
                        .lines()
                        .skip(1)
                        .map(row -> row.replaceFirst("[^,]*,", "")))
                .containsExactly("Andine,1.5,2", "Basque,0.25,1", "Aymara,0.1,1");
    }

    @Test
    void oneNameInTwoCountriesIsLinkedInEachRecordButNotAsAWhole() throws IOException {
        load(GAZETTEER);
        site.save("code,title,place,country,coordinates\nA,a,San Ramo,BO,\nB,b,San Ramo,PE,\"-6, -77\"\n");

        assertThat(outcome("San Ramo")).isEqualTo("none");
        assertThat(site.get("/records/A.marc21.xml").body()).contains("geonames.org/7/");
    }

    @Test
    void staffRejectAMatchOrChooseAnother() throws IOException {
        load(GAZETTEER);
        site.save("code,title,place\nA,a,Granburgo\n");
        String form = "/desk/terms/" + Entity.idOf("place", "Granburgo");
        assertThat(staff.page(form).select("[name=not_same_as]").val()).isEqualTo("https://sws.geonames.org/8/");

        staff.post(form, "version", "0", "name", "Granburgo", "not_same_as", "https://sws.geonames.org/8/");
        assertThat(outcome("Granburgo")).isEqualTo("none");
        assertThat(site.get("/records/A.marc21.xml").body()
                        + site.get(form.replace("desk/terms", "records") + ".nt")
                                .body())
                .doesNotContain("geonames");

        staff.submit(staff.page(form), "form.record", "same_as", "https://www.geonames.org/7/san-ramo.html");
        assertThat(entity(Entity.idOf("place", "Granburgo")).texts(Fields.TERM_POINT))
                .containsExactly("-17, -65");

        assertThat(staff.submit(staff.page(form), "form.record", "term_point", "north")
                        .body())
                .contains("point-wrong");
        staff.submit(staff.page(form), "form.record", "term_point", "-17.5 -65.5");
        assertThat(entity(Entity.idOf("place", "Granburgo")).texts(Fields.TERM_POINT))
                .containsExactly("-17.5, -65.5");
        assertThat(site.archive().audit().mended()).isEmpty();
    }

    @Test
    void theCommandLoadsAZipAndListsOfCodesAndSavesNothingOfADamagedFile() throws IOException {
        site.save("code,title,place\nA,a,\"Granburgo, Valle Alto, Bolivia\"\n");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("BO.zip")))) {
            zip.putNextEntry(new ZipEntry("readme.txt"));
            zip.write("About these files".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("BO.txt"));
            zip.write(GAZETTEER.replace("\n", "\r\n").getBytes(UTF_8));
        }
        String codes = Files.writeString(folder.resolve("codes.txt"), "\uFEFFBO.02\tValle Alto\tValle Alto\t20\n")
                .toString();
        String cut = Files.writeString(folder.resolve("cut.txt"), GAZETTEER.substring(0, GAZETTEER.length() - 30))
                .toString();
        Commands commands = new Commands(folder, "data");

        assertThat(commands.run("authority", codes, cut).err()).contains("cut.txt:9", "[authority-damaged]");
        assertThat(commands.run("authority", folder.resolve("sheet.csv").toString())
                        .err())
                .contains("[authority-unknown]");
        assertThat(commands.run("authority").out()).contains("GeoNames: 0 entries");
        assertThat(commands.run("authority", folder.resolve("BO.zip").toString(), codes)
                        .out())
                .contains("GeoNames: 9 entries. Places linked: 1 of 1.");
        assertThat(entity(Entity.idOf("place", "Granburgo, Valle Alto, Bolivia"))
                        .texts(Fields.BROADER))
                .containsExactly("Valle Alto");
        assertThat(commands.run("authority", "--replace").out())
                .contains("GeoNames: 0 entries. Places linked: 0 of 1.");
    }
}
