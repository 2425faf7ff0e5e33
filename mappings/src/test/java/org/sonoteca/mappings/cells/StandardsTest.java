package org.sonoteca.mappings.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.ImportedRecords;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

class StandardsTest {

    @TempDir
    Path folder;

    private ImportedRecords read(String text) throws IOException {
        return ImportedRecords.from(Files.writeString(folder.resolve("sheet.csv"), text));
    }

    @Test
    void famdtGeneralRecordsAndItemsAreReadFromOneSheet() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("famdt.csv"));

        imported.has("0012", """
                title = Repertorio de siega
                collector = Quiroga, Alba | Paz, Luis (grab.)
                subject = siega | canto (trabajo/fiesta)
                depositor = Quiroga, Alba
                acquired = 1992-01-02
                access = open
                downloadable = no
                """);
        imported.has("0345", """
                level = item
                parent = 0012
                catalogue_number = [AT]0049
                instrument_class = 322.211
                confidential_informant = 256
                access = closed
                opens = 2040
                """);
        Description general = imported.record("0012");
        assertThat(Stream.of("recorded", "duration", "language")
                        .flatMap(field -> general.readings(Fields.get(field)).stream()))
                .containsExactly("{1985,1986}", "PT1H35M", "spa", "pbb");
        assertThat(general.only(Field::isPublic).toString()).doesNotContain("Ruiz", "Falta");
        assertThat(imported.record("0345").all(Fields.get("performer")))
                .map(Value::reading)
                .containsExactly("Rojas, Eva", "", "Mena, Tito");
        assertThat(imported.findings())
                .containsExactly(
                        "0346 catalogue_number value-unexpected",
                        "0346 genre term-unlisted",
                        "0346 instrument_class value-unexpected",
                        "0346 nature field-missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0              | closed   | ''   | no
            1 (2003)       | metadata | 2003 | no
            1 (Roux, Jean) | metadata | ''   | no
            2.0            | open     | ''   | no
            2 (2090)       | metadata | 2090 | no
            3              | open     | ''   | yes
            """)
    void theFrenchEditionsConsultationCodeGivesTheAccess(String cell, String access, String opens, String downloadable)
            throws IOException {
        read("REF\tTI\tDAT1\tCONS\nA\tMoissons\t1980\t" + cell)
                .has("A", ("access = " + access + "\nopens = " + opens).strip() + "\ndownloadable = " + downloadable);
    }

    @Test
    void wordsAfterTheDateOfAClosedRecordKeepItClosed() throws IOException {
        ImportedRecords imported = read("REF,TI,DAT1,Consulta\nA,Moissons,1980,0 (2001)/96-02-29. Réponse négative");

        assertThat(imported.texts(0, "access")).containsExactly("closed");
        assertThat(imported.texts(0, "opens")).isEmpty();
        assertThat(imported.codes()).contains("opening-in-doubt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4", "20", "2/0", "2-1", "libre"})
    void aConsultationCodeInDoubtRejectsItsRow(String cell) throws IOException {
        ImportedRecords imported = read("REF,TI,CONS\nA,Moissons," + cell);

        assertThat(imported.codes()).containsExactly("access-unknown");
        assertThat(imported.records()).isEmpty();
    }

    @Test
    void laisListsAndPlaceholdersAreRead() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("lais.csv"));

        imported.has("AV-1", """
                title = El puerto
                alternative_title =
                series_number =
                filmmaker = Ana Paz | Luis Rey
                film_editor = Eva Sol
                sound_editor = Tito Mar
                contributor = Gil Pons | Lía Cruz (Asistente) | Juan Soto (Asistente) | Raúl Olmo (Narrador)
                named_person = Luis González y González (historiador) | subcomandante Lino
                acquisition = Donación
                acquisition_source = Inés Ruiz
                """);
        assertThat(imported.record("AV-1").readings(Fields.get("production_country")))
                .containsExactly("MX");
        assertThat(RecordGraph.of("AV-1", imported.record("AV-1")))
                .contains(Triple.create(
                        RdfNodes.resource("AV-1"),
                        NodeFactory.createURI("http://id.loc.gov/vocabulary/relators/nrt"),
                        RdfNodes.resource("agent/" + Ids.forName("raúl  OLMO"))));
    }

    @Test
    void whatLaisSaysToAvoidIsReadWithAdvice() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("lais.csv"));

        imported.has("AV-2", """
                title = Sin nombre
                filmmaker = Ana Paz | Luis Rey
                contributor = Lía Cruz (Cámara) | Juan Soto (Gráficos)
                film_source = Entrevistas | mapas
                """);
        assertThat(imported.diagnostics().subList(0, 6))
                .allMatch(found -> found.origin().line() == 5);
        assertThat(imported.codes())
                .containsExactly(
                        "date-form",
                        "duration-form",
                        "list-form",
                        "list-form",
                        "list-form",
                        "term-unlisted",
                        "term-unresolved");
        assertThat(imported.findings())
                .containsExactly("AV-1 film_device term-unlisted", "AV-2 film_source term-unlisted");
    }

    @Test
    void telemetasColumnsAreReadByName() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("telemeta"));

        imported.has("C_FULL", """
                level = collection
                recorded = 1970/1972
                private_note = Mouldy
                country =
                web_page = http://example.org/diary
                """);
        imported.has("I_1", """
                level = item
                recorded = 1970-05-01
                duration = 00:03:11
                instrument = Harpe | Voix
                former_code = BM.70.1
                """);
        imported.has("I_2", "recorded = 1950-05-01/1950-05-03\nduration = 00:02:00\nlanguage =");
        assertThat(imported.record("I_1").readings(Fields.RESOURCE_TYPE))
                .containsExactly("http://purl.org/dc/dcmitype/Sound");
        assertThat(imported.codes()).containsExactly("wall-not-set", "wall-not-set");
    }

    @Test
    void everyColumnOfTelemetasExportsHasAHome() throws IOException {
        Set<String> known = Profiles.find("telemeta").columns().keySet();

        assertThat(Files.readAllLines(Prerequisites.shared("reference/telemeta.md")).stream()
                        .map(String::strip)
                        .filter(line -> line.startsWith("code,title,")))
                .hasSize(2)
                .allSatisfy(header -> assertThat(header.split(",")).isSubsetOf(known));
    }
}
