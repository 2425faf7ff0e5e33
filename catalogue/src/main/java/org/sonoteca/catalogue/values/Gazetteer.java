package org.sonoteca.catalogue.values;

import static java.util.stream.Collectors.toSet;

import com.ibm.icu.util.Region;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** The country that a place lies in, and the regions that a country lies in, as the UN's M49 standard has them. */
public final class Gazetteer {
    private static final Pattern PARTS = Pattern.compile("[,;:/()\\[\\]>،，]| -+ |--");
    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");
    private static final Pattern BESIDE_HAN = Pattern.compile("(?<=\\p{IsHan}) ");
    private static final Field COUNTRY = Fields.get("country");
    private static final Set<String> NAMESAKES = ClasspathResource.rows(Gazetteer.class, "namesakes.txt").stream()
            .flatMap(row -> Stream.of(row.get(0).split(", ")))
            .map(Gazetteer::key)
            .collect(toSet());
    private static final TextMemoizer<Optional<String>> COUNTRY_IN = new TextMemoizer<>(Gazetteer::findCountry);

    /** Gathered on first use. */
    private static final class Names {
        static final Map<String, String> COUNTRIES = new HashMap<>();
        static final Map<String, Set<String>> AREAS = new HashMap<>();

        static {
            for (String country : Locale.getISOCountries()) {
                names(country).forEach(name -> COUNTRIES.put(key(name), country));
                Stream.concat(Stream.of(country), regions(country).stream())
                        .flatMap(area -> names(area).stream())
                        .forEach(name -> AREAS.computeIfAbsent(key(name), unused -> new TreeSet<>())
                                .add(country));
            }
        }
    }

    private Gazetteer() {}

    /** The countries that a record states; failing that, those that its places name. */
    public static List<String> countries(Description record) {
        List<String> stated = record.all(COUNTRY).stream()
                .flatMap(value -> value.isRead() ? Stream.of(value.reading()) : countryIn(value.text()).stream())
                .distinct()
                .toList();
        return stated.isEmpty()
                ? record.texts(Fields.PLACE).stream()
                        .flatMap(place -> countryIn(place).stream())
                        .distinct()
                        .toList()
                : stated;
    }

    /** Reads "Upper Volta", "Laos, Vientiane", "Cusco (Peru)" or "Austin (Tex.)". Empty if the place names no country, or several. */
    public static Optional<String> countryIn(String place) {
        return COUNTRY_IN.of(place);
    }

    private static Optional<String> findCountry(String place) {
        List<String> parts = PARTS.splitAsStream(place)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        List<String> named = parts.stream()
                .filter(part -> !isNamesake(part))
                .flatMap(part -> Stream.ofNullable(Names.COUNTRIES.get(key(part))))
                .distinct()
                .toList();
        // Only the largest place counts as a state: "Berlin, Vermont" is not in Germany. It stands last, except in a
        // heading.
        int largest = place.contains("--") || place.contains(">") ? 0 : parts.size() - 1;
        Optional<String> ofState = parts.isEmpty() || isNamesake(parts.get(largest))
                ? Optional.empty()
                : StateAndProvinceList.named(parts.get(largest), largest > 0).map(StateAndProvinceList.State::country);
        // "Lebanon, Ohio" and "Uruguay, Florida" cannot be told apart.
        List<String> all =
                Stream.concat(named.stream(), ofState.stream()).distinct().toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    static boolean isNamesake(String name) {
        return NAMESAKES.contains(key(name));
    }

    /** The country of that name, or all those in the region of that name. */
    public static Set<String> called(String name) {
        return Names.AREAS.getOrDefault(key(name), Set.of());
    }

    /** The names of a country or a region in the languages of the pages, then its other and former ones. */
    public static List<String> names(String code) {
        return Stream.concat(
                        Field.LANGUAGES.stream().map(language -> Countries.name(code, language)),
                        Countries.otherNames(code).stream())
                .distinct()
                .toList();
    }

    /** The codes of the country's part of its continent, and of the continent. */
    public static List<String> regions(String country) {
        Region region = Region.getInstance(country);
        // CLDR files Antarctica under Oceania.
        return country.equals("AQ")
                ? List.of()
                : Stream.of(
                                region.getContainingRegion(Region.RegionType.SUBCONTINENT),
                                region.getContainingRegion(Region.RegionType.CONTINENT))
                        .flatMap(Stream::ofNullable)
                        .map(Region::toString)
                        .filter(code -> Character.isDigit(code.charAt(0)))
                        .toList();
    }

    /** The code of the country's continent. */
    public static String continent(String country) {
        return country.equals("AQ")
                ? country
                : Region.getInstance(country)
                        .getContainingRegion(Region.RegionType.CONTINENT)
                        .toString();
    }

    /** The country's numeric code in ISO 3166-1. */
    public static int number(String country) {
        return Region.getInstance(country).getNumericCode();
    }

    private static String key(String name) {
        return BESIDE_HAN
                .matcher(NOT_LETTERS
                        .matcher(TextFolding.fold(name))
                        .replaceAll(" ")
                        .strip())
                .replaceAll("");
    }
}
