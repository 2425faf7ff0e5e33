package org.sonoteca.server.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.ParameterOverride;
import org.sonoteca.server.http.RequestParameters;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.UriComponentsBuilder;

/** Shows a refused form again, filled in, with the fault beside its field. A form names its own page in a hidden field. That page is made again as for a GET, and then filled in, so no route or template has code for this. */
@Component
final class RefusedFormPage {
    private static final String PAGE = "_page";
    private static final int MOST_LINES = 500;
    private static final String CONTROLS = "input[name]:not([type=hidden]), select[name], textarea[name]";

    private final ObjectProvider<DispatcherServlet> routes;
    private final PageContext site;

    RefusedFormPage(ObjectProvider<DispatcherServlet> routes, PageContext site) {
        this.routes = routes;
        this.site = site;
    }

    /** Empty if the request came from no such form, or if its page no longer has that form. */
    Optional<byte[]> of(HttpProblemException problem, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (!request.getMethod().equals("POST")
                || !Set.of(400, 422, 429).contains(problem.status())
                || !String.valueOf(request.getContentType()).startsWith("application/x-www-form")) {
            return Optional.empty();
        }
        try {
            String address = new RequestParameters(request).exactly(PAGE);
            return address.matches("/(desk|request)\\b[!-~]*")
                    ? page(address, request, response).flatMap(page -> filledIn(page, problem, request))
                    : Optional.empty();
        } catch (ServletException | IllegalStateException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private Optional<Document> page(String address, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        String[] parts = address.split("\\?", 2);
        Map<String, String[]> parameters = new HashMap<>();
        UriComponentsBuilder.fromUriString(address)
                .build()
                .getQueryParams()
                .forEach((name, values) -> parameters.put(
                        name,
                        values.stream()
                                .map(value -> URLDecoder.decode(requireNonNullElse(value, ""), UTF_8))
                                .toArray(String[]::new)));
        ContentCachingResponseWrapper answer = new ContentCachingResponseWrapper(response) {
            @Override
            public ServletOutputStream getOutputStream() throws IOException {
                if (!String.valueOf(getContentType()).startsWith("text/html")) {
                    throw HttpProblemException.notFound();
                }
                return super.getOutputStream();
            }
        };
        routes.getObject()
                .service(
                        new ParameterOverride(request, parameters) {
                            @Override
                            public String getMethod() {
                                return "GET";
                            }

                            @Override
                            public String getRequestURI() {
                                return parts[0];
                            }

                            @Override
                            public @Nullable String getQueryString() {
                                return parts.length == 1 ? null : parts[1];
                            }
                        },
                        answer);
        return answer.getStatus() == 200
                ? Optional.of(Jsoup.parse(new String(answer.getContentAsByteArray(), UTF_8)))
                : Optional.empty();
    }

    /** Where several forms go to one address, it is the one that has most of the fields that were sent. */
    private Optional<byte[]> filledIn(Document page, HttpProblemException problem, HttpServletRequest request) {
        RequestParameters sent = new RequestParameters(request);
        return page.select("form[method=post]").stream()
                .filter(form -> form.attr("action").replaceFirst("[?#].*", "").equals(site.url(request.getRequestURI()))
                        || form.attr("action").equals(site.url(URLDecoder.decode(request.getRequestURI(), UTF_8))))
                .max(Comparator.comparing(form -> form.select("[name]").stream()
                        .filter(control -> control.is(CONTROLS)
                                ? sent.has(control.attr("name"))
                                : sent.all(control.attr("name")).contains(control.val()))
                        .count()))
                .map(form -> {
                    fill(form, sent);
                    markFault(form, problem, sent);
                    page.outputSettings().prettyPrint(false);
                    return page.outerHtml().getBytes(UTF_8);
                });
    }

    private static void fill(Element form, RequestParameters sent) {
        // The form must still be refused if someone else has saved since it was first shown.
        form.select("input[type=hidden][name=revision], input[type=hidden][name=version]")
                .forEach(known -> known.val(sent.text(known.attr("name"))));
        // The page's script adds a line for each further value.
        for (Element line : form.select(".line:has(input[name])")) {
            String name = line.select("input[name]").attr("name");
            List<Element> same = form.getElementsByAttributeValue("name", name);
            if (line.getAllElements().contains(same.get(same.size() - 1))) {
                IntStream.range(same.size(), Math.min(MOST_LINES, sent.all(name).size()))
                        .forEach(more -> line.after(line.clone()));
            }
        }
        Map<String, Iterator<String>> left = new HashMap<>();
        for (Element control : form.select(CONTROLS)) {
            String name = control.attr("name");
            Iterator<String> values =
                    left.computeIfAbsent(name, unused -> sent.all(name).iterator());
            if (control.is("[type=checkbox], [type=radio]")) {
                control.attr("checked", sent.all(name).contains(control.hasAttr("value") ? control.val() : "on"));
            } else if (values.hasNext() && control.is("select")) {
                String chosen = values.next();
                control.select("option")
                        .forEach(option -> option.attr(
                                "selected", chosen.equals(option.hasAttr("value") ? option.val() : option.text())));
            } else if (values.hasNext() && !control.is("[type=password]")) {
                control.val(TextCleaning.legal(values.next()));
            }
        }
    }

    private void markFault(Element form, HttpProblemException problem, RequestParameters sent) {
        List<Element> controls = form.select(CONTROLS);
        Optional<Element> culprit = Stream.<Predicate<Element>>of(
                        control -> control.attr("name").equals(problem.field()),
                        control -> control.is("input")
                                && !sent.text(control.attr("name")).isEmpty()
                                && problem.quotations().stream()
                                        .anyMatch(text -> text.replaceAll("^\"|\"$", "")
                                                .equalsIgnoreCase(control.val().strip())),
                        control -> controls.size() == 1)
                .flatMap(such -> controls.stream().filter(such))
                .findFirst();
        Element label = culprit.map(control -> control.closest("label")).orElse(null);
        List<String> texts = problem.details().isEmpty()
                ? List.of(problem.explanation(site.language(), label == null ? problem.field() : label.ownText()))
                : site.word(problem.details());
        Element fault = new Element("span")
                .addClass("fault")
                .id("fault")
                .attr("role", "alert")
                .attr("dir", "auto")
                .text(String.join(" ", texts));
        Element place = culprit.orElse(form);
        if (culprit.isEmpty()) {
            form.prependChild(fault.attr("tabindex", "-1").attr("autofocus", true));
        } else {
            place.attr("aria-invalid", "true").attr("aria-describedby", "fault").attr("autofocus", true);
            if (label == null) {
                place.after(fault);
            } else {
                label.appendChild(fault);
            }
        }
        place.parents().stream().filter(above -> above.is("details")).forEach(folded -> folded.attr("open", true));
    }
}
