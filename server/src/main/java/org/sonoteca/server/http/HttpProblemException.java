package org.sonoteca.server.http;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.server.i18n.Language;

/** A request that gets an error page. The page words it in the visitor's language. */
public final class HttpProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private String field = "";
    private final String key;
    private final Object[] arguments;
    private final ArrayList<Message> details = new ArrayList<>();
    private final HashMap<String, String> headers = new HashMap<>();

    /** @param key that of its explanation among the languages' words, after "problem." */
    public HttpProblemException(int status, String key, Object... arguments) {
        super(key, null, false, false);
        this.status = status;
        this.key = key;
        this.arguments = arguments;
    }

    /** The same for what was never released as for what does not exist. */
    public static HttpProblemException notFound() {
        return new HttpProblemException(404, "not-found");
    }

    public static HttpProblemException gone() {
        return new HttpProblemException(410, "gone");
    }

    public static HttpProblemException moved(String location) {
        return new HttpProblemException(301, "moved", location).with("Location", location);
    }

    public static HttpProblemException busy(int seconds, String key, Object... arguments) {
        return new HttpProblemException(503, key, arguments).with("Retry-After", String.valueOf(seconds));
    }

    public static HttpProblemException signIn(String location) {
        return new HttpProblemException(303, "sign-in").with("Location", location);
    }

    public static HttpProblemException unauthorised() {
        return new HttpProblemException(401, "token").with("WWW-Authenticate", "Bearer");
    }

    public static HttpProblemException tooMany(Duration wait) {
        return new HttpProblemException(429, "too-many", wait.toMinutes() + 1)
                .with("Retry-After", String.valueOf(wait.toSeconds() + 1));
    }

    public static HttpProblemException of(ChangeRefusedException refusal) {
        HttpProblemException problem = switch (refusal.reason()) {
            case MISSING -> notFound();
            case FORBIDDEN -> new HttpProblemException(403, "forbidden");
            case CONFLICT -> new HttpProblemException(409, "unsaved");
            case INVALID -> new HttpProblemException(422, "unsaved");
        };
        problem.details.addAll(refusal.details());
        return problem;
    }

    /** Names the form's field that is at fault. */
    public HttpProblemException at(String name) {
        field = name;
        return this;
    }

    /** Empty unless it was named, or the explanation starts with the parameter's name. */
    public String field() {
        return field.isEmpty() && namesParameter() ? String.valueOf(arguments[0]) : field;
    }

    private boolean namesParameter() {
        return key.matches("empty|wrong-(text|date|year|number|choice)") && arguments.length > 0;
    }

    /** The explanation, with a field's label in place of its parameter's name. */
    public String explanation(Language language, String label) {
        Object[] worded = arguments.clone();
        if (namesParameter()) {
            worded[0] = label;
        }
        return language.say("problem." + key, worded);
    }

    /** The texts that the explanation and the details quote. */
    public List<String> quotations() {
        return Stream.concat(Stream.of(arguments), details.stream().flatMap(detail -> detail.arguments().stream()))
                .map(String::valueOf)
                .toList();
    }

    public List<Message> details() {
        return List.copyOf(details);
    }

    private HttpProblemException with(String header, String value) {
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
