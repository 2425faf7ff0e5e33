package org.sonoteca.oai;

import com.ctc.wstx.stax.WstxOutputFactory;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gdcc.xoai.model.oaipmh.OAIPMH;
import io.gdcc.xoai.model.oaipmh.Request;
import io.gdcc.xoai.model.oaipmh.verbs.GetRecord;
import io.gdcc.xoai.model.oaipmh.verbs.Identify;
import io.gdcc.xoai.model.oaipmh.verbs.ListIdentifiers;
import io.gdcc.xoai.model.oaipmh.verbs.ListMetadataFormats;
import io.gdcc.xoai.model.oaipmh.verbs.ListRecords;
import io.gdcc.xoai.model.oaipmh.verbs.ListSets;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import io.gdcc.xoai.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import org.sonoteca.repository.publication.OaiQueries;

/** Answers OAI-PMH 2.0 requests. Pages of records are kept compressed in memory, since every full harvest asks for the same ones. */
public final class OaiProvider {
    private static final String RECORDS = "<ListRecords";

    private final Function<Function<OaiQueries, OAIPMH>, OAIPMH> withPublication;
    private final Supplier<RepositoryInfo> identity;
    private final int pageSize;
    private final Cache<String, CompressedPage> pages = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 10)
            .expireAfterAccess(Duration.ofDays(8))
            .weigher((String key, CompressedPage page) -> key.length() + page.size())
            .build();

    /** @param withPublication builds a response from one consistent view of the publication
     * @param identity is asked again for each Identify. The size of a page stays as it first was. */
    public OaiProvider(
            Function<Function<OaiQueries, OAIPMH>, OAIPMH> withPublication, Supplier<RepositoryInfo> identity) {
        this.withPublication = withPublication;
        this.identity = identity;
        this.pageSize = identity.get().pageSize();
    }

    /** A whole response, in UTF-8, so that a failure never sends half a page. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Response(byte[] body, boolean isGzipped) {}

    static {
        // XOAI makes a factory for each response, and Java would search every library for it each time.
        System.getProperties().putIfAbsent(XMLOutputFactory.class.getName(), WstxOutputFactory.class.getName());
    }

    /** What the archive says of itself, and how many entries a page has. */
    public record RepositoryInfo(String name, String description, String location, String adminEmail, int pageSize) {}

    public Response answer(Map<String, List<String>> parameters, boolean acceptsGzip) {
        List<String> keys = new ArrayList<>();
        List<CompressedPage> known = new ArrayList<>();
        byte[] response = write(withPublication.apply(publication -> respond(publication, parameters, key -> {
            keys.add(publication.publicationSettings().base() + " " + key);
            Optional.ofNullable(pages.getIfPresent(keys.get(0))).ifPresent(known::add);
            return !known.isEmpty();
        })));
        int at = keys.isEmpty() ? -1 : new String(response, StandardCharsets.ISO_8859_1).indexOf(RECORDS);
        if (at < 0) {
            return new Response(response, false);
        }
        if (known.isEmpty() && !acceptsGzip) {
            // This harvester need not wait for the compression.
            ForkJoinPool.commonPool().execute(() -> pages.put(keys.get(0), new CompressedPage(response, at)));
            return new Response(response, false);
        }
        CompressedPage page =
                known.isEmpty() ? pages.get(keys.get(0), key -> new CompressedPage(response, at)) : known.get(0);
        byte[] start = Arrays.copyOf(response, at);
        return new Response(acceptsGzip ? page.gzipAfter(start) : page.plainAfter(start), acceptsGzip);
    }

    private static byte[] write(OAIPMH response) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 12);
        try (XmlWriter xml = new XmlWriter(bytes, new ResumptionTokenWriter())) {
            xml.writeStartDocument("UTF-8", "1.0");
            // The address is relative, since a browser takes XSLT only from the same origin. A browser without XSLT
            // uses the CSS.
            xml.writeStylesheet("assets/oai.xsl");
            xml.writeProcessingInstruction("xml-stylesheet", "type=\"text/css\" href=\"assets/oai.css\"");
            response.write(xml);
            xml.writeEndDocument();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    private OAIPMH respond(OaiQueries publication, Map<String, List<String>> parameters, Predicate<String> isKnown) {
        String baseUrl = publication.publicationSettings().base().url() + "/oai";
        // The responseDate is the watermark and not the clock's time. OaiQueries.watermark explains why.
        OAIPMH response = new OAIPMH().withResponseDate(publication.watermark()).withRequest(new Request(baseUrl));
        try {
            OaiArguments arguments = OaiArguments.parse(parameters);
            return response.withRequest(arguments.echo(baseUrl))
                    .withVerb(verb(publication, arguments, baseUrl, isKnown));
        } catch (OaiProtocolException e) {
            return response.withError(new io.gdcc.xoai.model.oaipmh.Error(e.getMessage()).withCode(e.code()));
        }
    }

    private Verb verb(OaiQueries publication, OaiArguments arguments, String baseUrl, Predicate<String> isKnown) {
        return switch (arguments.verb()) {
            case Identify -> IdentifyVerb.of(publication, identity.get(), baseUrl);
            case ListSets -> SetVerb.list(publication, ResumptionState.of(arguments), pageSize);
            case ListMetadataFormats -> new RecordVerbs(publication).formats(arguments);
            case GetRecord -> new RecordVerbs(publication).get(arguments);
            case ListIdentifiers, ListRecords ->
                new RecordVerbs(publication).list(ResumptionState.of(arguments), pageSize, isKnown);
        };
    }
}
