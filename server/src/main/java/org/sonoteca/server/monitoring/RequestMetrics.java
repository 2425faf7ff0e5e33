package org.sonoteca.server.monitoring;

import static java.util.Objects.requireNonNullElse;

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
    private final Cache<String, Tally> plays =
            Caffeine.newBuilder().maximumSize(10_000).build();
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
        } else if (isPlay(handler, request, response)
                && request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> parts) {
            plays.asMap().merge(String.valueOf(parts.get("id")), new Tally(1, clock.instant()), Tally::and);
        }
    }

    /** The pattern, and not the address, so that there are few of them. */
    private static String routeOf(HttpServletRequest request) {
        return String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    }

    /** A listener who skips ahead asks for a later part, which is not counted again. */
    private static boolean isPlay(Object handler, HttpServletRequest request, HttpServletResponse response) {
        return TrafficCategory.Kind.of(handler) == TrafficCategory.Kind.PUBLIC_MEDIA
                && request.getMethod().equals("GET")
                && String.valueOf(response.getContentType()).matches("(audio|video)/.*")
                && requireNonNullElse(request.getHeader("Range"), "bytes=0-").equals("bytes=0-");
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
        return top(harvests, Comparator.comparing(Tally::last));
    }

    /** By record id, the most played first. */
    public List<Map.Entry<String, Tally>> plays() {
        return top(plays, Comparator.comparingLong(Tally::times));
    }

    private static <K> List<Map.Entry<K, Tally>> top(Cache<K, Tally> tallies, Comparator<Tally> order) {
        return tallies.asMap().entrySet().stream()
                .sorted(Map.Entry.comparingByValue(order.reversed()))
                .limit(SHOWN)
                .toList();
    }

    PrometheusMeterRegistry meters() {
        return meters;
    }
}
