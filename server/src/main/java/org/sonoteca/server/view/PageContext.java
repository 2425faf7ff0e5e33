package org.sonoteca.server.view;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.i18n.LanguageResolver;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequestAuthenticator;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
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

    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
    private final Settings settings;
    private final BaseUrl base;
    private final CustomPages pages;

    private final ArchiveIdentity archiveIdentity;

    private final RequestAuthenticator authenticator;

    PageContext(Settings settings, CustomPages pages, RequestAuthenticator authenticator) {
        this.authenticator = authenticator;
        this.pages = pages;
        this.archiveIdentity = settings.publicationSettings().archiveIdentity();
        this.settings = settings;
        this.base = settings.base();
    }

    public BaseUrl base() {
        return base;
    }

    public String url(String path) {
        return base.url() + path;
    }

    public String name() {
        return settings.text(Setting.NAME);
    }

    public String description() {
        return settings.text(Setting.DESCRIPTION);
    }

    /** Empty until the archive has set its own. */
    public String email() {
        return settings.isDefault(Setting.ADMIN_EMAIL) ? "" : settings.text(Setting.ADMIN_EMAIL);
    }

    public ArchiveIdentity archiveIdentity() {
        return archiveIdentity;
    }

    /** The address of the archive's own logo. */
    public Optional<String> logo() {
        return pages.logo().map(file -> url("/pages/" + file));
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
        return messages.stream().map(language().messages()::line).toList();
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
        return "saved".equals(request().getQueryString());
    }

    private static HttpServletRequest request() {
        return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
    }

    public ResponseEntity<byte[]> seeOther(String path) {
        return HttpResponses.redirect(303, url(path));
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
