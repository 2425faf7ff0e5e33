package org.sonoteca.mappings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** MODS, EAD3, OHMS, IMDI, lameta and RO-Crate, and the formats that are not read. */
class FormatReadersTest {

    @TempDir
    Path folder;

    private static ImportedRecords read(String name) throws IOException {
        return ImportedRecords.from(ImportedRecords.sample(name));
    }

    private static String publicText(ImportedRecords imported) {
        return imported.records().stream()
                .map(record -> record.only(Field::isPublic))
                .toList()
                .toString();
    }

    @Test
    void mods() throws IOException {
        ImportedRecords imported = read("mods.xml");

        imported.has("MO-1", """
                title = The ferry bell
                subtitle = a winter crossing
                alternative_title = Bell on the water
                interviewee = Varela, Nuno
                resource_type = Sound
                content_type = performed music
                recorded = 1971/1973
                duration = 00:12:30
                abstract = A ferryman sings.
                series = River voices
                """);
        assertThat(publicText(imported)).doesNotContain("Alba");
        assertThat(imported.records())
                .extracting(record -> record.has(Fields.WITHHELD))
                .containsExactly(false, true);
    }

    @Test
    void modsInsideAnOaiResponse() throws IOException {
        ImportedRecords imported = ImportedRecords.from(Files.writeString(folder.resolve("a.xml"), """
                <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords><record>
                <header><identifier>oai:example.org:7</identifier><datestamp>2020-01-01</datestamp></header>
                <metadata><mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Rain</title></titleInfo></mods></metadata>
                </record></ListRecords></OAI-PMH>
                """));

        assertThat(imported.texts(0, "title")).containsExactly("Rain");
        assertThat(imported.records().get(0).toString()).contains("oai:example.org:7");
    }

    @Test
    void ead3() throws IOException {
        read("ead3.xml").has("SALT-4", """
                parent = SALT
                recorded = 1968 - 1969
                creator = Ferro, Lia
                subject = Salt -- Marsh Bay -- 20th century
                """);
    }

    @Test
    void ohmsGivesItsIndexAsSegments() throws IOException {
        ImportedRecords imported = read("ohms.xml");

        imported.has("OH-31", "recorded = 1994-02-11\ninterviewee = Edda Thorn\nsubject = looms | strikes");
        imported.has("OH-31-1", "level = segment\nparent = OH-31\nstart = 0\nend = 425\nsubject = school | river");
        assertThat(publicText(imported)).doesNotContain("hisses");
    }

    @Test
    void imdiPublishesOnlyAnActorsShortName() throws IOException {
        ImportedRecords imported = read("session.imdi");

        imported.has("heron01", "title = The heron and the crab\nspeaker = Tami\ncountry = Peru");
        assertThat(imported.record("heron01").readings(Fields.get("language"))).containsExactly("quz");
        assertThat(publicText(imported)).doesNotContain("Quill", "1941", "Reed", "Oru");
    }

    @Test
    void lameta() throws IOException {
        Path session = Files.createDirectories(folder.resolve("Bay/Sessions/NETS"));
        Files.copy(ImportedRecords.sample("nets.session"), session.resolve("NETS.session"));
        Files.writeString(session.resolve("NETS.wav"), "RIFF");
        Files.writeString(
                folder.resolve("Bay/Bay.sprj"),
                "<Project><Title>Bay talk</Title><AccessProtocol>custom</AccessProtocol></Project>");

        ImportedRecords imported = ImportedRecords.from(folder);

        imported.has(
                "NETS", "part_of = Bay\nspeaker = Iko Brandt\nmedia = NETS.wav\nprivate_note = Ask for a second take");
        assertThat(imported.records()).hasSize(2).noneMatch(record -> record.has(Fields.WITHHELD));
    }

    @Test
    void roCrate() throws IOException {
        ImportedRecords imported = read("ro-crate-metadata.json");

        imported.has("KILN-1", "parent = KILN\nrecorded = 1988-10-01\nsubject = clay | fire\nspeaker = Una Moss");
        assertThat(publicText(imported)).doesNotContain("una@", "Drawer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            a.json > [{"title": "Rain"}] > JSON
            a.xml > '<mets xmlns="http://www.loc.gov/METS/"></mets>' > METS
            a.xml > '<TEI xmlns="http://www.tei-c.org/ns/1.0"></TEI>' > TEI
            a.pdf > %PDF-1.4 > a PDF
            """)
    void aFormatThatIsNotReadIsNamed(String name, String text, String format) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);

        assertThatThrownBy(() -> ImportedRecords.from(file))
                .hasMessageContaining(format)
                .hasMessageContaining("[format-unknown]");
    }
}
