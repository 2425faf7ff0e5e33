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
 * merged, so nothing is offered but what a search has found.
 */
public final class Suggestions {
    private static final int CANDIDATES = 60;

    /** Beyond this many records, one name is as good as another. */
    private static final int OFTEN = 200;

    private final Finder finder;
    private final IndexSearcher searcher;

    Suggestions(Finder finder, IndexSearcher searcher) {
        this.finder = finder;
        this.searcher = searcher;
    }

    /** The ids of entities with a name that begins so, the most used first; with a facet, of its values alone. */
    public List<String> entities(String begun, Optional<Facet> facet, int most) {
        Query named = Typed.of(begun + "*").in(Documents.NAME);
        Map<String, Long> uses = new LinkedHashMap<>();
        finder.ids(
                        facet.map(one -> Finder.both(named, Finder.term(Documents.KIND, one.kind())))
                                .orElse(named),
                        Order.RELEVANCE,
                        CANDIDATES)
                .forEach(id -> uses.put(
                        id,
                        hits(
                                facet.filter(one -> one != Facet.PLACE)
                                        .map(one -> one.holding(Set.of(Facet.key(id))))
                                        .orElse(Finder.term(Documents.NAMED, id)),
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
        return finder.ids(Typed.of(begun + "*").in(Criterion.TITLE.word()), Order.RELEVANCE, most);
    }

    /** The search's text with each unknown word replaced by a near one, if that finds something. */
    public Optional<String> correction(Search search, Publication publication) {
        DirectSpellChecker speller = new DirectSpellChecker();
        speller.setMaxQueryFrequency(1e9f);
        StringBuilder text = new StringBuilder(search.text());
        List<Typed.Part> parts = new ArrayList<>(Typed.of(search.text()).parts());
        Collections.reverse(parts);
        for (Typed.Part part : parts) {
            if (part.manner() == Typed.Manner.LOOSELY
                    && part.words().size() == 1
                    && !part.excluded()
                    && hits(new Typed(List.of(part)).anywhere(finder::meant), 1) == 0) {
                Stream.of(Uncheck.get(() -> speller.suggestSimilar(
                                new Term(Documents.TEXT, part.words().get(0)),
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
        return publication.describe(finder.ids(Finder.term(Documents.TEXT, word), Order.RELEVANCE, 1)).values().stream()
                .findFirst()
                .map(record -> record.values().values().stream()
                        .flatMap(List::stream)
                        .map(Value::text)
                        .flatMap(text -> Tokens.of(text).stream()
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
