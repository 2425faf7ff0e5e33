package org.sonoteca.repository.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.net.URLDecoder;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.SheetMapping;
import org.sonoteca.repository.sql.Sql;

/** The mappings that the archive remembers, within one transaction. */
public record SheetMappingTable(Sql sql) {

    private static final Gson JSON = new Gson();

    /** The latest first. */
    public List<SheetMapping> all() {
        return sql.list(
                "SELECT mapping FROM sheet_mapping ORDER BY number DESC",
                row -> JSON.fromJson(row.getString(1), SheetMapping.class));
    }

    /** Replaces what was remembered of the same file with the same header. */
    public void save(SheetMapping mapping) {
        String sheet = Ids.digest(mapping.file() + "\n" + mapping.header());
        long number = sql.number("SELECT max(number) FROM sheet_mapping") + 1;
        sql.update("DELETE FROM sheet_mapping WHERE sheet = ?", sheet);
        sql.update(
                "INSERT INTO sheet_mapping (sheet, number, mapping) VALUES (?, ?, ?)",
                sheet,
                number,
                JSON.toJson(mapping));
    }

    /** The keys of the columns that were kept private before Sonoteca guessed fields. */
    public Set<String> keptPrivate() {
        return sql.texts("SELECT name FROM earlier_private_column").stream()
                .map(name -> Profile.key(URLDecoder.decode(name, UTF_8)))
                .collect(Collectors.toUnmodifiableSet());
    }
}
