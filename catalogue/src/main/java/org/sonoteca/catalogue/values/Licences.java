package org.sonoteca.catalogue.values;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** Finds the URI of a Creative Commons licence or a rights statement that a text gives by its name, or inside a sentence. */
public final class Licences {

    private static final String COMMONS = "http://creativecommons.org/";
    private static final Pattern ADDRESS = Pattern.compile(
            "(?i)https?://(?:www\\.)?(?:creativecommons\\.org/(?:licenses/by[a-z-]*|publicdomain/(?:zero|mark))/\\d\\.\\d(?:/(?!deed|legal)[a-z]{2,3}\\b)?|rightsstatements\\.org/(?:vocab|page)/[a-z-]+/1\\.0)");

    /** Without its version, a licence's name would be a guess. A country's name after it means another licence than the general one. */
    private static final Pattern NAME = Pattern.compile(
            "\\b(?:cc|creative commons)\\b(?: licen[cs]\\w*)?(?: (?:by|attribution|atribucion|reconocimiento|atribuicao|namensnennung|attribuzione))"
                    + "( (?:nc|non ?commercial|no ?comercial))?( (?:sa|share ?alike|compartir ?igual))?( (?:nd|no ?deriv\\w*(?: works)?|sin ?(?:obra ?)?derivadas?))? v?([1-4]) (\\d)(?: (\\w+))?");

    private static final Set<String> AFTER_NAME = Set.of(
            "international",
            "internacional",
            "unported",
            "generic",
            "license",
            "licence",
            "licencia",
            "cc",
            "http",
            "https");
    private static final Pattern RESERVATION = Pattern.compile(
            "\\b(not|except|excluding|unless|reserved|metadata|only the|excepto|salvo|sauf|ausser|nicht)\\b");
    private static final Map<String, String> STATEMENTS =
            ClasspathResource.rows(Licences.class, "rights-statements.txt").stream()
                    .flatMap(row -> Stream.of(row.get(1).split(", "))
                            .map(name -> Map.entry(name, "http://rightsstatements.org/vocab/" + row.get(0) + "/1.0/")))
                    .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final TextMemoizer<Optional<String>> FOUND = new TextMemoizer<>(Licences::find);

    private Licences() {}

    /** Empty if the text names none, names several, or makes a reservation. */
    public static Optional<String> in(String text) {
        return text.length() > 2000 ? Optional.empty() : FOUND.of(text);
    }

    /** The record with the licence that its words name. The words stay, as its rights. */
    public static Description resolve(Description record) {
        Field license = Fields.get("license");
        Field rights = Fields.get("rights");
        List<Value> stated = record.all(license);
        List<Value> worded = stated.stream()
                .filter(value -> !value.text().matches("https?://\\S+")
                        && in(value.text()).isPresent())
                .toList();
        List<String> fromRights = !stated.isEmpty()
                ? List.of()
                : record.texts(rights).stream()
                        .filter(text -> !text.matches("\\S+://\\S+"))
                        .flatMap(text -> in(text).stream())
                        .distinct()
                        .toList();
        if (worded.isEmpty() && fromRights.size() != 1) {
            return record;
        }
        Stream<Value> addresses = stated.stream()
                .map(value -> worded.contains(value) ? Value.of(in(value.text()).orElseThrow()) : value);
        return record.with(
                        license,
                        Stream.concat(addresses, fromRights.stream().map(Value::of))
                                .toList())
                .with(
                        rights,
                        Stream.concat(record.all(rights).stream(), worded.stream())
                                .toList());
    }

    private static Optional<String> find(String text) {
        String words = TextFolding.fold(text).replaceAll("[^\\p{L}\\d]+", " ").strip();
        if (STATEMENTS.containsKey(words)) {
            return Optional.of(STATEMENTS.get(words));
        }
        List<String> addresses = ADDRESS.matcher(text)
                .results()
                .map(found ->
                        found.group()
                                        .replaceFirst("(?i)^https?://(www\\.)?", "http://")
                                        .replace("/page/", "/vocab/") + "/")
                .distinct()
                .toList();
        List<String> named = Stream.concat(
                        NAME.matcher(words)
                                .results()
                                .filter(name -> name.group(6) == null || AFTER_NAME.contains(name.group(6)))
                                .map(Licences::address),
                        Stream.of(COMMONS + "publicdomain/zero/1.0/").filter(any -> words.matches(".*\\bcc0\\b.*")))
                .distinct()
                .toList();
        List<String> found = addresses.isEmpty() ? named : addresses;
        // Only Creative Commons' names are checked for reservations, since a rights statement may itself say "not".
        boolean isReserved = found.stream().anyMatch(address -> address.startsWith(COMMONS))
                && RESERVATION.matcher(words).find();
        long names =
                NAME.matcher(words).results().map(Licences::address).distinct().count();
        return found.size() == 1 && named.size() <= 1 && names <= 1 && !isReserved
                ? Optional.of(found.get(0))
                : Optional.empty();
    }

    private static String address(MatchResult name) {
        return COMMONS + "licenses/by" + (name.group(1) == null ? "" : "-nc") + (name.group(2) == null ? "" : "-sa")
                + (name.group(3) == null ? "" : "-nd") + "/" + name.group(4) + "." + name.group(5) + "/";
    }
}
