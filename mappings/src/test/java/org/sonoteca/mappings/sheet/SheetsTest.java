package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.ImportedRecords;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

class SheetsTest {

    private static final String CLEAN =
            "code,title,description,subject\n007,Canción de cuna,\"Dos\nlíneas, y más\",niñez|été\n";

    @TempDir
    Path folder;

    private ImportedRecords read(String text, String... mapped) throws IOException {
        return ImportedRecords.from(Files.writeString(folder.resolve("tapes.csv"), text), mapped);
    }

    static Stream<Arguments> savedForms() {
        return Stream.of(
                Arguments.of("\uFEFF" + CLEAN, "UTF-8"),
                Arguments.of("\uFEFF" + CLEAN, "UTF-16LE"),
                Arguments.of(CLEAN, "UTF-16BE"),
                Arguments.of(CLEAN, "windows-1252"),
                Arguments.of(CLEAN.replace("\n", "\r"), "x-MacRoman"),
                Arguments.of(CLEAN.replace("\n", "\r\n"), "UTF-8"),
                Arguments.of(CLEAN.replaceAll(",(?! )", ";"), "UTF-8"),
                Arguments.of(CLEAN.replaceAll(",(?! )", "\t"), "UTF-8"),
                Arguments.of(CLEAN.replaceAll(",(?! )", " , "), "UTF-8"),
                Arguments.of(Normalizer.normalize(CLEAN, Normalizer.Form.NFD), "UTF-8"),
                Arguments.of(
                        "Inventory 1998,,,\n,,,\n" + CLEAN.replace("code,title", "CODE , Title") + ",,,\n\n", "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aSheetAsPeopleSaveItGivesTheSameRecords(String text, String charset) throws IOException {
        ImportedRecords imported =
                ImportedRecords.from(Files.write(folder.resolve("saved.txt"), text.getBytes(Charset.forName(charset))));

        assertThat(imported.records()).isEqualTo(read(CLEAN).records());
        assertThat(imported.texts(0, "code")).containsExactly("007");
        assertThat(imported.texts(0, "description")).containsExactly("Dos\nlíneas, y más");
        assertThat(imported.texts(0, "subject")).containsExactly("niñez", "été");
        assertThat(imported.codes())
                .isEqualTo(
                        text.startsWith("Inventory")
                                ? List.of("rows-above-header")
                                : charset.startsWith("UTF") ? List.of() : List.of("encoding-guessed"));
    }

    @Test
    void aMessageSaysWhereWhatAndTheMend() throws IOException {
        assertThat(read("code,title,recorded\nA,Song,03/04/05\n").diagnostics())
                .singleElement()
                .asString()
                .endsWith(
                        "tapes.csv:2 recorded: \"03/04/05\" has a two-digit year; kept as text. Write the year in full, as in 2005-04-03. [date-ambiguous]");
    }

    @Test
    void aLaterRowSettlesTheOrderOfDayAndMonth() throws IOException {
        assertThat(read("code,recorded\nA,03/04/2005\nB,10/30/2010\n").records())
                .flatMap(record -> record.readings(Fields.RECORDED))
                .containsExactly("2005-03-04", "2010-10-30");
    }

    @Test
    void badRowsAreRejectedAndGoodOnesKept() throws IOException {
        ImportedRecords imported = read("code,title,access\nA,Good,open\nB,Bad,secret\n,No code,\nD,Too,wide,open\n");

        assertThat(imported.records()).map(Description::code).containsExactly("A");
        assertThat(imported.codes())
                .containsExactly("access-unknown", "code-missing", "row-too-wide", "access-unknown");
    }

    @Test
    void anUnmappedColumnIsKeptPrivately() throws IOException {
        ImportedRecords imported = read("Ref,titlle,Shelf\nA,Song,B|12\n", "ref", "code");

        assertThat(imported.texts(0, "private:Shelf")).containsExactly("B|12");
        assertThat(imported.records().get(0).only(Field::isPublic).values()).containsOnlyKeys(Fields.CODE);
        assertThat(imported.diagnostics().get(0).toString()).contains("--map \"titlle=title\"");
    }

    @Test
    void aMisspeltAccessColumnStopsTheImport() throws IOException {
        assertThat(List.of("acess", "opns", "parnet"))
                .allSatisfy(name -> assertThatThrownBy(() -> read("code,title," + name + "\nA,Song,closed\n"))
                        .hasMessageContaining("[column-like-access]"));
        assertThat(read("code,title,acess\nA,Song,closed\n", "acess", "access").texts(0, "access"))
                .containsExactly("closed");
    }

    @Test
    void damageIsNamedWithItsLine() {
        assertThatThrownBy(() -> read("code,title\nA,Fine\nB,\"Never closed\nC,Swallowed\n"))
                .hasMessageContaining("tapes.csv:3:")
                .hasMessageContaining("[csv-quotes]");
        assertThatThrownBy(() -> read("code,title\nA," + "x".repeat(1_000_001)))
                .hasMessageContaining("[cell-too-large]");
    }

    @Test
    void anyRecordSurvivesExportAndTheLedgerAndNoCellIsAFormula() throws IOException {
        String[] pieces = {
            "=", "'", "-", "@", "|", "\\", "\"", ",", ";", "\n", " ", "a", "é", "𝄞", "{=", "}", "1980", "\u0001",
            "\uFFFE"
        };
        Random random = new Random(2);
        List<Description> records = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            Description record = Description.EMPTY.with(Fields.CODE, Value.of("R" + i));
            for (Field field : List.of(
                    Fields.DESCRIPTION,
                    Fields.DESCRIPTION,
                    Fields.TITLE,
                    Fields.RECORDED,
                    Fields.RECORDED,
                    Field.unmapped("=Shelf, no@x"))) {
                String text = TextCleaning.stored(random.ints(1 + random.nextInt(6), 0, pieces.length)
                        .mapToObj(n -> pieces[n])
                        .collect(joining()));
                String language = field.isUnmapped() || random.nextBoolean() ? "" : "es-MX";
                String reading = field.equals(Fields.RECORDED) && random.nextBoolean() ? "{1985,1986}" : "";
                record = text.isEmpty()
                        ? record
                        : record.plus(Description.EMPTY.with(field, new Value(text, language, reading)));
            }
            records.add(record);
        }
        StringWriter csv = new StringWriter();

        SheetWriter.write(records::forEach, csv);

        assertThat(read(csv.toString()).records()).isEqualTo(records);
        assertThat(records.stream().map(DescriptionCodec::pack).map(DescriptionCodec::unpack))
                .isEqualTo(records);
        assertThat(CsvReader.builder().ofCsvRecord(csv.toString()).stream().flatMap(row -> row.getFields().stream()))
                .noneMatch(cell -> cell.matches("(?s)[=+@-].*"));
    }
}
