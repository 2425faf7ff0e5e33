package org.sonoteca.server.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.testing.Prerequisites;

/** Every real record but Cocoon's, which have a test of their own. */
class RealRecordsTest extends FormatAssertions {
    private static Commands commands;

    @BeforeAll
    static void load(@TempDir Path folder) {
        commands = new Commands(folder, "data");
        String records = Prerequisites.shared("records").toString();
        for (String input : List.of("lais", "marc", "unimarc", "ead", "pbcore", "edm", "oai")) {
            assertThat(commands.run("import", records + "/" + input).status())
                    .as(input)
                    .isZero();
        }
        assertThat(commands.run("import", records + "/sheets/minutage-phrasing.csv", "--map", "M-id=code")
                        .out())
                .contains("687 added");
        assertThat(commands.run("import", records + "/sheets/470 PDSC_minimal_metadataxls.xlsx")
                        .out())
                .contains("44 added");
    }

    @Override
    protected Commands commands() {
        return commands;
    }

    @Override
    protected int atLeast(String format) {
        return Map.of("olac", 1700, "edm", 2600, "ead", 3).getOrDefault(format, 2700);
    }
}
