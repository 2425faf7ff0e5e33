package org.sonoteca.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publishing.Publisher;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;

/** Harvesters learn of a new mapping only if the edition is raised with it. */
class EditionTest {

    private static final Map<Integer, String> DIGESTS = Map.of(8, "3d95036f762e");

    @Test
    void whatIsPublishedOfTheSamplesChangesOnlyWithTheEdition(@TempDir Path folder) throws IOException {
        try (TestArchive site = new TestArchive(folder, Map.of(Setting.BASE_URL, "https://example.org"))) {
            site.load(Prerequisites.ROOT.resolve("samples/basics"));
            StringBuilder all = new StringBuilder();
            Publication publication = site.archive().publication();
            publication
                    .after("", Integer.MAX_VALUE)
                    .forEach(resource -> all.append(resource.sets()).append(resource.triples()));
            publication.forEachRecordContext(
                    publication.publicationSettings().archiveIdentity(),
                    record -> MetadataFormats.of(record)
                            .forEach(format -> all.append(format.write(record).xml())));

            assertThat(Ids.digest(all.toString()).substring(0, 12))
                    .as("If a mapping has changed, raise Publisher.EDITION. Then note the new digest here.")
                    .isEqualTo(DIGESTS.get(Publisher.EDITION));
        }
    }
}
