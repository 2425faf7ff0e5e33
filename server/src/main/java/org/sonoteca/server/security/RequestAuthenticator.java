package org.sonoteca.server.security;

import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.requests.AccessRequest;
import org.sonoteca.repository.requests.AccessRequests;
import org.sonoteca.server.settings.IpRanges;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.WebUtils;

/** Tells who is asking: by a token, a session, the address of a reading room, or the link of a grant. */
@Component
public final class RequestAuthenticator {
    private static final String COOKIE = "sonoteca-session";
    private static final Duration SESSION = Duration.ofDays(7);

    private static final String GRANTS = "sonoteca-grants";
    private static final int MOST_GRANTS = 20;

    private final Accounts accounts;
    private final AccessRequests requests;
    private final IpRanges proxies;
    private final BaseUrl base;

    RequestAuthenticator(Accounts accounts, AccessRequests requests, Settings settings) {
        this.requests = requests;
        this.accounts = accounts;
        this.proxies = IpRanges.parse(settings.text(Setting.TRUSTED_PROXIES)).orElseThrow();
        this.base = settings.base();
    }

    /** The one whose request this thread is answering, if the pages know them. */
    public Optional<CurrentUser> current() {
        try {
            return inBrowser(((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest());
        } catch (StorageException e) {
            // The error page asks for the user too, and must not fail when the database is down.
            return Optional.empty();
        }
    }

    /** False too while the database is down. */
    public boolean isStaff(HttpServletRequest request) {
        try {
            return session(request).isPresent()
                    && inBrowser(request)
                            .filter(person -> person.account().isStaff())
                            .isPresent();
        } catch (StorageException e) {
            return false;
        }
    }

    Optional<CurrentUser> inBrowser(HttpServletRequest request) {
        if (request.getAttribute(COOKIE) instanceof Optional<?> known) {
            return known.map(CurrentUser.class::cast);
        }
        Optional<CurrentUser> person = session(request)
                .flatMap(secret -> owner(AccountSecrets.Purpose.SESSION, secret))
                .or(() -> address(request)
                        .flatMap(address -> accounts.rooms().stream()
                                .filter(room -> new IpRanges(room.ranges()).contains(address))
                                .max(Comparator.comparing(Account::role))
                                .map(room -> new CurrentUser(room, true))));
        Optional<CurrentUser> granted = withGrants(person, request);
        request.setAttribute(COOKIE, granted);
        return granted;
    }

    /** A visitor without an account has a reading room's rights. A researcher gets nothing by a link, since a permit would let them edit. */
    private Optional<CurrentUser> withGrants(Optional<CurrentUser> person, HttpServletRequest request) {
        List<AccessRequest.Permit> granted =
                person.filter(known -> known.may(Right.CONTRIBUTE)).isPresent()
                        ? List.of()
                        : grants(request)
                                .flatMap(secret -> requests.permitOf(secret).stream())
                                .toList();
        if (granted.isEmpty()) {
            return person;
        }
        CurrentUser user = person.orElse(new CurrentUser(Account.of("", Role.VISITOR), true));
        Account account = user.account();
        Map<String, LocalDate> permits = new HashMap<>(account.permits());
        granted.forEach(permit ->
                permits.merge(permit.record(), permit.lastDay(), BinaryOperator.maxBy(Comparator.naturalOrder())));
        return Optional.of(new CurrentUser(
                new Account(
                        account.name(),
                        account.fullName(),
                        account.email(),
                        account.role(),
                        account.expires(),
                        account.ranges(),
                        permits),
                user.isRoom()));
    }

    private static Stream<String> grants(HttpServletRequest request) {
        return Stream.ofNullable(WebUtils.getCookie(request, GRANTS))
                .flatMap(cookie -> Stream.of(cookie.getValue().split("\\.")))
                .filter(secret -> secret.matches("\\p{XDigit}{64}"))
                .limit(MOST_GRANTS);
    }

    /** The cookie ends with the browser's session, since the computer may be a shared one. */
    public void rememberGrant(String secret, HttpServletRequest request, HttpServletResponse response) {
        response.addHeader(
                "Set-Cookie",
                guarded(ResponseCookie.from(
                                GRANTS,
                                Stream.concat(Stream.of(secret), grants(request))
                                        .distinct()
                                        .limit(MOST_GRANTS)
                                        .collect(joining("."))))
                        .build()
                        .toString());
    }

    /** The API takes no cookie and no address, so no other site can make a browser call it. */
    Optional<CurrentUser> byToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, "Bearer ", 0, 7))
                .flatMap(header ->
                        owner(AccountSecrets.Purpose.TOKEN, header.substring(7).strip()));
    }

    private Optional<CurrentUser> owner(AccountSecrets.Purpose purpose, String secret) {
        return accounts.secrets()
                .owner(purpose, secret)
                .flatMap(accounts::valid)
                .map(account -> new CurrentUser(account, false));
    }

    /** Empty where a proxy that is not trusted stands between, or a trusted one does not say for whom it asks. */
    public Optional<String> address(HttpServletRequest request) {
        Deque<String> chain = new ArrayDeque<>();
        Collections.list(request.getHeaders("X-Forwarded-For")).stream()
                .flatMap(header -> Stream.of(header.split(",")))
                .map(RequestAuthenticator::withoutPort)
                .forEach(chain::push);
        String at = request.getRemoteAddr().replaceFirst("%.*", "");
        if (!proxies.contains(at)) {
            return chain.isEmpty() && request.getHeader("Forwarded") == null && request.getHeader("X-Real-IP") == null
                    ? Optional.of(at)
                    : Optional.empty();
        }
        return chain.stream().filter(address -> !proxies.contains(address)).findFirst();
    }

    /** Some proxies write 192.0.2.1:4711 or [2001:db8::1]:4711. */
    private static String withoutPort(String address) {
        return address.strip().replaceFirst("^([\\d.]+):\\d+$", "$1").replaceFirst("^\\[([^]]*)](:\\d+)?$", "$1");
    }

    public void signIn(String account, HttpServletResponse response) {

        setCookie(accounts.secrets().signIn(account, SESSION), SESSION, response);
    }

    public void signOut(HttpServletRequest request, HttpServletResponse response) {
        session(request).ifPresent(secret -> accounts.secrets().spend(AccountSecrets.Purpose.SESSION, secret));
        setCookie("", Duration.ZERO, response);
        if (grants(request).findAny().isPresent()) {
            response.addHeader(
                    "Set-Cookie",
                    guarded(ResponseCookie.from(GRANTS, "")).maxAge(0).build().toString());
        }
    }

    private static Optional<String> session(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, COOKIE)).map(Cookie::getValue);
    }

    private void setCookie(String value, Duration life, HttpServletResponse response) {
        response.addHeader(
                "Set-Cookie",
                guarded(ResponseCookie.from(COOKIE, value)).maxAge(life).build().toString());
    }

    ResponseCookie.ResponseCookieBuilder guarded(ResponseCookie.ResponseCookieBuilder cookie) {
        return cookie.path(base.path().isEmpty() ? "/" : base.path())
                .httpOnly(true)
                .sameSite("Lax")
                .secure(base.url().startsWith("https:"));
    }
}
