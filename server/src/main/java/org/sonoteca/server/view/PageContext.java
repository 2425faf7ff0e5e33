package org.sonoteca.server.view;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.i18n.LanguageResolver;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequestAuthenticator;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.settings.Setting;
import org.springframework.http.ResponseEntity;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import tools.jackson.databind.json.JsonMapper;

/** What every page knows of the archive, and the way to render one. */
@Component
public final class PageContext {

    public static final String HTML = "text/html;charset=UTF-8";

    /** The request's attribute that gives the number of the edit which it has made, or 0. */
    public static final String SAVED_EDIT = PageContext.class.getName() + ".edit";

    private static final Pattern SAVED = Pattern.compile("saved(?:=(\\d{1,9}))?(?:&.*)?");

    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
    private final CurrentSettings settings;
    private final BaseUrl base;
    private final CustomPages pages;

    private final RequestAuthenticator authenticator;

    PageContext(CurrentSettings settings, CustomPages pages, RequestAuthenticator authenticator) {
        this.authenticator = authenticator;
        this.pages = pages;

        this.settings = settings;
        this.base = settings.get().base();
    }

    public BaseUrl base() {
        return base;
    }

    public String url(String path) {
        return base.url() + path;
    }

    public String name() {
        return settings.get().text(Setting.NAME);
    }

    /** The archive's name, or until it has one, a general name in the visitor's language. */
    public String heading() {
        return settings.get().isDefault(Setting.NAME) ? say("nav.unnamed") : name();
    }

    public String description() {
        return settings.get().text(Setting.DESCRIPTION);
    }

    /** Empty until the archive has set its own. */
    public String email() {
        return settings.get().isDefault(Setting.ADMIN_EMAIL)
                ? ""
                : settings.get().text(Setting.ADMIN_EMAIL);
    }

    public ArchiveIdentity archiveIdentity() {
        return settings.archiveIdentity();
    }

    /** The address of the archive's own logo. */
    public Optional<String> logo() {
        return pages.logo().map(file -> url("/pages/" + file));
    }

    public boolean hasOwnColour() {
        return !settings.get().isDefault(Setting.ACCENT_COLOUR);
    }

    /** Empty too while the database is down, since the error page has a footer. */
    public Optional<CustomPages.Text> footer() {
        try {
            return pages.text("footer", language());
        } catch (StorageException e) {
            return Optional.empty();
        }
    }

    public boolean hasPage(String name) {
        return pages.has(name);
    }

    /** That of the visitor whose request this thread is answering. */
    public Language language() {
        return LanguageResolver.current();
    }

    public String say(String key, Object... arguments) {
        return language().say(key, arguments);
    }

    public List<String> word(List<Message> messages) {
        return messages.stream().map(language()::line).toList();
    }

    /** The visitor, if they are signed in or in a reading room. */
    public Optional<CurrentUser> person() {
        return authenticator.current();
    }

    public boolean may(Right right) {
        return person().filter(person -> person.may(right)).isPresent();
    }

    /** What a form at the desk must send back. */
    public String formToken() {
        return ((CsrfToken) request().getAttribute(CsrfToken.class.getName())).getToken();
    }

    /** Whether the visitor comes from a change that was saved. */
    public boolean hasSaved() {
        return SAVED.matcher(String.valueOf(request().getQueryString())).matches();
    }

    /** The number of the edit that the visitor comes from. */
    public Optional<String> savedEdit() {
        return Optional.of(SAVED.matcher(String.valueOf(request().getQueryString())))
                .filter(Matcher::matches)
                .map(saved -> saved.group(1));
    }

    /** The page's own path and query, by which it can be shown again. Empty for the answer to a form. */
    public String address() {
        HttpServletRequest request = request();
        return !request.getMethod().equals("GET")
                ? ""
                : request.getRequestURI()
                        + (request.getQueryString() == null || hasSaved() ? "" : "?" + request.getQueryString());
    }

    private static HttpServletRequest request() {
        return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
    }

    public ResponseEntity<byte[]> seeOther(String path) {
        return HttpResponses.redirect(303, url(withSavedEdit(path)));
    }

    /** Tells an upload's script which page to go to. */
    public ResponseEntity<byte[]> next(String path) {
        return json(Map.of("next", url(withSavedEdit(path))));
    }

    /** A page that says "Saved" can then offer to undo that edit. */
    public String withSavedEdit(String path) {
        long edit = path.contains("?saved") && request().getAttribute(SAVED_EDIT) instanceof LongSupplier made
                ? made.getAsLong()
                : 0;
        return edit == 0 ? path : path.replace("?saved", "?saved=" + edit);
    }

    public ResponseEntity<byte[]> page(int status, String template, Map<String, Object> parameters) {
        return ResponseEntity.status(status).header("Content-Type", HTML).body(render(template, parameters));
    }

    public ResponseEntity<byte[]> page(String template, Map<String, Object> parameters) {
        return HttpResponses.document(HTML, render(template, parameters));
    }

    /** For a page's script, and so in its language. */
    public ResponseEntity<byte[]> json(Object content) {
        LanguageResolver.announce(base);
        return HttpResponses.document("application/json", JsonMapper.shared().writeValueAsBytes(content));
    }

    public byte[] render(String template, Map<String, Object> parameters) {
        LanguageResolver.announce(base);
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("site", this);
        Utf8ByteOutput html = new Utf8ByteOutput();
        templates.render(template + ".jte", all, html);
        return html.toByteArray();
    }
}
