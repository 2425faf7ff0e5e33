package org.sonoteca.server.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.SignedInArea;
import org.sonoteca.server.settings.Settings;
import org.springframework.core.MethodParameter;
import org.springframework.security.authorization.AuthorityAuthorizationManager;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Applies each route's rule, and gives the route its {@link CurrentUser}. It looks at the route that Spring has
 * chosen, and not at the address, so no spelling of an address can avoid the rule.
 */
@Component
public final class AuthorizationInterceptor
        implements HandlerInterceptor, HandlerMethodArgumentResolver, WebMvcConfigurer {
    private static final String PERSON = CurrentUser.class.getName();

    private final RequestAuthenticator authenticator;
    private final BaseUrl base;
    private final CsrfFilter forgeries;

    AuthorizationInterceptor(RequestAuthenticator authenticator, Settings settings) {
        this.authenticator = authenticator;
        this.base = settings.base();
        CookieCsrfTokenRepository tokens = new CookieCsrfTokenRepository();
        tokens.setCookieName("sonoteca-form");
        tokens.setCookieCustomizer(authenticator::guarded);
        forgeries = new CsrfFilter(tokens);
        forgeries.setAccessDeniedHandler((request, response, denied) -> {
            throw new HttpProblemException(403, "form-stale");
        });
    }

    public static Optional<Right> ruleOf(HandlerMethod route) {
        return Optional.ofNullable(route.getMethodAnnotation(RequiresRight.class))
                .or(() -> Optional.ofNullable(route.getBeanType().getAnnotation(RequiresRight.class)))
                .map(RequiresRight::value);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws ServletException, IOException {
        String pattern = String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
        Optional<Right> rule = handler instanceof HandlerMethod route ? ruleOf(route) : Optional.empty();
        boolean isApi = SignedInArea.API.contains(pattern);
        if (rule.isEmpty() && !isApi && !SignedInArea.DESK.contains(pattern)) {
            return true;
        }
        Right right = rule.orElseThrow(() -> new HttpProblemException(403, "forbidden"));
        response.setHeader("Cache-Control", "private, no-store");
        if (!isApi) {
            // A reading room's browser is known without a cookie, so no other site may read through it.
            response.setHeader("Access-Control-Allow-Origin", null);
            response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
            response.setHeader("X-Frame-Options", "DENY");
            response.setHeader("Referrer-Policy", "same-origin");
        }
        Optional<CurrentUser> person = isApi ? authenticator.byToken(request) : authenticator.inBrowser(request);
        if (right != Right.NONE) {
            CurrentUser known = person.filter(one -> !one.isRoom() || one.may(right))
                    .orElseThrow(() -> isApi
                            ? HttpProblemException.unauthorised()
                            : HttpProblemException.signIn(signInAddress(request)));
            if (!AuthorityAuthorizationManager.hasAuthority(right.name())
                    .authorize(known::authentication, request)
                    .isGranted()) {
                throw new HttpProblemException(403, "forbidden");
            }
            request.setAttribute(PERSON, known);
        }
        if (!isApi) {
            forgeries.doFilter(request, response, (passed, unused) -> {});
        }
        return true;
    }

    private String signInAddress(HttpServletRequest request) {
        String wanted =
                request.getRequestURI() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
        return base + "/desk/sign-in"
                + (request.getMethod().equals("GET") && wanted.length() < 2000
                        ? "?next=" + URLEncoder.encode(wanted, UTF_8)
                        : "");
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == CurrentUser.class;
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer view,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return requireNonNull(request.getAttribute(PERSON, NativeWebRequest.SCOPE_REQUEST));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }
}
