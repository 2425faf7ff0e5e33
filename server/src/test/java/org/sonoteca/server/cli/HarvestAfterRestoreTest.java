package org.sonoteca.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.published.PersistentIds;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.backup.BackupRestorer;
import org.sonoteca.repository.bagit.Bag;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.archive.OaiPage;

class HarvestAfterRestoreTest {
    private static final String ALL = "verb=ListRecords&metadataPrefix=";

    @Test
    void aHarvesterThatSawLaterChangesIsPutRight(@TempDir Path folder) throws IOException {
        String bag = folder.resolve("bag").toString();
        try (TestArchive site =
                new TestArchive(folder, Map.of(Setting.OAI_PAGE_SIZE, "1", Setting.ARK_NAAN, "99999"))) {
            site.save("code,title\nA,Old\nB,Second\n");
            site.clock.moveTo("2026-06-10T00:00:00Z");
            site.save("code,title\nC,Third\n");
            new Commands(folder, "data").run("backup", bag);
            site.clock.moveTo("2026-06-11T00:00:00Z");
            site.save("code,title\nA,New\nD,Later\n");
            site.delete("B");
            site.clock.moveTo("2026-06-12T00:00:00Z");
            String lastVisit = OaiPage.of(site, "verb=Identify").text("responseDate");
            site.close();
            Files.move(site.data(), folder.resolve("lost"));

            site.clock.moveTo("2026-06-13T00:00:00Z");
            BackupRestorer.run(
                    new Bag(Path.of(bag), share -> {}),
                    ArchiveLocation.in(site.data()),
                    Optional.of(ArchiveLocation.in(folder.resolve("lost"))),
                    true,
                    site.clock);
            site.start(Map.of());
            site.clock.moveTo("2026-06-14T00:00:00Z");
            List<OaiPage> pages = OaiPage.all(site, ALL + "oai_dc&from=" + lastVisit);

            assertThat(pages).flatMap(OaiPage::ids).containsExactly("A", "B", "C", "-D");
            assertThat(pages).map(page -> page.text("datestamp")).containsOnly("2026-06-13T00:00:01Z");
            assertThat(pages.get(0).text("dc|title")).isEqualTo("Old");
            assertThat(OaiPage.of(site, ALL + "oai_dc&from=" + pages.get(0).text("responseDate"))
                            .error())
                    .isEqualTo("noRecordsMatch");
            assertThat(OaiPage.all(site, ALL + "oai_dc&from=2026-06-05"))
                    .flatMap(OaiPage::ids)
                    .containsExactly("C", "-D");
            assertThat(site.get("/records/D").statusCode()).isEqualTo(410);
            assertThat(site.archive().publication().idOfArk(PersistentIds.ark("99999", "D", 0)))
                    .contains("D");
            assertThat(new Commands(folder, "other")
                            .run(
                                    "restore",
                                    bag,
                                    "--replacing",
                                    folder.resolve("lost").toString())
                            .err())
                    .contains("B (description) was withdrawn after the backup");
            site.save("code,title\nD,Again\n");
            assertThat(site.get("/records/D").statusCode()).isEqualTo(200);
        }
    }
}
