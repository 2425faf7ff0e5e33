package org.sonoteca.server.site.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.server.TestArchive;
import org.sonoteca.sparql.ExampleSparqlQuery;

/** Each question of the library, with the answer that {@link SampleHoldings} gives it. */
abstract class LibraryAnswers {
    private static final String ANSWERS = """
            items | A-1,Berceuse de l’été,198X?; A-10,A song about work,1992; A-2,Work song at the well,1975-03-21; B-1,الأُغْنِيَة الشعبية في القرية,1968/1972; \
            B-2,雲南民歌與舞蹈,2004; B-3,"<b>=1+1</b> & ""x"" {50%}",; B-4,=SUM(A1),; B-5,Harvest,
            search?words=HERON | A-1,item,Berceuse de l’été
            period?from=1972&to=1975 | B-1,الأُغْنِيَة الشعبية في القرية,1968-01-01,1972-12-31; A-2,Work song at the well,1975-03-21,1975-03-21
            uncertain-dates | B-1,1968/1972,1968-01-01,1972-12-31; A-1,[198-?],1980-01-01,1989-12-31
            contents?code=A | A-1,item,Berceuse de l’été; A-10,item,A song about work; A-1a,segment,Opening call; A-2,item,Work song at the well
            languages | fra,French,2; ara,Arabic,1; zho,Chinese,1; quz,Cusco Quechua,1; ful,Fulah,1; mos,Mossi,1
            several-languages | fra,ful,1
            hours-by-family | fra,French,0.03,1; ful,Fulah,0.03,1; mos,Mossi,0.0,1
            polyglots | zongo-awa,"Zongo, Awa",3; kabore-issa,"Kaboré, Issa",1
            countries | BF,3; CN,1; MA,1; PE,1
            near?latitude=14.5&longitude=-1&degrees=1 | A-2,Work song at the well,14.03,-0.03
            places-in-box?south=14&north=15&west=-1&east=0 | dori,Dori,14.03,-0.03,2
            revisited | dori,Dori,1975,1992
            collectors | tapia-leo,"Tapia, Leo",5,1968,2004; vidal-rosa,"Vidal, Rosa",3,1975,1992
            person?name=ZONGO | zongo-awa,"Zongo, Awa",http://id.loc.gov/vocabulary/relators/prf,2
            together | "Kaboré, Issa","Zongo, Awa",1
            instruments-by-place | drum,Burkina Faso,1; drum,Dori,1; flute,Burkina Faso,1; flute,Dori,1; lute,Fes,1; lute,"Kaya, Haute-Volta",1; lute,Morocco,1
            instrument-names | lute,kundé,1; lute,ud,1
            genres | lullaby,lullaby,2; field,Field,1; studio,Studio,1; tale,tale,1; work-song,work song,1
            genres-by-decade | 1970,work song,1; 1980,lullaby,1; 1990,tale,1
            content-forms | music,2; spoken word,1
            playable | A-1,Berceuse de l’été,/media/A-1,https://creativecommons.org/licenses/by/4.0/
            opening?to=2041 | B-4,=SUM(A1),embargo,2041-01-01
            segments | A-1,A-1a,Opening call,PT1S,PT2S
            """;

    protected abstract TestArchive site();

    static Stream<String> answers() {
        return ANSWERS.lines();
    }

    private String rows(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body()
                .replace(site().url(""), "")
                .replaceAll("/id/(\\w+/)?|-\\p{XDigit}{10}", "")
                .lines()
                .skip(1)
                .collect(joining("; "));
    }

    @ParameterizedTest
    @MethodSource("answers")
    void aQuestionHasItsAnswer(String line) {
        String[] parts = line.split(" \\| ");
        assertThat(rows(site().get("/queries/" + parts[0], "Accept", "text/csv")))
                .isEqualTo(parts[1]);
    }

    @Test
    void noQuestionIsLeftOut() {
        assertThat(answers().map(line -> line.split("[ ?]")[0]))
                .containsExactlyElementsOf(ExampleSparqlQuery.ALL.stream()
                        .map(ExampleSparqlQuery::name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\" } UNION { ?s ?p ?o } #",
                "\\u0022 . ?a ?b \\u0022",
                "\\",
                "\\\\u0022",
                "'''\n\"\"\"\r",
                "$words ?record",
                "\\U00000022"
            })
    void aParameterIsOneLiteralWhateverItHolds(String value) {
        ExampleSparqlQuery query = ExampleSparqlQuery.named("search").orElseThrow();
        BaseUrl base = new BaseUrl("https://example.org");
        Query open = QueryFactory.create(
                query.text(base, Map.of("words", "HOLE")).replace("\"HOLE\"", "?hole"), Syntax.syntaxSPARQL_11);
        assertThat(QueryFactory.create(query.text(base, Map.of("words", value)), Syntax.syntaxSPARQL_11)
                        .toString())
                .isEqualTo(QueryTransformOps.replaceVars(
                                open, Map.of(Var.alloc("hole"), NodeFactory.createLiteralString(value)))
                        .toString());
        assertThat(site().get("/queries/period?from=" + URLEncoder.encode(value, UTF_8))
                        .statusCode())
                .isEqualTo(400);
    }

    @Test
    void aBrowserGetsTheAnswerAsAPage() {
        assertThat(Jsoup.parse(site().get("/queries/contents", "Accept", "text/html,*/*;q=0.8")
                                .body())
                        .select("td:first-child")
                        .eachText())
                .hasSize(11)
                .contains("A-1a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?r son:search "song" ; son:level "item" FILTER NOT EXISTS { ?r son:search "well" } | A-10
            ?r son:level "collection" ; son:search "highlands" | B
            VALUES ?w { "heron" "harp" } ?r son:search ?w | A-1; B-4
            ?r <http://jena.apache.org/ARQ/property#versionARQ> ?v | ''
            """)
    void fullTextSearchJoinsWithTheGraph(String pattern, String expected) {
        assertThat(rows(site().sparql("PREFIX son: <vocab/> SELECT ?r { " + pattern + " } ORDER BY ?r", "text/csv")))
                .isEqualTo(expected);
    }
}
