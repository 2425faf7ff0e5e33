package org.sonoteca.server.security;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.server.http.HttpProblemException;
import org.springframework.stereotype.Component;

/** Limits guesses. Each is counted before it is checked, so guesses at the same time gain nothing. */
@Component
public final class SignInThrottle {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int MOST_KEYS = 100_000;

    private final Clock clock;
    private final RequestAuthenticator authenticator;
    private final Map<String, Deque<Instant>> attempts = new LinkedHashMap<>(16, 0.75f, true);

    SignInThrottle(Clock clock, RequestAuthenticator authenticator) {
        this.clock = clock;
        this.authenticator = authenticator;
    }

    /**
     * An account's limit is higher across addresses than for one address, so a stranger cannot lock the account with
     * five guesses.
     */
    private Map<String, Integer> limits(String name, HttpServletRequest request) {
        String account = Ids.digest(Account.key(name));
        String address = authenticator.address(request).orElse(request.getRemoteAddr());
        return Map.of(account + " " + address, 5, account, 25, " " + address, 50);
    }

    /** @throws HttpProblemException if there have been too many of late */
    public synchronized void count(String name, HttpServletRequest request) {
        Instant now = clock.instant();
        Map<String, Integer> limits = limits(name, request);
        limits.forEach((key, most) -> {
            Deque<Instant> times = attempts.getOrDefault(key, new ArrayDeque<>());
            times.removeIf(time -> !time.plus(WINDOW).isAfter(now));
            if (times.size() >= most) {
                throw HttpProblemException.tooMany(
                        Duration.between(now, times.getFirst().plus(WINDOW)));
            }
        });
        limits.keySet()
                .forEach(key -> attempts.computeIfAbsent(key, unused -> new ArrayDeque<>())
                        .add(now));
        while (attempts.size() > MOST_KEYS) {
            attempts.remove(attempts.keySet().iterator().next());
        }
    }

    /** Takes back the count of a guess that was right. */
    public synchronized void forgive(String name, HttpServletRequest request) {
        limits(name, request)
                .keySet()
                .forEach(key -> attempts.getOrDefault(key, new ArrayDeque<>()).pollLast());
    }
}
