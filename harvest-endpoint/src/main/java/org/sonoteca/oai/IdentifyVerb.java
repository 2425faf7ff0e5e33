package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.DeletedRecord;
import io.gdcc.xoai.model.oaipmh.Granularity;
import io.gdcc.xoai.model.oaipmh.results.Description;
import io.gdcc.xoai.model.oaipmh.verbs.Identify;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import io.gdcc.xoai.xml.XmlWriter;
import io.gdcc.xoai.xmlio.exceptions.XmlWriteException;
import java.time.Instant;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.repository.publication.Harvestable;

/** Identify. */
final class IdentifyVerb {

    private static final String SCHEME = "http://www.openarchives.org/OAI/2.0/oai-identifier";

    private IdentifyVerb() {}

    static Verb of(Harvestable publication, OaiProvider.Profile profile, String baseUrl) {
        String sample =
                publication.items(new Harvestable.Selection(Instant.EPOCH, publication.watermark(), ""), 0, 1).stream()
                        .map(Harvestable.Item::id)
                        .findFirst()
                        .orElse("example");
        return new Identify()
                .withRepositoryName(Texts.legal(profile.name()))
                .withBaseURL(baseUrl)
                .withProtocolVersion("2.0")
                .withAdminEmail(Texts.legal(profile.adminEmail()))
                .withEarliestDatestamp(publication.earliestDatestamp())
                .withDeletedRecord(DeletedRecord.PERSISTENT)
                .withGranularity(Granularity.Second)
                .withCompression("gzip")
                .withDescription(identifierScheme(publication.imprint().repositoryId(), sample));
    }

    private static Description identifierScheme(String repositoryId, String sample) {
        return new Description() {
            @Override
            public void write(XmlWriter xml) throws XmlWriteException {
                try {
                    xml.writeStartElement("oai-identifier");
                    xml.writeDefaultNamespace(SCHEME);
                    xml.writeAttribute(
                            "xsi",
                            XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI,
                            "schemaLocation",
                            SCHEME + " " + SCHEME + ".xsd");
                    xml.writeElement("scheme", "oai");
                    xml.writeElement("repositoryIdentifier", repositoryId);
                    xml.writeElement("delimiter", ":");
                    xml.writeElement("sampleIdentifier", "oai:" + repositoryId + ":" + sample);
                    xml.writeEndElement();
                } catch (XMLStreamException e) {
                    throw new XmlWriteException(e);
                }
            }
        };
    }
}
