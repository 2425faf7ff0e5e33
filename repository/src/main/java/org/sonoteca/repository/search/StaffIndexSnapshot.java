package org.sonoteca.repository.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.io.function.Uncheck;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;

/** One state of the staff index. It can be used only within {@link StaffIndex#read}. */
public final class StaffIndexSnapshot {
    private final IndexSnapshot.Searcher searcher;
    private final boolean isPartial;

    StaffIndexSnapshot(IndexSnapshot.Searcher searcher, boolean isPartial) {
        this.searcher = searcher;
        this.isPartial = isPartial;
    }

    /** Whether some changes are not in it yet. */
    public boolean isPartial() {
        return isPartial;
    }

    public int count(SearchRequest search, StaffFilter filter) {
        return Uncheck.get(() -> searcher.count(query(search, filter)));
    }

    /** The ids of the first records. */
    public List<String> find(SearchRequest search, StaffFilter filter, SearchOrder order, int most) {
        return searcher.finder.ids(query(search, filter), order, most);
    }

    public FacetCounts tally(SearchRequest search, StaffFilter filter) {
        return searcher.finder.tally(query(search, filter));
    }

    private Query query(SearchRequest search, StaffFilter filter) {
        return filter.narrowing(searcher.finder.query(search));
    }

    /** One spelling of the entity, if any record names it. */
    public Optional<String> name(String entity) {
        return spellings(entity + " ").values().stream().findFirst();
    }

    /** The entities of a kind that any record names, by id, each with one spelling. */
    public Map<String, String> names(String kind) {
        return spellings(kind + "/");
    }

    private Map<String, String> spellings(String start) {
        return Uncheck.get(() -> {
            Map<String, String> names = new TreeMap<>();
            Terms terms = MultiTerms.getTerms(searcher.getIndexReader(), StaffDocumentBuilder.SPELLED);
            TermsEnum cursor = terms == null ? TermsEnum.EMPTY : terms.iterator();
            for (BytesRef term =
                            cursor.seekCeil(new BytesRef(start)) == TermsEnum.SeekStatus.END ? null : cursor.term();
                    term != null && term.utf8ToString().startsWith(start);
                    term = cursor.next()) {
                String[] parts = term.utf8ToString().split(" ", 2);
                // The dictionary keeps the words of replaced documents for a while.
                if (!names.containsKey(parts[0])
                        && searcher.count(IndexSnapshot.term(StaffDocumentBuilder.SPELLED, term.utf8ToString())) > 0) {
                    names.put(parts[0], parts[1]);
                }
            }
            return names;
        });
    }
}
