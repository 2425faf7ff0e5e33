package org.sonoteca.server.desk.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Map;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.http.SignedInArea;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.security.MailSender;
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

/** Signing in and out, setting a password by a link, and making the first administrator. */
@RestController
@RequiresRight(Right.NONE)
final class SignInRoutes {
    private final Accounts accounts;
    private final Passwords passwords;
    private final RequestAuthenticator authenticator;
    private final SignInThrottle throttle;
    private final MailSender mail;
    private final PageContext site;

    SignInRoutes(
            Accounts accounts,
            Passwords passwords,
            RequestAuthenticator authenticator,
            SignInThrottle throttle,
            MailSender mail,
            PageContext site) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.authenticator = authenticator;
        this.throttle = throttle;
        this.mail = mail;
        this.site = site;
    }

    @GetMapping("/desk/sign-in")
    ResponseEntity<byte[]> form(RequestParameters params) {
        return form(200, params, "");
    }

    private ResponseEntity<byte[]> form(int status, RequestParameters params, String notice) {
        return site.page(
                status,
                "accounts/signIn",
                Map.of(
                        "name",
                        params.text("name"),
                        "next",
                        params.text("next"),
                        "notice",
                        notice,
                        "mails",
                        mail.isSet()));
    }

    @PostMapping("/desk/sign-in")
    ResponseEntity<byte[]> signIn(RequestParameters params, HttpServletResponse response) {
        String name = Account.key(params.text("name"));
        throttle.count(name, params.request());
        if (!passwords.isRight(name, params.exactly("password"))) {
            return form(403, params, site.say("sign-in.wrong"));
        }
        throttle.forgive(name, params.request());
        authenticator.signIn(name, response);
        String next = params.text("next");
        return site.seeOther(SignedInArea.DESK.contains(next) && next.matches("[!-~]*") ? next : "/desk");
    }

    @PostMapping("/desk/sign-out")
    ResponseEntity<byte[]> signOut(HttpServletRequest request, HttpServletResponse response) {
        authenticator.signOut(request, response);
        return site.seeOther("/");
    }

    /** The answer is the same whether there is such an account or not. */
    @PostMapping("/desk/forgotten")
    ResponseEntity<byte[]> forgotten(RequestParameters params) {
        if (!mail.isSet()) {
            throw HttpProblemException.notFound();
        }
        String typed = params.text("name");
        throttle.count("mail " + typed, params.request());
        Language language = site.language();
        mail.later(() -> accounts.all().stream()
                .filter(account -> account.isValidOn(accounts.today())
                        && !account.email().isEmpty()
                        && (account.name().equals(Account.key(typed))
                                || account.email().equalsIgnoreCase(typed)))
                .forEach(account -> mail.send(
                        account.email(),
                        language.say("mail.subject", site.name()),
                        language.say("mail.text", account.name()) + "\n\n"
                                + Passwords.link(accounts, site.base(), account.name(), Duration.ofHours(1)) + "\n")));
        return form(200, params, site.say("sign-in.mailed"));
    }

    @GetMapping("/desk/password")
    ResponseEntity<byte[]> passwordForm(RequestParameters params) {
        return site.page(
                "accounts/password",
                Map.of("key", params.text("key"), "name", owner(AccountSecrets.Purpose.PASSWORD, params)));
    }

    @PostMapping("/desk/password")
    ResponseEntity<byte[]> setPassword(RequestParameters params, HttpServletResponse response) {
        String name = owner(AccountSecrets.Purpose.PASSWORD, params);
        Passwords.requireFit(params.exactly("password"));
        spend(AccountSecrets.Purpose.PASSWORD, params);
        return start(name, params, response);
    }

    @GetMapping("/desk/setup")
    ResponseEntity<byte[]> setupForm(RequestParameters params) {
        return site.page(
                "accounts/password",
                Map.of("key", params.text("key"), "name", owner(AccountSecrets.Purpose.SETUP, params)));
    }

    @PostMapping("/desk/setup")
    synchronized ResponseEntity<byte[]> setUp(RequestParameters params, HttpServletResponse response) {
        owner(AccountSecrets.Purpose.SETUP, params);
        Passwords.requireFit(params.exactly("password"));
        Account first = Account.of(params.text("name"), Role.ADMINISTRATOR);
        accounts.add(first);
        accounts.secrets().revokeAll("");
        return start(first.name(), params, response);
    }

    private ResponseEntity<byte[]> start(String name, RequestParameters params, HttpServletResponse response) {
        passwords.set(name, params.exactly("password"));
        authenticator.signIn(name, response);
        return site.seeOther("/desk");
    }

    private String owner(AccountSecrets.Purpose purpose, RequestParameters params) {
        return accounts.secrets()
                .owner(purpose, params.text("key"))
                .filter(name -> purpose == AccountSecrets.Purpose.SETUP
                        ? !accounts.hasAdministrator()
                        : accounts.valid(name).isPresent())
                .orElseThrow(() -> new HttpProblemException(404, "link-spent"));
    }

    private void spend(AccountSecrets.Purpose purpose, RequestParameters params) {
        if (!accounts.secrets().spend(purpose, params.text("key"))) {
            throw new HttpProblemException(404, "link-spent");
        }
    }
}
