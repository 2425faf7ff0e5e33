package org.sonoteca.mappings.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.ImportedRecords;
import org.sonoteca.mappings.Samples;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Sheets that no profile knows. */
class SheetGuessingTest {

    @TempDir
    Path folder;

    private ImportedRecords read(String text) throws IOException {
        return ImportedRecords.from(Files.writeString(folder.resolve("tapes.csv"), text));
    }

    private static List<String> codes(ImportedRecords imported) {
        return imported.records().stream().map(Description::code).toList();
    }

    @Test
    void theCodeIsTheColumnThatAnotherPointsTo() throws IOException {
        ImportedRecords imported = read("""
                Call number,Key,Inside,Main title
                MG 7,w10,,Weavers
                MG 7,w11,w10,First tape
                MG 7,w12,w10,Second tape
                """);

        assertThat(codes(imported)).containsExactly("w10", "w11", "w12");
        imported.has("w12", "parent = w10");
    }

    @Test
    void codesThatRepeatUnderOtherParentsAreQualified() throws IOException {
        ImportedRecords imported = read("""
                legacyId,parentId,identifier,title,culture
                1,,EAST,East,en
                2,1,R1,One,en
                3,,WEST,West,en
                4,3,R1,Two,en
                """);

        assertThat(codes(imported)).containsExactly("EAST", "EAST-R1", "WEST", "WEST-R1");
        imported.has("WEST-R1", "parent = WEST\nsubject =\nethnic_group =");
    }

    @Test
    void madeCodesSurviveSortingNotesAndNewRows() throws IOException {
        List<String> before = codes(read("Song,Singer,Notes\nRain,Eva Sol,\nWind,Tito Mar,\n"));
        ImportedRecords after = read("Song,Singer,Notes\nSnow,Eva Sol,\nWind,Tito Mar,hiss\nRain,Eva Sol,\n");

        assertThat(codes(after)).hasSize(3).endsWith(before.get(1), before.get(0));
        assertThat(after.codes()).contains("code-made");
    }

    @Test
    void rowsThatDifferOnlyInTheirAccentsGetCodesOfTheirOwn() throws IOException {
        assertThat(codes(read("Song,Singer\nSone,Eva Sol\nSoñé,Eva Sol\n")))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void valuesAloneNeverMakeAColumnPublic() throws IOException {
        ImportedRecords imported = read("""
                Tape id,Tape title,Who,Xq,Born,Phone,Staff notes,Place,Summary
                T1,Rain,Eva Sol,1984-03-02,1931-01-09,555 0142,Rude,12 Reed Street,Write to eva@example.org for more
                """);

        assertThat(imported.record("T1").only(Field::isPublic).values())
                .containsOnlyKeys(Fields.CODE, Fields.TITLE, Fields.get("abstract"));
        imported.has("T1", """
                abstract = Write to […] for more
                private:Summary = Write to eva@example.org for more
                private:Place = 12 Reed Street
                """);
    }

    @Test
    void valuesCanRefuteAHeader() throws IOException {
        ImportedRecords imported = read("""
                Tape id,Tape title,Location 1,Time,Media,Level of sound,typeOfResource,internetMediaType
                T1,Rain,Box 4,14:30,Cassette,loud,sound recording,audio/wav
                T2,Wind,Shelf 9,09:15,Reel,soft,moving image,video/mp4
                """);

        imported.has("T1", "place =\nduration =\nmedia =\nlevel_name =\nresource_type = Sound\nformat = audio/wav");
        assertThat(imported.codes()).doesNotContain("media-missing");
    }

    @Test
    void eachColumnHasItsOwnSeparatorAndPlaceholdersAreLeftOut() throws IOException {
        ImportedRecords imported = read("""
                Tape id,Tape title,Temas,Tags,Intérpretes,Lat,Lng,Idioma
                T1,Rain,rain|~|roofs,"wet, cold, grey","Sol, Eva; Mar, Tito",-13.5,-71.9,NULL
                T2,Wind,PENDING,,Unknown,,,Polnisch
                """);

        imported.has("T1", "subject = rain | roofs | wet | cold | grey\nperformer = Sol, Eva | Mar, Tito\nlanguage =");
        assertThat(imported.record("T1").texts(Fields.get("coordinates"))).containsExactly("-13.5, -71.9");
        imported.has("T2", "subject =\nperformer =");
        assertThat(imported.record("T2").readings(Fields.get("language"))).containsExactly("pol");
    }

    @Test
    void anUnknownLevelKeepsItsWord() throws IOException {
        read("Identificador,Título,Nivel de descripción\nC1,Caja 1,Caja\n")
                .has("C1", "level = collection\nlevel_name = Caja");
    }

    @Test
    void minutesThatASpreadsheetHasMadeHoursAreReported() throws IOException {
        assertThat(read("code,title,duration\nA,Rain,38:20:00\nB,Wind,1:20:00\n")
                        .codes())
                .containsExactly("duration-doubtful");
    }

    @Test
    void whatDoesNotResolveIsReportedOnceForItsColumn() throws IOException {
        ImportedRecords imported =
                read("code,title,country\nA,a,Oz\nB,b,Narnia\nC,c,Trinidad and Tobago\nD,d,\"Korea, Republic of\"\n");

        assertThat(imported.diagnostics()).singleElement().asString().contains("\"Oz\", \"Narnia\".");
        assertThat(imported.record("D").readings(Fields.get("country"))).containsExactly("KR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            Title,Date Issued,File,Label,Topical Subject > Rain,1984,a.wav,Side A,roofs > issued = 1984
            objectid,title,rightsstatement > a1,Rain,http://rightsstatements.org/vocab/InC/1.0/ > license = http://rightsstatements.org/vocab/InC/1.0/
            Title,Subject,Date created,CONTENTdm number > Rain,roofs; tiles,2011-01-05,12 > subject = roofs | tiles
            id,collection,dc.title,dc.contributor.author > 12,1/2,Rain,Eva Sol||Tito Mar > author = Eva Sol | Tito Mar
            id,title,field_linked_agent > 12,Rain,relators:ivr:person:Eva Sol > interviewer = Eva Sol
            Dublin Core:Title,Dublin Core:Creator,tags > Rain,Eva Sol,"roofs,tiles" > subject = roofs | tiles
            legacyId,parentId,title,scopeAndContent > 12,,Rain,On a roof > description = On a roof
            Item Identifier,Item Title,Content Language,Role,First name,Last name > A1,Rain,quz,singer,Eva,Sol > singer = Sol, Eva
            """)
    void theExportsOfOtherSystemsAreRecognised(String header, String row, String expected) throws IOException {
        ImportedRecords imported = read(header + "\n" + row + "\n");

        imported.has(codes(imported).get(0), "title = Rain\n" + expected);
        assertThat(imported.records()).noneMatch(record -> record.has(Fields.WITHHELD));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Title,Date Issued,File,Label,Hidden > Rain,1984,a.wav,Side A,Yes
            id,title,field_model,published > 12,Rain,Audio,0
            Dublin Core:Title,public > Rain,0
            dcterms:title,o:is_public > Rain,false
            legacyId,parentId,title,publicationStatus > 12,,Rain,Draft
            """)
    void theirUnpublishedRowsAreWithheld(String header, String row) throws IOException {
        assertThat(read(header + "\n" + row + "\n").records())
                .singleElement()
                .matches(record -> record.has(Fields.WITHHELD));
    }

    @Test
    void anOdsWorkbookIsReadWithItsRepeatedCellsAndHiddenRows() throws IOException {
        ImportedRecords imported = ImportedRecords.from(Files.write(folder.resolve("a.ods"), Samples.ods()));

        imported.has("A", "title = Rain on  tin\nrecorded = 1984-03-02\nduration = 03:11");
        assertThat(imported.records())
                .extracting(record -> record.has(Fields.WITHHELD))
                .containsExactly(false, true);
    }

    @Test
    void aLinkIsPublicIfItLeadsToAPageAndNotIfItMayHandOutTheRecording() throws IOException {
        read("Ref,Main title,Link\nA1,Rain,https://archive.example/items/1\n")
                .has("A1", "web_page = https://archive.example/items/1");
        assertThat(read("Ref,Main title,Link\nA1,Rain,https://drive.example/d/x7\n")
                        .records()
                        .get(0)
                        .has(Fields.get("web_page")))
                .isFalse();
    }
}
