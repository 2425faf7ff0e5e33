package org.sonoteca.repository.publication;

import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.repository.sql.Sql;

/**
 * The settings that shape what is published. The database holds them, so that every process publishes alike.
 *
 * @param repositoryId the middle part of an OAI-PMH identifier
 */
public record Imprint(BaseUrl base, String repositoryId, int wallYears) {

    public static Imprint read(Sql sql) {
        return sql.first(
                        "SELECT base_url, repository_id, wall_years FROM archive",
                        row -> new Imprint(new BaseUrl(row.getString(1)), row.getString(2), row.getInt(3)))
                .orElseThrow();
    }
}
