package org.sonoteca.catalogue.published;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ids of the places of GeoNames and the languoids of Glottolog, as entities of the archive, and their own URIs. */
public final class AuthorityIds {
    public static final String GEONAMES = "place/geonames-";
    public static final String GLOTTOLOG = "language/";

    private static final Pattern ID = Pattern.compile(GEONAMES + "\\d{1,9}|" + GLOTTOLOG + "[a-z\\d]{4}\\d{4}");
    private static final Pattern URI = Pattern.compile(
            "https?://(?:(?:sws\\.|www\\.)?geonames\\.org/(\\d{1,9})|glottolog\\.org/resource/languoid/id/(\\w{8}))(?:/.*)?");

    private AuthorityIds() {}

    public static boolean isOne(String id) {
        return ID.matcher(id).matches();
    }

    public static String uri(String id) {
        return id.startsWith(GEONAMES)
                ? "https://sws.geonames.org/" + id.substring(GEONAMES.length()) + "/"
                : "https://glottolog.org/resource/languoid/id/" + id.substring(GLOTTOLOG.length());
    }

    /** Empty for the URI of anything else. */
    public static Optional<String> of(String uri) {
        Matcher found = URI.matcher(uri);
        return found.matches()
                ? Optional.of(found.group(1) != null ? GEONAMES + found.group(1) : GLOTTOLOG + found.group(2))
                : Optional.empty();
    }
}
