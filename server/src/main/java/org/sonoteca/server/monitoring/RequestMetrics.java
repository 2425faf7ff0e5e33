package org.sonoteca.server.monitoring;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.server.http.TrafficCategory;
import org.sonoteca.server.security.RequestAuthenticator;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Counts what this node has answered since it started. Nothing of it is stored. */
@Component
public final class RequestMetrics implements HandlerInterceptor, WebMvcConfigurer {
    private static final String BEGAN = RequestMetrics.class.getName();
    private static final int SHOWN = 50;

    /** The lists that one harvester has asked for. */
    public record Harvest(String address, String agent, String prefix, String set) {}

    /** How often, and when last. */
    public record Tally(long times, Instant last) {
        private Tally and(Tally later) {
            return new Tally(times + later.times, later.last);
        }
    }

    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Cache<Harvest, Tally> harvests =
            Caffeine.newBuilder().maximumSize(1000).build();

    private final RequestAuthenticator authenticator;
    private final Clock clock;
    private final Instant start;

    RequestMetrics(RequestAuthenticator authenticator, Clock clock) {
        this.authenticator = authenticator;
        this.clock = clock;
        this.start = clock.instant();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).order(-2);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        request.setAttribute(BEGAN, System.nanoTime());
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        String route = routeOf(request);
        meters.timer("sonoteca.requests", "route", route, "status", String.valueOf(response.getStatus()))
                .record(System.nanoTime() - (Long) request.getAttribute(BEGAN), TimeUnit.NANOSECONDS);
        if (response.getStatus() / 100 != 2) {
            return;
        }
        if (TrafficCategory.Kind.of(handler) == TrafficCategory.Kind.HARVEST) {
            noteHarvest(request);
        }
    }

    /** The pattern, and not the address, so that there are few of them. */
    private static String routeOf(HttpServletRequest request) {
        return String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    }

    private void noteHarvest(HttpServletRequest request) {
        try {
            if (brief(request.getParameter("verb")).matches("List(Records|Identifiers)")
                    && request.getParameter("metadataPrefix") != null) {
                harvests.asMap()
                        .merge(
                                new Harvest(
                                        brief(authenticator.address(request).orElse(request.getRemoteAddr())),
                                        brief(request.getHeader("User-Agent")),
                                        brief(request.getParameter("metadataPrefix")),
                                        brief(request.getParameter("set"))),
                                new Tally(1, clock.instant()),
                                Tally::and);
            }
        } catch (IllegalStateException undecodable) {
            meters.counter("sonoteca.requests.undecodable").increment();
        }
    }

    private static String brief(@Nullable String text) {
        return text == null ? "" : TextCleaning.legal(text.substring(0, Math.min(100, text.length())));
    }

    public Instant start() {
        return start;
    }

    /** The latest first. */
    public List<Map.Entry<Harvest, Tally>> harvests() {
        return harvests.asMap().entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparing(Tally::last).reversed()))
                .limit(SHOWN)
                .toList();
    }

    PrometheusMeterRegistry meters() {
        return meters;
    }
}
