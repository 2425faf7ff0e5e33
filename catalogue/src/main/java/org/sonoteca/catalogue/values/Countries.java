package org.sonoteca.catalogue.values;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.TextFolding;

/** ISO 3166-1 alpha-2 codes, from codes and from names in the languages of the pages and in Italian. */
public final class Countries {

    /** Where two of these languages give one name to different countries, the later language counts. */
    static final List<String> NAMED_IN = List.of("zh", "ar", "it", "de", "pt", "fr", "es", "en");

    private static final Map<String, List<String>> OTHER_NAMES =
            ClasspathResource.rows(Countries.class, "countries.txt").stream()
                    .collect(groupingBy(
                            row -> row.get(0),
                            Collectors.flatMapping(row -> Stream.of(row.get(1).split(", ")), Collectors.toList())));
    private static final Pattern INVERTED =
            Pattern.compile("([^,(]+?)(?:, | \\()(?:the )?([^,()]* of(?: the)?|the)\\)?");
    private static final Map<String, String> BY_SPELLING = spellings();

    private Countries() {}

    public static Optional<String> code(String typed) {
        String name = spelling(typed);
        // ISO 3166 inverts some names, as in "Korea, Republic of" and "Bolivia (Plurinational State of)".
        Matcher inverted = INVERTED.matcher(name);
        return Optional.ofNullable(BY_SPELLING.get(name))
                .or(() -> !inverted.matches()
                        ? Optional.empty()
                        : Stream.of(
                                        inverted.group(2) + " " + inverted.group(1),
                                        inverted.group(1).matches("korea|congo") ? "" : inverted.group(1))
                                .map(BY_SPELLING::get)
                                .filter(Objects::nonNull)
                                .findFirst());
    }

    /** The name of a country, or of a region by its number. */
    public static String name(String code, String language) {
        return country(code).getDisplayCountry(Locale.forLanguageTag(language));
    }

    /** Its common and its former names, in any language. */
    public static List<String> otherNames(String code) {
        return OTHER_NAMES.getOrDefault(code, List.of());
    }

    /** Java writes "St. Kitts & Nevis" where catalogues write "Saint Kitts and Nevis". */
    private static String spelling(String name) {
        return TextFolding.fold(name).replace(" & ", " and ").replaceFirst("^st\\.? ", "saint ");
    }

    private static Locale country(String code) {
        return Locale.forLanguageTag("und-" + code);
    }

    private static Map<String, String> spellings() {
        Map<String, String> spellings = new HashMap<>();
        for (String code : Locale.getISOCountries()) {
            spellings.put(TextFolding.fold(code), code);
            spellings.put(TextFolding.fold(country(code).getISO3Country()), code);
            NAMED_IN.forEach(language -> spellings.put(spelling(name(code, language)), code));
        }
        OTHER_NAMES.forEach((code, names) -> names.forEach(name -> spellings.put(spelling(name), code)));
        return spellings;
    }
}
