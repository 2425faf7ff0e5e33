package org.sonoteca.repository.publication;

import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.sql.Sql;

/** Finds a record that is, or once was, released, by a name that is not its id. */
public record RecordAliases(Sql sql) {

    public static final String ARK = "ark";
    public static final String FORMER_CODE = "former-code";

    /** The last two parts of the record's address in Telemeta, such as "items/12". */
    public static final String NUMBER = "number";

    /** The spec of the set of a group that had no record. It stands beside the group's name, and not beside an id. */
    public static final String SET = "set";

    /** An entity and an authority. Beside them stands the value of {@code authority_uri} that has the plain name. */
    public static final String AUTHORITY = "authority";

    private static final int MOST_MERGES = 100;

    Optional<String> find(String kind, String name) {
        return sql.text("SELECT id FROM alias WHERE kind = ? AND name = ?", kind, name);
    }

    /** By any code or source identifier that it has had. */
    Optional<String> byCode(String code) {
        return sql.text("SELECT p.id FROM name n JOIN publication p ON p.id = n.id WHERE n.name = ?", code)
                .or(() -> find(FORMER_CODE, code));
    }

    /** Telemeta tries a key as a code, as an old code, and as a number. */
    Optional<String> byTelemetaKey(String kind, String key) {
        return byCode(key).or(() -> find(NUMBER, kind + "/" + key));
    }

    /** The released record that this one was merged into, in the end. */
    Optional<String> successor(String id) {
        return Stream.iterate(next(id), Optional::isPresent, step -> step.flatMap(this::next))
                .limit(MOST_MERGES)
                .flatMap(Optional::stream)
                .filter(step -> sql.number("SELECT 1 FROM publication WHERE id = ? AND graph IS NOT NULL", step) == 1)
                .findFirst();
    }

    private Optional<String> next(String id) {
        return sql.text("SELECT successor FROM " + (Entity.isEntity(id) ? "term" : "record") + " WHERE id = ?", id);
    }
}
