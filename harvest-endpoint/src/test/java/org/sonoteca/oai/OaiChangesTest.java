package org.sonoteca.oai;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.ledger.EditAuthor;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.publishing.Publisher;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.testing.archive.OaiPage;
import org.sonoteca.vocabularies.Fields;

/** A datestamp moves when, and only when, the published record changes. */
class OaiChangesTest {

    private static final String LIST = "verb=ListIdentifiers&metadataPrefix=oai_dc";
    private static final String SHEET =
            "code,parent,title,place,level\nC,,Collection,Cusco\nD,,Other,,collection\nA,C,One,\nB,C,Two,Puno\n";

    private ProviderArchive site;
    private String lastVisit;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = new ProviderArchive(folder, "Tapes", 2);
        assertThat(OaiPage.of(site, "verb=ListSets").error()).isEqualTo("noSetHierarchy");
        site.save(SHEET);
        lastVisit = ProviderArchive.START;
        assertThat(changes()).hasSize(4);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private List<String> changes() {
        site.clock.advance(Duration.ofSeconds(1));
        List<OaiPage> pages = OaiPage.all(site, LIST + "&from=" + lastVisit);
        lastVisit = pages.get(0).text("responseDate");
        return pages.stream().flatMap(page -> page.ids().stream()).toList();
    }

    @Test
    void onlyWhatThePublicSeesIsAChange() throws IOException {
        site.save(SHEET);
        site.save("code,private_note,shelf\nA,Mouldy,B12\n");
        assertThat(changes()).isEmpty();

        site.save("code,place\nC,Lima\n");
        assertThat(changes()).containsExactlyInAnyOrder("C", "A");

        site.save("code,parent,title,start\nS,B,Span,0:10\n");
        assertThat(changes()).containsExactly("B");
    }

    @Test
    void anEmbargoThatEndsIsHarvestedWhetherTheServerRunsOrNot() throws IOException {
        site.save("code,title,access,opens\nE1,Soon,closed,2030-01-01\nE2,Later,closed,2030\n");
        site.clock.moveTo("2029-12-31T23:59:58Z");
        assertThat(changes()).isEmpty();
        assertThat(changes()).containsExactly("E1");

        site.close();
        site.clock.moveTo("2031-01-01T00:00:00Z");
        site.start();

        assertThat(changes()).contains("E2");
    }

    @Test
    void aRecordMadePrivateIsDeletedInItsFormerSetsAndOneThatMovesStillExists() throws IOException {
        site.save("code,parent\nA,D\n");
        assertThat(changes()).containsExactly("A");
        assertThat(OaiPage.of(site, LIST + "&set=C").ids()).containsExactly("B", "C");

        site.save("code,access\nA,closed\n");

        assertThat(changes()).containsExactly("-A");
        assertThat(OaiPage.all(site, LIST + "&set=C")).flatMap(OaiPage::ids).containsExactly("B", "C", "-A");
        assertThat(OaiPage.of(site, LIST + "&set=D").ids()).containsExactly("D", "-A");
    }

    @Test
    void aTokenSurvivesARestartAndEditsMeanwhile() throws IOException {
        OaiPage first = OaiPage.of(site, LIST);
        site.save("code,title\nA,Edited\n");
        site.close();
        site.start();

        assertThat(first.ids()).containsExactly("A", "B");
        assertThat(OaiPage.all(site, "verb=ListIdentifiers&resumptionToken=" + first.token()))
                .flatMap(OaiPage::ids)
                .containsExactly("C", "D", "A");
    }

    @Test
    void aChangeThatIsBeingWrittenDuringAHarvestComesWithTheNext() throws IOException {

        try (Database other = site.archive().home().open()) {
            other.write(sql -> {
                new Ledger(sql, EditAuthor.COMMAND)
                        .save(
                                new Ledger(sql, EditAuthor.COMMAND)
                                        .current("B")
                                        .description()
                                        .with(Fields.TITLE, Value.of("Slower")),
                                "test",
                                site.clock.instant());
                Publisher.publishBatch(sql, site.clock.instant(), 100, () -> false);
                site.clock.advance(Duration.ofHours(1));
                assertThat(changes()).doesNotContain("B");
                return true;
            });
        }

        assertThat(changes()).contains("B");
    }
}
