package org.sonoteca.repository.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.lucene.document.IntRange;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.facet.sortedset.DefaultSortedSetDocValuesReaderState;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesReaderState;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SearcherFactory;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.values.Gazetteer;

/** One state of the index. Any number of threads may search it. */
public final class IndexSnapshot {
    private static final int REMEMBERED = 48;

    static final SearcherFactory SEARCHERS = new SearcherFactory() {
        @Override
        public IndexSearcher newSearcher(IndexReader reader, IndexReader previous) {
            return new Searcher(reader);
        }
    };

    /** Lucene keeps this for as long as anyone reads that state. */
    static final class Searcher extends IndexSearcher {
        final IndexSnapshot finder = new IndexSnapshot(this);

        Searcher(IndexReader reader) {
            super(reader);
        }
    }

    private final IndexSearcher searcher;

    /** Counting costs in proportion to the hits, so the counts of searches that find much of the archive are kept. */
    private final Cache<SearchRequest, FacetCounts> broadCounts = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .executor(Runnable::run)
            .build();

    /** The same holds for ranking. */
    private final Cache<Ranking, List<String>> broadRankings = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .executor(Runnable::run)
            .build();

    private record Ranking(SearchRequest search, SearchOrder order, int most) {}

    private final Map<String, List<String>> byName = new ConcurrentHashMap<>();

    private @Nullable SortedSetDocValuesReaderState values;
    private volatile long millis = -1;

    private IndexSnapshot(IndexSearcher searcher) {
        this.searcher = searcher;
    }

    /** The ids of some of the records. */
    public List<String> find(SearchRequest search, SearchOrder order, int offset, int limit) {
        Function<Ranking, List<String>> rank = wanted -> ids(query(search), order, wanted.most);
        Ranking ranking = new Ranking(search, order, offset + limit);
        return (broadCounts.getIfPresent(search) == null ? rank.apply(ranking) : broadRankings.get(ranking, rank))
                .stream().skip(offset).toList();
    }

    public int count(SearchRequest search) {
        return Uncheck.get(() -> searcher.count(query(search)));
    }

    public FacetCounts tally(SearchRequest search) {
        FacetCounts known = broadCounts.getIfPresent(search);
        if (known != null) {
            return known;
        }
        FacetCounts tallies = tally(query(search));
        if (20L * tallies.total() >= searcher.getIndexReader().numDocs()) {
            broadCounts.put(search, tallies);
        }
        return tallies;
    }

    FacetCounts tally(Query query) {
        return Uncheck.get(() -> new FacetCounts(searcher.search(query, new FacetsCollectorManager()), this::values));
    }

    private synchronized SortedSetDocValuesReaderState values() {
        if (values == null) {
            values = Uncheck.get(() ->
                    new DefaultSortedSetDocValuesReaderState(searcher.getIndexReader(), IndexDocumentBuilder.FACETS));
        }
        return values;
    }

    /** The ids of the entities of a kind, by name; with a text, of those that have words which begin so. */
    public List<String> entities(String kind, String text) {
        Query all = term(IndexDocumentBuilder.KIND, kind);
        return text.isEmpty()
                ? byName.computeIfAbsent(kind, unused -> ids(all, SearchOrder.TITLE, Integer.MAX_VALUE))
                : ids(
                        both(SearchQueryParser.of(text + "*").in(IndexDocumentBuilder.NAME), all),
                        SearchOrder.TITLE,
                        Integer.MAX_VALUE);
    }

    /** The length of all items together, as far as it is known. */
    public Duration playingTime() {
        if (millis < 0) {
            millis = searcher.getIndexReader().leaves().stream()
                    .mapToLong(leaf -> Uncheck.get(() -> sum(leaf)))
                    .sum();
        }
        return Duration.ofMillis(millis);
    }

    private static long sum(LeafReaderContext leaf) throws IOException {
        NumericDocValues lengths = DocValues.getNumeric(leaf.reader(), IndexDocumentBuilder.MILLIS);
        Bits live = leaf.reader().getLiveDocs();
        long sum = 0;
        while (lengths.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            sum += live == null || live.get(lengths.docID()) ? lengths.longValue() : 0;
        }
        return sum;
    }

    /** Throws if a file of the index does not match its checksum. */
    void checkFiles() {
        searcher.getIndexReader().leaves().forEach(leaf -> Uncheck.run(leaf.reader()::checkIntegrity));
    }

    public SearchSuggester suggestions() {
        return new SearchSuggester(this, searcher);
    }

    Query query(SearchRequest search) {
        BooleanQuery.Builder all = new BooleanQuery.Builder()
                .add(term(IndexDocumentBuilder.KIND, IndexDocumentBuilder.RECORD), Occur.FILTER);
        if (!search.text().isEmpty()) {
            all.add(SearchQueryParser.of(search.text()).anywhere(this::matchesOfName), Occur.MUST);
        }
        search.criteria()
                .forEach((criterion, text) -> all.add(
                        SearchQueryParser.of(text).in(criterion.word(), name -> matchesOfName(name, criterion)),
                        Occur.MUST));
        search.choices().forEach(choice -> all.add(choice.facet().holding(Set.of(choice.value())), Occur.FILTER));
        search.recorded().ifPresent(days -> all.add(during(IndexDocumentBuilder.RECORDED, days), Occur.FILTER));
        search.issued().ifPresent(days -> all.add(during(IndexDocumentBuilder.ISSUED, days), Occur.FILTER));
        if (!search.within().isEmpty()) {
            all.add(inside(search.within()), Occur.FILTER);
        }
        return all.build();
    }

    /** The records that a name stands for: those of a country or a region, or of a term and its narrower ones. */
    List<Query> matchesOfName(String name) {
        return Stream.concat(country(name), named(name).map(entities -> anyOf(IndexDocumentBuilder.NAMED, entities)))
                .toList();
    }

    private List<Query> matchesOfName(String name, SearchFieldGroup criterion) {
        return Stream.concat(
                        criterion == SearchFieldGroup.PLACE ? country(name) : Stream.of(),
                        criterion.facet().stream()
                                .flatMap(facet -> named(name)
                                        .map(entities -> facet.holding(entities.stream()
                                                .map(Facet::key)
                                                .toList()))))
                .toList();
    }

    /** "us" alone is read as a word and not as a country. A number beside a country's name is not part of the name. */
    private static Stream<Query> country(String name) {
        return Stream.of(Gazetteer.called(name))
                .filter(countries -> !countries.isEmpty() && !name.matches("[a-z]{2}|.*\\d.*"))
                .map(Facet.COUNTRY::holding);
    }

    private Stream<Set<String>> named(String name) {
        Set<String> entities = new HashSet<>();
        for (List<String> last = ids(
                        term(IndexDocumentBuilder.CALLED, IndexDocumentBuilder.called(name)),
                        SearchOrder.TITLE,
                        Integer.MAX_VALUE);
                entities.addAll(last); ) {
            last = narrower(last);
        }
        return entities.isEmpty() ? Stream.of() : Stream.of(entities);
    }

    /** The ids of the terms directly under those, by name. */
    public List<String> narrower(List<String> entities) {
        return ids(anyOf(IndexDocumentBuilder.HOLDER, entities), SearchOrder.TITLE, Integer.MAX_VALUE);
    }

    /** The groups below are looked up now, so that a group that moves changes no document but its own. */
    private Query inside(String id) {
        Query isGroup = Facet.LEVEL.holding(Stream.of(Level.values())
                .filter(Level::isGroup)
                .map(Level::word)
                .toList());
        Set<String> groups = new HashSet<>(Set.of(id));
        for (List<String> last = List.of(id); !last.isEmpty(); ) {
            last =
                    ids(both(anyOf(IndexDocumentBuilder.HOLDER, last), isGroup), SearchOrder.CODE, Integer.MAX_VALUE)
                            .stream()
                            .filter(groups::add)
                            .toList();
        }
        return anyOf(IndexDocumentBuilder.HOLDER, groups);
    }

    List<String> ids(Query query, SearchOrder order, int most) {
        int wanted = most == Integer.MAX_VALUE ? Uncheck.get(() -> searcher.count(query)) : most;
        return wanted == 0
                ? List.of()
                : Stream.of(Uncheck.get(() -> searcher.search(query, wanted, order.sort())).scoreDocs)
                        .map(hit -> ((BytesRef) ((FieldDoc) hit).fields[1]).utf8ToString())
                        .toList();
    }

    static Query term(String field, String value) {
        return new TermQuery(new Term(field, value));
    }

    static Query anyOf(String field, Collection<String> values) {
        return values.size() == 1
                ? term(field, values.iterator().next())
                : new TermInSetQuery(field, values.stream().map(BytesRef::new).toList());
    }

    static Query both(Query scoring, Query filter) {
        return new BooleanQuery.Builder()
                .add(scoring, Occur.MUST)
                .add(filter, Occur.FILTER)
                .build();
    }

    static Query during(String field, Edtf days) {
        return IntRange.newIntersectsQuery(
                field, IndexDocumentBuilder.day(days.earliest()), IndexDocumentBuilder.day(days.latest()));
    }
}
