package org.sonoteca.server.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.server.Programs;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Fields;

/** MARC to Sonoteca to MARC, and in again. */
class MarcRoundTripTest {
    @ParameterizedTest
    @CsvSource({"marc,marc21,1100", "unimarc,unimarc,49"})
    void everyMappedFieldComesBack(String input, String format, int atLeast, @TempDir Path folder) throws Exception {
        Commands first = new Commands(folder, "first");
        Commands second = new Commands(folder, "second");
        String file = folder.resolve("out.mrc").toString();
        first.run("import", Prerequisites.shared("records/" + input).toString());

        assertThat(first.run("export", "--format", format, "--output", file).status())
                .isZero();
        assertThat(second.run("import", file).status()).isZero();

        Map<String, Description> before = released(folder.resolve("first"));
        Map<String, Description> after = released(folder.resolve("second"));
        assertThat(after.keySet()).isEqualTo(before.keySet()).hasSizeGreaterThanOrEqualTo(atLeast);
        Map<String, String> lost = new TreeMap<>();
        before.forEach((code, record) -> record.values()
                .forEach((field, values) -> values.stream()
                        .filter(value -> !field.computed()
                                && !(field.equals(Fields.AREA0) && record.has(Fields.AREA0_DERIVED))
                                && after.get(code).all(field).stream().noneMatch(back -> same(value, back)))
                        .forEach(value -> lost.put(
                                field.name(),
                                code + ": " + value + " became "
                                        + after.get(code).all(field)))));
        assertThat(lost).isEmpty();
        String dump = Programs.output(Prerequisites.program("yaz-marcdump"), file);
        assertThat(dump.lines().filter(line -> line.startsWith("001 "))).hasSize(before.size());
        assertThat(dump.lines()).noneMatch(line -> line.startsWith("<!--"));
    }

    /** Punctuation at the end is MARC's own, and a subfield that cannot be repeated joins its values. */
    private static boolean same(Value value, Value back) {
        return (" ; " + back.text() + " ; ").contains(" ; " + value.text() + " ; ")
                || value.readingOrText()
                        .replaceFirst("[.,-]+$", "")
                        .equals(back.readingOrText().replaceFirst("[.,-]+$", ""));
    }

    private static Map<String, Description> released(Path data) throws IOException {
        Map<String, Description> records = new HashMap<>();
        try (Archive archive =
                new Archive(ArchiveLocation.in(data), Settings.DEFAULTS.publicationSettings(), Clock.systemUTC())) {
            archive.publication()
                    .forEachRecordContext(
                            Settings.DEFAULTS.publicationSettings().archiveIdentity(),
                            recordContext -> records.put(recordContext.record().code(), recordContext.record()));
        }
        return records;
    }
}
