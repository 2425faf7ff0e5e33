package org.sonoteca.repository.publishing;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.PersistentIds;
import org.sonoteca.repository.publication.RecordAliases;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Mints ARKs, and notes the other names by which a released record can be found. None is ever taken back. */
record PersistentIdRegistry(Sql sql, String naan) {

    private static final Pattern TELEMETA = Pattern.compile(".*/((?:items|collections|corpus|fonds|markers)/\\d+)/?");

    /** The record with its ARK, which is minted when it is first released under a NAAN. */
    Description withArk(String id, Description released) {
        Optional<String> ark = sql.text("SELECT name FROM alias WHERE id = ? AND kind = ?", id, RecordAliases.ARK);
        for (int attempt = 0; ark.isEmpty() && !naan.isEmpty(); attempt++) {
            ark = Optional.of(PersistentIds.ark(naan, id, attempt))
                    .filter(minted -> add(RecordAliases.ARK, minted, id));
        }
        return ark.map(name -> released.with(Fields.ARK, Value.of(name))).orElse(released);
    }

    void note(String id, Description released) {
        released.texts(Fields.get("former_code")).forEach(code -> add(RecordAliases.FORMER_CODE, code, id));
        released.texts(Fields.get("former_address")).stream()
                .map(TELEMETA::matcher)
                .filter(Matcher::matches)
                .forEach(address -> add(RecordAliases.NUMBER, address.group(1), id));
        if (released.texts(Fields.get("standard")).contains("Telemeta")) {
            released.texts(Fields.get("inventory_number"))
                    .forEach(
                            number -> add(RecordAliases.NUMBER, released.level().word() + "s/" + number, id));
        }
    }

    boolean add(String kind, String name, String id) {
        return sql.update(
                        "INSERT INTO alias (kind, name, id)" + " VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                        kind,
                        name,
                        id)
                == 1;
    }
}
