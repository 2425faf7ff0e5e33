package org.sonoteca.server.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sonoteca.repository.Refusal;
import org.sonoteca.server.languages.Language;

/** A request that gets an error page. The page words it in the visitor's language. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String key;
    private final Object[] arguments;
    private final ArrayList<String> details = new ArrayList<>();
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

    public static Problem signIn(String location) {
        return new Problem(303, "sign-in").with("Location", location);
    }

    public static Problem unauthorised() {
        return new Problem(401, "token").with("WWW-Authenticate", "Bearer");
    }

    public static Problem tooMany(Duration wait) {
        return new Problem(429, "too-many", wait.toMinutes() + 1)
                .with("Retry-After", String.valueOf(wait.toSeconds() + 1));
    }

    public static Problem of(Refusal refusal) {
        Problem problem = switch (refusal.reason()) {
            case MISSING -> notFound();
            case FORBIDDEN -> new Problem(403, "forbidden");
            case CONFLICT -> new Problem(409, "unsaved");
            case INVALID -> new Problem(422, "unsaved");
        };
        problem.details.addAll(refusal.details());
        return problem;
    }

    /** In English, as the commands would say them. */
    public List<String> details() {
        return List.copyOf(details);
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
