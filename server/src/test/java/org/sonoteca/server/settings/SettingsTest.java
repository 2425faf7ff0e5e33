package org.sonoteca.server.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {

    @TempDir
    Path folder;

    @Test
    void theFileThatIsWrittenGivesTheDefaults() throws IOException {
        SettingsFile.in(folder).create();

        assertThat(Setting.values()).allMatch(Settings.load(folder, Map.of())::isDefault);
    }

    @Test
    void theEnvironmentGoesBeforeTheFile() throws IOException {
        Files.writeString(folder.resolve("sonoteca.yml"), "\uFEFFport: 09000\r\nname: No\r\n");
        Settings settings = Settings.load(folder, Map.of("SONOTECA_PORT", "9001"));

        assertThat(settings.text(Setting.NAME) + " " + settings.base()).isEqualTo("No http://localhost:9001");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "prot: 1|setting-unknown",
                "port: 70000|setting-wrong",
                "repository-id: mine|setting-wrong",
                "description: a: b|settings-broken",
                "name: again|settings-broken"
            })
    void aWrongLineIsNamed(String line, String code) throws IOException {
        Files.writeString(folder.resolve("sonoteca.yml"), "name: Tapes\n" + line);

        assertThatThrownBy(() -> Settings.load(folder, Map.of()))
                .hasMessageContaining("sonoteca.yml:2")
                .hasMessageEndingWith("[" + code + "]");
    }
}
