package org.sonoteca.repository.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.Query;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.vocabularies.Fields;

/** Finds the public records and entities that a name may mean. Word order, case, accents and letters such as Đ do not matter. */
public record NameMatcher(IndexSnapshot index, Publication publication) {
    public static final int LONGEST = 1000;
    public static final String RECORD = IndexDocumentBuilder.RECORD;

    private static final int CANDIDATES = 50;
    private static final int MOST_WORDS = 12;
    private static final int LOWEST_SCORE = 40;
    private static final int EQUAL = 100;

    /**
     * @param score 100 for the same words, and less by the share of pairs of letters that differ
     * @param isCertain whether it alone has those words
     */
    public record Candidate(String id, Description described, int score, boolean isCertain) {}

    /** The same for names that have the same words. */
    public static String key(String name) {
        return String.join(" ", words(name));
    }

    private static List<String> words(String name) {
        return SearchAnalyzer.of(name).stream()
                .map(SearchAnalyzer.Token::word)
                .sorted()
                .toList();
    }

    /**
     * The best first.
     *
     * @param kinds of entity, or {@link #RECORD}. None means any.
     */
    public List<Candidate> candidates(String name, Collection<String> kinds) {
        List<String> words = words(name);
        if (words.isEmpty()) {
            return List.of();
        }
        Set<String> ids =
                new LinkedHashSet<>(find(IndexSnapshot.term(IndexDocumentBuilder.SORTED_WORDS, key(name)), kinds));
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        words.stream().distinct().limit(MOST_WORDS).forEach(word -> {
            any.add(IndexSnapshot.term(SearchFieldGroup.TITLE.word(), word), Occur.SHOULD)
                    .add(IndexSnapshot.term(IndexDocumentBuilder.NAME, word), Occur.SHOULD);
            if (word.length() > 3) {
                any.add(new FuzzyQuery(new Term(IndexDocumentBuilder.NAME, word), 1, 0, 10, true), Occur.SHOULD);
            }
        });
        ids.addAll(find(any.build(), kinds));
        List<Candidate> found = publication.describe(ids).entrySet().stream()
                .filter(entry -> isNamed(entry.getKey(), entry.getValue()))
                .map(entry -> new Candidate(
                        entry.getKey(),
                        entry.getValue(),
                        names(entry.getKey(), entry.getValue())
                                .mapToInt(other -> score(words, other))
                                .max()
                                .orElse(0),
                        false))
                .filter(candidate -> candidate.score >= LOWEST_SCORE)
                .sorted(Comparator.comparing(Candidate::score).reversed().thenComparing(Candidate::id))
                .toList();
        // A person with the same name and more, such as a year of birth, may be the one who is meant.
        boolean hasRival = found.stream()
                .skip(1)
                .anyMatch(other -> other.score == EQUAL
                        || (other.id.startsWith("agent/")
                                && names(other.id, other.described).anyMatch(longer -> longer.containsAll(words))));
        return found.stream()
                .map(one -> new Candidate(one.id, one.described, one.score, one.score == EQUAL && !hasRival))
                .toList();
    }

    /** Those that have words which begin so. */
    public Map<String, Description> beginning(String text, Collection<String> kinds) {
        SearchQueryParser begun = SearchQueryParser.of(text + "*");
        Map<String, Description> found = new LinkedHashMap<>(publication.describe(Stream.of(
                        IndexSnapshot.term(IndexDocumentBuilder.SORTED_WORDS, key(text)),
                        begun.in(IndexDocumentBuilder.NAME),
                        begun.in(SearchFieldGroup.TITLE.word()))
                .flatMap(query -> find(query, kinds).stream())
                .distinct()
                .toList()));
        found.entrySet().removeIf(entry -> !isNamed(entry.getKey(), entry.getValue()));
        return found;
    }

    /** A point has the name of its place, which is the better thing to link to. */
    private static boolean isNamed(String id, Description described) {
        return !Entity.isEntity(id)
                || new Entity(id, described.all(Fields.LABEL)).point().isEmpty();
    }

    private List<String> find(Query query, Collection<String> kinds) {
        return index.ids(
                kinds.isEmpty()
                        ? query
                        : IndexSnapshot.both(query, IndexSnapshot.anyOf(IndexDocumentBuilder.KIND, kinds)),
                SearchOrder.RELEVANCE,
                CANDIDATES);
    }

    private static Stream<List<String>> names(String id, Description described) {
        return IndexDocumentBuilder.names(id, described).stream()
                .filter(name -> name.length() <= LONGEST)
                .map(NameMatcher::words);
    }

    /** Dice's coefficient. */
    private static int score(List<String> asked, List<String> known) {
        Set<String> one = pairs(asked);
        Set<String> other = pairs(known);
        return asked.equals(known)
                ? EQUAL
                : (int) Math.min(
                        EQUAL - 1,
                        2 * EQUAL * one.stream().filter(other::contains).count() / (one.size() + other.size()));
    }

    private static Set<String> pairs(List<String> words) {
        return words.stream()
                .map(word -> " " + word + " ")
                .flatMap(word -> IntStream.range(1, word.length()).mapToObj(i -> word.substring(i - 1, i + 1)))
                .collect(Collectors.toSet());
    }
}
