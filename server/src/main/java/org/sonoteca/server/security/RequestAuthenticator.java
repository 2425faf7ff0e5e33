package org.sonoteca.server.security;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.server.settings.IpRanges;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.WebUtils;

/** Tells who is asking: by a token, a session, or the address of a reading room. */
@Component
public final class RequestAuthenticator {
    private static final String COOKIE = "sonoteca-session";
    private static final Duration SESSION = Duration.ofDays(7);

    private final Accounts accounts;
    private final IpRanges proxies;
    private final BaseUrl base;

    RequestAuthenticator(Accounts accounts, Settings settings) {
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
        request.setAttribute(COOKIE, person);
        return person;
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
