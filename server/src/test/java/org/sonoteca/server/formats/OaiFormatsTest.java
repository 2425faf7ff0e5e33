package org.sonoteca.server.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.OaiPage;

class OaiFormatsTest {
    private TestArchive site;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("sonoteca.yml"), """
                sets:
                  feast-songs:
                    name: Songs at feasts
                    about: Sung, not played.
                    within: FEASTS
                    genre: [Lullaby, song]
                """);
        site = new TestArchive(
                folder,
                Map.of(
                        Setting.SETS,
                        Settings.load(folder, Map.of()).text(Setting.SETS),
                        Setting.OAI_PAGE_SIZE,
                        "4",
                        Setting.LOCATION,
                        "San Telmo"));
        site.load(Prerequisites.ROOT.resolve("samples/basics/catalogue.csv"));
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private List<String> ids(String arguments) {
        return OaiPage.all(site, "verb=ListRecords&metadataPrefix=" + arguments).stream()
                .flatMap(page -> page.ids().stream())
                .toList();
    }

    @Test
    void eachFormatListsTheRecordsThatHaveIt() {
        assertThat(OaiPage.of(site, "verb=ListMetadataFormats").text("metadataPrefix"))
                .isEqualTo("oai_dc oai_dcterms edm olac marc21 unimarc ead rdf");
        assertThat(Stream.of("oai_dc", "oai_dcterms", "marc21", "unimarc"))
                .allSatisfy(format -> assertThat(ids(format)).hasSize(12));
        assertThat(ids("edm")).hasSize(6);
        assertThat(ids("olac")).contains("FEASTS-2");
        assertThat(ids("ead")).containsExactlyInAnyOrder("ALBA", "MUSIC", "VOICES", "FEASTS", "ELDERS", "HEALING");
        assertThat(OaiPage.of(site, "verb=GetRecord&metadataPrefix=edm&identifier=oai:sonoteca.localhost:ALBA")
                        .error())
                .isEqualTo("cannotDisseminateFormat");
        assertThat(OaiPage.of(site, "verb=Identify").text("shortLocation")).isEqualTo("San Telmo");
    }

    @Test
    void setsByMediaAndTheArchivesOwnAreListedAndHarvested() {
        assertThat(OaiPage.all(site, "verb=ListSets"))
                .flatMap(page -> page.xml().select("setSpec").eachText())
                .contains("media.sound", "media.video", "media.open", "set.feast-songs", "ALBA:MUSIC:FEASTS")
                .doesNotHaveDuplicates();
        assertThat(ids("oai_dc&set=set.feast-songs")).containsExactly("FEASTS-2");
        assertThat(ids("edm&set=media.open")).hasSize(4).doesNotContain("FEASTS-4", "ELDERS-2");
    }

    @Test
    void aChangeToAnItemMovesTheFindingAidsAboveItAndNotTheirDublinCore() throws IOException {
        site.clock.advance(Duration.ofDays(1));

        site.save("code,title\nELDERS-1,Corrected\n");

        assertThat(ids("ead&from=2026-06-02")).containsExactlyInAnyOrder("ELDERS", "VOICES", "ALBA");
        assertThat(ids("oai_dc&from=2026-06-02")).containsExactly("ELDERS-1");
    }

    @Test
    void aRecordThatLosesAFormatIsDeletedInThatOneAlone() throws IOException {
        site.save("code,title,resource_type\nX,Doubtful,Sound\n");
        site.save("code,resource_type\nX,Dataset\n");

        assertThat(ids("edm")).contains("-X");
        assertThat(ids("oai_dc")).contains("X");
    }

    @Test
    void aNewSettingMovesOnlyTheRecordsThatItChanges() throws IOException {
        site.save("code,title\nBARE,No licence\n");
        site.close();
        site.clock.advance(Duration.ofDays(1));

        site.start(Map.of(Setting.FALLBACK_RIGHTS, "https://rightsstatements.org/page/InC/1.0/"));

        assertThat(ids("edm&from=2026-06-02")).containsExactly("BARE");
        assertThat(site.get("/records/BARE.edm.xml").body()).contains("\"http://rightsstatements.org/vocab/InC/1.0/\"");
    }
}
