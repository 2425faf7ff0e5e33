package org.sonoteca.repository.publishing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Keeps track of where published records are listed, and of the entities that they name. */
final class BrowseTablesWriter {

    /** One way in which records write an entity. */
    record Spelling(String entity, Value value) {}

    /** Where a record is listed, and what it adds to the totals there. */
    record Entry(String sortKey, List<String> under, GroupTotals.Sum share, Set<Spelling> spellings) {

        static final Entry NONE = new Entry("", List.of(), GroupTotals.Sum.ZERO, Set.of());

        static Entry of(Description record) {
            Set<Spelling> spellings = spellingsIn(record);
            List<String> parents = record.releasedParents();
            Set<String> under = new LinkedHashSet<>(parents.isEmpty() ? List.of(Publication.TOP) : parents);
            spellings.forEach(spelling -> under.add(spelling.entity));
            return new Entry(record.sortKey(), List.copyOf(under), GroupTotals.Sum.shareOf(record), spellings);
        }
    }

    private final Sql sql;

    /** The sort keys of the records to list under each entity, by id. Writing them together touches fewer pages. */
    private final SortedMap<String, Map<String, String>> naming = new TreeMap<>();

    private final Map<Spelling, Integer> counted = new HashMap<>();

    BrowseTablesWriter(Sql sql) {
        this.sql = sql;
    }

    /** The ids of records among those that something is listed under. */
    static Stream<String> parents(List<String> under) {
        return under.stream().filter(id -> !id.equals(Publication.TOP) && !Entity.isEntity(id));
    }

    void replace(String id, Entry before, Entry after) {
        before.spellings.forEach(spelling -> counted.merge(spelling, -1, Integer::sum));
        after.spellings.forEach(spelling -> counted.merge(spelling, 1, Integer::sum));
        for (String under : before.under) {
            naming.computeIfPresent(under, (entity, records) -> {
                records.remove(id);
                return records;
            });
            sql.update("DELETE FROM listing WHERE under = ? AND sort_key = ? AND id = ?", under, before.sortKey, id);
        }
        GroupTotals.Sum share = after.share;
        for (String under : after.under) {
            if (Entity.isEntity(under)) {
                naming.computeIfAbsent(under, entity -> new LinkedHashMap<>(2)).put(id, after.sortKey);
            } else {
                sql.update(
                        "INSERT INTO listing (under, sort_key, id, millis, bytes, playable, shared)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                        under,
                        after.sortKey,
                        id,
                        share.millis(),
                        share.bytes(),
                        share.playable(),
                        share.shared());
            }
        }
    }

    /** Saves what concerns entities, and queues each that has gained or lost a spelling. */
    void flush() {
        List<Object> cells = new ArrayList<>();
        naming.forEach((entity, records) -> records.forEach((id, key) -> Collections.addAll(cells, entity, key, id)));
        sql.insert("listing", "under, sort_key, id, millis, bytes, playable, shared", "?, ?, ?, 0, 0, 0, 0", cells);
        naming.clear();
        counted.forEach((spelling, change) -> {
            if (change != 0) {
                count(spelling, change);
            }
        });
        counted.clear();
    }

    private void count(Spelling spelling, int change) {
        Value value = spelling.value;
        String where = " WHERE entity = ? AND text = ? AND language = ? AND reading = ?";
        boolean isNew = sql.update(
                        "UPDATE spelling SET uses = uses + ?" + where,
                        change,
                        spelling.entity,
                        value.text(),
                        value.language(),
                        value.reading())
                == 0;
        if (isNew) {
            sql.update(
                    "INSERT INTO spelling (entity, text, language, reading, uses) VALUES (?, ?, ?, ?, ?)",
                    spelling.entity,
                    value.text(),
                    value.language(),
                    value.reading(),
                    change);
        }
        if (isNew
                || (change < 0
                        && sql.update("DELETE FROM spelling WHERE entity = ? AND uses = 0", spelling.entity) > 0)) {
            new PublicationQueue(sql).add(spelling.entity);
        }
    }

    static Set<Spelling> spellingsIn(Description record) {
        Set<Spelling> spellings = new LinkedHashSet<>();
        record.values().forEach((field, values) -> {
            if (field.kind().isPresent()) {
                values.forEach(value -> spellings.add(
                        new Spelling(Entity.idOf(field, value).orElseThrow(), Entity.spelling(field, value))));
            }
        });
        // A released term releases its broader ones.
        record.all(Fields.BROADER)
                .forEach(term -> spellings.add(new Spelling(
                        term.reading(),
                        Entity.isCountry(term.reading())
                                ? Value.exactly(term.reading().substring("place/".length()))
                                : term.withReading(""))));
        // Facts are counted as spellings are. Their reading, which is the entity's id, tells them apart.
        record.all(Fields.ENTITY_FACT).forEach(fact -> spellings.add(new Spelling(fact.reading(), fact)));
        return spellings;
    }
}
