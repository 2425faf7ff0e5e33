package org.sonoteca.server.i18n;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonoteca.mappings.uri.BaseUrl;
import org.springframework.http.ResponseCookie;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.WebUtils;

/** Chooses a visitor's language: by the address, then by the cookie that this sets, then by the browser's wishes. */
public final class LanguageResolver {
    private static final String NAME = "lang";
    private static final Pattern ASKED = Pattern.compile("(?:^|&)" + NAME + "=(\\w+)");

    private LanguageResolver() {}

    /** The language of the request that this thread is answering. */
    public static Language current() {
        return of(((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest());
    }

    private static Language of(HttpServletRequest request) {
        if (request.getAttribute(NAME) instanceof Language known) {
            return known;
        }
        Language chosen = asked(request)
                .or(() -> Optional.ofNullable(WebUtils.getCookie(request, NAME))
                        .flatMap(cookie -> Language.of(cookie.getValue())))
                .or(() -> request.getHeader("Accept-Language") == null
                        ? Optional.empty()
                        : Collections.list(request.getLocales()).stream()
                                .flatMap(wish -> Language.of(wish.getLanguage()).stream())
                                .findFirst())
                .orElse(Language.ENGLISH);
        request.setAttribute(NAME, chosen);
        return chosen;
    }

    /** Read from the raw address, as an error page must not fail on the parameters that caused it. */
    private static Optional<Language> asked(HttpServletRequest request) {
        return ASKED.matcher(requireNonNullElse(request.getQueryString(), ""))
                .results()
                .flatMap(found -> Language.of(found.group(1)).stream())
                .findFirst();
    }

    /** Marks the current response as being in the visitor's language, and remembers one that was asked for. */
    public static void announce(BaseUrl base) {
        ServletRequestAttributes exchange = (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
        HttpServletResponse response = requireNonNull(exchange.getResponse());
        response.addHeader("Vary", "Accept-Language, Cookie");
        response.setHeader("Content-Language", current().code());
        asked(exchange.getRequest())
                .ifPresent(language -> response.addHeader(
                        "Set-Cookie",
                        ResponseCookie.from(NAME, language.code())
                                .path(base.path().isEmpty() ? "/" : base.path())
                                .maxAge(Duration.ofDays(365))
                                .httpOnly(true)
                                .sameSite("Lax")
                                .build()
                                .toString()));
    }
}
