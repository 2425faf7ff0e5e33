package org.sonoteca.repository.search;

import static java.util.stream.Collectors.joining;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;
import org.sonoteca.catalogue.Edtf;

/** Any text, read as a query: words, "phrases", beginnings with a star, and exclusions with a minus. */
record SearchQueryParser(List<Part> parts) {
    /** What lies beyond these is left out. */
    static final int LONGEST = 1000;

    static final int MOST_PARTS = 32;

    private static final Pattern PART =
            Pattern.compile("((?<![^\\s])-)?(?:[\"“„«]([^\"“”«»]+)[\"“”»]|([^\\s\\p{Z},;，、。،]+))");
    private static final Pattern HAN = Pattern.compile("\\p{IsHan}");
    private static final Pattern INFLECTED = Pattern.compile("[a-z]{4,}");
    private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");
    private static final int LONGEST_NAME = 6;

    static {
        IndexSearcher.setMaxClauseCount(8192);
    }

    /** How a part's words are matched. */
    enum MatchMode {
        LOOSELY,
        EXACTLY,
        BEGINNING
    }

    /**
     * Words that must follow each other.
     *
     * @param start where it begins in the text
     */
    record Part(String text, int start, List<String> words, MatchMode manner, boolean excluded) {
        /** For one loose word: itself, and its likely plural or singular in the Romance languages and English. */
        List<String> forms() {
            String word = words.get(0);
            if (manner != MatchMode.LOOSELY
                    || words.size() > 1
                    || !INFLECTED.matcher(word).matches()) {
                return List.of(word);
            }
            return word.endsWith("s")
                    ? Stream.of(
                                    word,
                                    word.replaceFirst("(?<=....)s$", ""),
                                    word.replaceFirst("(?<=...[dhlnrsxz])es$", ""),
                                    word.replaceFirst("(?<=...)ies$", "y"))
                            .distinct()
                            .toList()
                    : Stream.of(
                                    word,
                                    word + "s",
                                    word.replaceFirst("(?<=[dhlnrxz])$", "es"),
                                    word.replaceFirst("y$", "ies"))
                            .distinct()
                            .toList();
        }

        Query in(String field) {
            if (words.size() > 1) {
                return new PhraseQuery(field, words.toArray(String[]::new));
            }
            if (manner == MatchMode.BEGINNING) {
                return new PrefixQuery(new Term(field, words.get(0)));
            }
            SynonymQuery.Builder any = new SynonymQuery.Builder(field);
            forms().forEach(form -> any.addTerm(new Term(field, form), form.equals(words.get(0)) ? 1 : 0.5f));
            return any.build();
        }
    }

    static SearchQueryParser of(String text) {
        List<Part> parts = new ArrayList<>();
        for (Matcher next = PART.matcher(text).region(0, Math.min(LONGEST, text.length())); next.find(); ) {
            boolean excluded = next.group(1) != null;
            String word = next.group(3);
            if (word == null) {
                add(parts, next.group(2), next.start(2), MatchMode.EXACTLY, excluded);
            } else if (!excluded && HAN.matcher(word).find()) {
                BreakIterator cuts = BreakIterator.getWordInstance(ULocale.CHINESE);
                cuts.setText(word);
                for (int from = 0, to = cuts.next(); to != BreakIterator.DONE; from = to, to = cuts.next()) {
                    add(
                            parts,
                            word.substring(from, to),
                            next.start(3) + from,
                            word.startsWith("*", to) ? MatchMode.BEGINNING : MatchMode.LOOSELY,
                            false);
                }
            } else {
                add(parts, word, next.start(3), word.endsWith("*") ? MatchMode.BEGINNING : MatchMode.LOOSELY, excluded);
            }
        }
        return new SearchQueryParser(parts.stream().limit(MOST_PARTS).toList());
    }

    private static void add(List<Part> parts, String text, int start, MatchMode manner, boolean excluded) {
        List<String> words =
                SearchAnalyzer.of(text).stream().map(SearchAnalyzer.Token::word).toList();
        int last = words.size() - 1;
        if (manner == MatchMode.BEGINNING && last > 0 && !excluded) {
            parts.add(new Part(text, start, words.subList(0, last), MatchMode.EXACTLY, false));
            parts.add(new Part("", start, words.subList(last, last + 1), manner, false));
        } else if (last >= 0) {
            parts.add(new Part(text, start, words, manner, excluded));
        }
    }

    /** Looks in one field alone. */
    Query in(String field) {
        return in(field, name -> List.of());
    }

    /** @param meant gives what else a name finds, if it is one */
    Query in(String field, Function<String, List<Query>> meant) {
        return query(part -> part.in(field), meant);
    }

    /** A word counts for more in a title, and a year also finds the dates that may fall in it. */
    Query anywhere(Function<String, List<Query>> meant) {
        return query(
                part -> {
                    BooleanQuery.Builder any = new BooleanQuery.Builder()
                            .add(part.in(IndexDocumentBuilder.TEXT), Occur.SHOULD)
                            .add(new BoostQuery(part.in(SearchFieldGroup.TITLE.word()), 2), Occur.SHOULD);
                    Optional.of(String.join(" ", part.words))
                            .filter(word -> part.manner == MatchMode.LOOSELY
                                    && YEAR.matcher(word).matches())
                            .flatMap(Edtf::parse)
                            .ifPresent(year ->
                                    any.add(IndexSnapshot.during(IndexDocumentBuilder.RECORDED, year), Occur.SHOULD));
                    return any.build();
                },
                meant);
    }

    /** At each part, the longest run that is a name counts as that name too. */
    private Query query(Function<Part, Query> match, Function<String, List<Query>> meant) {
        BooleanQuery.Builder all = new BooleanQuery.Builder();
        for (int from = 0, to; from < parts.size(); from = to) {
            List<Query> others = List.of();
            for (to = Math.min(parts.size(), from + LONGEST_NAME) + 1; others.isEmpty() && to > from + 1; ) {
                List<Part> run = parts.subList(from, --to);
                others = run.size() > 1 && run.stream().anyMatch(Part::excluded)
                        ? others
                        : meant.apply(run.stream().map(Part::text).collect(joining(" ")));
            }
            BooleanQuery.Builder words = new BooleanQuery.Builder();
            parts.subList(from, to).forEach(part -> words.add(match.apply(part), Occur.MUST));
            BooleanQuery.Builder either = new BooleanQuery.Builder().add(words.build(), Occur.SHOULD);
            others.forEach(other -> either.add(other, Occur.SHOULD));
            all.add(either.build(), parts.get(from).excluded ? Occur.MUST_NOT : Occur.MUST);
        }
        if (!parts.isEmpty() && parts.stream().allMatch(Part::excluded)) {
            all.add(new MatchAllDocsQuery(), Occur.FILTER);
        }
        return all.build();
    }
}
