package org.sonoteca.server.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The administrator's pages for accounts, and for their grants. */
@RestController
@Needs(Right.ADMINISTER)
public final class PeopleRoutes {
    /** How long a link that an administrator hands on is good. */
    public static final Duration LINK = Duration.ofDays(7);

    /** An account in the list. */
    public record Line(Account account, Optional<Instant> lastLogin, boolean isValid) {}

    private final Archive archive;
    private final Accounts accounts;
    private final Site site;

    PeopleRoutes(Archive archive, Site site) {
        this.archive = archive;
        this.accounts = archive.accounts();
        this.site = site;
    }

    @GetMapping("/desk/people")
    ResponseEntity<byte[]> list() {
        return site.page(
                "accounts/people",
                Map.of(
                        "lines",
                        accounts.all().stream()
                                .map(account -> new Line(
                                        account,
                                        accounts.lastLogin(account.name()),
                                        account.isValidOn(accounts.today())))
                                .toList()));
    }

    @PostMapping("/desk/people")
    ResponseEntity<byte[]> add(Posted posted) {
        Account account = read(Account.key(posted.text("name")), posted);
        accounts.add(account);
        return page(
                account, account.ranges().isEmpty() ? Passwords.link(accounts, site.base(), account.name(), LINK) : "");
    }

    @GetMapping("/desk/people/{name}")
    ResponseEntity<byte[]> show(@PathVariable String name) {
        return page(find(name), "");
    }

    private ResponseEntity<byte[]> page(Account account, String link) {
        Map<String, Description> permitted =
                archive.consult((ledger, rulings) -> new TreeMap<>(account.permits().keySet().stream()
                        .collect(toMap(id -> id, id -> ledger.current(id).description()))));
        return site.page("accounts/person", Map.of("account", account, "link", link, "permitted", permitted));
    }

    @PostMapping("/desk/people/{name}")
    ResponseEntity<byte[]> update(@PathVariable String name, Person person, Posted posted) {
        Account account = read(find(name).name(), posted);
        if (account.name().equals(person.account().name())
                && (account.role() != Role.ADMINISTRATOR || !account.isValidOn(accounts.today()))) {
            throw new Problem(422, "own-role");
        }
        accounts.update(account);
        return back(account);
    }

    @PostMapping("/desk/people/{name}/link")
    ResponseEntity<byte[]> link(@PathVariable String name) {
        return page(find(name), Passwords.link(accounts, site.base(), find(name).name(), LINK));
    }

    @PostMapping("/desk/people/{name}/revoke")
    ResponseEntity<byte[]> revoke(@PathVariable String name) {
        accounts.secrets().revokeAll(find(name).name());
        return back(find(name));
    }

    @PostMapping("/desk/people/{name}/grants")
    ResponseEntity<byte[]> grant(@PathVariable String name, Posted posted) {
        Account account = find(name);
        if (posted.has("withdraw")) {
            accounts.withdrawPermit(account.name(), posted.text("withdraw"));
        } else {
            String code = posted.required("code");
            accounts.permit(
                    account.name(),
                    archive.consult((ledger, rulings) -> ledger.idOf(code))
                            .orElseThrow(() -> new Problem(422, "code-unknown", code)),
                    posted.lastDay("expires"));
        }
        return back(account);
    }

    private ResponseEntity<byte[]> back(Account account) {
        return site.seeOther("/desk/people/" + URLEncoder.encode(account.name(), UTF_8) + "?saved");
    }

    private Account find(String name) {
        return accounts.find(name).orElseThrow(Problem::notFound);
    }

    private static Account read(String name, Posted posted) {
        return new Account(
                name,
                posted.line("full-name"),
                posted.line("email"),
                posted.choice("role", List.of(Role.values()), Role::word),
                posted.lastDay("expires"),
                Networks.parse(posted.line("ranges"))
                        .orElseThrow(() -> new Problem(422, "wrong-ranges"))
                        .ranges(),
                Map.of());
    }
}
