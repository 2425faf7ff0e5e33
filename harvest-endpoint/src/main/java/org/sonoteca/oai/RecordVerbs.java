package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.record.Header;
import io.gdcc.xoai.model.oaipmh.verbs.GetRecord;
import io.gdcc.xoai.model.oaipmh.verbs.ListIdentifiers;
import io.gdcc.xoai.model.oaipmh.verbs.ListMetadataFormats;
import io.gdcc.xoai.model.oaipmh.verbs.ListRecords;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.repository.publication.OaiQueries;

/** The four verbs that are about records. */
final class RecordVerbs {

    /** A finding aid may hold thousands of records. */
    private static final int NESTING_PAGE = 5;

    private final OaiQueries publication;
    private final ArchiveIdentity archiveIdentity;
    private final Map<Instant, String> datestamps = new HashMap<>();

    RecordVerbs(OaiQueries publication) {
        this.publication = publication;
        this.archiveIdentity = publication.publicationSettings().archiveIdentity();
    }

    Verb formats(OaiArguments arguments) {
        Optional<String> id = arguments.get(Verb.Argument.Identifier).map(this::idOf);
        List<MetadataFormat> formats = MetadataFormats.ALL.stream()
                .filter(format -> id.isEmpty()
                        || publication
                                .item(id.get(), format)
                                .filter(item -> !item.deleted())
                                .isPresent())
                .toList();
        if (formats.isEmpty()) {
            throw new OaiProtocolException(Code.NO_METADATA_FORMATS, "The record has been withdrawn.");
        }
        ListMetadataFormats list = new ListMetadataFormats();
        formats.forEach(format -> list.withMetadataFormat(new io.gdcc.xoai.model.oaipmh.results.MetadataFormat()
                .withMetadataPrefix(format.prefix())
                .withSchema(format.schema(archiveIdentity.base()))
                .withMetadataNamespace(format.namespace())));
        return list;
    }

    /** The header has the identifier that was asked for, which may be one from before a migration. */
    Verb get(OaiArguments arguments) {
        String identifier = arguments.get(Verb.Argument.Identifier).orElseThrow();
        String id = idOf(identifier);
        MetadataFormat format =
                format(arguments.get(Verb.Argument.MetadataPrefix).orElseThrow());
        OaiQueries.Item item = publication
                .item(id, format)
                .orElseThrow(() -> new OaiProtocolException(
                        Code.CANNOT_DISSEMINATE_FORMAT,
                        "This record has no such form. ListMetadataFormats gives those that it has."));
        return new GetRecord(record(identifier, publication.renderedRecord(item, format)));
    }

    /** @param isKnown is given a key that stands for all that a page of records holds. If it answers yes, the page is left empty. */
    Verb list(ResumptionState resumptionState, int usualSize, Predicate<String> isKnown) {
        MetadataFormat format = format(resumptionState.prefix());
        if (!resumptionState.selection().set().isEmpty() && !publication.hasSets()) {
            throw SetVerb.noSets();
        }
        int pageSize = format.nests() ? Math.min(usualSize, NESTING_PAGE) : usualSize;
        List<Long> found =
                publication.numbers(resumptionState.selection(), format, resumptionState.number(), pageSize + 1);
        if (found.isEmpty()) {
            throw new OaiProtocolException(
                    Code.NO_RECORDS_MATCH, "No record of that format is in that set and span of time.");
        }
        List<Long> numbers = found.subList(0, Math.min(pageSize, found.size()));
        long total = found.size() > pageSize
                ? Math.max(
                        resumptionState.cursor() + pageSize + 1,
                        resumptionState.isStart()
                                ? publication.count(resumptionState.selection(), format)
                                : resumptionState.total())
                : resumptionState.cursor() + found.size();
        if (resumptionState.verb() == Verb.Type.ListRecords
                && publication.isSettled()
                && isKnown.test(resumptionState + " " + total + " " + numbers)) {
            return new ListRecords();
        }
        List<OaiQueries.Item> page =
                publication.items(resumptionState.selection(), format, resumptionState.number(), pageSize);
        Optional<ResumptionToken> token = token(resumptionState, numbers, total);
        if (resumptionState.verb() == Verb.Type.ListIdentifiers) {
            ListIdentifiers headers = new ListIdentifiers();
            page.forEach(item -> headers.getHeaders().add(header(item)));
            return token.map(headers::withResumptionToken).orElse(headers);
        }
        ListRecords records = new ListRecords();
        publication
                .renderedRecords(page, format)
                .forEach(whole -> records.withRecord(
                        record(archiveIdentity.oaiIdentifier(whole.item().id()), whole)));
        return token.map(records::withResumptionToken).orElse(records);
    }

    /** A record that is edited during a harvest comes again at its end, so the list may grow. */
    private static Optional<ResumptionToken> token(ResumptionState resumptionState, List<Long> page, long total) {
        if (resumptionState.cursor() + page.size() == total) {
            return resumptionState.isStart()
                    ? Optional.empty()
                    : Optional.of(new ResumptionToken()
                            .withCursor(resumptionState.cursor())
                            .withCompleteListSize(total));
        }
        return Optional.of(resumptionState
                .next(String.valueOf(page.get(page.size() - 1)), page.size(), total)
                .asToken()
                .withCursor(resumptionState.cursor())
                .withCompleteListSize(total));
    }

    private String idOf(String identifier) {
        return publication
                .idOf(identifier)
                .orElseThrow(() -> new OaiProtocolException(Code.ID_DOES_NOT_EXIST, "No record has this identifier."));
    }

    private static MetadataFormat format(String prefix) {
        return MetadataFormats.named(prefix)
                .orElseThrow(() -> new OaiProtocolException(
                        Code.CANNOT_DISSEMINATE_FORMAT, "ListMetadataFormats gives the formats on offer."));
    }

    private Header header(OaiQueries.Item item) {
        Header header = new Header()
                .withIdentifier(archiveIdentity.oaiIdentifier(item.id()))
                .withDatestamp(item.datestamp());
        item.sets().forEach(header::withSetSpec);
        return item.deleted() ? header.withStatus(Header.Status.DELETED) : header;
    }

    private PrerenderedOaiRecord record(String identifier, OaiQueries.RenderedRecord whole) {
        return new PrerenderedOaiRecord(
                identifier, datestamps.computeIfAbsent(whole.item().datestamp(), Instant::toString), whole);
    }
}
