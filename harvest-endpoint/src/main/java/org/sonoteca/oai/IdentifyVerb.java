package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.DeletedRecord;
import io.gdcc.xoai.model.oaipmh.Granularity;
import io.gdcc.xoai.model.oaipmh.results.Description;
import io.gdcc.xoai.model.oaipmh.verbs.Identify;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import io.gdcc.xoai.xml.XmlWriter;
import io.gdcc.xoai.xmlio.exceptions.XmlWriteException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.dublincore.Olac;
import org.sonoteca.mappings.formats.Colophon;
import org.sonoteca.mappings.xml.Tag;
import org.sonoteca.repository.publication.Harvestable;

/** Identify. */
final class IdentifyVerb {

    private static final String SCHEME = "http://www.openarchives.org/OAI/2.0/oai-identifier";
    private static final String OLAC = "http://www.language-archives.org/OLAC/1.1/olac-archive";

    private IdentifyVerb() {}

    static Verb of(Harvestable publication, OaiProvider.Profile profile, String baseUrl) {
        Colophon colophon = publication.imprint().colophon();
        // OLAC asks for the sample in its own format.
        Optional<String> languageResource = publication.sample(new Olac());
        Identify identify = new Identify()
                .withRepositoryName(Texts.legal(profile.name()))
                .withBaseURL(baseUrl)
                .withProtocolVersion("2.0")
                .withAdminEmail(Texts.legal(profile.adminEmail()))
                .withEarliestDatestamp(publication.earliestDatestamp())
                .withDeletedRecord(DeletedRecord.PERSISTENT)
                .withGranularity(Granularity.Second)
                .withCompression("gzip")
                .withDescription(description(identifierScheme(
                        colophon,
                        languageResource
                                .or(() -> publication.sample(MetadataFormats.OAI_DC))
                                .orElse("example"))));
        return languageResource.isEmpty()
                ? identify
                : identify.withDescription(description(olacArchive(colophon, profile, publication.watermark())));
    }

    private static Tag identifierScheme(Colophon colophon, String sample) {
        Tag scheme = new Tag("oai-identifier").declare("", SCHEME).schema(SCHEME, SCHEME + ".xsd");
        scheme.add("scheme", "oai");
        scheme.add("repositoryIdentifier", colophon.repositoryId());
        scheme.add("delimiter", ":");
        scheme.add("sampleIdentifier", colophon.oaiIdentifier(sample));
        return scheme;
    }

    private static Tag olacArchive(Colophon colophon, OaiProvider.Profile profile, Instant now) {
        Tag archive = new Tag("olac-archive")
                .declare("", OLAC)
                .schema(OLAC, OLAC + ".xsd")
                .set("type", "institutional")
                .set("currentAsOf", LocalDate.ofInstant(now, ZoneOffset.UTC).toString());
        archive.add("archiveURL", colophon.base().url() + "/");
        archive.add("participant")
                .set("name", cut(profile.name(), 255))
                .set("role", "Administrator")
                .set("email", profile.adminEmail());
        archive.add("institution", cut(profile.name(), 255));
        archive.add("shortLocation", profile.location());
        archive.add("synopsis", cut(profile.description().isEmpty() ? profile.name() : profile.description(), 1000));
        archive.add(
                "access", "Each record says whether its recording can be played in public, and under which licence.");
        return archive;
    }

    /** The schema limits each text. */
    private static String cut(String text, int most) {
        return text.length() <= most ? text : text.substring(0, most - 1) + "…";
    }

    /** XOAI's own description would lose the declarations of namespaces that only attributes use. */
    static Description description(Tag content) {
        return new Description() {
            @Override
            public void write(XmlWriter xml) throws XmlWriteException {
                try {
                    content.write(xml);
                } catch (XMLStreamException e) {
                    throw new XmlWriteException(e);
                }
            }
        };
    }
}
