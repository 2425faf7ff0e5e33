package org.sonoteca.server.drill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.server.Programs;
import org.sonoteca.server.settings.Settings;

/** The packaged server in a process of its own, which can be killed and started again on the same port. */
final class Node implements AutoCloseable {
    static final String BASE = "http://archive.example";

    /** The status is 0 if no answer came. */
    record Answer(int status, String body) {}

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Map<String, String> environment = new HashMap<>(Map.of("SONOTECA_BASE_URL", BASE));
    final List<String> wrapper = new ArrayList<>();
    private final Path folder;
    private final int port = freePort();
    private Process process;
    private String token = "none";

    Node(Path folder) throws IOException {
        this.folder = folder;
    }

    static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    Path data() {
        return folder.resolve("data");
    }

    int port() {
        return port;
    }

    /** Makes the archive, with an administrator whose token the requests to the API then carry. */
    void create() throws IOException {
        Settings settings = Settings.load(data(), environment);
        try (Archive archive = new Archive(
                settings.home(Files.createDirectories(data())), settings.publicationSettings(), Clock.systemUTC())) {
            archive.accounts().add(Account.of("drill", Role.ADMINISTRATOR));
            token = archive.accounts().secrets().issue(AccountSecrets.Purpose.TOKEN, "drill", "", Duration.ofDays(7));
        }
    }

    /** Does not wait. */
    void launch() throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(Programs.sonoteca("serve", "--data", data().toString(), "--port", String.valueOf(port)));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("server.log").toFile()));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    void start() throws IOException {
        launch();
        until("it answers", () -> get("/health").status == 200);
    }

    void until(String what, Callable<Boolean> condition) {
        try {
            await(what)
                    .atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofMillis(25))
                    .failFast("The server has died.", () -> !process.isAlive())
                    .until(condition);
        } catch (RuntimeException e) {
            throw new AssertionError(what + "; the server said:\n" + log(), e);
        }
    }

    String log() {
        Path log = folder.resolve("server.log");
        return Files.exists(log) ? Uncheck.get(() -> new String(Files.readAllBytes(log), UTF_8)) : "";
    }

    /** As kill -9. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** As Ctrl+C. Does not wait. */
    CompletableFuture<Process> stop() {
        process.destroy();
        return process.onExit();
    }

    Answer get(String path) {
        return send("GET", path, new byte[0], "text/plain");
    }

    Answer send(String method, String path, byte[] body, String type) {
        return send(request(path)
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    Answer send(HttpRequest.Builder request) {
        return exchange(request, HttpResponse.BodyHandlers.ofString())
                .map(response -> new Answer(response.statusCode(), response.body()))
                .orElse(new Answer(0, ""));
    }

    <T> Optional<HttpResponse<T>> exchange(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return Optional.of(HTTP.send(request.build(), body));
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(2));
        return path.startsWith("/api/")
                ? request.header("Authorization", "Bearer " + token).header("If-Match", "*")
                : request;
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }
}
