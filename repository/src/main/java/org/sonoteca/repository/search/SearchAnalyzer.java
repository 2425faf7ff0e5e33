package org.sonoteca.repository.search;

import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.ar.ArabicNormalizationFilter;
import org.apache.lucene.analysis.ar.ArabicStemFilter;
import org.apache.lucene.analysis.charfilter.MappingCharFilter;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.apache.lucene.analysis.fa.PersianNormalizationFilter;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;
import org.apache.lucene.analysis.icu.segmentation.DefaultICUTokenizerConfig;
import org.apache.lucene.analysis.icu.segmentation.ICUTokenizer;
import org.apache.lucene.analysis.miscellaneous.TruncateTokenFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.sonoteca.vocabularies.TextMemoizer;

/** Cuts text into words that are equal whatever their case, their accents, or the way their script is typed. */
final class SearchAnalyzer extends Analyzer {
    static final SearchAnalyzer ANALYZER = new SearchAnalyzer();

    private static final int LONGEST = 64;
    private static final NormalizeCharMap JOINERS = joiners();

    /** A word as the index has it, and where it stands in its text. */
    record Token(String word, int start, int end) {}

    private SearchAnalyzer() {}

    static List<Token> of(String text) {
        List<Token> tokens = new ArrayList<>();
        try (TokenStream stream = ANALYZER.tokenStream("", text)) {
            CharTermAttribute word = stream.addAttribute(CharTermAttribute.class);
            OffsetAttribute place = stream.addAttribute(OffsetAttribute.class);
            stream.reset();
            while (stream.incrementToken()) {
                tokens.add(new Token(word.toString(), place.startOffset(), place.endOffset()));
            }
            stream.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tokens;
    }

    /** Chinese is indexed character by character, so that a search does not depend on where a dictionary cuts. */
    @Override
    protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new ICUTokenizer(new DefaultICUTokenizerConfig(false, true));
        TokenStream folded = new Simplified(new ICUFoldingFilter(words));
        TokenStream stemmed =
                new ArabicStemFilter(new PersianNormalizationFilter(new ArabicNormalizationFilter(folded)));
        return new TokenStreamComponents(words, new TruncateTokenFilter(stemmed, LONGEST));
    }

    @Override
    protected Reader initReader(String field, Reader text) {
        return new MappingCharFilter(JOINERS, text);
    }

    /** A phrase does not run from one value into the next. */
    @Override
    public int getPositionIncrementGap(String field) {
        return 1;
    }

    /** Unicode keeps "l'eau" and "T_12" whole, and people look for "eau" and "12". */
    private static NormalizeCharMap joiners() {
        NormalizeCharMap.Builder map = new NormalizeCharMap.Builder();
        "'‘’ʼʻ_.:".chars().forEach(joiner -> map.add(Character.toString(joiner), " "));
        return map.build();
    }

    /** Gives traditional Chinese characters their simplified form. */
    private static final class Simplified extends TokenFilter {
        private static final TextMemoizer<String> FORMS = new TextMemoizer<>(Simplified::simplify);

        private final CharTermAttribute word = addAttribute(CharTermAttribute.class);

        Simplified(TokenStream input) {
            super(input);
        }

        @Override
        public boolean incrementToken() throws IOException {
            boolean found = input.incrementToken();
            if (found && word.length() > 0 && Character.isIdeographic(Character.codePointAt(word, 0))) {
                String simplified = FORMS.of(word.toString());
                word.setEmpty().append(simplified);
            }
            return found;
        }

        private static synchronized String simplify(String character) {
            return Transliterator.getInstance("Traditional-Simplified").transliterate(character);
        }
    }
}
