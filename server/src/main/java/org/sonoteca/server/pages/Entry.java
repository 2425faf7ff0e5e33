package org.sonoteca.server.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.repository.search.Highlights;
import org.sonoteca.repository.search.Traits;
import org.sonoteca.server.languages.Language;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Terms;

/**
 * A record in a list. A text that is absent is empty.
 *
 * @param marked its title, with a search's words marked
 * @param media what plays it
 */
public record Entry(
        Shown title,
        List<Highlights.Piece> marked,
        String kind,
        List<String> details,
        String media,
        boolean isVideo,
        Optional<Excerpt> excerpt) {

    /** Where else in the record a search's words stand. */
    public record Excerpt(Shown label, List<Highlights.Piece> pieces) {}

    /**
     * @param parent shown in lists that are not of one group's contents
     * @param inside how many records it holds
     */
    public static Entry of(String id, Description own, Optional<Description> parent, long inside, Site site) {
        boolean isSegment = own.level() == Level.SEGMENT;
        Description record = parent.filter(item -> isSegment)
                .map(item -> Traits.withItem(own, item))
                .orElse(own);
        Language language = site.language();
        Stream<String> details = Stream.of(
                parent.map(holder -> holder.title().text()).orElse(""),
                record.first(Traits.dating(record)).map(Shown::date).orElse(""),
                record.first(Fields.PLACE).map(Value::text).orElse(""),
                record.first(Fields.get("collector")).map(Value::readingOrText).orElse(""),
                isSegment
                        ? Times.span(record)
                        : Times.of(record, Fields.DURATION)
                                .or(() -> Times.of(record, Fields.PLAYING_TIME))
                                .map(Times::clock)
                                .orElse(""),
                record.level().isGroup() && inside > 0 ? language.say("count.records", inside) : "",
                record.code());
        String kind = record.reading(Fields.RESOURCE_TYPE)
                .filter(type -> record.level() == Level.ITEM)
                .flatMap(Terms::byUri)
                .map(language::label)
                .orElse(language.say("level." + record.level().word()));
        String media = isSegment
                ? site.base()
                                .media(record.releasedParents().stream()
                                        .findFirst()
                                        .orElse(id)) + "#t=" + Times.fragment(record)
                : site.base().media(id);
        return new Entry(
                Shown.of(record.title(), site.base().page(id)),
                List.of(new Highlights.Piece(record.title().text(), false)),
                kind,
                details.filter(detail -> !detail.isEmpty()).toList(),
                record.has(Fields.STREAM) ? media : "",
                record.texts(Fields.STREAM).stream().anyMatch(type -> type.startsWith("video/")),
                Optional.empty());
    }

    /** At the desk, a record has other addresses. */
    public Entry at(String page, String recording, boolean recordingIsVideo) {
        return new Entry(title.linked(page), marked, kind, details, recording, recordingIsVideo, excerpt);
    }

    public Entry found(Highlights highlights, Optional<Excerpt> where) {
        return new Entry(title, highlights.whole(title.text()), kind, details, media, isVideo, where);
    }
}
