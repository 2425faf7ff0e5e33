package org.sonoteca.benchmark.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** A light HTTP client, as it shares the cores with what it measures. It asks for compression only if it is given that header. */
public final class HttpFetcher {

    private HttpFetcher() {}

    /** @throws IOException for any status but 200 and 206 */
    public static byte[] get(String url, String... headers) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(300_000);
        for (int i = 0; i < headers.length; i += 2) {
            connection.setRequestProperty(headers[i], headers[i + 1]);
        }
        try (InputStream in = connection.getInputStream()) {
            if ("gzip".equals(connection.getContentEncoding())) {
                return new GZIPInputStream(in, 1 << 16).readAllBytes();
            }
            int length = connection.getContentLength();
            if (length < 0) {
                return in.readAllBytes();
            }
            byte[] body = new byte[length];
            new DataInputStream(in).readFully(body);
            return body;
        }
    }

    public static String text(String url, String... headers) throws IOException {
        return new String(get(url, headers), UTF_8);
    }

    public static Optional<String> tryText(String url) {
        try {
            return Optional.of(text(url));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public static String query(String endpoint, String sparql) {
        return endpoint + "?query=" + URLEncoder.encode(sparql, UTF_8);
    }
}
