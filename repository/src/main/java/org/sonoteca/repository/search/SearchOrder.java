package org.sonoteca.repository.search;

import java.util.Locale;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;

/** An order of results. Records that are equal in it stand in the order of their ids. */
public enum SearchOrder {
    RELEVANCE,
    CODE,
    TITLE,
    TITLE_DESCENDING,
    OLDEST,
    NEWEST,
    /** Arbitrary, and the same each time. */
    SHUFFLED;

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Sort sort() {
        SortField first = switch (this) {
            case RELEVANCE -> SortField.FIELD_SCORE;
            case CODE -> new SortField(IndexDocumentBuilder.BY_CODE, SortField.Type.STRING);
            case TITLE, TITLE_DESCENDING ->
                new SortField(IndexDocumentBuilder.BY_TITLE, SortField.Type.STRING, this == TITLE_DESCENDING);
            case OLDEST, NEWEST -> {
                SortField date = new SortField(IndexDocumentBuilder.BY_DATE, SortField.Type.LONG, this == NEWEST);
                date.setMissingValue(this == NEWEST ? Long.MIN_VALUE : Long.MAX_VALUE);
                yield date;
            }
            case SHUFFLED -> new SortField(IndexDocumentBuilder.BY_LOT, SortField.Type.LONG);
        };
        return new Sort(first, new SortField(IndexDocumentBuilder.BY_ID, SortField.Type.STRING));
    }
}
