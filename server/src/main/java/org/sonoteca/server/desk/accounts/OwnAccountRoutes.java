package org.sonoteca.server.desk.accounts;

import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Map;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.Passwords;
import org.sonoteca.server.security.RequestAuthenticator;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.security.SignInThrottle;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** One's own password and API tokens. */
@RestController
@RequiresRight(Right.OWN)
final class OwnAccountRoutes {
    private static final Duration UNTIL_REVOKED = Duration.ofDays(36_500);

    private final Accounts accounts;
    private final Passwords passwords;
    private final RequestAuthenticator authenticator;
    private final SignInThrottle throttle;
    private final PageContext site;

    OwnAccountRoutes(
            Accounts accounts,
            Passwords passwords,
            RequestAuthenticator authenticator,
            SignInThrottle throttle,
            PageContext site) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.authenticator = authenticator;
        this.throttle = throttle;
        this.site = site;
    }

    @GetMapping("/desk/account")
    ResponseEntity<byte[]> page(CurrentUser person) {
        return page(person, "");
    }

    private ResponseEntity<byte[]> page(CurrentUser person, String freshToken) {
        return site.page(
                "accounts/own",
                Map.of(
                        "account",
                        person.account(),
                        "tokens",
                        accounts.secrets().tokens(person.account().name()),
                        "fresh",
                        freshToken));
    }

    @PostMapping("/desk/account/password")
    ResponseEntity<byte[]> changePassword(CurrentUser person, RequestParameters params, HttpServletResponse response) {
        String name = person.account().name();
        throttle.count(name, params.request());
        if (!passwords.isRight(name, params.exactly("old"))) {
            throw new HttpProblemException(422, "password-wrong").at("old");
        }
        throttle.forgive(name, params.request());
        passwords.set(name, params.exactly("password"));
        authenticator.signIn(name, response);
        return site.seeOther("/desk/account?saved");
    }

    /** The token is shown this once. */
    @PostMapping("/desk/account/tokens")
    ResponseEntity<byte[]> addToken(CurrentUser person, RequestParameters params) {
        return page(
                person,
                accounts.secrets()
                        .issue(
                                AccountSecrets.Purpose.TOKEN,
                                person.account().name(),
                                params.required("label"),
                                UNTIL_REVOKED));
    }

    @PostMapping("/desk/account/tokens/revoke")
    ResponseEntity<byte[]> revokeToken(CurrentUser person, RequestParameters params) {
        accounts.secrets().revoke(person.account().name(), params.text("token"));
        return site.seeOther("/desk/account?saved");
    }
}
