package org.sonoteca.repository.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestMode;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.publication.Publication;

/**
 * Completes and corrects what is typed. Lucene's dictionary keeps the words of a withdrawn record until its files are
 * merged, so a word is offered only after a search has found it.
 */
public final class SearchSuggester {
    private static final int CANDIDATES = 60;

    /** Beyond this many records, one name is as good as another. */
    private static final int OFTEN = 200;

    private final IndexSnapshot finder;
    private final IndexSearcher searcher;

    SearchSuggester(IndexSnapshot finder, IndexSearcher searcher) {
        this.finder = finder;
        this.searcher = searcher;
    }

    /** The ids of entities with a name that begins so, the most used first; with a facet, of its values alone. */
    public List<String> entities(String begun, Optional<Facet> facet, int most) {
        Query named = SearchQueryParser.of(begun + "*").in(IndexDocumentBuilder.NAME);
        Map<String, Long> uses = new LinkedHashMap<>();
        finder.ids(
                        facet.map(one -> IndexSnapshot.both(
                                        named, IndexSnapshot.term(IndexDocumentBuilder.KIND, one.kind())))
                                .orElse(named),
                        SearchOrder.RELEVANCE,
                        CANDIDATES)
                .forEach(id -> uses.put(
                        id,
                        hits(
                                facet.filter(one -> one != Facet.PLACE)
                                        .map(one -> one.holding(Set.of(Facet.key(id))))
                                        .orElse(IndexSnapshot.term(IndexDocumentBuilder.NAMED, id)),
                                OFTEN)));
        return uses.entrySet().stream()
                .filter(use -> use.getValue() > 0)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The ids of records with a title that has those words. */
    public List<String> titles(String begun, int most) {
        return finder.ids(
                SearchQueryParser.of(begun + "*").in(SearchFieldGroup.TITLE.word()), SearchOrder.RELEVANCE, most);
    }

    /** The search's text with each unknown word replaced by a near one, if that finds something. */
    public Optional<String> correction(SearchRequest search, Publication publication) {
        DirectSpellChecker speller = new DirectSpellChecker();
        speller.setMaxQueryFrequency(1e9f);
        StringBuilder text = new StringBuilder(search.text());
        List<SearchQueryParser.Part> parts =
                new ArrayList<>(SearchQueryParser.of(search.text()).parts());
        Collections.reverse(parts);
        for (SearchQueryParser.Part part : parts) {
            if (part.manner() == SearchQueryParser.MatchMode.LOOSELY
                    && part.words().size() == 1
                    && !part.excluded()
                    && hits(new SearchQueryParser(List.of(part)).anywhere(finder::matchesOfName), 1) == 0) {
                Stream.of(Uncheck.get(() -> speller.suggestSimilar(
                                new Term(IndexDocumentBuilder.TEXT, part.words().get(0)),
                                20,
                                searcher.getIndexReader(),
                                SuggestMode.SUGGEST_ALWAYS)))
                        .flatMap(near -> asWritten(near.string, publication).stream())
                        .findFirst()
                        .ifPresent(word -> text.replace(
                                part.start(), part.start() + part.text().length(), word));
            }
        }
        return Optional.of(text.toString())
                .filter(other -> !other.equals(search.text()) && hits(finder.query(search.reworded(other)), 1) > 0);
    }

    /** The word with its accents, as a record writes it. Empty if none has it. */
    private Optional<String> asWritten(String word, Publication publication) {
        return publication
                .describe(finder.ids(IndexSnapshot.term(IndexDocumentBuilder.TEXT, word), SearchOrder.RELEVANCE, 1))
                .values()
                .stream()
                .findFirst()
                .map(record -> record.values().values().stream()
                        .flatMap(List::stream)
                        .map(Value::text)
                        .flatMap(text -> SearchAnalyzer.of(text).stream()
                                .filter(token -> token.word().equals(word))
                                .map(token -> text.substring(token.start(), token.end())))
                        .findFirst()
                        .orElse(word));
    }

    private long hits(Query query, int most) {
        return Math.min(
                most,
                Uncheck.get(() -> searcher.search(
                                new ConstantScoreQuery(query), new TopScoreDocCollectorManager(1, most)))
                        .totalHits
                        .value);
    }
}
