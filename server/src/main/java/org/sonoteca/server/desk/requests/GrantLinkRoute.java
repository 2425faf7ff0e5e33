package org.sonoteca.server.desk.requests;

import jakarta.servlet.http.HttpServletResponse;
import org.sonoteca.repository.requests.AccessRequest;
import org.sonoteca.repository.requests.AccessRequests;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.i18n.LanguageResolver;
import org.sonoteca.server.security.RequestAuthenticator;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The link that a visitor gets with a grant. It leads to the reading room's pages, and takes its secret out of the address. */
@RestController
@RequiresRight(Right.NONE)
final class GrantLinkRoute {
    private final AccessRequests requests;
    private final RequestAuthenticator authenticator;
    private final PageContext site;

    GrantLinkRoute(AccessRequests requests, RequestAuthenticator authenticator, PageContext site) {
        this.requests = requests;
        this.authenticator = authenticator;
        this.site = site;
    }

    @GetMapping("/desk/granted")
    ResponseEntity<byte[]> open(RequestParameters params, HttpServletResponse response) {
        AccessRequest.Permit permit =
                requests.permitOf(params.text("key")).orElseThrow(() -> new HttpProblemException(404, "grant-ended"));
        if (site.may(Right.CONTRIBUTE) && !site.may(Right.CURATE)) {
            throw new HttpProblemException(409, "grant-signed-in");
        }
        authenticator.rememberGrant(params.text("key"), params.request(), response);
        LanguageResolver.announce(site.base());
        return site.seeOther("/desk/records/" + permit.record());
    }
}
