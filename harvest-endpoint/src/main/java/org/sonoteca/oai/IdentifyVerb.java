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
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.dublincore.OlacWriter;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.repository.publication.OaiQueries;

/** Answers the Identify verb. */
final class IdentifyVerb {

    private static final String SCHEME = "http://www.openarchives.org/OAI/2.0/oai-identifier";
    private static final String OLAC = "http://www.language-archives.org/OLAC/1.1/olac-archive";

    private IdentifyVerb() {}

    static Verb of(OaiQueries publication, OaiProvider.RepositoryInfo profile, String baseUrl) {
        ArchiveIdentity archiveIdentity = publication.publicationSettings().archiveIdentity();
        // OLAC asks for the sample in its own format.
        Optional<String> languageResource = publication.sample(new OlacWriter());
        Identify identify = new Identify()
                .withRepositoryName(TextCleaning.legal(profile.name()))
                .withBaseURL(baseUrl)
                .withProtocolVersion("2.0")
                .withAdminEmail(TextCleaning.legal(profile.adminEmail()))
                .withEarliestDatestamp(publication.earliestDatestamp())
                .withDeletedRecord(DeletedRecord.PERSISTENT)
                .withGranularity(Granularity.Second)
                .withCompression("gzip")
                .withDescription(description(identifierScheme(
                        archiveIdentity,
                        languageResource
                                .or(() -> publication.sample(MetadataFormats.OAI_DC))
                                .orElse("example"))));
        return languageResource.isEmpty()
                ? identify
                : identify.withDescription(description(olacArchive(archiveIdentity, profile, publication.watermark())));
    }

    private static XmlBuilder identifierScheme(ArchiveIdentity archiveIdentity, String sample) {
        XmlBuilder scheme = new XmlBuilder("oai-identifier").declare("", SCHEME).schema(SCHEME, SCHEME + ".xsd");
        scheme.add("scheme", "oai");
        scheme.add("repositoryIdentifier", archiveIdentity.repositoryId());
        scheme.add("delimiter", ":");
        scheme.add("sampleIdentifier", archiveIdentity.oaiIdentifier(sample));
        return scheme;
    }

    private static XmlBuilder olacArchive(
            ArchiveIdentity archiveIdentity, OaiProvider.RepositoryInfo profile, Instant now) {
        XmlBuilder archive = new XmlBuilder("olac-archive")
                .declare("", OLAC)
                .schema(OLAC, OLAC + ".xsd")
                .set("type", "institutional")
                .set("currentAsOf", LocalDate.ofInstant(now, ZoneOffset.UTC).toString());
        archive.add("archiveURL", archiveIdentity.base().url() + "/");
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
    static Description description(XmlBuilder content) {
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
