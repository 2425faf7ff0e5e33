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
 * <p>Each change to the publication gives the changed row the next publication number, in the order of commits. If T-1
 * has the number 7 and is edited when the highest is 42, it gets 43, and no row has 7 any more. So a store that has
 * applied everything up to 42 asks for the rows above 42, and a harvest pages by the same numbers.
 *
 * @param number its publication number
 * @param description empty once it is withdrawn
 */
public record PublishedResource(
        String id, long number, Instant datestamp, List<String> sets, Optional<Description> description) {

    /**
     * Starts the id of a nesting row. It sorts after every other id.
     *
     * <p>A nesting format, such as EAD, shows a group with all the records inside it. If an item's title changes, its
     * collection's EAD changes, but the collection's Dublin Core does not. The collection therefore has a second row,
     * with a datestamp of its own, for the nesting formats.
     */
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
