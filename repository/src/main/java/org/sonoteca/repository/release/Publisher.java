package org.sonoteca.repository.release;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.catalogue.release.Release;
import org.sonoteca.mappings.dublincore.OaiDc;
import org.sonoteca.mappings.rdf.LedgerGraph;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.publication.Imprint;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Brings the publication of queued records and entities up to date, within one write transaction. */
public final class Publisher {

    /**
     * Raise this with any change to what is published of an unchanged record. Every record is then published again,
     * and those that come out differently get a new datestamp.
     */
    public static final int EDITION = 2;

    private static final int BATCH = 1000;

    private final Sql sql;
    private final Imprint imprint;
    private final Ledger ledger;
    private final PublicationQueue queue;
    private final Standings standings;
    private final PublicationWriter writer;

    private Publisher(Sql sql, Instant now) {
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        this.sql = sql;
        imprint = Imprint.read(sql);
        ledger = new Ledger(sql);
        queue = new PublicationQueue(sql);
        standings = new Standings(ledger, queue, new AccessRule(imprint.wallYears()), today);
        sql.update("UPDATE archive SET watermark = ? WHERE watermark < ?", now.getEpochSecond(), now.getEpochSecond());
        writer = new PublicationWriter(sql, queue);
        queue.addDue(today);
    }

    /** Advances the watermark, and publishes a batch. Returns how many ids it took off the queue. */
    public static int publishBatch(Sql sql, Instant now) {
        return new Publisher(sql, now).batch();
    }

    /** Sets the terms of publication. If they, or this program's edition, are new, everything is queued. */
    public static boolean adopt(Sql sql, Imprint imprint) {
        boolean changed = !imprint.equals(Imprint.read(sql)) || sql.number("SELECT edition FROM archive") != EDITION;
        if (changed) {
            sql.update(
                    "UPDATE archive SET base_url = ?, repository_id = ?, wall_years = ?, edition = ?",
                    imprint.base().url(),
                    imprint.repositoryId(),
                    imprint.wallYears(),
                    EDITION);
            new PublicationQueue(sql).addEverything();
        }
        return changed;
    }

    private int batch() {
        for (int done = 0; done < BATCH; done++) {
            Optional<String> id = queue.take();
            if (id.isEmpty()) {
                return done;
            }
            if (Entity.isEntity(id.get())) {
                entity(id.get());
            } else {
                record(id.get());
            }
        }
        return BATCH;
    }

    private void entity(String id) {
        List<Value> spellings = sql.list(
                "SELECT text, language, reading FROM spelling WHERE entity = ? ORDER BY 1, 2, 3",
                row -> new Value(row.getString(1), row.getString(2), row.getString(3)),
                id);
        Description entity = Description.EMPTY.with(Fields.LABEL, spellings);
        writer.write(
                id,
                Optional.of(entity)
                        .filter(named -> !spellings.isEmpty())
                        .map(named -> new PublicationWriter.Form(
                                named, List.of(), Optional.empty(), Optional.empty(), digest(id, named, ""))));
    }

    private void record(String id) {
        Standings.Standing standing = standings.of(id);
        Description record = standing.record().description();
        if (writer.write(id, standings.publicForm(id).map(published -> form(id, published, standing)))
                && record.level() == Level.SEGMENT) {
            standings.parents(record).forEach(queue::add);
        }
    }

    private PublicationWriter.Form form(String id, Description released, Standings.Standing standing) {
        List<Map.Entry<String, Description>> segments = ledger.hierarchy().segments(id).stream()
                .flatMap(segment -> standings.publicForm(segment).map(form -> Map.entry(segment, form)).stream())
                .sorted(Comparator.comparing(segment -> segment.getValue().sortKey()))
                .toList();
        Description published = released.with(
                Fields.SEGMENT,
                segments.stream()
                        .map(segment -> Value.of(segment.getValue().code()).withReading(segment.getKey()))
                        .toList());
        Optional<String> xml = Optional.of(published)
                .filter(form -> form.level() != Level.SEGMENT)
                .map(form -> OaiDc.write(
                        id, form, segments.stream().map(Map.Entry::getValue).toList(), imprint.base()));
        Optional<String> recording = Release.recording(standing.record().description())
                .filter(file -> published.has(Fields.STREAM))
                .map(Value::text);
        return new PublicationWriter.Form(
                published,
                standing.sets(),
                xml,
                recording,
                digest(id, published, List.of(segments, xml, standing.sets()).toString()));
    }

    /** Covers all that any output shows, and nothing else. */
    private String digest(String id, Description published, String more) {
        return Ids.digest(String.join(
                "\n",
                imprint.base().url(),
                imprint.repositoryId(),
                published.toString(),
                LedgerGraph.nTriples(RecordGraph.of(id, published)),
                more));
    }
}
