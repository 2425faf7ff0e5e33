package org.sonoteca.repository.search;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.vocabularies.Field;

/** The conditions that only staff can search by. A record must meet every part.
 *
 * @param opensBy an embargo or a wall makes it more public on or before this day
 * @param missing a field that it neither has nor inherits
 * @param among if present, the ids of the only records that count */
public record StaffFilter(
        Optional<AccessBadge> access,
        Optional<LocalDate> opensBy,
        Optional<Field> missing,
        Optional<List<String>> among) {
    public static final StaffFilter NONE =
            new StaffFilter(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    Query narrowing(Query search) {
        BooleanQuery.Builder all = new BooleanQuery.Builder().add(search, Occur.MUST);
        access.ifPresent(badge -> all.add(IndexSnapshot.term(StaffDocumentBuilder.ACCESS, badge.word()), Occur.FILTER));
        opensBy.ifPresent(day -> all.add(
                LongPoint.newRangeQuery(StaffDocumentBuilder.OPENS, Long.MIN_VALUE, day.toEpochDay()), Occur.FILTER));
        missing.ifPresent(
                field -> all.add(IndexSnapshot.term(StaffDocumentBuilder.FILLED, field.name()), Occur.MUST_NOT));
        among.ifPresent(ids -> all.add(IndexSnapshot.anyOf(IndexDocumentBuilder.ID, ids), Occur.FILTER));
        return all.build();
    }
}
