package org.sonoteca.repository.publication;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Triple;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.mappings.rdf.RecordGraph;

/**
 * A record or an entity that is, or once was, released.
 *
 * @param number grows in the order in which changes were committed
 * @param description empty once it is withdrawn
 */
public record PublishedResource(
        String id, long number, Instant datestamp, List<String> sets, Optional<Description> description) {

    /** Starts the id of the row that gives a group's nesting formats a datestamp of their own. It sorts after every id. */
    public static final String NESTING = "~";

    static final String SELECT = "SELECT p.id, p.number, p.datestamp, p.sets, p.graph FROM publication p ";

    static PublishedResource read(ResultSet row) throws SQLException {
        return new PublishedResource(
                row.getString(1),
                row.getLong(2),
                Instant.ofEpochSecond(row.getLong(3)),
                specs(row.getString(4)),
                Optional.ofNullable(row.getBytes(5)).map(DescriptionCodec::unpack));
    }

    static List<String> specs(String stored) {
        return stored.isEmpty() ? List.of() : List.of(stored.split(" "));
    }

    /** Its statements, with stored IRIs; none once it is withdrawn. */
    public List<Triple> triples() {
        return description.map(present -> RecordGraph.of(id, present)).orElse(List.of());
    }
}
