package org.sonoteca.server.site.requests;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.repository.requests.AccessRequest;
import org.sonoteca.repository.requests.AccessRequestInbox;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.security.MailSender;
import org.sonoteca.server.security.RequestAuthenticator;
import org.sonoteca.server.view.CustomPages;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Takes a visitor's request. It knows only the publication, so it can tell nothing of a record that is not public. */
@RestController
public final class AccessRequestRoutes {
    public static final int LONGEST_PURPOSE = 4000;

    private static final int PER_HOUR = 10;

    /** Visitors behind a proxy that is not trusted cannot be told apart, so they share this many. */
    private static final int PER_HOUR_UNKNOWN = 60;

    private static final Pattern EMAIL =
            Pattern.compile("[^\\s@<>,;\"()]{1,64}@[^\\s@<>,;\"().]{1,63}(\\.[^\\s@<>,;\"().]{1,63}){1,8}");

    private final PublicRecordResolver lookup;
    private final AccessRequestInbox inbox;
    private final CustomPages pages;
    private final RequestAuthenticator authenticator;
    private final MailSender mail;
    private final PageContext site;
    private final Cache<String, AtomicInteger> sent;

    AccessRequestRoutes(
            PublicRecordResolver lookup,
            AccessRequestInbox inbox,
            CustomPages pages,
            RequestAuthenticator authenticator,
            MailSender mail,
            PageContext site) {
        this.lookup = lookup;
        this.inbox = inbox;
        this.pages = pages;
        this.authenticator = authenticator;
        this.mail = mail;
        this.site = site;
        sent = Caffeine.newBuilder()
                .maximumSize(100_000)
                .expireAfterWrite(Duration.ofHours(1))
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(inbox.clock().millis()))
                .build();
    }

    private Description released(String id) {
        return lookup.released(id, (base, other) -> base + "/request/" + other);
    }

    /** The archive's own text, or else a general one. */
    private String conditions() {
        return pages.text("conditions", site.language())
                .map(CustomPages.Text::markdown)
                .orElse(site.say("request.default-conditions"));
    }

    @GetMapping("/request/{id}")
    ResponseEntity<byte[]> form(@PathVariable String id, RequestParameters params) {
        return site.page(
                "request",
                Map.of(
                        "id",
                        id,
                        "record",
                        released(id),
                        "conditions",
                        pages.text("conditions", site.language()),
                        "version",
                        version(),
                        "isSent",
                        params.has("sent")));
    }

    /** The box that accepts the conditions carries this, so nobody is held to a text that they have not seen. */
    private String version() {
        return Ids.digest(conditions()).substring(0, 12);
    }

    @PostMapping("/request/{id}")
    ResponseEntity<byte[]> send(@PathVariable String id, RequestParameters params) {
        Description record = released(id);
        AccessRequest.Applicant applicant = new AccessRequest.Applicant(
                params.required("name"),
                params.required("email"),
                params.text("purpose"),
                site.language().code());
        if (!EMAIL.matcher(applicant.email()).matches()) {
            throw new HttpProblemException(422, "request-email").at("email");
        }
        if (applicant.purpose().isEmpty() || applicant.purpose().length() > LONGEST_PURPOSE) {
            throw new HttpProblemException(422, "request-purpose", LONGEST_PURPOSE).at("purpose");
        }
        if (!params.text("accept").equals(version())) {
            throw new HttpProblemException(422, "request-conditions").at("accept");
        }
        Optional<String> address = authenticator.address(params.request());
        if (sent.get(address.orElse(""), unused -> new AtomicInteger()).incrementAndGet()
                > (address.isPresent() ? PER_HOUR : PER_HOUR_UNKNOWN)) {
            throw HttpProblemException.tooMany(Duration.ofMinutes(59));
        }
        long number = inbox.add(id, applicant, conditions())
                .orElseThrow(() -> HttpProblemException.busy(86_400, "requests-full"));
        tellArchive(record, number);
        return site.seeOther("/request/" + id + "?sent");
    }

    /** The mail has nothing that the visitor wrote, and none goes to the address that they gave. So the form cannot send spam. */
    private void tellArchive(Description record, long number) {
        String to = site.email();
        Language language = Language.of(site.archiveIdentity().language().replaceFirst("-.*", ""))
                .orElse(Language.ENGLISH);
        if (mail.isSet() && !to.isEmpty()) {
            mail.later(() -> mail.send(
                    to,
                    language.say("requests.mail-new", record.code()),
                    record.title().text() + "\n\n" + site.url("/desk/requests/" + number) + "\n"));
        }
    }
}
