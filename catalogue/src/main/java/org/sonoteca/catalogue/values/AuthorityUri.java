package org.sonoteca.catalogue.values;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.vocabularies.Fields;

/** A value of {@code authority_uri}: a name, and its URI in an authority, as in {@code Sol, Eva <https://example.org/7>}. */
public record AuthorityUri(String name, String host, String uri) {
    private static final Pattern FORM = Pattern.compile("(.*\\S) ?<(https?://(?:www\\.)?([^/\\s<>]+)/[^\\s<>]+)>");

    public static Optional<AuthorityUri> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new AuthorityUri(parts.group(1), parts.group(3), parts.group(2)))
                : Optional.empty();
    }

    /** Those that the record gives for a name. */
    public static List<AuthorityUri> of(Description record, String name) {
        return record.texts(Fields.AUTHORITY_URI).stream()
                .flatMap(text -> parse(text).stream())
                .filter(link -> Ids.forName(link.name).equals(Ids.forName(name)))
                .toList();
    }

    /** The value for a name and a URI; empty if the URI is none, as an authority's bare number is not. */
    public static String text(String name, String uri) {
        return Optional.of(name + " <" + uri.strip() + ">")
                .filter(text -> parse(text).isPresent())
                .orElse("");
    }

    /** The last part of the URI. It is the same with http and https, and with or without a slash at the end. */
    public String number() {
        return uri.replaceFirst("/+$", "").replaceFirst(".*/", "");
    }

    /** The name under which it is published if a namesake has the plain name. */
    public String qualifiedName() {
        return name + " [" + host + " " + number() + "]";
    }
}
