package org.sonoteca.server.http;

/** The two parts of the address space that need an account. A route under them that states no right is refused. */
public enum SignedInArea {
    DESK("/desk"),
    API("/api");

    private final String prefix;

    SignedInArea(String prefix) {
        this.prefix = prefix;
    }

    /** @param path a request's path or a route's pattern, without the base URL's path */
    public boolean contains(String path) {
        return path.equals(prefix) || path.startsWith(prefix + "/") || path.startsWith(prefix + "?");
    }
}
