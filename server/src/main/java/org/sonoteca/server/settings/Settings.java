package org.sonoteca.server.settings;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.media.analysis.AnalysisPolicy;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.files.MediaFileResolver;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.media.MediaHosts;
import org.sonoteca.repository.publication.PublicationSettings;

/** The settings in force. Every value has been checked. */
public final class Settings {

    private static final String VARIABLE = "SONOTECA_";

    public static final Settings DEFAULTS = new Settings(Map.of(), Map.of());

    private final Map<Setting, String> values;

    private final Map<Setting, Source> sources;

    /** What can decide a setting, so that the desk cannot. */
    public enum Source {
        FILE,
        VARIABLE,
        FLAG
    }

    private Settings(Map<Setting, String> values, Map<Setting, Source> sources) {
        this.values = values;
        this.sources = sources;
    }

    /** @throws UsageException for a setting that is unknown or wrong */
    public static Settings load(Path dataFolder, Map<String, String> environment) throws IOException {
        Settings settings = SettingsFile.in(dataFolder).applyTo(DEFAULTS);
        for (Setting setting : Setting.values()) {
            String variable = VARIABLE + setting.name();
            // Sets have a structure, which only the file can give.
            settings = setting == Setting.SETS ? settings : settings.with(setting, environment.get(variable), variable);
        }
        return settings;
    }

    /**
     * @param value null or blank leaves the setting as it is
     * @param where names the value's source in an error
     */
    public Settings with(Setting setting, @Nullable String value, String where) {
        if (value == null || value.isBlank()) {
            return this;
        }
        if (!setting.accepts(value.strip())) {
            throw new UsageException(where + ": "
                    + (Set.of(Setting.DATABASE, Setting.SMTP_URL, Setting.MIRROR_URL, Setting.MIRROR_UPDATE_URL)
                                    .contains(setting)
                            ? "This"
                            : TextCleaning.quoted(value))
                    + " cannot be used. " + setting.mend(value) + " [setting-wrong]");
        }
        Map<Setting, String> changed = new HashMap<>(values);
        changed.put(setting, value.strip());
        Source source = where.startsWith("--")
                ? Source.FLAG
                : where.equals(VARIABLE + setting.name()) ? Source.VARIABLE : Source.FILE;
        Map<Setting, Source> decided = new HashMap<>(sources);
        // The file is first written with every default, so a default in it is nobody's choice.
        decided.compute(
                setting,
                (same, earlier) -> source == Source.FILE && value.strip().equals(setting.byDefault()) ? null : source);
        return new Settings(changed, decided);
    }

    /** With what was chosen at the desk, by the settings' names, wherever nothing else decides. */
    public Settings withDesk(Map<String, String> chosen) {
        Map<Setting, String> changed = new HashMap<>(values);
        for (Setting setting : Setting.AT_DESK) {
            String value = chosen.get(setting.key());
            if (value != null && !sources.containsKey(setting) && (value.isEmpty() || setting.accepts(value))) {
                changed.put(setting, value.isEmpty() ? setting.byDefault() : value);
            }
        }
        return new Settings(changed, sources);
    }

    public Optional<Source> decidedBy(Setting setting) {
        return Optional.ofNullable(sources.get(setting));
    }

    public MediaHosts harvestHosts() {
        return MediaHosts.of(text(Setting.HARVEST_HOSTS));
    }

    public String text(Setting setting) {
        return values.getOrDefault(setting, setting.byDefault());
    }

    public int number(Setting setting) {
        return Integer.parseInt(text(setting));
    }

    public boolean isDefault(Setting setting) {
        return text(setting).equals(setting.byDefault());
    }

    public BaseUrl base() {
        return BaseUrl.parse(text(Setting.BASE_URL))
                .orElseGet(() -> new BaseUrl("http://localhost:" + number(Setting.PORT)));
    }

    public AnalysisPolicy analyses() {
        return new AnalysisPolicy(
                AnalysisRunner.named(text(Setting.ANALYSES_ON_INGEST)),
                AnalysisRunner.named(text(Setting.ANALYSES_ON_REQUEST)));
    }

    public PublicationSettings publicationSettings() {
        return new PublicationSettings(
                base(),
                text(Setting.REPOSITORY_ID),
                number(Setting.MOVING_WALL_YEARS),
                Stream.of(
                                Setting.NAME,
                                Setting.CATALOGUING_LANGUAGE,
                                Setting.FALLBACK_RIGHTS,
                                Setting.DEFAULT_TYPE,
                                Setting.AGGREGATOR,
                                Setting.CONSTANT_SUBJECTS,
                                Setting.CONSTANT_PUBLISHERS,
                                Setting.ARK_NAAN,
                                Setting.MEDIA_HOSTS,
                                Setting.SETS)
                        .collect(toMap(
                                Setting::key,
                                setting -> setting == Setting.CATALOGUING_LANGUAGE
                                        ? TextCleaning.languageTag(text(setting))
                                                .orElse("")
                                        : text(setting))));
    }

    /** For a command's output: these settings, at the address where the archive was last served unless they give one. */
    public ArchiveIdentity archiveIdentity(PublicationSettings stored) {
        return new ArchiveIdentity(
                isDefault(Setting.BASE_URL) ? stored.base() : base(),
                text(Setting.REPOSITORY_ID),
                publicationSettings().settings());
    }

    public ArchiveLocation home(Path dataFolder) {
        return new ArchiveLocation(dataFolder, text(Setting.DATABASE), dataFolder.resolve(text(Setting.MEDIA_STORAGE)));
    }

    /** @param dryRun copies nothing */
    public MediaFileResolver mediaFiles(Path dataFolder, boolean dryRun) {
        return new MediaFileResolver(
                home(dataFolder).media().resolve("media"),
                dryRun,
                isDefault(Setting.MEDIA_MASTERS) ? MediaFileResolver.Policy.IN_PLACE : MediaFileResolver.Policy.COPY,
                Stream.of(text(Setting.MEDIA_FOLDERS).split("\\|"))
                        .filter(folder -> !folder.isBlank())
                        .map(folder -> dataFolder.resolve(folder.strip()))
                        .toList(),
                publicationSettings().mediaHosts());
    }

    public DateOrder dateOrder() {
        return DateOrder.valueOf(
                text(Setting.DATE_ORDER).toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
