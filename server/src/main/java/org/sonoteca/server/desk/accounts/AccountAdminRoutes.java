package org.sonoteca.server.desk.accounts;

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
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.Passwords;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.IpRanges;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The administrator's pages for accounts, and for their grants. */
@RestController
@RequiresRight(Right.ADMINISTER)
public final class AccountAdminRoutes {
    /** How long a link that an administrator hands on is good. */
    public static final Duration LINK = Duration.ofDays(7);

    /** An account in the list. */
    public record Line(Account account, Optional<Instant> lastLogin, boolean isValid) {}

    private final Archive archive;
    private final Accounts accounts;
    private final PageContext site;

    AccountAdminRoutes(Archive archive, PageContext site) {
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
    ResponseEntity<byte[]> add(RequestParameters params) {
        Account account = read(Account.key(params.text("name")), params);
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
                archive.readWithAccess((ledger, evaluator) -> new TreeMap<>(account.permits().keySet().stream()
                        .collect(toMap(id -> id, id -> ledger.current(id).description()))));
        return site.page("accounts/person", Map.of("account", account, "link", link, "permitted", permitted));
    }

    @PostMapping("/desk/people/{name}")
    ResponseEntity<byte[]> update(@PathVariable String name, CurrentUser person, RequestParameters params) {
        Account account = read(find(name).name(), params);
        if (account.name().equals(person.account().name())
                && (account.role() != Role.ADMINISTRATOR || !account.isValidOn(accounts.today()))) {
            throw new HttpProblemException(422, "own-role").at("role");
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
    ResponseEntity<byte[]> grant(@PathVariable String name, RequestParameters params) {
        Account account = find(name);
        if (params.has("withdraw")) {
            accounts.withdrawPermit(account.name(), params.text("withdraw"));
        } else {
            String code = params.required("code");
            accounts.permit(
                    account.name(),
                    archive.readWithAccess((ledger, evaluator) -> ledger.idOf(code))
                            .orElseThrow(() -> new HttpProblemException(422, "code-unknown", code)),
                    params.lastDay("expires"));
        }
        return back(account);
    }

    private ResponseEntity<byte[]> back(Account account) {
        return site.seeOther("/desk/people/" + URLEncoder.encode(account.name(), UTF_8) + "?saved");
    }

    private Account find(String name) {
        return accounts.find(name).orElseThrow(HttpProblemException::notFound);
    }

    private static Account read(String name, RequestParameters params) {
        return new Account(
                name,
                params.line("full-name"),
                params.line("email"),
                params.choice("role", List.of(Role.values()), Role::word),
                params.lastDay("expires"),
                IpRanges.parse(params.line("ranges"))
                        .orElseThrow(() -> new HttpProblemException(422, "wrong-ranges").at("ranges"))
                        .ranges(),
                Map.of());
    }
}
