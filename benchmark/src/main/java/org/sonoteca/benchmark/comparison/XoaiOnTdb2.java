package org.sonoteca.benchmark.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.gdcc.xoai.dataprovider.DataProvider;
import io.gdcc.xoai.dataprovider.filter.ScopedFilter;
import io.gdcc.xoai.dataprovider.model.Context;
import io.gdcc.xoai.dataprovider.model.Item;
import io.gdcc.xoai.dataprovider.model.ItemIdentifier;
import io.gdcc.xoai.dataprovider.model.MetadataFormat;
import io.gdcc.xoai.dataprovider.repository.ItemRepository;
import io.gdcc.xoai.dataprovider.repository.Repository;
import io.gdcc.xoai.dataprovider.repository.RepositoryConfiguration;
import io.gdcc.xoai.dataprovider.repository.ResultsPage;
import io.gdcc.xoai.model.oaipmh.DeletedRecord;
import io.gdcc.xoai.model.oaipmh.Granularity;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.record.Metadata;
import io.gdcc.xoai.services.impl.SimpleResumptionTokenFormat;
import io.gdcc.xoai.xml.XmlWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.Namespaces;

/**
 * The baseline for harvests: XOAI's own provider, which renders each record from TDB2 when it is asked for. Paging is
 * free, as the records' URIs are in memory. It serves ListRecords alone.
 */
public final class XoaiOnTdb2 implements ItemRepository {

    private static final String OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/";
    private static final Instant DATESTAMP = Instant.parse("2026-01-01T00:00:00Z");

    /** The Dublin Core element for each property, by its local name. */
    private static final Map<String, String> ELEMENTS = Stream.of(
                    "title:title",
                    "identifier:identifier",
                    "description:description",
                    "subject:subject",
                    "P60537:subject",
                    "contributor:contributor",
                    "created:date",
                    "type:type",
                    "P1158:type",
                    "format:format",
                    "extent:format",
                    "language:language",
                    "isPartOf:relation",
                    "locator:relation",
                    "spatial:coverage",
                    "license:rights",
                    "accessRights:rights",
                    "availability:rights")
            .map(pair -> pair.split(":"))
            .collect(toMap(pair -> pair[0], pair -> "dc:" + pair[1]));

    private final Graph graph;
    private final List<Node> records;

    private XoaiOnTdb2(DatasetGraph dataset) {
        graph = dataset.getDefaultGraph();
        records = dataset.calculateRead(() -> graph.find(
                        Node.ANY, RDF.type.asNode(), NodeFactory.createURI(SonotecaUnderTest.BASE + "/vocab/Record"))
                .mapWith(Triple::getSubject)
                .toList());
    }

    /** Takes the folder of the database, and a port. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        DatasetGraph dataset = DatabaseMgr.connectDatasetGraph(arguments[0]);
        DataProvider provider = new DataProvider(
                new Context().withMetadataFormat("oai_dc", MetadataFormat.identity()),
                new Repository(new RepositoryConfiguration.RepositoryConfigurationBuilder()
                                .withRepositoryName("Baseline")
                                .withAdminEmail("nobody@archive.example")
                                .withBaseUrl(SonotecaUnderTest.BASE + "/oai")
                                .withEarliestDate(DATESTAMP)
                                .withGranularity(Granularity.Second)
                                .withDeleteMethod(DeletedRecord.NO)
                                .withResumptionTokenFormat(new SimpleResumptionTokenFormat())
                                .withMaxListRecords(200)
                                .withMaxListIdentifiers(200)
                                .withMaxListSets(200)
                                .build())
                        .withItemRepository(new XoaiOnTdb2(dataset))
                        .withSetRepository(List::of));
        HttpServer server = HttpServer.create(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[1])), 0);
        server.createContext("/", exchange -> {
            byte[] page = dataset.calculateRead(() -> answer(provider, exchange));
            exchange.sendResponseHeaders(200, page.length);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(page);
            }
        });
        server.start();
    }

    private static byte[] answer(DataProvider provider, HttpExchange exchange) {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        try (XmlWriter xml = new XmlWriter(page)) {
            xml.write(provider.handle(Stream.of(
                            exchange.getRequestURI().getRawQuery().split("&"))
                    .map(pair -> pair.split("=", 2))
                    .collect(toMap(pair -> pair[0], pair -> new String[] {URLDecoder.decode(pair[1], UTF_8)}))));
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return page.toByteArray();
    }

    @Override
    public ResultsPage<Item> getItems(
            List<ScopedFilter> filters, MetadataFormat format, int most, ResumptionToken.Value token) {
        int end = (int) Math.min(records.size(), token.getOffset() + most);
        return new ResultsPage<>(
                token,
                end < records.size(),
                records.subList((int) token.getOffset(), end).stream()
                        .map(this::render)
                        .toList(),
                records.size());
    }

    private Item render(Node record) {
        XmlBuilder dc = new XmlBuilder("oai_dc:dc")
                .declare("oai_dc", OAI_DC)
                .declare("dc", Namespaces.DC)
                .schema(OAI_DC, "http://www.openarchives.org/OAI/2.0/oai_dc.xsd");
        dc.add("dc:identifier", record.getURI());
        graph.find(record, Node.ANY, Node.ANY).forEach(triple -> {
            String element = ELEMENTS.get(triple.getPredicate().getLocalName());
            if (element != null) {
                Node object = triple.getObject();
                Node shown = object.isLiteral()
                        ? object
                        : graph.find(object, SKOS.prefLabel.asNode(), Node.ANY).toList().stream()
                                .map(Triple::getObject)
                                .findFirst()
                                .orElse(object);
                dc.add(
                        element,
                        shown.isURI()
                                ? Value.of(shown.getURI())
                                : new Value(shown.getLiteralLexicalForm(), shown.getLiteralLanguage(), ""));
            }
        });
        return new Rendered(
                SonotecaUnderTest.OAI_ID
                        + record.getURI().substring(record.getURI().lastIndexOf('/') + 1),
                dc.xml());
    }

    private record Rendered(String identifier, String xml) implements Item {

        @Override
        public Metadata getMetadata() {
            return Metadata.copyFromStream(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        }

        @Override
        public String getIdentifier() {
            return identifier;
        }

        @Override
        public Instant getDatestamp() {
            return DATESTAMP;
        }

        @Override
        public List<io.gdcc.xoai.dataprovider.model.Set> getSets() {
            return List.of();
        }

        @Override
        public boolean isDeleted() {
            return false;
        }
    }

    @Override
    public ItemIdentifier getItemIdentifier(String identifier) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Item getItem(String identifier, MetadataFormat format) {
        throw new UnsupportedOperationException();
    }

    @Override
    public ResultsPage<ItemIdentifier> getItemIdentifiers(
            List<ScopedFilter> filters, MetadataFormat format, int most, ResumptionToken.Value token) {
        throw new UnsupportedOperationException();
    }
}
