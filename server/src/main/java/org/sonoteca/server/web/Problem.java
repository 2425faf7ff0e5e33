package org.sonoteca.server.web;

import java.util.HashMap;
import java.util.Map;

/** A request that gets an error page. */
public final class Problem extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int status;
    private final String title;
    private final HashMap<String, String> headers = new HashMap<>();

    public Problem(int status, String title, String explanation) {
        super(explanation, null, false, false);
        this.status = status;
        this.title = title;
    }

    /** The same for what was never released as for what does not exist. */
    public static Problem notFound() {
        return new Problem(404, "Not found", "The archive has published nothing at this address.");
    }

    public static Problem gone() {
        return new Problem(410, "Withdrawn", "The archive has withdrawn what was at this address.");
    }

    public static Problem moved(String location) {
        return new Problem(301, "Moved", "What was at this address is now at " + location + ".")
                .with("Location", location);
    }

    public static Problem busy(String explanation, int seconds) {
        return new Problem(503, "Try again shortly", explanation).with("Retry-After", String.valueOf(seconds));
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

    public String title() {
        return title;
    }
}
