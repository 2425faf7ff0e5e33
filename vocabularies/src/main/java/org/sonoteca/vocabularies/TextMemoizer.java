package org.sonoteca.vocabularies;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers what a pure function gave for short texts, as a catalogue repeats its names and terms. Safe for any threads. */
public final class TextMemoizer<T> {

    private static final int MOST = 30_000;
    private static final int LONGEST = 200;

    private final Function<String, T> function;
    private final Map<String, T> known = new ConcurrentHashMap<>();

    public TextMemoizer(Function<String, T> function) {
        this.function = function;
    }

    public T of(String text) {
        T result = known.get(text);
        if (result == null) {
            result = function.apply(text);
            if (known.size() >= MOST) {
                known.clear();
            }
            if (text.length() <= LONGEST) {
                known.put(text, result);
            }
        }
        return result;
    }
}
