package org.sonoteca.server.pages;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import java.util.HashMap;
import java.util.Map;
import org.sonoteca.mappings.formats.Colophon;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.web.Responses;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** What every page knows of the archive, and the way to render one. */
@Component
public final class Site {

    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
    private final Settings settings;
    private final BaseUrl base;

    private final Colophon colophon;

    Site(Settings settings) {
        this.colophon = settings.imprint().colophon();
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

    public Colophon colophon() {
        return colophon;
    }

    public ResponseEntity<byte[]> page(String template, Map<String, Object> parameters) {
        return Responses.document("text/html;charset=UTF-8", render(template, parameters));
    }

    byte[] render(String template, Map<String, Object> parameters) {
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("site", this);
        Utf8ByteOutput html = new Utf8ByteOutput();
        templates.render(template + ".jte", all, html);
        return html.toByteArray();
    }
}
