package org.sonoteca.repository.authorities;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.authorities.AuthorityFileReader;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.WritePriority;
import org.sonoteca.vocabularies.Fields;

/** Loads files of GeoNames and Glottolog. Every record is then queued, and is matched when it is published again. */
public record AuthorityLoader(Database database) {
    /** Entries in one file. */
    public static final int MOST_ENTRIES = 2_000_000;

    /** A restriction waits for no more than one batch. */
    private static final int BATCH = 2_000;

    /**
     * How far the public entities of a kind are linked.
     *
     * @param loaded the entries that the authority has here
     * @param named the languages or places that public records name
     * @param linked those of them that are an entry
     * @param placed those that only lie in an entry
     */
    public record Coverage(long loaded, long named, long linked, long placed) {}

    /**
     * Nothing is saved unless every file can be read to its end.
     *
     * @param replace whether all earlier entries are removed
     */
    public void load(List<InputFile> files, boolean replace) throws IOException {
        for (InputFile file : files) {
            AtomicInteger count = new AtomicInteger();
            AuthorityFileReader.read(file, (entry, names) -> {
                if (count.incrementAndGet() > MOST_ENTRIES) {
                    throw new UnreadableInputException(file.at(0), "authority-too-large", MOST_ENTRIES);
                }
            });
        }
        List<Consumer<AuthorityTable>> batch = new ArrayList<>();
        if (replace) {
            batch.add(AuthorityTable::removeAll);
        }
        try {
            for (InputFile file : files) {
                AuthorityFileReader.read(file, (entry, names) -> {
                    batch.add(table -> table.save(entry, names));
                    if (batch.size() == BATCH) {
                        save(batch);
                    }
                });
            }
            save(batch);
        } finally {
            queueEverything();
        }
    }

    private void save(List<Consumer<AuthorityTable>> batch) {
        database.write(
                WritePriority.ORDINARY,
                sql -> {
                    batch.forEach(step -> step.accept(new AuthorityTable(sql)));
                    return true;
                },
                done -> true);
        database.letUrgentWriterGoFirst();
        batch.clear();
    }

    private void queueEverything() {
        database.write(sql -> {
            PublicationQueue.backlog(sql).addEverything(false);
            return true;
        });
    }

    /** @param kind language or place. Countries and bare points are not counted. */
    public Coverage coverage(String kind) {
        return database.read(sql -> {
            long[] counts = new long[3];
            sql.forEach(
                    "SELECT id, graph FROM publication WHERE kind = 'entity' AND id LIKE ?",
                    row -> Map.entry(row.getString(1), DescriptionCodec.unpack(row.getBytes(2))),
                    row -> {
                        String id = row.getKey();
                        Description entity = row.getValue();
                        if (!AuthorityIds.isOne(id)
                                && !Entity.isCountry(id)
                                && new Entity(id, entity.all(Fields.LABEL))
                                        .point()
                                        .isEmpty()) {
                            boolean isLinked = entity.texts(Fields.SAME_AS).stream()
                                    .anyMatch(uri -> AuthorityIds.of(uri).isPresent());
                            counts[
                                    isLinked
                                            ? 1
                                            : entity.readings(Fields.BROADER).stream()
                                                            .anyMatch(AuthorityIds::isOne)
                                                    ? 2
                                                    : 0]++;
                        }
                    },
                    kind + "/%");
            return new Coverage(
                    new AuthorityTable(sql).count(kind + "/"), counts[0] + counts[1] + counts[2], counts[1], counts[2]);
        });
    }
}
