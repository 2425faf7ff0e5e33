package org.sonoteca.repository.release;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.sql.Sql;

/** Keeps track of where published records are listed, and of the entities that they name. */
record Listings(Sql sql, PublicationQueue queue) {

    private record Spelling(String entity, Value value) {}

    void replace(String id, Description before, Optional<Description> after) {
        Set<Spelling> old = spellings(before);
        Set<Spelling> current = spellings(after.orElse(Description.EMPTY));
        old.stream().filter(spelling -> !current.contains(spelling)).forEach(spelling -> count(spelling, -1));
        current.stream().filter(spelling -> !old.contains(spelling)).forEach(spelling -> count(spelling, 1));
        sql.update("DELETE FROM listing WHERE id = ?", id);
        after.ifPresent(record -> {
            List<String> parents = record.releasedParents();
            String key = record.sortKey();
            Stream.concat(
                            parents.isEmpty() ? Stream.of(Publication.TOP) : parents.stream(),
                            current.stream().map(Spelling::entity))
                    .distinct()
                    .forEach(under -> sql.update("INSERT INTO listing VALUES (?, ?, ?)", id, under, key));
        });
    }

    private void count(Spelling spelling, int change) {
        Value value = spelling.value;
        long uses = sql.number("""
                INSERT INTO spelling VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (entity, text, language, reading) DO UPDATE SET uses = spelling.uses + excluded.uses RETURNING uses""", spelling.entity, value.text(), value.language(), value.reading(), change);
        if (uses == 0) {
            sql.update("DELETE FROM spelling WHERE entity = ? AND uses = 0", spelling.entity);
        }
        if (uses == 0 || uses == change) {
            queue.add(spelling.entity);
        }
    }

    private static Set<Spelling> spellings(Description record) {
        Set<Spelling> spellings = new LinkedHashSet<>();
        record.values()
                .forEach((field, values) -> values.forEach(value -> Entity.idOf(field, value)
                        .ifPresent(entity -> spellings.add(new Spelling(entity, Entity.spelling(field, value))))));
        return spellings;
    }
}
