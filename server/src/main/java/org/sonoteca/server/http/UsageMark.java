package org.sonoteca.server.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.sonoteca.repository.usage.UsageKind;

/** A route's note that its request counts as a use of a record, if it succeeds. */
public record UsageMark(UsageKind kind, String id) {
    private static final String NAME = UsageMark.class.getName();

    public static void put(HttpServletRequest request, UsageKind kind, String id) {
        request.setAttribute(NAME, new UsageMark(kind, id));
    }

    public static Optional<UsageMark> of(HttpServletRequest request) {
        return Optional.ofNullable((UsageMark) request.getAttribute(NAME));
    }
}
