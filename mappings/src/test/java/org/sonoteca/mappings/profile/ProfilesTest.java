package org.sonoteca.mappings.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.ImportedRecords;
import org.sonoteca.mappings.Samples;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.sheet.SpreadsheetReader;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

class ProfilesTest {

    private static final String SHEET = """
            Tape #,Name: full,Who,Lat,Long,When,Status,Notes
            T-1,Song,"Paz, Ana + Rey, Luis","-13,5",-71.9,03/04/2005,Public,n/a
            X,Tale,n/a,,,,Ask,Loud
            """;

    @TempDir
    Path folder;

    private Profile profile(String yaml) throws IOException {
        return Profiles.find(Files.writeString(folder.resolve("mine.yml"), yaml).toString());
    }

    private Path sheet() throws IOException {
        return Files.writeString(folder.resolve("tapes.csv"), SHEET);
    }

    @Test
    void aProfileNamesColumnsSeparatorsDateOrderAndAccessPhrases() throws IOException {
        ImportedRecords imported = ImportedRecords.from(sheet(), profile("""
                separator: +
                date-order: month-first
                empty: n/a
                code-pattern: T-[0-9]+
                columns:
                  "tape #": code
                  "Name: full": title@en
                  Who: performer
                  Long: coordinates.longitude
                  Lat: coordinates.latitude
                  When: recorded
                  Status: access
                  Notes: private
                access:
                  public: open
                  ask: metadata
                """));

        imported.has(
                "T-1",
                "title = Song\nperformer = Paz, Ana | Rey, Luis\ncoordinates = -13.5, -71.9\naccess = open\nprivate:Notes =");
        imported.has("X", "performer =\naccess = metadata\nprivate:Notes = Loud");
        assertThat(imported.record("T-1").readings(Fields.RECORDED)).containsExactly("2005-03-04");
        assertThat(imported.codes()).isEmpty();
        assertThat(imported.findings()).containsExactly("X code code-pattern");
    }

    @Test
    void aDraftWorksAsItIsAndPublishesNothingUnknown() throws IOException {
        String draft = new SpreadsheetReader(new ReadOptions(
                        Optional.empty(),
                        Map.of(),
                        AccessPhrases.NONE,
                        DateOrder.UNKNOWN,
                        LocalDate.of(2026, 6, 1),
                        (source, typed, remarks) -> Value.of(typed),
                        EarlierImports.NONE))
                .draftProfile(new InputFile("tapes.csv", sheet(), bytes -> {}));

        assertThat(draft).contains("'Tape #': code", "'Name: full': title", "'Who': private", "# \"Song\"");
        assertThat(ImportedRecords.from(sheet(), profile(draft))
                        .record("T-1")
                        .only(Field::isPublic)
                        .values())
                .containsOnlyKeys(Fields.CODE, Fields.TITLE, Fields.get("coordinates"), Fields.get("date"));
    }

    @Test
    void accessPhrasesHoldForTheNotesOfAnyFormat() throws IOException {
        ImportedRecords.from(
                        ImportedRecords.sample("marc21.mrk"), profile("access:\n  only in the reading room: closed\n"))
                .has("M1", "access = closed");
        ImportedRecords.from(ImportedRecords.sample("marc21.mrk"), profile("access:\n  Free: open\n"))
                .has("M1", "access =");
    }

    @Test
    void aProfileMayExtendAStandardWithShapesOfItsOwn() throws IOException {
        Files.writeString(folder.resolve("mine.ttl"), """
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                [] sh:targetClass <sonoteca:/vocab/Whole> ; sh:property [ sh:path <sonoteca:/vocab/field/place> ; sh:minCount 1 ] .
                """);

        assertThat(ImportedRecords.from(
                                ImportedRecords.sample("famdt.csv"), profile("extends: famdt\nshapes: mine.ttl\n"))
                        .findings())
                .contains("0012 place field-missing", "0346 nature field-missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "colums: {}",
                "columns: {A: titel}",
                "columns: [a]",
                "access: {a: public}",
                "date-order: us",
                "extends: marc",
                "code-pattern: '('",
                "shapes: nowhere.ttl",
                "columns: {A: b: c}",
                "columns: {A: {separator: x}}",
                "label: again"
            })
    void aWrongLineIsNamed(String line) {
        assertThatThrownBy(() -> profile("label: Mine\n" + line))
                .hasMessageContaining("mine.yml:2:")
                .hasMessageEndingWith("[profile-broken]");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookGivesWhatItsCellsShow(boolean xlsx) throws IOException {
        ImportedRecords imported = ImportedRecords.from(
                Files.write(folder.resolve(xlsx ? "tapes.xlsx" : "tapes"), Samples.workbook(xlsx)));

        imported.has(
                "007",
                "title = Canción\nrecorded = 1989-04-03\nduration = 0:03:11\naccess = closed\nother_identifier = 9788012345678");
        imported.has("B", "title = 1984\nrecorded = 1989-04\nduration = 3:11\naccess = closed\nother_identifier = X-B");
        assertThat(imported.codes()).containsExactly("rows-above-header", "sheet-skipped", "sheet-skipped");
    }
}
