package org.sonoteca.server.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.repository.search.DerivedSearchFields;
import org.sonoteca.repository.search.SearchHighlighter;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Fields;

/**
 * A record in a list. A text that is absent is empty.
 *
 * @param marked its title, with a search's words marked
 * @param media what plays it
 * @param notice what a listener acknowledges first
 * @param access at the desk, what the public gets
 */
public record RecordListItem(
        DisplayText title,
        List<SearchHighlighter.Piece> marked,
        String kind,
        List<String> details,
        String media,
        boolean isVideo,
        Optional<Excerpt> excerpt,
        String notice,
        Optional<AccessBadge> access) {

    /** Where else in the record a search's words stand. */
    public record Excerpt(DisplayText label, List<SearchHighlighter.Piece> pieces) {}

    /**
     * @param parent shown in lists that are not of one group's contents
     * @param inside how many records it holds
     */
    public static RecordListItem of(
            String id, Description own, Optional<Description> parent, long inside, PageContext site) {
        boolean isSegment = own.level() == Level.SEGMENT;
        Description record = parent.filter(item -> isSegment)
                .map(item -> DerivedSearchFields.withItem(own, item))
                .orElse(own);
        Language language = site.language();
        Stream<String> details = Stream.of(
                parent.map(holder -> holder.title().text()).orElse(""),
                record.first(DerivedSearchFields.dating(record))
                        .map(DisplayText::date)
                        .orElse(""),
                record.first(Fields.PLACE).map(Value::text).orElse(""),
                record.first(Fields.get("collector")).map(Value::readingOrText).orElse(""),
                isSegment
                        ? TimeFormat.span(record)
                        : TimeFormat.of(record, Fields.DURATION)
                                .or(() -> TimeFormat.of(record, Fields.PLAYING_TIME))
                                .map(TimeFormat::clock)
                                .orElse(""),
                record.level().isGroup() && inside > 0 ? language.say("count.records", inside) : "",
                record.code());
        String kind = record.reading(Fields.RESOURCE_TYPE)
                .filter(type -> record.level() == Level.ITEM)
                .flatMap(ControlledTerms::byUri)
                .map(language::label)
                .orElse(language.say("level." + record.level().word()));
        String media = isSegment
                ? site.base()
                                .media(record.releasedParents().stream()
                                        .findFirst()
                                        .orElse(id))
                        + own.reading(Fields.RECORDING_NUMBER)
                                .map(number -> "/" + number)
                                .orElse("") + "#t=" + TimeFormat.fragment(record)
                : site.base().media(id);
        return new RecordListItem(
                DisplayText.of(record.title(), site.base().page(id)),
                List.of(new SearchHighlighter.Piece(record.title().text(), false)),
                kind,
                details.filter(detail -> !detail.isEmpty()).toList(),
                record.has(Fields.STREAM) ? media : "",
                record.texts(Fields.STREAM).stream().anyMatch(type -> type.startsWith("video/")),
                Optional.empty(),
                DisplayText.listeningNotice(record, language),
                Optional.empty());
    }

    /** At the desk, a record has other addresses. */
    public RecordListItem at(String page, String recording, boolean recordingIsVideo) {
        return new RecordListItem(
                title.linked(page), marked, kind, details, recording, recordingIsVideo, excerpt, notice, access);
    }

    public RecordListItem badged(AccessBadge badge) {
        return new RecordListItem(title, marked, kind, details, media, isVideo, excerpt, notice, Optional.of(badge));
    }

    public RecordListItem found(SearchHighlighter highlights, Optional<Excerpt> where) {
        return new RecordListItem(
                title, highlights.whole(title.text()), kind, details, media, isVideo, where, notice, access);
    }
}
