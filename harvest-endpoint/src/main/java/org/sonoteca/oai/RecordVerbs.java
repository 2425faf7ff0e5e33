package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.MetadataFormat;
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
import org.sonoteca.mappings.dublincore.OaiDc;
import org.sonoteca.repository.publication.Harvestable;

/** The four verbs that are about records. */
final class RecordVerbs {

    private static final String OAI_DC = "oai_dc";

    private final Harvestable publication;
    private final String identifierPrefix;

    RecordVerbs(Harvestable publication) {
        this.publication = publication;
        this.identifierPrefix = "oai:" + publication.imprint().repositoryId() + ":";
    }

    Verb formats(Arguments arguments) {
        if (arguments
                .get(Verb.Argument.Identifier)
                .map(this::item)
                .filter(Harvestable.Item::deleted)
                .isPresent()) {
            throw new ProtocolError(Code.NO_METADATA_FORMATS, "The record has been withdrawn.");
        }
        return new ListMetadataFormats()
                .withMetadataFormat(new MetadataFormat()
                        .withMetadataPrefix(OAI_DC)
                        .withSchema(OaiDc.SCHEMA)
                        .withMetadataNamespace(OaiDc.NAMESPACE));
    }

    Verb get(Arguments arguments) {
        Harvestable.Item item = item(arguments.get(Verb.Argument.Identifier).orElseThrow());
        checkFormat(arguments.get(Verb.Argument.MetadataPrefix).orElseThrow());
        return new GetRecord(record(item));
    }

    Verb list(Bookmark bookmark, int pageSize) {
        checkFormat(bookmark.prefix());
        if (!bookmark.selection().set().isEmpty() && !publication.hasSets()) {
            throw SetVerb.noSets();
        }
        List<Harvestable.Item> found = publication.items(bookmark.selection(), bookmark.number(), pageSize + 1);
        if (found.isEmpty()) {
            throw new ProtocolError(Code.NO_RECORDS_MATCH, "No record is in that set and span of time.");
        }
        List<Harvestable.Item> page = found.subList(0, Math.min(pageSize, found.size()));
        Optional<ResumptionToken> token = token(bookmark, page, found.size() > pageSize);
        if (bookmark.verb() == Verb.Type.ListIdentifiers) {
            ListIdentifiers headers = new ListIdentifiers();
            page.forEach(item -> headers.getHeaders().add(header(item)));
            return token.map(headers::withResumptionToken).orElse(headers);
        }
        ListRecords records = new ListRecords();
        page.forEach(item -> records.withRecord(record(item)));
        return token.map(records::withResumptionToken).orElse(records);
    }

    /** A record that is edited during a harvest comes again at its end, so the list may grow. */
    private Optional<ResumptionToken> token(Bookmark bookmark, List<Harvestable.Item> page, boolean more) {
        long sent = bookmark.cursor() + page.size();
        if (!more) {
            return bookmark.isStart()
                    ? Optional.empty()
                    : Optional.of(
                            new ResumptionToken().withCursor(bookmark.cursor()).withCompleteListSize(sent));
        }
        long total =
                Math.max(sent + 1, bookmark.isStart() ? publication.count(bookmark.selection()) : bookmark.total());
        return Optional.of(bookmark.next(
                        String.valueOf(page.get(page.size() - 1).number()), page.size(), total)
                .asToken()
                .withCursor(bookmark.cursor())
                .withCompleteListSize(total));
    }

    private Harvestable.Item item(String identifier) {
        return Optional.of(identifier)
                .filter(given -> given.startsWith(identifierPrefix))
                .flatMap(given -> publication.item(given.substring(identifierPrefix.length())))
                .orElseThrow(() -> new ProtocolError(Code.ID_DOES_NOT_EXIST, "No record has this identifier."));
    }

    private static void checkFormat(String prefix) {
        if (!prefix.equals(OAI_DC)) {
            throw new ProtocolError(Code.CANNOT_DISSEMINATE_FORMAT, "ListMetadataFormats gives the formats on offer.");
        }
    }

    private Header header(Harvestable.Item item) {
        Header header =
                new Header().withIdentifier(identifierPrefix + item.id()).withDatestamp(item.datestamp());
        item.sets().forEach(header::withSetSpec);
        return item.deleted() ? header.withStatus(Header.Status.DELETED) : header;
    }

    private io.gdcc.xoai.model.oaipmh.results.Record record(Harvestable.Item item) {
        var record = new io.gdcc.xoai.model.oaipmh.results.Record().withHeader(header(item));
        return item.deleted()
                ? record
                : record.withMetadata(Metadata.copyFromStream(new ByteArrayInputStream(publication.oaiDc(item))));
    }
}
