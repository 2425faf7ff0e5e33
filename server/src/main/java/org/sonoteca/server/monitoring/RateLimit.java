package org.sonoteca.server.monitoring;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.TrafficCategory;
import org.sonoteca.server.security.RequestAuthenticator;
import org.sonoteca.server.settings.IpRanges;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Limits each address. A harvester that asks for one page at a time is never held back, however fast it is. */
@Component
final class RateLimit implements HandlerInterceptor, WebMvcConfigurer {
    private static final int HARVESTS_AT_ONCE = 4;
    private static final String HARVESTER = RateLimit.class.getName();

    private static final IpRanges THIS_MACHINE = new IpRanges(List.of("127.0.0.0/8", "::1"));

    private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofMinutes(1))
            .build();
    private final Map<String, Integer> harvesting = new ConcurrentHashMap<>();
    private final RequestAuthenticator authenticator;
    private final int perMinute;
    private final TimeMeter time;

    RateLimit(RequestAuthenticator authenticator, Settings settings, Clock clock) {
        this.authenticator = authenticator;
        this.perMinute = settings.number(Setting.REQUESTS_PER_MINUTE);
        this.time = new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }

            @Override
            public boolean isWallClockBased() {
                return true;
            }
        };
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).order(-1);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        TrafficCategory.Kind kind = TrafficCategory.Kind.of(handler);
        Optional<String> visitor = authenticator.address(request).filter(address -> !THIS_MACHINE.contains(address));
        if (perMinute == 0 || visitor.isEmpty() || kind == TrafficCategory.Kind.UNLIMITED) {
            return true;
        }
        if (kind == TrafficCategory.Kind.HARVEST) {
            admitHarvester(visitor.get(), request);
            return true;
        }
        ConsumptionProbe turn = buckets.get(
                        visitor.get(),
                        unused -> Bucket.builder()
                                .addLimit(limit ->
                                        limit.capacity(perMinute).refillGreedy(perMinute, Duration.ofMinutes(1)))
                                .withCustomTimePrecision(time)
                                .build())
                .tryConsumeAndReturnRemaining(1);
        if (!turn.isConsumed()) {
            throw HttpProblemException.tooMany(Duration.ofNanos(turn.getNanosToWaitForRefill()));
        }
        return true;
    }

    /** OAI-PMH 3.1.2.2: flow control is by 503 and Retry-After. */
    private void admitHarvester(String address, HttpServletRequest request) {
        if (harvesting.merge(address, 1, Integer::sum) > HARVESTS_AT_ONCE) {
            leave(address);
            throw HttpProblemException.busy(5, "too-many", 1);
        }
        request.setAttribute(HARVESTER, address);
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(HARVESTER) instanceof String address) {
            leave(address);
        }
    }

    private void leave(String address) {
        harvesting.computeIfPresent(address, (unused, requests) -> requests == 1 ? null : requests - 1);
    }
}
