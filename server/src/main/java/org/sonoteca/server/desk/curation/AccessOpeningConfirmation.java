package org.sonoteca.server.desk.curation;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.sonoteca.repository.openings.AccessOpeningRefusedException;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.PageContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Answers any form of the desk that would make something more public: it shows what, and offers to send the form again. */
@RestControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
final class AccessOpeningConfirmation {

    private final PageContext site;

    AccessOpeningConfirmation(PageContext site) {
        this.site = site;
    }

    @ExceptionHandler
    ResponseEntity<byte[]> ask(AccessOpeningRefusedException refused, HttpServletRequest request) {
        SearchUrlParameters params = SearchUrlParameters.posted(request).without(DeskService.REOPEN);
        return site.page(
                409,
                "curating/confirmOpening",
                Map.of("openings", refused.openings(), "action", site.url(request.getRequestURI()), "posted", params));
    }
}
