package org.sonoteca.repository.bagit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** The parts that every backup has besides its tables: the settings, a guide, and the bag's own description. */
public final class BackupLayout {

    private static final String GUIDE = """
            A backup of a Sonoteca archive. It holds closed records, private fields and passwords: do not publish it.

            catalogue.ttl   Every current record as RDF, in Turtle. A copy made before an upgrade lacks it.
            tables/         The database, one JSON object for each row. Times are seconds since 1970, in UTC.
                            revision.jsonl has every version of every record as Turtle, and edit.jsonl who made it.
                            publication.jsonl has the datestamps and withdrawals, and alias.jsonl the ARKs.
            settings/       The settings and the archive's own pages.
            masters/        The recordings and other files, if they were asked for. masters.jsonl says where each lay.

            To bring it back: sonoteca restore FOLDER
            """;

    private BackupLayout() {}

    public static void addOwnFiles(Path folder, List<Path> own, BagWriter bag) throws IOException {
        for (Path start : own.stream().filter(Files::exists).toList()) {
            try (Stream<Path> files = Files.walk(start, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    bag.add(
                            Bag.SETTINGS
                                    + FilenameUtils.separatorsToUnix(
                                            folder.relativize(file).toString()),
                            out -> Files.copy(file, out));
                }
            }
        }
    }

    public static void finish(BagWriter bag, int format, Instant now) throws IOException {
        bag.add("README.txt", out -> out.write(GUIDE.getBytes(UTF_8)));
        bag.finish(Map.of(
                "Bagging-Date",
                LocalDate.ofInstant(now, ZoneOffset.UTC).toString(),
                "External-Description",
                "A backup of a Sonoteca archive",
                Bag.FORMAT,
                String.valueOf(format)));
    }
}
