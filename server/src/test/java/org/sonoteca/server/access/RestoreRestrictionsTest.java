package org.sonoteca.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.vocabularies.Fields;

class RestoreRestrictionsTest {

    @TempDir
    Path folder;

    @Test
    void whatWasRestrictedAfterTheBackupStaysSoUnlessItIsReopened() throws IOException {
        Commands lost = new Commands(folder, "lost");
        lost.importSheet("""
                code,parent,title,access,performer,start
                ITEM,,Closed later,open,,
                SOUND,,Silenced later,open,,
                SPAN,SOUND,Aside,,,1
                NAME,,Sung,open,Tove Zqx|Arne,
                GONE,,Deleted later,open,,
                MOVED,,Moved later,open,,
                SAME,,Old title,open,,
                """);
        lost.run("user", "add", "eva");
        String bag = folder.resolve("bag").toString();
        lost.run("backup", bag);
        lost.importSheet("code,access\nITEM,closed\nSOUND,metadata\nSPAN,closed\n");
        lost.importSheet("code,performer\nNAME,Arne\n");
        lost.importSheet(
                "code,parent,title,access\nVAULT,,Vault,closed\nMOVED,VAULT,Moved later,open\nSAME,,New title,open\n");
        lost.run("delete", "GONE");
        try (Archive archive = open("lost")) {
            archive.accounts()
                    .update(new Account(
                            "eva", "", "", Role.ADMINISTRATOR, LocalDate.of(2020, 1, 1), List.of(), Map.of()));
        }
        String[] named = {
            "ITEM (",
            "SOUND (description and recordings)",
            "SPAN (",
            "NAME (performer \"Tove Zqx\")",
            "GONE (",
            "MOVED (",
            "The account eva"
        };
        String old = folder.resolve("lost").toString();

        assertThat(new Commands(folder, "held")
                        .run("restore", bag, "--replacing", old)
                        .err())
                .contains(named)
                .contains("and stays so")
                .doesNotContain("SAME");
        assertThat(new Commands(folder, "all")
                        .run("restore", bag, "--replacing", old, "--reopen")
                        .err())
                .contains(named);

        try (Archive held = open("held");
                Archive all = open("all")) {
            assertThat(published(held)).containsOnlyKeys("SOUND", "NAME", "SAME");
            assertThat(published(held).get("SOUND").readings(Fields.AVAILABILITY))
                    .containsExactly("metadata");
            assertThat(published(held).toString()).contains("Arne", "Old title").doesNotContain("Zqx");
            assertThat(held.accounts().valid("eva")).isEmpty();
            assertThat(published(all)).hasSize(7);
            assertThat(all.accounts().valid("eva")).isPresent();
        }
    }

    private Archive open(String data) throws IOException {
        return new Archive(
                ArchiveLocation.in(folder.resolve(data)), Settings.DEFAULTS.publicationSettings(), Clock.systemUTC());
    }

    private static Map<String, Description> published(Archive archive) {
        archive.publish(share -> {});
        return archive.publication().describe(List.of("ITEM", "SOUND", "SPAN", "NAME", "GONE", "MOVED", "SAME"));
    }
}
