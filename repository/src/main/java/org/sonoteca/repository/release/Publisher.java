package org.sonoteca.repository.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.formats.Provenance;
import org.sonoteca.mappings.rdf.LedgerGraph;
import org.sonoteca.mappings.rdf.RdfXml;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.media.MediaHosts;
import org.sonoteca.repository.media.MediaUses;
import org.sonoteca.repository.publication.Imprint;
import org.sonoteca.repository.publication.Published;
import org.sonoteca.repository.publication.Selector;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Brings the publication of queued records and entities up to date, within one write transaction. */
public final class Publisher {

    /**
     * Raise this with any change to what is published of an unchanged record. Every record is then published again,
     * and those that come out differently get a new datestamp.
     */
    public static final int EDITION = 4;

    private static final int BATCH = 1000;

    private final Sql sql;
    private final Imprint imprint;
    private final Ledger ledger;
    private final PublicationQueue queue;
    private final Function<Description, List<MediaFile>> files;
    private final Standings standings;
    private final PublicationWriter writer;
    private final LastingNames names;
    private final List<Selector> selectors;

    private Publisher(Sql sql, Instant now) {
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        this.sql = sql;
        imprint = Imprint.read(sql);
        ledger = new Ledger(sql);
        queue = new PublicationQueue(sql);
        MediaHosts hosts = imprint.mediaHosts();
        files = record -> new MediaUses(sql).of(record, hosts);
        standings = new Standings(ledger, queue, new AccessRule(imprint.wallYears()), today, files);
        sql.update("UPDATE archive SET watermark = ? WHERE watermark < ?", now.getEpochSecond(), now.getEpochSecond());
        writer = new PublicationWriter(sql, queue);
        names = new LastingNames(sql, imprint.naan());
        selectors = imprint.selectors();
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
                    "UPDATE archive SET base_url = ?, repository_id = ?, wall_years = ?, settings = ?, edition = ?",
                    imprint.base().url(),
                    imprint.repositoryId(),
                    imprint.wallYears(),
                    imprint.storedSettings(),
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
            if (id.get().startsWith(Published.NESTING)) {
                nesting(id.get().substring(1));
            } else if (Entity.isEntity(id.get())) {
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
                                Optional.of(named), List.of(), List.of(), Map.of(), List.of(), digest(id, named, ""))));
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
        Map<String, Description> segments = new LinkedHashMap<>();
        ledger.hierarchy().segments(id).stream()
                .flatMap(segment ->
                        standings
                                .publicForm(segment)
                                .map(form -> Map.entry(segment, names.withArk(segment, form)))
                                .stream())
                .sorted(Comparator.comparing(segment -> segment.getValue().sortKey()))
                .forEach(segment -> segments.put(segment.getKey(), segment.getValue()));
        Description published = names.withArk(id, new Totals(sql).addTo(id, released))
                .with(
                        Fields.SEGMENT,
                        segments.entrySet().stream()
                                .map(segment ->
                                        Value.of(segment.getValue().code()).withReading(segment.getKey()))
                                .toList());
        names.note(id, published);
        Map<String, Description> parents = new LinkedHashMap<>();
        published
                .releasedParents()
                .forEach(parent -> parents.put(parent, standings.of(parent).asParent()));
        Dossier dossier = new Dossier(id, published, parents, segments, List::of, imprint.colophon());

        List<MetadataFormat> formats = MetadataFormats.of(dossier).stream()
                .filter(format -> !format.nests())
                .toList();
        // The RDF follows from the descriptions, which the digest covers already.
        Map<String, String> xml = new TreeMap<>();
        formats.stream()
                .filter(format -> !(format instanceof RdfXml))
                .forEach(
                        format -> xml.put(format.prefix(), format.write(dossier).xml()));
        Provenance.of(dossier).ifPresent(about -> xml.put(Provenance.RENDERING, about.xml()));
        List<String> sets = Stream.concat(
                        standing.sets().stream(),
                        selectors.stream()
                                .filter(set -> !formats.isEmpty() && set.holds(published, standing.sets()))
                                .map(Selector::spec))
                .toList();
        String digest = digest(id, published, List.of(segments, xml, sets).toString());
        xml.keySet().retainAll(Set.of(MetadataFormats.OAI_DC.prefix(), Provenance.RENDERING));
        List<MediaFile> offered = files.apply(standing.record().description()).stream()
                .filter(file -> published.readings(Fields.FILE).contains(String.valueOf(file.position())))
                .toList();
        return new PublicationWriter.Form(
                Optional.of(published),
                sets,
                formats.stream().map(MetadataFormat::prefix).toList(),
                xml,
                offered,
                digest);
    }

    /** A group's totals and its nesting formats change with its own row, and with the rows of what it holds. */
    private void nesting(String id) {
        Optional<String> sets =
                sql.text("SELECT sets FROM publication WHERE id = ? AND kind IN ('fonds', 'corpus', 'collection')", id);
        if (sets.isEmpty()) {
            // An item that holds items has no finding aid, but stands in those of its own parents.
            sql.texts("SELECT under FROM listing WHERE id = ? AND under <> '' AND under NOT LIKE '%/%'", id)
                    .forEach(parent -> queue.add(Published.NESTING + parent));
        }
        if (sets.isPresent() && new Totals(sql).update(id)) {
            queue.add(id);
        }
        writer.write(Published.NESTING + id, sets.map(specs -> {
            MessageDigest digest = Ids.sha256();
            sql.forEach("""
                WITH RECURSIVE within (id) AS (SELECT CAST(? AS TEXT) UNION SELECT l.id FROM within w JOIN listing l ON l.under = w.id)
                SELECT p.digest FROM within w JOIN publication p ON p.id = w.id ORDER BY p.id""", row -> row.getString(1), part -> digest.update(part.getBytes(UTF_8)), id);
            return new PublicationWriter.Form(
                    Optional.empty(),
                    List.of(specs.split(" ")),
                    MetadataFormats.ALL.stream()
                            .filter(MetadataFormat::nests)
                            .map(MetadataFormat::prefix)
                            .toList(),
                    Map.of(),
                    List.of(),
                    EDITION + HexFormat.of().formatHex(digest.digest()));
        }));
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
