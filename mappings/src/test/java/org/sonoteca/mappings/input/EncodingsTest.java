package org.sonoteca.mappings.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodingsTest {
    @Test
    void utf8WithAStrayByteOnItsOnlyAccentedLineIsNotTakenForACodePage(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("help.md"), "Ayuda\naño ");
        Files.write(file, new byte[] {(byte) 0xE9, '\n'}, StandardOpenOption.APPEND);

        assertThatThrownBy(() -> EncodingDetector.of(new InputFile("help.md", file, count -> {}), UTF_8, guess -> {}))
                .hasMessageContainingAll("help.md:2", "[encoding-mixed]");
    }
}
