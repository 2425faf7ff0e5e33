package org.sonoteca.server.pages;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.LoggerFactory;
import org.sonoteca.server.web.Problem;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Turns every failure into a page that shows nothing of the request or of the server. */
@RestControllerAdvice
final class ErrorPages {

    private final Site site;

    ErrorPages(Site site) {
        this.site = site;
    }

    @ExceptionHandler
    void explain(Exception failure, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            // Listeners who skip ahead hang up in the middle of a file. Anything else cuts the connection.
            throw failure instanceof IOException broken ? broken : new IOException(failure);
        }
        Problem problem = problem(failure);
        byte[] page = site.render("problem", Map.of("problem", problem));
        response.resetBuffer();
        Stream.of("Content-Range", "ETag").forEach(header -> response.setHeader(header, null));
        response.setStatus(problem.status());
        problem.headers().forEach(response::setHeader);
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        response.setContentType(Site.HTML);
        response.setContentLength(page.length);
        response.getOutputStream().write(page);
    }

    private static Problem problem(Exception failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        int status = failure instanceof ErrorResponse known
                ? known.getStatusCode().value()
                : failure instanceof InvalidParameterException wrong ? wrong.getErrorCode() : 500;
        if (status == 500) {
            LoggerFactory.getLogger(ErrorPages.class).error("A request failed.", failure);
            return new Problem(500, "fault");
        }
        return status == 404 ? Problem.notFound() : new Problem(status, "not-understood");
    }
}
