package org.sonoteca.catalogue.published;

import java.util.List;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.vocabularies.Fields;

/**
 * A group that a record names in {@code part_of}, and that the archive has no record of. It is published as a series and as a set.
 *
 * @param reference as the record gives it
 */
public record NamedGroup(String reference) {
    /** Starts the spec of its set. */
    public static final String SET = "named.";

    private static final Pattern OAI_REPOSITORY = Pattern.compile("^oai:[^:]+:(?=.*\\p{L})");
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://\\S+");

    /** A web address is a resource already, and is left out. */
    public static List<NamedGroup> missingFrom(Description published) {
        return published.all(Fields.PART_OF).stream()
                .filter(link ->
                        !link.isRead() && !WEB_ADDRESS.matcher(link.text()).matches())
                .map(link -> new NamedGroup(link.text()))
                .toList();
    }

    /** Of an OAI identifier, the part after the repository, unless that is a bare number. */
    public String name() {
        return OAI_REPOSITORY.matcher(reference).replaceFirst("");
    }

    public String entityId() {
        return Entity.idOf("series", name());
    }

    public String setSpec() {
        return SET + Ids.forName(name());
    }
}
