package org.sonoteca.repository.ledger;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The answers that one transaction asked for last. The rows of an import keep asking for the same few parents. */
public final class LruCache<T> {

    private static final int MOST = 1000;

    private final Map<String, T> answers = new LinkedHashMap<>(16, 0.75f, true);

    public T get(String key, Function<String, T> lookUp) {
        T answer = answers.get(key);
        if (answer == null) {
            answer = lookUp.apply(key);
            answers.put(key, answer);
            if (answers.size() > MOST) {
                answers.remove(answers.keySet().iterator().next());
            }
        }
        return answer;
    }

    void forget(String key) {
        answers.remove(key);
    }

    void clear() {
        answers.clear();
    }
}
