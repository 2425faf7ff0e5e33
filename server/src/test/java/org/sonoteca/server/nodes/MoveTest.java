package org.sonoteca.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.repository.Archive;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.OaiPage;
import org.sonoteca.testing.archive.Postgresql;

class MoveTest {
    @TempDir
    Path folder;

    @Test
    void anArchiveMovesWithItsIdsDatestampsAndTokens() throws IOException {
        String url = Postgresql.database("ENCODING 'UTF8'");
        Commands commands = new Commands(folder, "data");
        TestArchive site = new TestArchive(folder, Map.of(Setting.OAI_PAGE_SIZE, "4", Setting.ARK_NAAN, "99999"));
        site.load(Prerequisites.ROOT.resolve("samples/basics"));
        site.save("code,title,relation\nNUL,A\0b,c\0d\n");
        site.delete("ELDERS");
        Supplier<List<String>> everything = () -> OaiPage.all(site, "verb=ListRecords&metadataPrefix=oai_dc").stream()
                .map(page -> page.xml().select("ListRecords").toString())
                .toList();
        List<String> before = everything.get();
        List<String> exported = commands.exported();
        site.close();

        assertThat(commands.run("move", url).status()).isZero();
        Files.delete(site.data().resolve(Archive.DATABASE));

        assertThat(commands.exported()).isEqualTo(exported);
        site.start(Map.of(Setting.DATABASE, url));
        try (site) {
            assertThat(everything.get()).isEqualTo(before).hasSizeGreaterThan(3);
        }
        Commands other = new Commands(folder, "other");
        other.importSheet("code,title\nX,Another archive\n");
        assertThat(other.run("move", url).err()).contains("[database-in-use]");
    }

    @Test
    void aDatabaseThatCannotServeIsRefusedWithoutShowingItsPassword() throws IOException {
        Commands commands = new Commands(folder, "data");
        commands.importSheet("code,title\nX,Stays\n");

        assertThat(commands.run("move", Postgresql.database("ENCODING 'LATIN1'"))
                        .err())
                .contains("createdb");
        assertThat(commands.run("move", Postgresql.database("") + "absent&password=hush")
                        .err())
                .contains("[database-unreachable]")
                .doesNotContain("hush");
        assertThat(Stream.of("postgres://me:hush@localhost/x", "jdbc:postgresql://localhost:port/x?password=hush")
                        .map(url -> commands.run("move", url)))
                .allMatch(result -> result.status() == 2 && !result.err().contains("hush"));
        assertThat(commands.exported()).hasSize(2);
    }
}
