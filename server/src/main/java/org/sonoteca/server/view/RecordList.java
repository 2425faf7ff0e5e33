package org.sonoteca.server.view;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.Paging;

/** One page of the records in a group, of those that name an entity, or of those at the top. Its groups are cards, unless it is an entity's. */
public record RecordList(List<RecordCard> cards, List<RecordListItem> entries, Paging paging) {
    private static final int PAGE = 50;

    public static RecordList of(Publication publication, PageContext site, String under, @Nullable String pageAsked) {
        int page = Paging.asked(pageAsked);
        Map<String, Description> records =
                new LinkedHashMap<>(publication.describe(publication.listed(under, (page - 1L) * PAGE, PAGE)));
        if (records.isEmpty() && page > 1) {
            throw HttpProblemException.notFound();
        }
        String address = under.equals(Publication.TOP)
                ? site.url("/browse")
                : site.base().page(under);
        Map<String, Description> groups = new LinkedHashMap<>(records);
        groups.values()
                .removeIf(record -> Entity.isEntity(under) || !record.level().isGroup());
        records.keySet().removeAll(groups.keySet());
        return new RecordList(
                RecordCard.of(groups, publication, site),
                entries(publication, site, records, Entity.isEntity(under)),
                new Paging(
                        publication.countListed(under),
                        PAGE,
                        page,
                        other -> address + (other == 1 ? "" : "?page=" + other) + "#contents"));
    }

    /** @param withParents whether each says where it is */
    public static List<RecordListItem> entries(
            Publication publication, PageContext site, Map<String, Description> records, boolean withParents) {
        Map<String, Description> parents = publication.describe(records.values().stream()
                .filter(record -> withParents || record.level() == Level.SEGMENT)
                .flatMap(record -> record.releasedParents().stream().limit(1))
                .collect(toSet()));
        return records.entrySet().stream()
                .map(record -> RecordListItem.of(
                        record.getKey(),
                        record.getValue(),
                        record.getValue().releasedParents().stream().findFirst().map(parents::get),
                        record.getValue().level().isGroup() ? publication.countListed(record.getKey()) : 0,
                        site))
                .toList();
    }

    public long total() {
        return paging.total();
    }

    /** The page's own parameters, for the same page in another language. */
    public String state() {
        return paging.page() == 1 ? "" : "page=" + paging.page();
    }
}
