package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.results.Record;
import io.gdcc.xoai.xml.XmlWriter;
import io.gdcc.xoai.xmlio.exceptions.XmlWriteException;
import java.io.IOException;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.sonoteca.repository.publication.OaiQueries;

/**
 * A record in a response, around XML that is written already. XOAI's own record would decode and search that XML again,
 * which takes half of a harvest's time.
 */
final class PrerenderedOaiRecord extends Record {

    private final String identifier;
    private final String datestamp;
    private final OaiQueries.RenderedRecord whole;

    PrerenderedOaiRecord(String identifier, String datestamp, OaiQueries.RenderedRecord whole) {
        this.identifier = identifier;
        this.datestamp = datestamp;
        this.whole = whole;
    }

    @Override
    public void write(XmlWriter writer) throws XmlWriteException {
        try {
            writer.writeStartElement("header");
            if (whole.xml().isEmpty()) {
                writer.writeAttribute("status", "deleted");
            }
            writer.writeElement("identifier", identifier);
            writer.writeElement("datestamp", datestamp);
            for (String spec : whole.item().sets()) {
                writer.writeElement("setSpec", spec);
            }
            writer.writeEndElement();
            if (whole.xml().isPresent()) {
                copy("metadata", whole.xml(), writer);
                copy("about", whole.provenance(), writer);
            }
        } catch (XMLStreamException | IOException e) {
            throw new XmlWriteException(e);
        }
    }

    private static void copy(String element, Optional<byte[]> xml, XmlWriter writer)
            throws XMLStreamException, IOException {
        if (xml.isPresent()) {
            writer.writeStartElement(element);
            // This ends the start tag.
            writer.writeCharacters("");
            writer.flush();
            writer.getOutputStream().write(xml.get());
            writer.writeEndElement();
        }
    }
}
