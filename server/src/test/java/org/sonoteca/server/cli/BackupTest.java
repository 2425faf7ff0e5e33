package org.sonoteca.server.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import gov.loc.repository.bagit.reader.BagReader;
import gov.loc.repository.bagit.verify.BagVerifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.server.Client;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.Postgresql;

class BackupTest {
    private static final String ALL = "verb=ListRecords&metadataPrefix=";

    @TempDir
    Path folder;

    private String bag() {
        return folder.resolve("bag").toString();
    }

    private static Map<String, String> harvest(TestArchive site) {
        return MetadataFormats.ALL.stream()
                .collect(toMap(
                        MetadataFormat::prefix,
                        format -> site.get("/oai?" + ALL + format.prefix())
                                .body()
                                .replaceFirst("<responseDate>[^<]*", "")));
    }

    @Test
    void backupWipeAndRestoreGivesTheSameHarvestInEveryFormat() throws Exception {
        Commands commands = new Commands(folder, "data");
        try (TestArchive site =
                new TestArchive(folder, Map.of(Setting.ARK_NAAN, "99999", Setting.MEDIA_MASTERS, "copy"))) {
            site.load(Prerequisites.ROOT.resolve("samples/basics"));
            site.save("code,title,private_note\nGONE,Gone,\nODD,\"Línea\n\"\"二\"\" \\\",Kept aside\n");
            site.delete("GONE");
            site.convert();
            Client.signedIn(site, "ana", Role.DOCUMENTALIST);
            Files.writeString(
                    Files.createDirectories(site.data().resolve("pages")).resolve("help.md"), "Ayuda");
            Map<String, String> before = harvest(site);
            List<String> sheet = commands.exported();

            assertThat(commands.run("backup", bag(), "--masters").status()).isZero();
            try (BagVerifier verifier = new BagVerifier()) {
                verifier.isValid(new BagReader().read(Path.of(bag())), false);
            }
            assertThat(RDFDataMgr.loadGraph(bag() + "/data/catalogue.ttl")
                            .find()
                            .toList()
                            .toString())
                    .contains("Kept aside");
            site.close();
            PathUtils.delete(site.data());
            if (Postgresql.isInUse()) {
                site.useDatabase(Postgresql.database("ENCODING 'UTF8'"));
            }
            assertThat(commands.run("restore", bag()).status()).isZero();
            site.start(Map.of());
            site.convert();

            assertThat(harvest(site)).isEqualTo(before);
            assertThat(before.get("oai_dc")).contains("ark:", "status=\"deleted\"");
            assertThat(commands.exported()).isEqualTo(sheet);
            assertThat(site.archive().accounts().valid("ana")).isPresent();
            assertThat(site.data().resolve("pages/help.md")).hasContent("Ayuda");
            assertThat(site.get("/media/FEASTS-1").statusCode()).isEqualTo(200);
            assertThat(commands.run("restore", bag()).status()).isEqualTo(2);
        }
    }
}
