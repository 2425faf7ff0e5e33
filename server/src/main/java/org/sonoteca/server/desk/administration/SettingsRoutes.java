package org.sonoteca.server.desk.administration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.repository.publication.CustomSet;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The settings that can be chosen at the desk, and the archive's own OAI-PMH sets. */
@RestController
@RequiresRight(Right.ADMINISTER)
public final class SettingsRoutes {
    /** What a set can go by: its place, its type, or a public field. */
    public static final List<String> SET_KEYS = List.of(
            CustomSet.WITHIN,
            CustomSet.TYPE,
            "language",
            "place",
            "country",
            "subject",
            "genre",
            "instrument",
            "collector",
            "performer",
            "series");

    private final CurrentSettings settings;
    private final DeskService deskService;
    private final PageContext site;

    SettingsRoutes(CurrentSettings settings, DeskService deskService, PageContext site) {
        this.settings = settings;
        this.deskService = deskService;
        this.site = site;
    }

    @GetMapping("/desk/settings")
    ResponseEntity<byte[]> page() {
        return site.page("administration/settings", Map.of("settings", settings.get()));
    }

    /** Saves the settings that the form has sent, and leaves the others. */
    @PostMapping("/desk/settings")
    ResponseEntity<byte[]> save(RequestParameters params) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Setting setting : Setting.AT_DESK) {
            if (setting != Setting.SETS
                    && params.has(setting.key())
                    && settings.get().decidedBy(setting).isEmpty()) {
                String value = setting == Setting.DESCRIPTION ? params.text(setting.key()) : params.line(setting.key());
                if (!value.isEmpty() && !setting.accepts(value)) {
                    throw new HttpProblemException(422, "setting-wrong", site.say("setting." + setting.key() + ".hint"))
                            .at(setting.key());
                }
                values.put(setting.key(), value);
            }
        }
        return apply(
                values,
                params,
                params.text("_page").startsWith("/desk/backups") ? "/desk/backups?saved" : "/desk/settings?saved");
    }

    @GetMapping("/desk/settings/sets")
    ResponseEntity<byte[]> sets() {
        return site.page(
                "administration/sets",
                Map.of(
                        "settings",
                        settings.get(),
                        "sets",
                        settings.get().publicationSettings().customSets().stream()
                                .filter(set -> set.spec().startsWith("set."))
                                .toList()));
    }

    /** A set that exists gets another condition, or another value for one that it has. */
    @PostMapping("/desk/settings/sets")
    ResponseEntity<byte[]> changeSet(RequestParameters params) {
        if (settings.get().decidedBy(Setting.SETS).isPresent()) {
            throw new HttpProblemException(422, "setting-decided");
        }
        List<String> lines =
                new ArrayList<>(settings.get().text(Setting.SETS).lines().toList());
        if (params.has("remove")) {
            lines.removeIf(line -> line.startsWith(params.text("remove") + "\t"));
        } else {
            String spec = params.required("spec");
            if (!spec.matches("[A-Za-z0-9_-]{1,60}")) {
                throw new HttpProblemException(422, "setting-wrong", site.say("sets.spec-hint")).at("spec");
            }
            String key = params.choice("key", SET_KEYS, word -> word);
            Map<String, String> given = Map.of(
                    "name",
                    params.line("name"),
                    key,
                    key.equals(CustomSet.WITHIN) ? idOf(params.required("value")) : params.required("value"));
            new TreeMap<>(given).forEach((name, value) -> {
                if (!value.isEmpty()) {
                    lines.removeIf(line -> line.startsWith(spec + "\t" + name + "\t"));
                    lines.add(spec + "\t" + name + "\t" + value);
                }
            });
        }
        return apply(Map.of(Setting.SETS.key(), String.join("\n", lines)), params, "/desk/settings/sets?saved");
    }

    private String idOf(String code) {
        return deskService
                .archive()
                .readWithAccess((ledger, evaluator) -> ledger.idOf(code))
                .orElseThrow(() -> new HttpProblemException(422, "code-unknown", code));
    }

    /** A change that republishes records is shown first, and saved when the form comes back with {@code confirmed}. */
    private ResponseEntity<byte[]> apply(Map<String, String> values, RequestParameters params, String next) {
        long published = Stream.of(Level.values())
                .filter(level -> level != Level.SEGMENT)
                .mapToLong(deskService.archive().publication()::count)
                .sum();
        if (published > 0 && settings.wouldRepublish(values) && !params.has("confirmed")) {
            return site.page(
                    "administration/republish",
                    Map.of(
                            "records",
                            published,
                            "path",
                            params.request().getRequestURI(),
                            "posted",
                            SearchUrlParameters.posted(params.request()),
                            "changesIdentifiers",
                            !settings.get()
                                    .withDesk(values)
                                    .text(Setting.REPOSITORY_ID)
                                    .equals(settings.get().text(Setting.REPOSITORY_ID))));
        }
        settings.save(values);
        return site.seeOther(next);
    }
}
