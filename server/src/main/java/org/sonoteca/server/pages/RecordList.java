package org.sonoteca.server.pages;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.web.Problem;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Terms;

/** One page of the records in a group, of those that name an entity, or of those at the top. */
public record RecordList(List<Entry> entries, long total, int page, String address) {

    private static final int PAGE = 50;

    /** A record in a list. */
    public record Entry(Shown title, String level, String details, boolean playable) {}

    public static RecordList of(Publication publication, Site site, String under, @Nullable String pageAsked) {
        String number = requireNonNullElse(pageAsked, "1");
        if (!number.matches("[1-9]\\d{0,6}")) {
            throw Problem.notFound();
        }
        int page = Integer.parseInt(number);
        List<Entry> entries =
                publication.describe(publication.listed(under, (page - 1L) * PAGE, PAGE)).entrySet().stream()
                        .map(record -> entry(
                                record.getValue(),
                                site.base().page(record.getKey()),
                                publication.countListed(record.getKey())))
                        .toList();
        if (entries.isEmpty() && page > 1) {
            throw Problem.notFound();
        }
        return new RecordList(
                entries,
                publication.countListed(under),
                page,
                under.equals(Publication.TOP) ? site.url("/") : site.base().page(under));
    }

    private static Entry entry(Description record, String href, long inside) {
        Stream<String> details = record.level() == Level.SEGMENT
                ? Stream.of(Times.span(record))
                : Stream.of(
                        Stream.of("recorded", "broadcast", "issued", "date")
                                .flatMap(field -> record.first(Fields.get(field)).stream())
                                .findFirst()
                                .map(Shown::date)
                                .orElse(""),
                        record.first(Fields.PLACE).map(Value::text).orElse(""),
                        Times.of(record, Fields.DURATION)
                                .or(() -> Times.of(record, Fields.PLAYING_TIME))
                                .map(Times::clock)
                                .orElse(""),
                        record.level().isGroup() && inside > 0 ? counted(inside, "record", "records") : "",
                        record.code());
        String kind = record.level() == Level.ITEM
                ? record.reading(Fields.RESOURCE_TYPE)
                        .flatMap(Terms::byUri)
                        .map(type -> type.label("en"))
                        .orElse("item")
                : record.level().word();
        return new Entry(
                Shown.of(record.title(), href),
                kind,
                details.filter(detail -> !detail.isEmpty()).collect(joining(" · ")),
                record.has(Fields.STREAM));
    }

    static String counted(long count, String one, String many) {
        return String.format(Locale.ENGLISH, "%,d %s", count, count == 1 ? one : many);
    }

    public String count() {
        return counted(total, "record", "records");
    }

    public long pages() {
        return (total + PAGE - 1) / PAGE;
    }

    public String href(int other) {
        return address + (other == 1 ? "" : "?page=" + other) + "#contents";
    }
}
