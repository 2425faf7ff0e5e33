package org.sonoteca.benchmark.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamReader;
import org.sonoteca.vocabularies.Namespaces;

/** An OAI-PMH list. A timed harvest reads every byte, and looks only for the token. */
public record Harvest(String endpoint, String arguments, String encoding) {

    private static final Pattern TOKEN = Pattern.compile("<resumptionToken[^>]*(?<!/)>([^<]+)<");

    /** Is given each page, with the address that it came from. */
    @FunctionalInterface
    public interface Pages {
        void accept(String url, byte[] page) throws Exception;
    }

    public Harvest(String endpoint, String arguments) {
        this(endpoint, arguments, "identity");
    }

    public Harvest withGzip() {
        return new Harvest(endpoint, arguments, "gzip");
    }

    public String firstPage() {
        return endpoint + "?verb=ListRecords&" + arguments;
    }

    /** Returns how many bytes came. */
    public long run(int mostPages, Pages pages) throws Exception {
        long bytes = 0;
        Optional<String> url = Optional.of(firstPage());
        for (int number = 0; url.isPresent() && number < mostPages; number++) {
            byte[] page = HttpFetcher.get(url.get(), "Accept-Encoding", encoding);
            bytes += page.length;
            pages.accept(url.get(), page);
            int tail = Math.min(page.length, 1000);
            url = TOKEN.matcher(new String(page, page.length - tail, tail, UTF_8))
                    .results()
                    .findFirst()
                    .map(token ->
                            endpoint + "?verb=ListRecords&resumptionToken=" + URLEncoder.encode(token.group(1), UTF_8));
        }
        return bytes;
    }

    public long run() throws Exception {
        return run(Integer.MAX_VALUE, (url, page) -> {});
    }

    /** The titles of each record, by its identifier. A deleted one has none. */
    public Map<String, Set<String>> titles() throws Exception {
        Map<String, Set<String>> titles = new HashMap<>();
        XMLInputFactory parsers = XMLInputFactory.newFactory();
        run(Integer.MAX_VALUE, (url, page) -> {
            XMLStreamReader xml = parsers.createXMLStreamReader(new ByteArrayInputStream(page));
            Set<String> current = new HashSet<>();
            while (xml.hasNext()) {
                String name = xml.next() == XMLStreamReader.START_ELEMENT
                        ? xml.getName().toString()
                        : "";
                if (name.equals("{http://www.openarchives.org/OAI/2.0/}identifier")) {
                    current = new HashSet<>();
                    Timing.require(titles.put(xml.getElementText(), current) == null, "A record came twice.");
                } else if (name.equals("{" + Namespaces.DC + "}title")) {
                    current.add(xml.getElementText());
                }
            }
        });
        return titles;
    }
}
