package org.sonoteca.server.web;

import java.util.HashMap;
import java.util.Map;
import org.sonoteca.server.languages.Language;

/** A request that gets an error page. The page words it in the visitor's language. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String key;
    private final Object[] arguments;
    private final HashMap<String, String> headers = new HashMap<>();

    /** @param key that of its explanation among the languages' words, after "problem." */
    public Problem(int status, String key, Object... arguments) {
        super(key, null, false, false);
        this.status = status;
        this.key = key;
        this.arguments = arguments;
    }

    /** The same for what was never released as for what does not exist. */
    public static Problem notFound() {
        return new Problem(404, "not-found");
    }

    public static Problem gone() {
        return new Problem(410, "gone");
    }

    public static Problem moved(String location) {
        return new Problem(301, "moved", location).with("Location", location);
    }

    public static Problem busy(int seconds, String key, Object... arguments) {
        return new Problem(503, key, arguments).with("Retry-After", String.valueOf(seconds));
    }

    private Problem with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public Map<String, String> headers() {
        return Map.copyOf(headers);
    }

    public int status() {
        return status;
    }

    public String title(Language language) {
        return language.trySay("status." + status).orElse(language.say("status.400"));
    }

    public String explanation(Language language) {
        return language.say("problem." + key, arguments);
    }
}
