package org.sonoteca.server.view;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.SignedInArea;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Turns every failure into a page that shows nothing of the request or of the server. */
@RestControllerAdvice
final class ErrorPages {

    private final PageContext site;
    private final RefusedFormPage forms;
    private volatile long quietUntil = System.nanoTime();

    ErrorPages(PageContext site, RefusedFormPage forms) {
        this.forms = forms;
        this.site = site;
    }

    @ExceptionHandler
    void explain(Exception failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            // Listeners who skip ahead hang up in the middle of a file. Anything else cuts the connection.
            throw failure instanceof IOException broken ? broken : new IOException(failure);
        }
        HttpProblemException problem = problem(failure);
        boolean isForProgram = SignedInArea.API.contains(request.getRequestURI())
                || "application/problem+json".equals(request.getHeader("Accept"));
        byte[] page = isForProgram
                ? details(problem)
                : forms.of(problem, request, response)
                        .orElseGet(() -> site.render("problem", Map.of("problem", problem)));
        response.resetBuffer();
        Stream.of("Content-Range", "Content-Disposition", "ETag").forEach(header -> response.setHeader(header, null));
        response.setStatus(problem.status());
        problem.headers().forEach(response::setHeader);
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        response.setContentType(isForProgram ? "application/problem+json" : PageContext.HTML);
        response.setContentLength(page.length);
        response.getOutputStream().write(page);
    }

    /** RFC 9457. */
    private byte[] details(HttpProblemException problem) {
        ObjectNode json = JsonMapper.shared()
                .createObjectNode()
                .put("status", problem.status())
                .put("title", problem.title(site.language()))
                .put("detail", problem.explanation(site.language()));
        problem.details()
                .forEach(detail ->
                        json.withArrayProperty("errors").add(site.language().line(detail)));
        return JsonMapper.shared().writeValueAsBytes(json);
    }

    /** Java tells it only in the system's words. */
    private static boolean isFullDisk(Exception failure) {
        return String.valueOf(failure.getMessage()).matches("(?is).*(no space left|not enough space|quota exceeded).*");
    }

    private HttpProblemException problem(Exception failure) {
        if (failure instanceof ChangeRefusedException refusal) {
            return HttpProblemException.of(refusal);
        }
        if (failure instanceof HttpProblemException problem) {
            return problem;
        }
        if (failure.getCause() instanceof SQLException || isFullDisk(failure)) {
            long now = System.nanoTime();
            // While it lasts, every request fails in the same way.
            if (now - quietUntil > 0) {
                quietUntil = now + TimeUnit.MINUTES.toNanos(1);
                LoggerFactory.getLogger(ErrorPages.class)
                        .warn("Requests are answered with 503. {}", failure.getMessage());
            }
            return HttpProblemException.busy(30, "storage");
        }
        int status = failure instanceof ErrorResponse known
                ? known.getStatusCode().value()
                : failure instanceof InvalidParameterException wrong ? wrong.getErrorCode() : 500;
        if (status == 500) {
            LoggerFactory.getLogger(ErrorPages.class).error("A request failed.", failure);
            return new HttpProblemException(500, "fault");
        }
        return status == 404 ? HttpProblemException.notFound() : new HttpProblemException(status, "not-understood");
    }
}
