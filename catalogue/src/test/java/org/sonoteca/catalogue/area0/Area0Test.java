package org.sonoteca.catalogue.area0;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sonoteca.catalogue.Records.record;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.Description;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Term;

class Area0Test {

    private static List<String> paper() throws IOException {
        return Files.readAllLines(Prerequisites.shared("reference/003_4690b1f859ba56fe.txt"));
    }

    @Test
    void everyExampleOfThePaperPrintsAsItIsWritten() throws IOException {
        List<String> examples = paper().stream()
                .filter(line -> line.matches(".* → \\p{Lu}.* : .*"))
                .map(line -> line.substring(line.indexOf('→') + 1).strip().replaceAll("(\\S);", "$1 ;"))
                .toList();

        assertThat(examples).hasSizeGreaterThan(35).allSatisfy(example -> {
            Area0 area0 = Area0.parse(example).orElseThrow(() -> new AssertionError(example));
            assertThat(area0.statement("es")).isEqualTo(example);
            assertThat(Area0.parse(area0.statement("en"))).contains(area0);
            assertThat(Area0.parse(area0.statement("fr"))).contains(area0);
        });
    }

    @Test
    void everyRowOfThePapersRdaTableMapsBothWays() throws IOException {
        List<String[]> rows = paper().stream()
                .dropWhile(line -> !line.startsWith("RDA Content Type\t"))
                .skip(1)
                .takeWhile(line -> !line.isBlank())
                .map(line -> line.split("\t"))
                .filter(row -> !row[0].equals("other"))
                .toList();

        assertThat(rows).hasSize(24).allSatisfy(row -> {
            Term rda = Scheme.RDA_CONTENT.term(row[0]);
            assertThat(Area0RdaConverter.contentTypes(Area0.parse(row[1]).orElseThrow()))
                    .containsExactly(rda);
            assertThat(Area0RdaConverter.toArea0(rda))
                    .isIn(rows.stream()
                            .filter(same -> same[0].equals(row[0]))
                            .map(same -> Area0.parse(same[1]).orElseThrow())
                            .toList());
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            music(performed):electronic.         | fr | Musique (exécutée) : électronique
            movement (visual; notated) : projected | fr | Mouvement (noté ; visuel) : projeté
            dataset (cartographic) : electronic  | fr | Données (cartographiques) : électronique
            text (visual). image : electronic    | es | Texto (visual). Imagen : electrónico
            """)
    void wordsAgreeAndPunctuationIsMended(String typed, String language, String printed) {
        assertThat(Area0.parse(typed).orElseThrow().statement(language)).isEqualTo(printed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Music : tape", "Music (loud) : audio", "Music : audio +", "Music (performed : audio"})
    void aStatementIsUnderstoodWholeOrNotAtAll(String typed) {
        assertThat(Area0.parse(typed)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            content_type,spw,carrier_type,audiocassette | Spoken word : audio
            content_type,prm,media_type,computer        | Music (performed) : electronic
            resource_type,Sound,genre,Canción           | Music (performed)
            format,audio/x-wav,discourse_type,narrative | Spoken word : electronic
            format,video/mp4                            | Image (moving) : electronic
            resource_type,Text,genre,song               | Text
            resource_type,Sound                         | ''
            genre,song                                  | ''
            """)
    void area0IsDerivedOnlyFromWhatSettlesIt(String cells, String statement) {
        Description completed = Area0Deriver.complete(record(cells.split(",")));

        assertThat(completed.reading(Fields.AREA0).orElse("")).isEqualTo(statement);
        assertThat(completed.has(Fields.AREA0_DERIVED)).isEqualTo(!statement.isEmpty());
    }

    @Test
    void aStatedArea0GivesTheRdaTypesAndIsNotMarked() {
        Description completed =
                Area0Deriver.complete(record("area0", "Palabra hablada : audio", "format", "video/mp4"));

        assertThat(completed.first(Fields.AREA0).orElseThrow().text()).isEqualTo("Palabra hablada : audio");
        assertThat(completed.readings(Fields.CONTENT_TYPE))
                .containsExactly("http://rdaregistry.info/termList/RDAContentType/1013");
        assertThat(completed.readings(Fields.MEDIA_TYPE))
                .containsExactly("http://rdaregistry.info/termList/RDAMediaType/1001");
        assertThat(completed.has(Fields.AREA0_DERIVED)).isFalse();
    }
}
