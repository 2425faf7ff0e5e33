package org.sonoteca.repository.search;

import com.ibm.icu.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.TextFolding;

/** Shows where a search's words stand in a text. */
public final class SearchHighlighter {
    private static final int BEFORE = 70;
    private static final int EXCERPT = 240;

    /** A stretch of the text. */
    public record Piece(String text, boolean marked) {}

    private record Span(int start, int end) {}

    private final List<SearchQueryParser.Part> parts;
    private final List<List<String>> forms;

    public SearchHighlighter(SearchRequest search) {
        parts = Stream.concat(Stream.of(search.text()), search.criteria().values().stream())
                .flatMap(text -> SearchQueryParser.of(text).parts().stream())
                .filter(part -> !part.excluded())
                .toList();
        forms = parts.stream().map(SearchQueryParser.Part::forms).toList();
    }

    /** The texts by which a record is found, but for its first title. */
    public static Stream<Map.Entry<Field, String>> texts(Description record) {
        return record.values().entrySet().stream()
                .flatMap(field -> field.getValue().stream()
                        .filter(value -> !value.equals(record.title()))
                        .flatMap(value -> IndexDocumentBuilder.wordings(field.getKey(), value).stream())
                        .map(text -> Map.entry(field.getKey(), text)));
    }

    public boolean areNone() {
        return parts.isEmpty();
    }

    public boolean areIn(String text) {
        return !spans(text).isEmpty();
    }

    public List<Piece> whole(String text) {
        return pieces(text, spans(text), 0, text.length());
    }

    /** Some lines around the first mark. */
    public List<Piece> excerpt(String lines) {
        String text = TextFolding.singleSpaced(lines);
        List<Span> spans = spans(text);
        BreakIterator cuts = BreakIterator.getWordInstance();
        cuts.setText(text);
        int first = spans.isEmpty() ? 0 : spans.get(0).start;
        int from = first > BEFORE && text.length() > EXCERPT ? Math.min(first, cuts.following(first - BEFORE)) : 0;
        int to = from + EXCERPT < text.length() ? cuts.following(from + EXCERPT) : text.length();
        List<Piece> pieces = new ArrayList<>(pieces(text, spans, from, to));
        if (from > 0) {
            pieces.add(0, new Piece("…", false));
        }
        if (to < text.length()) {
            pieces.add(new Piece("…", false));
        }
        return pieces;
    }

    private static List<Piece> pieces(String text, List<Span> spans, int from, int to) {
        List<Piece> pieces = new ArrayList<>();
        int done = from;
        for (Span span : spans) {
            if (span.start >= done && span.start < to) {
                pieces.add(new Piece(text.substring(done, span.start), false));
                done = Math.min(to, span.end);
                pieces.add(new Piece(text.substring(span.start, done), true));
            }
        }
        pieces.add(new Piece(text.substring(done, to), false));
        return pieces.stream().filter(piece -> !piece.text.isEmpty()).toList();
    }

    private List<Span> spans(String text) {
        List<SearchAnalyzer.Token> tokens = parts.isEmpty() ? List.of() : SearchAnalyzer.of(text);
        List<Span> spans = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            int length = 0;
            for (int part = 0; part < parts.size(); part++) {
                length = Math.max(length, matched(part, tokens, at));
            }
            if (length > 0) {
                spans.add(new Span(
                        tokens.get(at).start(), tokens.get(at + length - 1).end()));
            }
        }
        return spans;
    }

    /** How many words the part matches there. */
    private int matched(int index, List<SearchAnalyzer.Token> tokens, int at) {
        SearchQueryParser.Part part = parts.get(index);
        List<String> words = part.words();
        String word = tokens.get(at).word();
        boolean matches = (part.manner() == SearchQueryParser.MatchMode.BEGINNING
                        ? word.startsWith(words.get(0))
                        : forms.get(index).contains(word))
                && at + words.size() <= tokens.size()
                && IntStream.range(1, words.size())
                        .allMatch(i -> tokens.get(at + i).word().equals(words.get(i)));
        return matches ? words.size() : 0;
    }
}
