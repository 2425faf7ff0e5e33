package org.sonoteca.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.record.About;
import io.gdcc.xoai.model.oaipmh.results.record.Header;
import io.gdcc.xoai.model.oaipmh.results.record.Metadata;
import io.gdcc.xoai.model.oaipmh.verbs.GetRecord;
import io.gdcc.xoai.model.oaipmh.verbs.ListIdentifiers;
import io.gdcc.xoai.model.oaipmh.verbs.ListMetadataFormats;
import io.gdcc.xoai.model.oaipmh.verbs.ListRecords;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.formats.Colophon;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.repository.publication.Harvestable;

/** The four verbs that are about records. */
final class RecordVerbs {

    /** A finding aid may hold thousands of records. */
    private static final int NESTING_PAGE = 5;

    private final Harvestable publication;
    private final Colophon colophon;

    RecordVerbs(Harvestable publication) {
        this.publication = publication;
        this.colophon = publication.imprint().colophon();
    }

    Verb formats(Arguments arguments) {
        Optional<String> id = arguments.get(Verb.Argument.Identifier).map(this::idOf);
        List<MetadataFormat> formats = MetadataFormats.ALL.stream()
                .filter(format -> id.isEmpty()
                        || publication
                                .item(id.get(), format)
                                .filter(item -> !item.deleted())
                                .isPresent())
                .toList();
        if (formats.isEmpty()) {
            throw new ProtocolError(Code.NO_METADATA_FORMATS, "The record has been withdrawn.");
        }
        ListMetadataFormats list = new ListMetadataFormats();
        formats.forEach(format -> list.withMetadataFormat(new io.gdcc.xoai.model.oaipmh.results.MetadataFormat()
                .withMetadataPrefix(format.prefix())
                .withSchema(format.schema(colophon.base()))
                .withMetadataNamespace(format.namespace())));
        return list;
    }

    /** The header has the identifier that was asked for, which may be one from before a migration. */
    Verb get(Arguments arguments) {
        String identifier = arguments.get(Verb.Argument.Identifier).orElseThrow();
        String id = idOf(identifier);
        MetadataFormat format =
                format(arguments.get(Verb.Argument.MetadataPrefix).orElseThrow());
        return new GetRecord(record(
                identifier,
                format,
                publication
                        .item(id, format)
                        .orElseThrow(() -> new ProtocolError(
                                Code.CANNOT_DISSEMINATE_FORMAT,
                                "This record has no such form. ListMetadataFormats gives those that it has."))));
    }

    Verb list(Bookmark bookmark, int usualSize) {
        MetadataFormat format = format(bookmark.prefix());
        if (!bookmark.selection().set().isEmpty() && !publication.hasSets()) {
            throw SetVerb.noSets();
        }
        int pageSize = format.nests() ? Math.min(usualSize, NESTING_PAGE) : usualSize;
        List<Harvestable.Item> found = publication.items(bookmark.selection(), format, bookmark.number(), pageSize + 1);
        if (found.isEmpty()) {
            throw new ProtocolError(Code.NO_RECORDS_MATCH, "No record of that format is in that set and span of time.");
        }
        List<Harvestable.Item> page = found.subList(0, Math.min(pageSize, found.size()));
        Optional<ResumptionToken> token = token(bookmark, format, page, found.size() > pageSize);
        if (bookmark.verb() == Verb.Type.ListIdentifiers) {
            ListIdentifiers headers = new ListIdentifiers();
            page.forEach(
                    item -> headers.getHeaders().add(header(colophon.oaiIdentifier(item.id()), item, item.deleted())));
            return token.map(headers::withResumptionToken).orElse(headers);
        }
        ListRecords records = new ListRecords();
        page.forEach(item -> records.withRecord(record(colophon.oaiIdentifier(item.id()), format, item)));
        return token.map(records::withResumptionToken).orElse(records);
    }

    /** A record that is edited during a harvest comes again at its end, so the list may grow. */
    private Optional<ResumptionToken> token(
            Bookmark bookmark, MetadataFormat format, List<Harvestable.Item> page, boolean more) {
        long sent = bookmark.cursor() + page.size();
        if (!more) {
            return bookmark.isStart()
                    ? Optional.empty()
                    : Optional.of(
                            new ResumptionToken().withCursor(bookmark.cursor()).withCompleteListSize(sent));
        }
        long total = Math.max(
                sent + 1, bookmark.isStart() ? publication.count(bookmark.selection(), format) : bookmark.total());
        return Optional.of(bookmark.next(
                        String.valueOf(page.get(page.size() - 1).number()), page.size(), total)
                .asToken()
                .withCursor(bookmark.cursor())
                .withCompleteListSize(total));
    }

    private String idOf(String identifier) {
        return publication
                .idOf(identifier)
                .orElseThrow(() -> new ProtocolError(Code.ID_DOES_NOT_EXIST, "No record has this identifier."));
    }

    private static MetadataFormat format(String prefix) {
        return MetadataFormats.named(prefix)
                .orElseThrow(() -> new ProtocolError(
                        Code.CANNOT_DISSEMINATE_FORMAT, "ListMetadataFormats gives the formats on offer."));
    }

    private static Header header(String identifier, Harvestable.Item item, boolean deleted) {
        Header header = new Header().withIdentifier(identifier).withDatestamp(item.datestamp());
        item.sets().forEach(header::withSetSpec);
        return deleted ? header.withStatus(Header.Status.DELETED) : header;
    }

    private io.gdcc.xoai.model.oaipmh.results.Record record(
            String identifier, MetadataFormat format, Harvestable.Item item) {
        Optional<byte[]> xml = item.deleted() ? Optional.empty() : publication.xml(item, format);
        var record = new io.gdcc.xoai.model.oaipmh.results.Record().withHeader(header(identifier, item, xml.isEmpty()));
        xml.ifPresent(bytes -> record.withMetadata(Metadata.copyFromStream(new ByteArrayInputStream(bytes))));
        xml.flatMap(present -> publication.provenance(item))
                .ifPresent(about -> record.withAbout(new About(new String(about, UTF_8))));
        return record;
    }
}
