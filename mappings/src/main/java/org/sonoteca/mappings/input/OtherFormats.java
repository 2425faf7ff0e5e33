package org.sonoteca.mappings.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.vocabularies.ClasspathResource;

/** Names the formats that Sonoteca does not read. */
public final class OtherFormats {

    private static final List<List<String>> ROWS = ClasspathResource.rows(OtherFormats.class, "other-formats.txt");

    private OtherFormats() {}

    public static Optional<String> nameOf(InputFile source) throws IOException {
        String name = source.name().toLowerCase(Locale.ROOT);
        if (RecordingNames.isRecording(FilenameUtils.getName(name.replace('\0', ' ')))) {
            return Optional.of("a recording");
        }
        String start = source.start().isEmpty() ? new String(source.head(), ISO_8859_1) : source.start();
        return ROWS.stream()
                .filter(row -> (row.get(0).equals("name") ? name : start).matches("(?s)" + row.get(1)))
                .map(row -> row.get(2))
                .findFirst();
    }
}
