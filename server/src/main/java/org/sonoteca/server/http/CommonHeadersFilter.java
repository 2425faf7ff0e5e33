package org.sonoteca.server.http;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.sonoteca.server.settings.Settings;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Sets the headers that all responses share, and takes requests with or without the base URL's path. */
@Component
final class CommonHeadersFilter extends OncePerRequestFilter {

    /** The one style element that YASGUI writes, for resizing a table's columns. */
    private static final String COLUMN_GRIPS = "'sha256-zCK2EVMoPc04mRF/g5CotUvxbJPWS+8V0b+s9ptqQIk='";

    private final String basePath;
    private final String policy;
    private final ObjectProvider<RequestMappingHandlerMapping> routes;

    CommonHeadersFilter(Settings settings, ObjectProvider<RequestMappingHandlerMapping> routes) {
        this.routes = routes;
        basePath = settings.base().path();
        String url = settings.base().url();
        String own = "'self' " + url.substring(0, url.length() - basePath.length());
        // The style sheets of Leaflet and YASGUI have their icons as data.
        policy = "default-src " + own + "; style-src " + own + " " + COLUMN_GRIPS + "; img-src " + own
                + " data:; form-action " + own + "; base-uri 'none'; object-src 'none'";
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // A cache must ask again each time, or it would outlast a restriction.
        response.setHeader("Cache-Control", "no-cache");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Content-Security-Policy", policy);
        response.setHeader("Access-Control-Allow-Origin", "*");
        response.setHeader("Access-Control-Expose-Headers", "ETag, Link, Accept-Ranges, Content-Range, Retry-After");

        if (request.getMethod().equals("OPTIONS")) {
            response.setHeader("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT, PATCH, DELETE");
            response.setHeader(
                    "Access-Control-Allow-Headers",
                    "Accept, Authorization, Content-Type, Range, If-Match, If-Range, If-None-Match");
            response.setHeader("Access-Control-Max-Age", "86400");
            response.setStatus(204);
        } else {
            chain.doFilter(underBasePath(request), response);
        }
    }

    private boolean isRoute(String path) {
        PathContainer parsed = PathContainer.parsePath(path.isEmpty() ? "/" : path);
        return routes.getObject().getHandlerMethods().keySet().stream()
                .flatMap(route -> requireNonNull(route.getPathPatternsCondition()).getPatterns().stream())
                .anyMatch(pattern -> pattern.matches(parsed));
    }

    /**
     * Some proxies strip the base URL's path, and others pass it on. With the base path /records, the request /records/T-1
     * has been stripped already: it is a route, and /T-1 is none.
     */
    private HttpServletRequest underBasePath(HttpServletRequest request) {
        String path = request.getRequestURI();
        if (basePath.isEmpty()
                || !(path + "/").startsWith(basePath + "/")
                || (!isRoute(path.substring(basePath.length())) && isRoute(path))) {
            return request;
        }
        return new HttpServletRequestWrapper(request) {
            @Override
            public String getRequestURI() {
                return path.equals(basePath) ? "/" : path.substring(basePath.length());
            }
        };
    }
}
