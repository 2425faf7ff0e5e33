package org.sonoteca.mappings.edm;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/**
 * A rights statement, in the form that Europeana takes.
 *
 * @param tier the highest content tier that it allows
 */
public record EuropeanaRights(String uri, int tier) {

    private static final String BY = "(by(?:-nc)?(?:-nd|-sa)?)";
    private static final Pattern CC_URL = Pattern.compile("(?:https?://)?(?:www\\.)?creativecommons\\.org/licenses/"
            + BY + "/(1\\.0|2\\.[015]|[34]\\.0)(?:/([a-z]{2}|igo|scotland))?(?:/(?:deed|legalcode)[\\w.-]*)?/?");
    private static final Pattern CC_NAME = Pattern.compile("(?:cc|creative-commons)-" + BY
            + "-v?(1\\.0|2\\.[05]|[34]\\.0)(?:-international|-unported|-generic|-([a-z]{2}|igo|scotland))?");
    private static final Pattern STATEMENT = Pattern.compile(
            "(?:https?://)?(?:www\\.)?rightsstatements\\.org/(?:vocab|page)/([a-z-]+)/1\\.0/?(?:\\?.*)?");
    private static final Map<String, Integer> STATEMENTS =
            Map.of("InC", 2, "InC-OW-EU", 2, "CNE", 2, "InC-EDU", 3, "NoC-NC", 3, "NoC-OKLR", 3);

    private static final Map<String, List<String>> PORTS =
            ClasspathResource.rows(EuropeanaRights.class, "licence-ports.txt").stream()
                    .collect(Collectors.toUnmodifiableMap(
                            row -> row.get(0), row -> List.of(row.get(1).split(" "))));

    /** A statement of rights that allows no more than copyright does. */
    private static final int STRICTEST = 2;

    private static final Pattern RESERVING =
            Pattern.compile("(?i)reserv|riservat|vorbehalten|creative ?commons|rightsstatements|\\bcc[ -]by");

    private static final TextMemoizer<Optional<EuropeanaRights>> PARSED = new TextMemoizer<>(EuropeanaRights::read);

    /** Reads a URI in any of its usual forms, or a licence's short name with its version. Without one, it would be a guess. */
    public static Optional<EuropeanaRights> parse(String typed) {
        return PARSED.of(typed);
    }

    private static Optional<EuropeanaRights> read(String typed) {
        // Creative Commons' own chooser adds a query to the address.
        String text = TextFolding.fold(typed).replaceFirst("(?<=/)[?#]\\S*$", "");
        if (text.matches(
                "cc0( 1\\.0)?( universal)?|(https?://)?(www\\.)?creativecommons\\.org/publicdomain/zero/1\\.0(/[\\w.-]*)?")) {
            return Optional.of(new EuropeanaRights("http://creativecommons.org/publicdomain/zero/1.0/", 4));
        }
        if (text.matches(
                "public domain mark( 1\\.0)?|(https?://)?(www\\.)?creativecommons\\.org/publicdomain/mark/1\\.0(/[\\w.-]*)?")) {
            return Optional.of(new EuropeanaRights("http://creativecommons.org/publicdomain/mark/1.0/", 4));
        }
        Matcher statement = STATEMENT.matcher(text);
        if (statement.matches()) {
            return STATEMENTS.entrySet().stream()
                    .filter(known -> known.getKey().equalsIgnoreCase(statement.group(1)))
                    .findFirst()
                    .map(known -> new EuropeanaRights(
                            "http://rightsstatements.org/vocab/" + known.getKey() + "/1.0/", known.getValue()));
        }
        return Stream.of(CC_URL.matcher(text), CC_NAME.matcher(text.replace(' ', '-')))
                .filter(Matcher::matches)
                .filter(licence -> PORTS.getOrDefault(licence.group(2), List.of())
                        .contains(requireNonNullElse(licence.group(3), "-")))
                .findFirst()
                .map(licence -> {
                    String port = requireNonNullElse(licence.group(3), "");
                    return new EuropeanaRights(
                            "http://creativecommons.org/licenses/" + licence.group(1) + "/" + licence.group(2) + "/"
                                    + (port.isEmpty() ? "" : port + "/"),
                            licence.group(1).contains("-n") ? 3 : 4);
                });
    }

    /** The least free of the record's own statements. */
    public static Optional<EuropeanaRights> statedOn(Description record) {
        return Stream.of("license", "rights")
                .flatMap(field -> record.texts(Fields.get(field)).stream())
                .flatMap(text -> parse(text).stream())
                .min(Comparator.comparing(EuropeanaRights::tier).thenComparing(rights -> -rights.uri.length()));
    }

    /** The record's own, or else the archive's fallback. Terms that Europeana does not take never give way to a fallback that may be freer. */
    public static Optional<EuropeanaRights> of(RecordContext recordContext) {
        boolean statesTerms = !recordContext.all("license").isEmpty()
                || recordContext.texts("rights").stream().anyMatch(RESERVING.asPredicate());
        return statedOn(recordContext.record())
                .or(() -> parse(recordContext.archiveIdentity().fallbackRights())
                        .filter(fallback -> !statesTerms || fallback.tier == STRICTEST));
    }
}
