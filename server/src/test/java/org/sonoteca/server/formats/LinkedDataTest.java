package org.sonoteca.server.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.published.NamedGroup;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.testing.Prerequisites;

class LinkedDataTest {
    private static TestArchive site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Programs.ffmpeg("-f lavfi -i sine=d=3", folder.resolve("a.wav"));
        Files.copy(folder.resolve("a.wav"), folder.resolve("b.wav"));
        site = new TestArchive(folder, Map.of());
        site.load(Prerequisites.ROOT.resolve("samples/basics"));
        site.save("""
code,level,parent,title@eng,access,media,media_access,start,end,recording
A,item,,Tape,open,a.wav|b.wav,|closed,,,
A1,segment,A,Song,,,,1,2.5,1
A2,segment,A,On the closed side,,,,1,2,2
M,item,,Described,metadata,a.wav,,,,
M1,segment,M,Song,,,,1,2,
""");
        site.save("""
code,title,place@en,place@fr,place,coordinates,discourse_type,subject,part_of
P1,a,Upper Ford,Gué Haut,,"10, 20",narrative,morphology,oai:other.example:FIELDWORK
P2,b,Upper Ford,,,"10.01, 20",,,oai:other.example:FIELDWORK
P3,c,Twin,Twin,,"30, 179",,,
P4,d,,,Twin,"31, -179",,,
P5,e,,,Lower Ford,"31, -179",,,
""");
        site.awaitGraph();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
<id/A1> son:mediaFragment ?x; ebucore:hasLocator ?x | "/media/A/1#t=1,2.5"
VALUES ?s { <id/A2> <id/M1> } ?s son:mediaFragment ?x |
<id/A> son:iiifManifest ?x | /iiif/A/manifest
<id/M> son:iiifManifest ?x |
<id/A> ebucore:hasLocator ?x; ebucore:locator ?x | /media/A
<id/A1> son:seconds ?x | 1.5
<id/A> dcterms:title ?t BIND (LANG(?t) AS ?x) | en
<id/P1> son:coordinates/skos:prefLabel ?x | Gué Haut; Upper Ford
<id/P4> son:coordinates/skos:prefLabel ?x | "31, -179"
<id/P2> dcterms:spatial [ skos:prefLabel "Upper Ford"@en; geo:long ?x ] | 20.0; 20.0
?p skos:prefLabel "Twin"; geo:lat ?x FILTER NOT EXISTS { ?p a geo:Point } |
<id/P3> dcterms:spatial ?p . ?p ?q ?x FILTER (STR(?x) = "Twin" && NOT EXISTS { ?p a geo:Point }) | Twin
<id/P1> son:discourseType [ skos:prefLabel "narrative"@en; skos:exactMatch ?x ] | http://www.language-archives.org/vocabulary/discourse#narrative
<id/P1> dcterms:subject/skos:exactMatch ?x |
<id/P1> dcterms:subject [ a skos:Concept; skos:inScheme ?x ] . ?x a skos:ConceptScheme | /dataset#subject
<id/P1> dcterms:isPartOf/skos:prefLabel ?x | FIELDWORK
<id/P1> dcterms:isPartOf ?x FILTER isLiteral(?x) |
?r a son:Record; ?x [] FILTER (STRSTARTS(STR(?x), STR(son:)) && NOT EXISTS { ?x rdfs:domain []; rdfs:range [] }) |
?x rdfs:range ?one, ?other FILTER (?one != ?other) |
?x rdfs:range ?type . [] ?x ?o FILTER (isIRI(?o) && ?type != rdfs:Resource && NOT EXISTS { ?o a ?type }) |
""")
    void theGraphLeadsOn(String pattern, String expected) {
        String prefixes = new BaseUrl(site.url(""))
                .prefixes().entrySet().stream()
                        .map(prefix -> "PREFIX " + prefix.getKey() + ": <" + prefix.getValue() + "> ")
                        .collect(Collectors.joining());

        assertThat(rows(site.sparql(prefixes + "SELECT ?x { " + pattern + " } ORDER BY STR(?x)", "text/csv")))
                .isEqualTo(Objects.toString(expected, ""));
    }

    private static String rows(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body().replace(site.url(""), "").lines().skip(1).collect(Collectors.joining("; "));
    }

    @Test
    void aBoxMayCrossTheDateLine() {
        assertThat(rows(site.get("/queries/places-in-box?south=0&west=170&east=-170", "Accept", "text/csv")))
                .endsWith(",Lower Ford,31.0,-179.0,1")
                .doesNotContain(";");
    }

    @Test
    void aGroupWithoutARecordIsASetThatGoesOnWhenItGetsOne() throws IOException {
        site.save("code,title,part_of\nN1,a,NOTEBOOKS\n");
        NamedGroup group = new NamedGroup("NOTEBOOKS");
        String list = "verb=ListIdentifiers&metadataPrefix=oai_dc&set=" + group.setSpec();
        assertThat(site.oai("verb=ListSets")
                        .xml()
                        .select("set:contains(" + group.setSpec() + ") > setName")
                        .text())
                .isEqualTo("NOTEBOOKS");
        assertThat(site.get("/records/N1").body()).contains("/records/" + group.entityId());
        assertThat(site.oai(list).ids()).containsExactly("N1");

        site.save("code,level,title,part_of\nNOTEBOOKS,collection,Notebooks,\nN2,item,b,NOTEBOOKS\n");

        assertThat(site.oai(list).ids()).containsExactlyInAnyOrder("N1", "N2");
        site.awaitGraph();
    }

    /** The kinds of request in the W3C's protocol tests that must be refused. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
PUT | ?query=ASK%7B%7D | |
GET | ?query=ASK%7B%7D&query=ASK%7B%7D | |
GET | ?query=ASK%7B | |
GET | ?update=CLEAR%20ALL | |
POST | | text/plain | ASK {}
POST | | | query=ASK%7B%7D
POST | | | ASK {}
POST | | application/sparql-query; charset=UTF-16 | ASK {}
""")
    void aRequestOutsideTheProtocolIsRefused(String method, String query, String type, String body) {
        HttpRequest.Builder request = site.request(
                "/sparql" + Objects.toString(query, ""),
                type == null ? new String[0] : new String[] {"Content-Type", type});

        assertThat(site.send(
                                request.method(
                                        method,
                                        HttpRequest.BodyPublishers.ofString(
                                                Objects.toString(body, ""),
                                                String.valueOf(type).endsWith("16")
                                                        ? StandardCharsets.UTF_16
                                                        : StandardCharsets.UTF_8)),
                                HttpResponse.BodyHandlers.ofString())
                        .statusCode())
                .isBetween(400, 499);
    }
}
