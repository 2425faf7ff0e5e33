package org.sonoteca.oai;

import com.ctc.wstx.stax.WstxOutputFactory;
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
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import org.sonoteca.repository.publication.OaiQueries;

/**
 * Answers OAI-PMH 2.0 requests.
 *
 * @param withPublication builds a response from one consistent view of the publication
 */
public record OaiProvider(Function<Function<OaiQueries, OAIPMH>, OAIPMH> withPublication, RepositoryInfo profile) {

    static {
        // XOAI makes a factory for each response, and Java would search every library for it each time.
        System.getProperties().putIfAbsent(XMLOutputFactory.class.getName(), WstxOutputFactory.class.getName());
    }

    /** What the archive says of itself, and how many entries a page has. */
    public record RepositoryInfo(String name, String description, String location, String adminEmail, int pageSize) {}

    /** The whole response, in UTF-8, so that a failure never sends half a page. */
    public byte[] answer(Map<String, List<String>> parameters) {
        OAIPMH response = withPublication.apply(publication -> respond(publication, parameters));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 18);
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

    private OAIPMH respond(OaiQueries publication, Map<String, List<String>> parameters) {
        String baseUrl = publication.publicationSettings().base().url() + "/oai";
        // The responseDate is the watermark and not the clock's time. OaiQueries.watermark explains why.
        OAIPMH response = new OAIPMH().withResponseDate(publication.watermark()).withRequest(new Request(baseUrl));
        try {
            OaiArguments arguments = OaiArguments.parse(parameters);
            return response.withRequest(arguments.echo(baseUrl)).withVerb(verb(publication, arguments, baseUrl));
        } catch (OaiProtocolException e) {
            return response.withError(new io.gdcc.xoai.model.oaipmh.Error(e.getMessage()).withCode(e.code()));
        }
    }

    private Verb verb(OaiQueries publication, OaiArguments arguments, String baseUrl) {
        return switch (arguments.verb()) {
            case Identify -> IdentifyVerb.of(publication, profile, baseUrl);
            case ListSets -> SetVerb.list(publication, ResumptionState.of(arguments), profile.pageSize());
            case ListMetadataFormats -> new RecordVerbs(publication).formats(arguments);
            case GetRecord -> new RecordVerbs(publication).get(arguments);
            case ListIdentifiers, ListRecords ->
                new RecordVerbs(publication).list(ResumptionState.of(arguments), profile.pageSize());
        };
    }
}
