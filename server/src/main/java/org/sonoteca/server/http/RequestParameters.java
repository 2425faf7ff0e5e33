package org.sonoteca.server.http;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A request's parameters, read for a route that takes this as an argument. A text that is absent is empty. */
public record RequestParameters(HttpServletRequest request) {
    private static final int LONGEST_LINE = 1000;

    /** A copy with other values for one parameter. Its parameters, and nothing else, can be read after the request has ended. */
    public RequestParameters with(String name, List<String> values) {
        Map<String, String[]> parameters = new HashMap<>(request.getParameterMap());
        parameters.compute(name, (same, old) -> values.isEmpty() ? null : values.toArray(String[]::new));
        return new RequestParameters(new ParameterOverride(request, parameters));
    }

    public boolean has(String name) {
        return request.getParameter(name) != null;
    }

    public String exactly(String name) {
        return requireNonNullElse(request.getParameter(name), "");
    }

    public String text(String name) {
        return TextCleaning.legal(TextCleaning.stored(exactly(name)));
    }

    public String line(String name) {
        if (text(name).length() > LONGEST_LINE) {
            throw new HttpProblemException(422, "wrong-text", name);
        }
        return TextFolding.singleSpaced(text(name));
    }

    public String required(String name) {
        if (line(name).isEmpty()) {
            throw new HttpProblemException(422, "empty", name);
        }
        return line(name);
    }

    public List<String> all(String name) {
        return List.of(requireNonNullElse(request.getParameterValues(name), new String[0]));
    }

    public long number(String name) {
        if (!text(name).matches("\\d{1,9}")) {
            throw new HttpProblemException(400, "wrong-number", name);
        }
        return Long.parseLong(text(name));
    }

    /** {@link LocalDate#MAX} for none. */
    public LocalDate lastDay(String name) {
        return text(name).isEmpty()
                ? LocalDate.MAX
                : Edtf.parse(text(name))
                        .orElseThrow(() -> new HttpProblemException(422, "wrong-date", name))
                        .latest();
    }

    public <T> T choice(String name, List<T> offers, Function<T, String> word) {
        return offers.stream()
                .filter(offer -> word.apply(offer).equals(text(name)))
                .findFirst()
                .orElseThrow(() -> new HttpProblemException(
                        400,
                        "wrong-choice",
                        name,
                        offers.stream().limit(12).map(word).collect(joining(", "))));
    }

    /** Lets routes ask for one. */
    @Component
    static final class Argument implements HandlerMethodArgumentResolver, WebMvcConfigurer {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == RequestParameters.class;
        }

        @Override
        public Object resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer view,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            return new RequestParameters((HttpServletRequest) request.getNativeRequest());
        }

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(this);
        }
    }
}
