package org.sonoteca.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.vocabularies.Fields;

class ArchiveTest extends ArchiveTestBase {

    private String availability(String id) {
        return archive.publication()
                .find(id)
                .flatMap(PublishedResource::description)
                .flatMap(record -> record.reading(Fields.AVAILABILITY))
                .orElse("nothing");
    }

    @Test
    void aGroupsWallFollowsTheLatestDateInIt() {
        save("C", "level", "collection", "access", "metadata", "moving_wall", "yes");
        save("A", "parent", "C", "recorded", "1950");
        assertThat(availability("A")).isEqualTo("open");

        save("B", "parent", "C", "recorded", "1976");
        assertThat(availability("A")).isEqualTo("metadata");

        clock.moveTo("2027-01-01T00:00:00Z");
        archive.publish(share -> {});
        assertThat(availability("A")).isEqualTo("open");

        archive.applySettings(new PublicationSettings(PUBLICATION_SETTINGS.base(), "example.org", 70, Map.of()));
        archive.publish(share -> {});
        assertThat(availability("A")).isEqualTo("metadata");
    }

    @Test
    void aClosedWholeThatArrivesLaterWithdrawsItsParts() {
        save("A", "part_of", "C", "performer", "Rojas, Eva");
        save("C", "level", "collection", "access", "closed");

        assertThat(availability("A")).isEqualTo("nothing");
        assertThat(archive.publication()
                        .find("agent/" + Ids.forName("Rojas, Eva"))
                        .orElseThrow()
                        .description())
                .isEmpty();
    }

    @Test
    void everyRevisionIsKeptAndTheRenderedXmlIsOnlyACache() {
        save("A", "title", "First");
        save("A", "title", "Second");
        Supplier<byte[]> xml = () -> archive.harvest(publication -> publication
                .xml(publication.item("A", MetadataFormats.OAI_DC).orElseThrow(), MetadataFormats.OAI_DC)
                .orElseThrow());
        byte[] cached = xml.get();

        try (Database database = new Database(folder.resolve(Archive.DATABASE))) {
            List<Description> revisions = database.read(sql -> sql.list(
                    "SELECT graph FROM revision ORDER BY revision", row -> DescriptionCodec.unpack(row.getBytes(1))));
            assertThat(revisions).map(record -> record.title().text()).containsExactly("First", "Second");
            assertThat(database.<Integer>write(sql -> sql.update("DELETE FROM rendering")))
                    .isEqualTo(1);
        }
        assertThat(xml.get()).isEqualTo(cached);
    }

    @Test
    void dataFromALaterReleaseIsRefused() {
        try (Database database = new Database(folder.resolve(Archive.DATABASE))) {
            database.write(
                    sql -> sql.update(
                            "INSERT INTO flyway_schema_history SELECT 99, '99', description, type, script, checksum, installed_by, installed_on, 0, 1 FROM flyway_schema_history LIMIT 1"));
        }

        assertThatThrownBy(this::open)
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("Use the newest release");
    }
}
