package org.sonoteca.mappings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.nmx.NmxCardWriter;
import org.sonoteca.testing.Prerequisites;

/** Whatever happens to a file, its reader gives records or a diagnostic. */
class MutationTest {

    private static final byte[] MARKS = "\",;|<>&$=\\/()[]:.- \n\t0129\u001d\u001e\u001f\u001b\0".getBytes(UTF_8);

    @TempDir
    Path folder;

    private static byte[] original(String name) throws IOException {
        return switch (name) {
            case "utf8.mrc", "marc8.mrc" -> Samples.iso2709(name.startsWith("marc8"));
            case "a.xls", "a.xlsx", "inside.xlsx" -> Samples.workbook(name.endsWith("x"));
            case "a.ods", "inside.ods" -> Samples.ods();
            case "export.ttl" ->
                Samples.turtle(ImportedRecords.from(ImportedRecords.sample("famdt.csv"))
                        .records());
            case "harvest.xml" -> Files.readAllBytes(Prerequisites.ROOT.resolve("samples/basics/harvest.xml"));
            default -> Files.readAllBytes(ImportedRecords.sample(name));
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "famdt.csv",
                "nmx.csv",
                "lais.csv",
                "telemeta/a-items.csv",
                "marc21.mrk",
                "utf8.mrc",
                "marc8.mrc",
                "unimarc.xml",
                "ead.xml",
                "pbcore.xml",
                "edm.xml",
                "mods.xml",
                "ead3.xml",
                "ohms.xml",
                "session.imdi",
                "nets.session",
                "ro-crate-metadata.json",
                "atom.csv",
                "a.ods",
                "inside.ods",
                "harvest.xml",
                "export.ttl",
                "a.xls",
                "a.xlsx",
                "inside.xlsx"
            })
    void aReaderNeverCrashes(String name) throws IOException {
        byte[] original = original(name);
        Random random = new Random(name.hashCode());
        Path file = folder.resolve(Path.of(name).getFileName());
        int read = 0;
        for (int round = 0; round < Integer.getInteger("mutations", 120); round++) {
            Files.write(file, name.startsWith("inside") ? original : mutated(original, random));
            if (name.startsWith("inside")) {
                mutateAPart(file, random);
            }
            try {
                ImportedRecords imported = ImportedRecords.from(file);
                assertThat(imported.findings()).doesNotContainNull();
                imported.records()
                        .forEach(record ->
                                assertThat(new NmxCardWriter(record).text(3)).isNotNull());
                read++;
            } catch (UnreadableInputException told) {
                assertThat(told.getMessage()).startsWith(file.toString()).matches("(?s).*\\[[a-z-]+]");
            }
        }
        assertThat(read).as("files that were still read").isPositive();
    }

    private static void mutateAPart(Path zip, Random random) throws IOException {
        try (FileSystem parts = FileSystems.newFileSystem(zip)) {
            Path part = zip.toString().endsWith(".ods")
                    ? parts.getPath("content.xml")
                    : parts.getPath(
                            "xl",
                            List.of("worksheets/sheet1.xml", "styles.xml", "sharedStrings.xml", "workbook.xml")
                                    .get(random.nextInt(4)));
            Files.write(part, mutated(Files.readAllBytes(part), random));
        }
    }

    private static byte[] mutated(byte[] original, Random random) {
        StringBuilder bytes = new StringBuilder(new String(original, ISO_8859_1));
        for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length() > 1; changes--) {
            int at = random.nextInt(bytes.length());
            int until = Math.min(bytes.length(), at + 1 + random.nextInt(20));
            switch (random.nextInt(12)) {
                case 0 -> bytes.setLength(at);
                case 1, 2 -> bytes.delete(at, until);
                case 3, 4 -> bytes.insert(at, bytes.substring(at, until));
                case 5, 6 -> bytes.setCharAt(at, (char) random.nextInt(256));
                default -> bytes.setCharAt(at, (char) MARKS[random.nextInt(MARKS.length)]);
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }
}
