package org.sonoteca.server.accounts;

import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Map;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.repository.accounts.Secrets;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** One's own password and API tokens. */
@RestController
@Needs(Right.OWN)
final class OwnAccountRoutes {
    private static final Duration UNTIL_REVOKED = Duration.ofDays(36_500);

    private final Accounts accounts;
    private final Passwords passwords;
    private final Visitors visitors;
    private final Throttle throttle;
    private final Site site;

    OwnAccountRoutes(Accounts accounts, Passwords passwords, Visitors visitors, Throttle throttle, Site site) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.visitors = visitors;
        this.throttle = throttle;
        this.site = site;
    }

    @GetMapping("/desk/account")
    ResponseEntity<byte[]> page(Person person) {
        return page(person, "");
    }

    private ResponseEntity<byte[]> page(Person person, String freshToken) {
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
    ResponseEntity<byte[]> changePassword(Person person, Posted posted, HttpServletResponse response) {
        String name = person.account().name();
        throttle.count(name, posted.request());
        if (!passwords.isRight(name, posted.exactly("old"))) {
            throw new Problem(422, "password-wrong");
        }
        throttle.forgive(name, posted.request());
        passwords.set(name, posted.exactly("password"));
        visitors.signIn(name, response);
        return site.seeOther("/desk/account?saved");
    }

    /** The token is shown this once. */
    @PostMapping("/desk/account/tokens")
    ResponseEntity<byte[]> addToken(Person person, Posted posted) {
        return page(
                person,
                accounts.secrets()
                        .issue(
                                Secrets.Purpose.TOKEN,
                                person.account().name(),
                                posted.required("label"),
                                UNTIL_REVOKED));
    }

    @PostMapping("/desk/account/tokens/revoke")
    ResponseEntity<byte[]> revokeToken(Person person, Posted posted) {
        accounts.secrets().revoke(person.account().name(), posted.text("token"));
        return site.seeOther("/desk/account?saved");
    }
}
