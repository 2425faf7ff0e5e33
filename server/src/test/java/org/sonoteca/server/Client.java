package org.sonoteca.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.accounts.Accounts;

/** Someone with a browser's cookies and, if they have an account, an API token. */
public final class Client {
    private final TestArchive site;
    private final Map<String, String> cookies = new HashMap<>();
    private final List<String> headers;
    private String token = "none";
    private String formToken;

    public Client(TestArchive site, String... headers) {
        this.site = site;
        this.headers = List.of(headers);
    }

    /** Adds the account if it is new, and signs in without the time that a password takes. */
    public static Client signedIn(TestArchive site, String name, Role role) {
        Accounts accounts = site.archive().accounts();
        if (accounts.find(name).isEmpty()) {
            accounts.add(Account.of(name, role));
        }
        Client client = new Client(site);
        client.cookies.put(
                "sonoteca-session",
                accounts.secrets().issue(AccountSecrets.Purpose.SESSION, name, "", Duration.ofDays(7)));
        client.token = accounts.secrets().issue(AccountSecrets.Purpose.TOKEN, name, "test", Duration.ofDays(7));
        return client;
    }

    public <T> HttpResponse<T> send(
            String method, String path, byte[] body, HttpResponse.BodyHandler<T> handler, String... more) {
        HttpRequest.Builder request = site.request(
                path.replace(site.url(""), ""),
                Stream.concat(headers.stream(), Stream.of(more)).toArray(String[]::new));
        if (path.startsWith("/api")) {
            request.header("Authorization", "Bearer " + token);
        } else if (!method.equals("GET")) {
            formToken = formToken != null
                    ? formToken
                    : page("/desk/sign-in").selectFirst("[name=_csrf]").val();
            request.header("X-XSRF-TOKEN", formToken);
        }
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
        }
        HttpResponse<T> response =
                site.send(request.method(method, HttpRequest.BodyPublishers.ofByteArray(body)), handler);
        response.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split("[=;]"))
                .forEach(cookie -> cookies.put(cookie[0], cookie[1]));
        return response;
    }

    public HttpResponse<String> send(String method, String path, String body, String... more) {
        return send(method, path, body.getBytes(UTF_8), HttpResponse.BodyHandlers.ofString(), more);
    }

    public HttpResponse<String> get(String path) {
        return send("GET", path, "");
    }

    public Document page(String path) {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return Jsoup.parse(response.body());
    }

    /** @param fields names and values in turn */
    public HttpResponse<String> post(String path, String... fields) {
        return send(
                "POST",
                path,
                IntStream.range(0, fields.length / 2)
                        .mapToObj(i -> URLEncoder.encode(fields[2 * i], UTF_8) + "="
                                + URLEncoder.encode(fields[2 * i + 1], UTF_8))
                        .collect(joining("&")),
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    /** Sends a page's form as a browser would, with the first box of each name filled in so. */
    public HttpResponse<String> submit(Document page, String selector, String... fields) {
        FormElement form = (FormElement) page.selectFirst(selector);
        List<String> all = new ArrayList<>();
        form.formData().forEach(field -> Collections.addAll(all, field.key(), field.value()));
        for (int i = 0; i < fields.length; i += 2) {
            String name = fields[i];
            int at = IntStream.range(0, all.size() / 2)
                    .filter(pair -> all.get(2 * pair).equals(name))
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                Collections.addAll(all, name, fields[i + 1]);
            } else {
                all.set(2 * at + 1, fields[i + 1]);
            }
        }
        return post(form.attr("action"), all.toArray(String[]::new));
    }

    /** Applies what a preview shows. */
    public HttpResponse<String> confirm(HttpResponse<String> preview) {
        Document page = Jsoup.parse(preview.body());
        return submit(
                page, "form.actions", "as-of", page.selectFirst("[name=as-of]").val());
    }

    public HttpResponse<String> upload(String path, byte[] file) {
        return send(
                "POST",
                path,
                file,
                HttpResponse.BodyHandlers.ofString(),
                "Content-Type",
                "application/octet-stream",
                "Accept",
                "application/problem+json");
    }

    public Path download(String path, Path file) {
        file.toFile().delete();
        HttpResponse<Path> response = send("GET", path, new byte[0], HttpResponse.BodyHandlers.ofFile(file));
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return file;
    }
}
