package org.sonoteca.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.Postgresql;

/** The packaged program, in processes of its own. */
@Execution(ExecutionMode.CONCURRENT)
class ProcessIT {

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    private Process start(String... arguments) throws IOException {
        Process process = new ProcessBuilder(Programs.sonoteca(arguments))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        started.add(process);
        return process;
    }

    /** In this process, which to the others is one more. */
    private String finish(int status, String... arguments) {
        Commands.Result result = new Commands(folder, "sonoteca-data")
                .run(Stream.of(arguments)
                        .map(word ->
                                word.endsWith(".csv") ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isEqualTo(status);
        return result.out() + result.err();
    }

    private long count(String table) {
        try (Database database = new Database(folder.resolve("sonoteca-data").resolve(Archive.DATABASE))) {
            return database.read(sql -> sql.number("SELECT count(*) FROM " + table));
        }
    }

    @AfterEach
    void stop() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void aKilledImportLosesNothingAcknowledgedAndARepeatCompletesIt() throws Exception {
        Files.writeString(folder.resolve("first.csv"), "code,title\nFIRST,Acknowledged\n");
        Files.writeString(
                folder.resolve("many.csv"),
                IntStream.range(0, 4000)
                        .mapToObj(i -> "T" + i + ",Title " + i + "\n")
                        .collect(joining("", "code,title\n", "")));
        finish(0, "import", "first.csv");

        try (Database database = new Database(folder.resolve("sonoteca-data").resolve(Archive.DATABASE))) {
            Process saving = start("import", "many.csv");
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> database.tryWrite(sql -> true).isEmpty());
            saving.destroyForcibly().waitFor();
            assertThat(count("record")).isIn(1L, 4001L);

            Process publishing = start("import", "many.csv");
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> database.read(sql -> sql.number("SELECT count(*) FROM publication")) > 1);
            publishing.destroyForcibly().waitFor();
        }

        assertThat(finish(0, "import", "many.csv")).contains("4000 unchanged");
        assertThat(List.of(count("publication"), count("revision"), count("queue"), count("backlog")))
                .containsExactly(4001L, 4001L, 0L, 0L);
        assertThat(finish(0, "export")).contains("FIRST,item,Acknowledged");
    }

    @Test
    void aNodeThatIsKilledWhilePublishingLosesNothingAndAnotherFinishes() throws Exception {
        String url = Postgresql.database("ENCODING 'UTF8'");
        Map<Setting, String> shared = Map.of(Setting.DATABASE, url, Setting.BASE_URL, "https://example.org");
        for (Map.Entry<Setting, String> setting : shared.entrySet()) {
            SettingsFile.in(Files.createDirectories(folder.resolve("sonoteca-data")))
                    .set(setting.getKey(), setting.getValue());
        }
        Files.writeString(
                folder.resolve("many.csv"),
                IntStream.range(0, 3000).mapToObj(i -> "T" + i + ",Title\n").collect(joining("", "code,title\n", "")));
        try (Database database = Database.open(folder, url, sql -> {})) {
            Process node = start("serve", "many.csv", "--port", "0");
            await().atMost(Duration.ofMinutes(2))
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> database.read(sql -> sql.number("SELECT count(*) FROM publication")) > 0);

            node.destroyForcibly().waitFor();

            assertThat(database.<Long>read(PublicationQueue::totalSize)).isPositive();
        }
        try (TestArchive other = new TestArchive(Files.createDirectory(folder.resolve("other")), shared)) {
            assertThat(other.get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc")
                            .body())
                    .contains("completeListSize=\"3000\"");
        }
    }

    @Test
    void aRunningServerShowsWhatOtherCommandsDo() throws Exception {
        Process server = start("serve", Prerequisites.ROOT.resolve("samples").toString(), "--port", "0");
        String home = server.inputReader(UTF_8)
                .lines()
                .filter(line -> line.contains("Pages"))
                .findFirst()
                .orElseThrow()
                .replace("Pages", "")
                .strip();
        Callable<Integer> status = () -> HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(home + "records/NEW")).build(),
                        HttpResponse.BodyHandlers.discarding())
                .statusCode();
        Files.writeString(folder.resolve("new.csv"), "code,title\nNEW,New\n");

        finish(0, "import", "new.csv");
        assertThat(status.call()).isEqualTo(200);
        finish(0, "delete", "NEW");
        assertThat(status.call()).isEqualTo(410);

        assertThat(finish(2, "serve", "--port", "0")).contains("[data-in-use]");
        assertThat(new Commands(folder, "other")
                        .run(
                                "restore",
                                "bag",
                                "--replacing",
                                folder.resolve("sonoteca-data").toString())
                        .err())
                .contains("[data-in-use]");
        assertThat(finish(2, "serve", "--port", String.valueOf(URI.create(home).getPort())))
                .contains("[port-unavailable]");
    }
}
