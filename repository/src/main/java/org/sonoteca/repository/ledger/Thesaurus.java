package org.sonoteca.repository.ledger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.AuthorityUri;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.publication.RecordAliases;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * What the archive says of its persons, places and terms, within one transaction. Records keep the cataloguer's words,
 * and get the preferred ones on release.
 */
public final class Thesaurus {
    private static final int LONGEST_CHAIN = 50;
    private static final Field BODY_NAME = Fields.get("body_name");

    private final Sql sql;
    private final LedgerLookupCache<Description> known = new LedgerLookupCache<>();
    private @Nullable Boolean isEmpty;

    Thesaurus(Sql sql) {
        this.sql = sql;
    }

    /** Empty if nothing is said of it. A merged term has {@link Fields#MERGED_INTO}, with the other's id as its reading. */
    public Description entry(String id) {
        return known.get(
                id,
                unknown -> sql.first("SELECT graph FROM term WHERE id = ?", row -> unpack(row.getBytes(1)), id)
                        .orElse(Description.EMPTY));
    }

    /** The number of the edit that last changed it; 0 for none. */
    public long version(String id) {
        return sql.number("SELECT max(edit) FROM term_revision WHERE id = ?", id);
    }

    /** By id. */
    public Map<String, Description> entries(String kind) {
        Map<String, Description> entries = new LinkedHashMap<>();
        sql.forEach(
                "SELECT id, graph FROM term WHERE id > ? AND id < ? ORDER BY id",
                row -> Map.entry(row.getString(1), unpack(row.getBytes(2))),
                entry -> entries.put(entry.getKey(), entry.getValue()),
                kind + "/",
                kind + "0");
        return entries;
    }

    /** The id of the term that this one has been merged into, in the end; else its own. */
    public String current(String id) {
        String at = id;
        for (int step = 0; step < LONGEST_CHAIN && entry(at).has(Fields.MERGED_INTO); step++) {
            at = entry(at).readings(Fields.MERGED_INTO).get(0);
        }
        return at;
    }

    /** Whether a pseudonym stands for this name, or for one that it was merged into. */
    public boolean isConcealed(String id) {
        String at = id;
        for (int step = 0;
                step < LONGEST_CHAIN
                        && !entry(at).has(Fields.CONCEALED)
                        && entry(at).has(Fields.MERGED_INTO);
                step++) {
            at = entry(at).readings(Fields.MERGED_INTO).get(0);
        }
        return entry(at).has(Fields.CONCEALED);
    }

    /** The broader terms as they are now called, each with its id as its reading. */
    public List<Value> broader(String id) {
        return entry(id).all(Fields.BROADER).stream()
                .map(value -> entry(current(value.reading()))
                        .first(Fields.LABEL)
                        .orElse(value)
                        .withReading(current(value.reading())))
                .filter(value -> !value.reading().equals(id))
                .distinct()
                .toList();
    }

    /** The public part of a term's entry, such as its notes and links. */
    public Description published(String id) {
        return isEmpty()
                ? Description.EMPTY
                : entry(id)
                        .only(field -> field.isPublic()
                                && !Set.of(Fields.LABEL, Fields.MERGED_INTO).contains(field))
                        .with(Fields.BROADER, broader(id));
    }

    /** The record with each name and term in its preferred form. */
    public Description preferring(Description record) {
        if (isEmpty()) {
            return record;
        }
        SortedMap<Field, List<Value>> values = new TreeMap<>(record.values());
        values.replaceAll((field, all) -> field.type() == ValueType.TERM || field.equals(BODY_NAME)
                ? all.stream().map(value -> preferred(record, field, value)).toList()
                : all);
        return new Description(values);
    }

    /** One of the record's values, in its preferred form. */
    public Value preferred(Description record, Field field, Value value) {
        if (isEmpty() || (field.type() != ValueType.TERM && !field.equals(BODY_NAME))) {
            return value;
        }
        String kind = field.kind().orElse("agent");
        String id = meant(record, kind, value);
        boolean keepsLanguage = current(id).equals(Entity.idOf(kind, value.readingOrText()));
        return entry(current(id))
                .first(Fields.LABEL)
                .or(() -> entry(id).first(Fields.MERGED_INTO))
                .filter(name -> !name.text().equals(value.readingOrText()))
                .map(name ->
                        NameWithRoles.renamed(value, name.text(), keepsLanguage ? value.language() : name.language()))
                .orElse(value);
    }

    /** The id of the term that a name means in this record: its own, unless the record's URI or a split tells of a namesake. */
    public String meant(Description record, String kind, Value value) {
        String id = AuthorityUri.of(record, value.readingOrText()).stream()
                .map(link -> Entity.idOf(kind, link.qualifiedName()))
                .filter(qualified -> entry(qualified).has(Fields.LABEL))
                .findFirst()
                .orElse(Entity.idOf(kind, value.readingOrText()));
        String at = id;
        for (int step = 0; step < LONGEST_CHAIN; step++) {
            Description entry = entry(at);
            Optional<String> namesake = Optional.of(entry.all(Fields.SPLIT_OFF))
                    .filter(all -> !all.isEmpty())
                    .flatMap(all -> sql.text("SELECT id FROM name WHERE name = ?", record.code())
                            .flatMap(own -> all.stream()
                                    .filter(split -> split.text().equals(own))
                                    .findFirst()))
                    .map(Value::reading);
            if (namesake.isEmpty() && !entry.has(Fields.MERGED_INTO)) {
                break;
            }
            at = namesake.orElseGet(() -> entry.readings(Fields.MERGED_INTO).get(0));
            id = namesake.orElse(id);
        }
        return id;
    }

    /** As {@link #entry}, but without a query while the thesaurus is empty. */
    public Description entryIfAny(String id) {
        return isEmpty() ? Description.EMPTY : entry(id);
    }

    /** Queues the term, and the records that it gives another name, link or point. An empty entry takes the term out. */
    void save(String id, Description entry, long edit) {
        PublicationQueue queue = new PublicationQueue(sql);
        Description before = entry(id);
        if (Stream.of(Fields.LABEL, Fields.MERGED_INTO)
                .anyMatch(field -> !before.all(field).equals(entry.all(field)))) {
            Stream.of(id, current(id)).distinct().forEach(queue::addThoseUnder);
            // Its narrower terms name it too.
            sql.texts("SELECT id FROM term WHERE instr(broader, ?) > 0 OR instr(broader, ?) > 0", id, current(id))
                    .forEach(queue::add);
        }
        if (Stream.of(Fields.SAME_AS, Fields.NOT_SAME_AS, Fields.TERM_POINT, Fields.SPLIT_OFF)
                .anyMatch(field -> !before.all(field).equals(entry.all(field)))) {
            Stream.concat(
                            Stream.of(id),
                            before.readings(Fields.SPLIT_OFF).stream().map(this::current))
                    .distinct()
                    .forEach(queue::addThoseUnder);
        }
        if (entry.has(Fields.CONCEALED)
                && sql.number(
                                "SELECT 1 FROM alias WHERE kind = ? AND instr(name, ?) = 1 LIMIT 1",
                                RecordAliases.AUTHORITY,
                                id)
                        == 1) {
            // The pseudonym hides the namesakes too. Their ids start as this one does.
            sql.texts(
                            "SELECT id FROM publication WHERE kind = 'entity' AND instr(id, ?) = 1",
                            id.replaceFirst("-?\\p{XDigit}{10}$", ""))
                    .forEach(queue::addThoseUnder);
        }
        queue.add(id);
        byte[] graph = entry.equals(Description.EMPTY) ? new byte[0] : DescriptionCodec.pack(entry);
        sql.update("DELETE FROM term WHERE id = ?", id);
        if (graph.length > 0) {
            sql.update(
                    "INSERT INTO term (id, successor, broader, graph) VALUES (?, ?, ?, ?)",
                    id,
                    entry.reading(Fields.MERGED_INTO)
                            .filter(successor -> !entry.has(Fields.CONCEALED))
                            .orElse(null),
                    String.join(" ", entry.readings(Fields.BROADER)),
                    graph);
        }
        sql.update(
                "INSERT INTO term_revision (id, edit, graph)"
                        + " VALUES (?, ?, ?) ON CONFLICT (id, edit) DO UPDATE SET graph = excluded.graph",
                id,
                edit,
                graph);
        known.forget(id);
        isEmpty = null;
    }

    private boolean isEmpty() {
        if (isEmpty == null) {
            isEmpty = sql.number("SELECT EXISTS (SELECT 1 FROM term)") == 0;
        }
        return isEmpty;
    }

    static Description unpack(byte[] graph) {
        return graph.length == 0 ? Description.EMPTY : DescriptionCodec.unpack(graph);
    }
}
