package org.sonoteca.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.importing.EntrySource;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.importing.ImportOutcome;
import org.sonoteca.server.Client;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.security.Passwords;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.testing.archive.Postgresql;
import org.sonoteca.vocabularies.Fields;

/** Neither an import nor a record that cannot be published holds up a restriction. The benchmark measures the times. */
class WithdrawalsFirstTest extends AccessScenario {

    private static final int ROWS = 3000;

    private static ImportEntry row(String code, String access) {
        Description values = Description.EMPTY
                .with(Fields.CODE, Value.of(code))
                .with(Fields.TITLE, Value.of("Row"))
                .with(Fields.ACCESS, Access.named(access).orElseThrow().value());
        return new ImportEntry(
                new SourcePosition("large.csv", 2),
                ImportEntry.Kind.ROW,
                values,
                FieldColumn.whole(Stream.of(Fields.TITLE, Fields.ACCESS)),
                Set.of());
    }

    @Test
    void aSignInAndATakedownEndWhileALargeImportIsSaving() throws Exception {
        site.save("code,title,access\nDOWN,Taken down,open\n");
        site.archive().accounts().add(Account.of("eva", Role.DOCUMENTALIST));
        new Passwords(site.archive().accounts()).set("eva", "a long password");
        CountDownLatch saving = new CountDownLatch(1);
        AtomicBoolean mayEnd = new AtomicBoolean();
        List<Diagnostic> remarks = new ArrayList<>();
        try (Import large = new Import(site.archive(), remarks::add)) {
            large.entrySink().take(row("DOWN", "open"));
            IntStream.range(0, ROWS).forEach(number -> large.entrySink().take(row("BIG-" + number, "open")));
            // Until it may end, the import crawls, and would take minutes.
            CompletableFuture<Import.Summary> running =
                    CompletableFuture.supplyAsync(() -> large.apply(ImportOptions.PLAIN, EntrySource.HARVEST, share -> {
                        saving.countDown();
                        LockSupport.parkNanos(mayEnd.get() ? 0 : 50_000_000);
                    }));
            saving.await();

            Client eva = new Client(site);
            assertThat(eva.post("/desk/sign-in", "name", "eva", "password", "a long password")
                            .statusCode())
                    .isEqualTo(303);
            assertThat(edit(eva, "DOWN", "f.access", "closed").statusCode()).isEqualTo(303);
            assertThat(site.get("/records/DOWN").statusCode()).isEqualTo(410);
            assertThat(running).isNotDone();

            mayEnd.set(true);
            assertThat(running.get().count(ImportOutcome.ADDED)).isEqualTo(ROWS);
            large.publish(running.get(), share -> {});
            assertThat(shown("DOWN", "BIG-0", "BIG-" + (ROWS - 1))).containsExactly("nothing", "open", "open");
            assertThat(remarks).map(remark -> remark.remark().code()).containsExactly("opening-held");
            assertThat(eva.get("/desk").statusCode()).isEqualTo(200);
            assertThat(site.archive().accounts().lastLogin("eva")).isPresent();
        }
    }

    @Test
    void aSmallChangeIsPublishedBeforeTheBacklogOfALargeOne(@TempDir Path other) throws IOException {
        ArchiveLocation home =
                new ArchiveLocation(other, Postgresql.isInUse() ? Postgresql.database("ENCODING 'UTF8'") : "", other);
        try (Archive archive = new Archive(home, Settings.DEFAULTS.publicationSettings(), site.clock)) {
            save(archive, Stream.of(row("Y", "open"), row("Z", "open")));
            archive.publish(share -> {});
            save(
                    archive,
                    Stream.concat(
                            IntStream.range(0, 1001).mapToObj(number -> row("A-" + number, "open")),
                            Stream.of(row("Y", "closed"))));
            save(archive, Stream.of(row("Z", "closed")));

            archive.publishQueue(share -> {});

            assertThat(archive.publication().describe(List.of("Y", "Z", "A-0"))).isEmpty();
            assertThat(archive.unpublished()).isGreaterThan(1000);
        }
    }

    private static void save(Archive archive, Stream<ImportEntry> rows) {
        try (Import entries = new Import(archive, remark -> {})) {
            rows.forEach(entries.entrySink()::take);
            entries.apply(ImportOptions.PLAIN, EntrySource.FORM, share -> {});
        }
    }

    @Test
    void aRecordThatCannotBePublishedIsSetAsideAndNamed() throws IOException {
        site.save("code,parent,title,access\nQ,,Group,open\nQ-1,Q,Before,\nQ-2,Q,Faulty,\nQ-3,Q,After,\n");
        site.archive().change((ledger, now) -> {
            ledger.save(
                    ledger.current("Q-2").description().with(Fields.DURATION, Value.exactly("no duration")),
                    "test",
                    now);
            ledger.save(ledger.current("Q-3").description().with(Fields.ACCESS, Access.CLOSED.value()), "test", now);
            return true;
        });
        site.archive().publish(share -> {});

        assertThat(Stream.of("Q-1", "Q-2", "Q-3")
                        .map(id -> site.get("/records/" + id).statusCode()))
                .containsExactly(200, 410, 410);
        assertThat(site.get("/records/Q").body()).contains("Before").doesNotContain("Faulty");
        assertThat(site.get("/health").body()).contains("\"status\":\"degraded\"", "\"setAsideIds\":[\"Q-2\"]");
        assertThat(staff.page("/desk/status").text())
                .contains("Q-2: This record cannot be published", "[record-set-aside]");
        Commands.Result check = commands().run("check", "--target", "oai");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains("Q-2 cannot be published", "[record-set-aside]");

        site.save("code,access\nQ,closed\n");
        assertThat(site.get("/health").body()).doesNotContain("Q-2");
        site.save("code,access\nQ,open\n");
        assertThat(site.get("/health").body()).contains("Q-2");
        site.save("code,duration\nQ-2,3:00\n");
        assertThat(site.get("/records/Q-2").statusCode()).isEqualTo(200);
        assertThat(site.get("/health").body()).contains("\"status\":\"ok\"");
    }
}
