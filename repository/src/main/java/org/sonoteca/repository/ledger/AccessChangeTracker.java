package org.sonoteca.repository.ledger;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** The records and terms whose access one transaction may have changed. The ledger notes them as it saves. */
public final class AccessChangeTracker {

    final Set<String> changed = new LinkedHashSet<>();
    final Set<String> holders = new LinkedHashSet<>();
    final Set<String> gaining = new LinkedHashSet<>();
    final Set<String> withOtherFiles = new LinkedHashSet<>();
    final Set<String> revealed = new LinkedHashSet<>();
    private final Map<String, String> sources = new LinkedHashMap<>();

    /** Whether taking a value out of this field may be meant to hide someone: it holds public names, or files. */
    public static boolean identifies(Field field) {
        return field.equals(Fields.MEDIA) || (field.isPublic() && field.namesAgents());
    }

    /** The names and files that the later description has, and the earlier has not. */
    public static Set<String> gained(Description earlier, Description later) {
        Set<String> gained = identifying(later);
        gained.removeAll(identifying(earlier));
        return gained;
    }

    private static Set<String> identifying(Description record) {
        Set<String> found = new HashSet<>();
        record.only(AccessChangeTracker::identifies)
                .values()
                .forEach((field, values) -> values.forEach(
                        value -> found.add(field.equals(Fields.MEDIA) ? value.text() : value.readingOrText())));
        return found;
    }

    /** The records with an earlier history that have gained a name or a file. */
    public Set<String> gaining() {
        return Collections.unmodifiableSet(gaining);
    }

    static boolean differInAccess(Description one, Description other) {
        return one.level() != other.level()
                || Stream.concat(Access.FIELDS.stream(), Stream.of(Fields.RECORDED))
                        .anyMatch(field -> !one.all(field).equals(other.all(field)));
    }

    /** Notes that a record has been given another's values, by a merge or as its duplicate. */
    public void noteCopy(String id, String source) {
        sources.put(id, source);
    }

    /** The records whose own restrictions, dates or parents have changed. */
    public Set<String> changed() {
        return Collections.unmodifiableSet(changed);
    }

    /** The records in which something has been saved. A moving wall on one of them may have moved. */
    public Set<String> holders() {
        return Collections.unmodifiableSet(holders);
    }

    /** The known records whose files, or what is said of them, have changed or come back. */
    public Set<String> withOtherFiles() {
        return Collections.unmodifiableSet(withOtherFiles);
    }

    /** The names that a pseudonym no longer hides. */
    public Set<String> revealed() {
        return Collections.unmodifiableSet(revealed);
    }

    /** For each record that has been given another's values, the other. */
    public Map<String, String> sources() {
        return Collections.unmodifiableMap(sources);
    }
}
