package org.sonoteca.server.web;

/** A request that gets an error page. */
public final class Problem extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int status;
    private final String title;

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

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }
}
