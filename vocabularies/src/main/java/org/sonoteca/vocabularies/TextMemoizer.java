package org.sonoteca.vocabularies;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Function;

/** Remembers what a pure function gave for short texts, as a catalogue repeats its names and terms. Safe for any threads. */
public final class TextMemoizer<T> {

    private static final int MOST = 30_000;
    private static final int LONGEST = 200;

    private final Function<String, T> function;
    private final Cache<String, T> known =
            Caffeine.newBuilder().maximumSize(MOST).executor(Runnable::run).build();

    public TextMemoizer(Function<String, T> function) {
        this.function = function;
    }

    public T of(String text) {
        // The function may call this method again, which a loading cache does not allow.
        T result = known.getIfPresent(text);
        if (result == null) {
            result = function.apply(text);
            if (text.length() <= LONGEST) {
                known.put(text, result);
            }
        }
        return result;
    }
}
