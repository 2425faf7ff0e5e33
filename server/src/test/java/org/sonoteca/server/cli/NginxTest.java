package org.sonoteca.server.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;

/** The file in deploy/, with this test's ports and certificate, in front of a real server. */
class NginxTest {
    private static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    private static HttpClient trusting(Path certificate) throws Exception {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        try (InputStream in = Files.newInputStream(certificate)) {
            trusted.setCertificateEntry(
                    "nginx", CertificateFactory.getInstance("X.509").generateCertificate(in));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder().sslContext(tls).build();
    }

    private static Process nginx(Path folder, int port, String upstream) throws IOException {
        String site = Files.readString(Prerequisites.ROOT.resolve("deploy/nginx.conf"))
                .replace("listen 80", "listen 127.0.0.1:" + freePort())
                .replace("listen 443", "listen 127.0.0.1:" + port)
                .replace("https://archive.example.org", "https://localhost:" + port)
                .replace("http://127.0.0.1:8080", upstream.replace("localhost", "127.0.0.1"))
                .replace("/etc/ssl/sonoteca", folder.toString());
        String scratch = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(joining());
        Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid pid; events {} http { access_log off; " + scratch + "\n" + site
                        + "}");
        return new ProcessBuilder(
                        Prerequisites.program("nginx"), "-p", folder.toString(), "-c", "nginx.conf", "-e", "stderr")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("nginx.log").toFile())
                .start();
    }

    @Test
    void theArchiveAnswersOverTlsUnderAPath(@TempDir Path folder) throws Exception {
        Programs.output(
                Prerequisites.program("openssl"),
                "req",
                "-x509",
                "-newkey",
                "rsa:2048",
                "-nodes",
                "-subj",
                "/CN=localhost",
                "-addext",
                "subjectAltName=DNS:localhost",
                "-keyout",
                folder.resolve("privkey.pem").toString(),
                "-out",
                folder.resolve("fullchain.pem").toString());
        HttpClient client = trusting(folder.resolve("fullchain.pem"));
        int port = freePort();
        String base = "https://localhost:" + port + "/sound";
        Function<String, HttpResponse<String>> get = path -> {
            try {
                return client.send(
                        HttpRequest.newBuilder(URI.create(base + path)).build(), HttpResponse.BodyHandlers.ofString());
            } catch (IOException | InterruptedException e) {
                throw new AssertionError(e);
            }
        };
        try (TestArchive site =
                new TestArchive(folder, Map.of(Setting.BASE_URL, base, Setting.TRUSTED_PROXIES, "127.0.0.1"))) {
            Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("tone.wav"));
            site.save("code,title,access,media\nT-1,Threshing,open,tone.wav\n");
            site.convert();
            site.awaitGraph();
            Process nginx = nginx(folder, port, site.url(""));
            try {
                await().untilAsserted(() -> assertThat(get.apply("/").body()).contains(base + "/search"));

                assertThat(TestArchive.header(get.apply(""), "Location")).isEqualTo(base + "/");
                assertThat(TestArchive.header(get.apply("/id/T-1"), "Location")).isEqualTo(base + "/records/T-1");
                assertThat(TestArchive.oaiPage(get.apply("/oai?verb=Identify")).text("baseURL"))
                        .isEqualTo(base + "/oai");
                assertThat(get.apply("/sparql?query=ASK%7B%7D" + "+".repeat(20_000))
                                .body())
                        .contains("true");
                assertThat(TestArchive.header(get.apply("/desk/sign-in"), "Set-Cookie"))
                        .contains("Secure", "Path=/sound");
                HttpResponse<byte[]> part = client.send(
                        HttpRequest.newBuilder(URI.create(base + "/media/T-1"))
                                .header("Range", "bytes=10-19")
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray());
                assertThat(List.of(part.statusCode(), part.body().length)).containsExactly(206, 10);
            } finally {
                nginx.destroyForcibly().waitFor();
            }
        }
    }
}
