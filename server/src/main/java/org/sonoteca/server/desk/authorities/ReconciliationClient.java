package org.sonoteca.server.desk.authorities;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.search.NameMatcher;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Asks one service of the Reconciliation API. It follows no redirect, since the settings name every address that may be asked. */
final class ReconciliationClient {
    private static final Duration TIMEOUT = Duration.ofSeconds(40);
    private static final int LARGEST_ANSWER = 5_000_000;
    private static final int CANDIDATES = 5;
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(ProxySelector.getDefault())
            .connectTimeout(TIMEOUT)
            .build();

    private final String url;
    private final JsonNode manifest;

    /** @throws ChangeRefusedException here and in {@link #ask}, if the service does not answer as it should */
    ReconciliationClient(String url) throws InterruptedException {
        this.url = url;
        this.manifest = send(HttpRequest.newBuilder(URI.create(url)));
        if (!manifest.path("name").isString()) {
            throw ChangeRefusedException.invalid("reconcile-failed.form", url);
        }
    }

    /** Whether the URI is one that this service could give. */
    boolean gives(String uri) {
        return uri("0").filter(sample -> site(sample).equals(site(uri))).isPresent();
    }

    private static String site(String uri) {
        return uri.replaceFirst("^https?://(www\\.|sws\\.)?([^/]*).*", "$2");
    }

    /** The candidates for each name, in the order of the names. */
    List<List<MatchCandidate>> ask(List<String> names, String type) throws InterruptedException {
        ObjectNode queries = JsonMapper.shared().createObjectNode();
        for (int i = 0; i < names.size(); i++) {
            ObjectNode query =
                    queries.putObject("q" + i).put("query", names.get(i)).put("limit", CANDIDATES);
            if (!type.isEmpty()) {
                query.put("type", type);
            }
        }
        JsonNode answer = send(HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("queries=" + URLEncoder.encode(queries.toString(), UTF_8))));
        if (!answer.has("q0")) {
            throw ChangeRefusedException.invalid("reconcile-failed.form", url);
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> answer.path("q" + i)
                        .path("result")
                        .valueStream()
                        .limit(CANDIDATES)
                        .flatMap(found -> uri(text(found, "id"))
                                .map(uri -> new MatchCandidate(
                                        uri,
                                        text(found, "name"),
                                        text(found, "description"),
                                        found.path("match").asBoolean(false)))
                                .stream())
                        .toList())
                .toList();
    }

    /** Many services state Freebase's identifier space, which the first version of the API gave as its example. */
    private Optional<String> uri(String id) {
        String space = text(manifest, "identifierSpace");
        return Stream.of(
                        id,
                        space.matches(".*[/#]") && !space.contains("freebase.com") ? space + id : "",
                        text(manifest.path("view"), "url").replace("{{id}}", id))
                .filter(uri -> !id.isEmpty() && uri.length() <= NameMatcher.LONGEST && RdfNodes.isWebAddress(uri))
                .findFirst();
    }

    private static String text(JsonNode object, String name) {
        return TextCleaning.legal(TextCleaning.stored(object.path(name).asString("")));
    }

    private JsonNode send(HttpRequest.Builder request) throws InterruptedException {
        try {
            HttpResponse<InputStream> response = HTTP.send(
                    request.header("User-Agent", "Sonoteca")
                            .header("Accept", "application/json")
                            .timeout(TIMEOUT)
                            .build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            // The client's own time-out ends with the headers.
            CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                    () -> IOUtils.closeQuietly(response.body()),
                    CompletableFuture.delayedExecutor(TIMEOUT.toSeconds(), TimeUnit.SECONDS));
            try (InputStream body = response.body()) {
                if (response.statusCode() != 200) {
                    throw response.headers()
                            .firstValue("Location")
                            .map(other -> ChangeRefusedException.invalid(
                                    "reconcile-failed.moved", url, TextCleaning.quoted(other)))
                            .orElseGet(() -> ChangeRefusedException.invalid(
                                    "reconcile-failed.status", url, response.statusCode()));
                }
                return JsonMapper.shared().readTree(body.readNBytes(LARGEST_ANSWER));
            } finally {
                deadline.cancel(false);
            }
        } catch (IOException e) {
            throw ChangeRefusedException.invalid(
                    "reconcile-failed.connection", url, Objects.requireNonNullElse(e.getMessage(), "no connection"));
        } catch (JacksonException e) {
            throw ChangeRefusedException.invalid("reconcile-failed.form", url);
        }
    }
}
