package org.sonoteca.server.desk.administration;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.settings.Setting;

/** The menus of the settings that have one. Each maps a value to its words. */
public final class SettingChoices {
    private static final String COMMONS = "creativecommons.org/";

    private SettingChoices() {}

    /** Empty for a setting that is typed. The value in force is always among the choices. */
    public static Map<String, String> of(Setting setting, String present, Language language) {
        Map<String, String> choices = new LinkedHashMap<>();
        Consumer<String> worded =
                value -> choices.put(value, language.say("choice." + (value.isEmpty() ? "none" : value)));
        switch (setting) {
            case DATE_ORDER -> List.of("unknown", "day-first", "month-first").forEach(worded);
            case DEFAULT_TYPE -> List.of("sound", "video", "none").forEach(worded);
            case BACKUP_MASTERS ->
                List.of("no", "yes").forEach(word -> choices.put(word, language.say("form." + word)));
            case BACKUP_DAYS ->
                List.of(0, 1, 7, 30)
                        .forEach(days -> choices.put(String.valueOf(days), language.say("choice.days", days)));
            case FALLBACK_RIGHTS -> {
                choices.putAll(licences(language));
                worded.accept("none");
            }
            case METADATA_LICENSE -> {
                worded.accept("");
                choices.putAll(licences(language));
                choices.keySet().removeIf(uri -> !uri.isEmpty() && !uri.contains(COMMONS));
            }
            case CATALOGUING_LANGUAGE -> {
                worded.accept("");
                Stream.of(Locale.getISOLanguages())
                        .map(Locale::forLanguageTag)
                        .map(named -> Map.entry(
                                named.toLanguageTag(),
                                named.getDisplayLanguage(Locale.forLanguageTag(language.code()))))
                        .sorted(Map.Entry.comparingByValue(language.alphabet()))
                        .forEach(named -> choices.put(named.getKey(), named.getValue()));
            }
            default -> {
                return choices;
            }
        }
        choices.putIfAbsent(present, present);
        return choices;
    }

    /** The statements of rights and the licences that Europeana takes, by their URIs, the strictest first. */
    public static Map<String, String> licences(Language language) {
        Map<String, String> licences = new LinkedHashMap<>();
        List.of("CNE", "InC", "InC-EDU")
                .forEach(code -> licences.put(
                        "http://rightsstatements.org/vocab/" + code + "/1.0/", language.say("licence." + code)));
        List.of("by-nc-nd", "by-nc-sa", "by-nc", "by-nd", "by-sa", "by")
                .forEach(code -> licences.put(
                        "http://" + COMMONS + "licenses/" + code + "/4.0/",
                        "CC " + code.toUpperCase(Locale.ROOT) + " 4.0 · "
                                + Stream.of(code.split("-"))
                                        .map(term -> language.say("licence." + term))
                                        .collect(joining(", "))));
        licences.put("http://" + COMMONS + "publicdomain/zero/1.0/", "CC0 1.0 · " + language.say("licence.zero"));
        return licences;
    }
}
