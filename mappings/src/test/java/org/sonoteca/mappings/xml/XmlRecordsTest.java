package org.sonoteca.mappings.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.mappings.ImportedRecords;
import org.sonoteca.mappings.Samples;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

class XmlRecordsTest {

    @TempDir
    Path folder;

    @Test
    void aFindingAidKeepsItsHierarchyAndItsSecrets() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("ead.xml"));

        imported.has("MS 4", "level = fonds\ntitle = Valley voices, the eighties\ncollector = Quiroga, Alba");
        imported.has("MS 4-1", "level = collection\nparent = MS 4\npublic_note = A note after the components.");
        imported.has("MS 4-a7", "level = item\nparent = MS 4-1\nstorage_location = Box Zqx");
        imported.has("MS 4-x", "access = closed");
        assertThat(imported.texts("MS 4", "description")).containsExactly("Talks with millers.\nAnd with carters.");
        assertThat(Stream.of("MS 4", "MS 4-a7")
                        .flatMap(code -> imported.record(code).readings(Fields.RECORDED).stream()))
                .containsExactly("1980/1989", "1981-07-16");
        assertThat(Access.statedOn(imported.record("MS 4-a7"))).contains(Access.METADATA);
        assertThat(imported.records())
                .hasSize(6)
                .noneMatch(record -> record.only(Field::isPublic).toString().matches("(?is).*zqx.*"))
                .map(Description::code)
                .doesNotHaveDuplicates();
    }

    @Test
    void aPbcoreDocumentGivesAnItemAndItsSegments() throws IOException {
        ImportedRecords imported = ImportedRecords.from(ImportedRecords.sample("pbcore.xml"));

        imported.has("RH-1", """
                title = The flood
                series = Hill talk
                broadcast = 1998-03-20
                named_place = Low Town
                interviewee = Reed, Ann
                storage_location = Vault 2
                duration = 00:28:30
                language = eng | spa
                """);
        imported.has("RH-1-1", "level = segment\nparent = RH-1\ntitle = The bridge\nstart = 00:01:00");
    }

    @Test
    void anEdmObjectTakesTheNamesOfWhatItPointsTo() throws IOException {
        ImportedRecords.from(ImportedRecords.sample("edm.xml")).has("E1", """
                title = La siega
                creator = Rojas, Eva
                resource_type = Sound
                holding_institution = Fonoteca del Valle
                media = http://example.org/e1.mp3
                license = http://creativecommons.org/licenses/by/4.0/
                """);
    }

    @Test
    void theTurtleExportGivesTheSameRecordsInAnyOrder() throws IOException {
        List<Description> records =
                ImportedRecords.from(ImportedRecords.sample("")).records();
        List<String> lines =
                new ArrayList<>(RDFWriter.source(RDFParser.source(new ByteArrayInputStream(Samples.turtle(records)))
                                .lang(Lang.TURTLE)
                                .toGraph())
                        .lang(Lang.NTRIPLES)
                        .asString()
                        .lines()
                        .toList());
        Collections.shuffle(lines, new Random(1));

        assertThat(ImportedRecords.from(Files.write(folder.resolve("a"), Samples.turtle(records)))
                        .records())
                .containsExactlyElementsOf(records);
        assertThat(ImportedRecords.from(Files.write(folder.resolve("b"), lines)).records())
                .containsExactlyInAnyOrderElementsOf(records);
    }

    @Test
    void inputPastALimitIsRefused() throws IOException {
        String ead = Files.readString(ImportedRecords.sample("ead.xml"));
        Path deep = Files.writeString(folder.resolve("deep"), ead.replace("<p>And", "<p>" + "<emph>".repeat(100)));
        Path large = Files.writeString(folder.resolve("large"), ead.replace("carters", "x".repeat(16_000_000)));
        Path zip = folder.resolve("bomb.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("a.csv"));
            for (int i = 0; i < 140; i++) {
                out.write(new byte[1_000_000]);
            }
        }

        assertThatThrownBy(() -> ImportedRecords.from(deep)).hasMessageContaining("[xml-too-deep]");
        assertThatThrownBy(() -> ImportedRecords.from(large)).hasMessageContaining("[record-too-large]");
        assertThatThrownBy(() -> ImportedRecords.from(zip)).hasMessageContaining("[zip-too-large]");
    }
}
