package org.sonoteca.server.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.testing.Prerequisites;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.builder.Input;

/** The formats of some invented records. {@code -Dgolden.update} rewrites the files, which must then be read. */
class GoldenFilesTest {
    private static final Path GOLDEN = Prerequisites.ROOT.resolve("server/src/test/resources/golden");
    private static Commands commands;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        commands = new Commands(folder, "data");
        Files.createDirectories(folder.resolve("data"));
        commands.file("data/sonoteca.yml", """
                name: Archivo del Río Claro
                base-url: https://example.org/sound
                repository-id: example.org
                cataloguing-language: en
                constant-subjects: Ethnomusicology
                ark-naan: 99999
                """);
        commands.run(
                "import",
                Prerequisites.ROOT.resolve("samples/basics").toString(),
                Prerequisites.ROOT
                        .resolve("mappings/src/test/resources/telemeta")
                        .toString());
    }

    @ParameterizedTest
    @CsvSource({
        "FEASTS-1,oai_dc",
        "FEASTS-1,oai_dcterms",
        "FEASTS-1,edm",
        "FEASTS-2,olac",
        "FEASTS-1,marc21",
        "FEASTS-1,unimarc",
        "FEASTS-4,edm",
        "ELDERS,ead",
        "I_1,oai_dc"
    })
    void aRecordIsWrittenAsBefore(String code, String format) throws Exception {
        String xml = commands.run("export", "--format", format, code).out();
        Path file = GOLDEN.resolve(code + "." + format + ".xml");
        if (System.getProperty("golden.update") != null) {
            Files.writeString(file, xml.replace("><", ">\n<"));
        }

        assertThat(DiffBuilder.compare(Input.fromPath(file))
                        .withTest(xml)
                        .ignoreWhitespace()
                        .build()
                        .getDifferences())
                .isEmpty();
    }
}
