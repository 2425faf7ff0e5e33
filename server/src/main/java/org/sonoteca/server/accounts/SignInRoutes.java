package org.sonoteca.server.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Map;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.repository.accounts.Secrets;
import org.sonoteca.server.languages.Language;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Signing in and out, setting a password by a link, and making the first administrator. */
@RestController
@Needs(Right.NONE)
final class SignInRoutes {
    private final Accounts accounts;
    private final Passwords passwords;
    private final Visitors visitors;
    private final Throttle throttle;
    private final Mail mail;
    private final Site site;

    SignInRoutes(Accounts accounts, Passwords passwords, Visitors visitors, Throttle throttle, Mail mail, Site site) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.visitors = visitors;
        this.throttle = throttle;
        this.mail = mail;
        this.site = site;
    }

    @GetMapping("/desk/sign-in")
    ResponseEntity<byte[]> form(Posted posted) {
        return form(200, posted, "");
    }

    private ResponseEntity<byte[]> form(int status, Posted posted, String notice) {
        return site.page(
                status,
                "accounts/signIn",
                Map.of(
                        "name",
                        posted.text("name"),
                        "next",
                        posted.text("next"),
                        "notice",
                        notice,
                        "mails",
                        mail.isSet()));
    }

    @PostMapping("/desk/sign-in")
    ResponseEntity<byte[]> signIn(Posted posted, HttpServletResponse response) {
        String name = Account.key(posted.text("name"));
        throttle.count(name, posted.request());
        if (!passwords.isRight(name, posted.exactly("password"))) {
            return form(403, posted, site.say("sign-in.wrong"));
        }
        throttle.forgive(name, posted.request());
        visitors.signIn(name, response);
        return site.seeOther(posted.text("next").matches("/desk[/?][!-~]*") ? posted.text("next") : "/desk");
    }

    @PostMapping("/desk/sign-out")
    ResponseEntity<byte[]> signOut(HttpServletRequest request, HttpServletResponse response) {
        visitors.signOut(request, response);
        return site.seeOther("/");
    }

    /** The answer is the same whether there is such an account or not. */
    @PostMapping("/desk/forgotten")
    ResponseEntity<byte[]> forgotten(Posted posted) {
        if (!mail.isSet()) {
            throw Problem.notFound();
        }
        String typed = posted.text("name");
        throttle.count("mail " + typed, posted.request());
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
        return form(200, posted, site.say("sign-in.mailed"));
    }

    @GetMapping("/desk/password")
    ResponseEntity<byte[]> passwordForm(Posted posted) {
        return site.page(
                "accounts/password",
                Map.of("key", posted.text("key"), "name", owner(Secrets.Purpose.PASSWORD, posted)));
    }

    @PostMapping("/desk/password")
    ResponseEntity<byte[]> setPassword(Posted posted, HttpServletResponse response) {
        String name = owner(Secrets.Purpose.PASSWORD, posted);
        Passwords.requireFit(posted.exactly("password"));
        spend(Secrets.Purpose.PASSWORD, posted);
        return start(name, posted, response);
    }

    @GetMapping("/desk/setup")
    ResponseEntity<byte[]> setupForm(Posted posted) {
        return site.page(
                "accounts/password", Map.of("key", posted.text("key"), "name", owner(Secrets.Purpose.SETUP, posted)));
    }

    @PostMapping("/desk/setup")
    synchronized ResponseEntity<byte[]> setUp(Posted posted, HttpServletResponse response) {
        owner(Secrets.Purpose.SETUP, posted);
        Passwords.requireFit(posted.exactly("password"));
        Account first = Account.of(posted.text("name"), Role.ADMINISTRATOR);
        accounts.add(first);
        accounts.secrets().revokeAll("");
        return start(first.name(), posted, response);
    }

    private ResponseEntity<byte[]> start(String name, Posted posted, HttpServletResponse response) {
        passwords.set(name, posted.exactly("password"));
        visitors.signIn(name, response);
        return site.seeOther("/desk");
    }

    private String owner(Secrets.Purpose purpose, Posted posted) {
        return accounts.secrets()
                .owner(purpose, posted.text("key"))
                .filter(name -> purpose == Secrets.Purpose.SETUP
                        ? !accounts.hasAdministrator()
                        : accounts.valid(name).isPresent())
                .orElseThrow(() -> new Problem(404, "link-spent"));
    }

    private void spend(Secrets.Purpose purpose, Posted posted) {
        if (!accounts.secrets().spend(purpose, posted.text("key"))) {
            throw new Problem(404, "link-spent");
        }
    }
}
