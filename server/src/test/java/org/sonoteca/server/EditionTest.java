package org.sonoteca.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.publishing.Publisher;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;

/** Harvesters learn of a new mapping only if the edition is raised with it. */
class EditionTest {

    private static final Map<Integer, String> DIGESTS = Map.of(5, "690cf18d0641", 6, "690cf18d0641", 7, "13b2a3b26f65");

    @Test
    void whatIsPublishedOfTheSamplesChangesOnlyWithTheEdition(@TempDir Path folder) throws IOException {
        try (TestArchive site = new TestArchive(folder, Map.of(Setting.BASE_URL, "https://example.org"))) {
            site.load(Prerequisites.ROOT.resolve("samples"));
            try (Database database = new Database(site.data().resolve(Archive.DATABASE))) {
                List<String> digests = database.read(
                        sql -> sql.texts("SELECT own || outputs FROM publication WHERE kind <> 'nesting' ORDER BY id"));

                assertThat(Ids.digest(digests.toString()).substring(0, 12))
                        .as("If a mapping has changed, raise Publisher.EDITION. Then note the new digest here.")
                        .isEqualTo(DIGESTS.get(Publisher.EDITION));
            }
        }
    }
}
