package org.sonoteca.repository.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.mappings.rdf.LedgerGraph;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.Published;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Writes a row of the publication, if it has changed, with the tables that index it. */
final class PublicationWriter {

    /**
     * All that is published of one resource.
     *
     * @param description empty for the row of a group's nesting formats
     * @param formats the prefixes under which OAI-PMH lists it
     * @param renderings XML to store, by prefix
     */
    record Form(
            Optional<Description> description,
            List<String> sets,
            List<String> formats,
            Map<String, String> renderings,
            List<MediaFile> files,
            String digest) {}

    private record Before(long number, String digest, String offered, Description description) {}

    private final Sql sql;
    private final PublicationQueue queue;
    private final Listings listings;
    private final long datestamp;

    PublicationWriter(Sql sql, PublicationQueue queue) {
        this.sql = sql;
        this.queue = queue;
        this.listings = new Listings(sql, queue);
        this.datestamp = sql.number("SELECT watermark FROM archive");
    }

    /**
     * @param form empty to withdraw. What was never released leaves no trace.
     * @return whether anything that the public sees has changed
     */
    boolean write(String id, Optional<Form> form) {
        String digest = form.map(Form::digest).orElse("");
        // A file that has moved is no change to the record.
        sql.update("DELETE FROM offering WHERE id = ?", id);
        form.map(Form::files)
                .orElse(List.of())
                .forEach(file -> sql.update(
                        "INSERT INTO offering VALUES (?, ?, ?, ?)", id, file.position(), file.source(), file.type()));
        if (sql.text("SELECT digest FROM publication WHERE id = ?", id)
                .orElse("")
                .equals(digest)) {

            return false;
        }
        Optional<Before> before = sql.first(
                "SELECT number, digest, offered, graph FROM publication WHERE id = ?",
                row -> new Before(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        Optional.ofNullable(row.getBytes(4))
                                .map(LedgerGraph::unpack)
                                .orElse(Description.EMPTY)),
                id);
        Description old = before.map(Before::description).orElse(Description.EMPTY);
        Optional<Description> description = form.flatMap(Form::description);
        long number = sql.number("UPDATE archive SET last_number = last_number + 1 RETURNING last_number");
        if (!old.values().isEmpty()) {
            sql.update("UPDATE archive SET last_retraction = ?", number);
            sql.update("DELETE FROM rendering WHERE number = ?", before.orElseThrow().number);
        }
        List<String> formats = form.map(Form::formats).orElse(List.of());
        String offered = words(
                Stream.concat(before.stream().flatMap(row -> Stream.of(row.offered.split(" "))), formats.stream()));
        List<String> sets = memberships(
                id, number, form.filter(present -> !formats.isEmpty()).map(Form::sets));
        String kind = form.isEmpty()
                ? "withdrawn"
                : Entity.isEntity(id)
                        ? "entity"
                        : description.map(record -> record.level().word()).orElse("nesting");
        Optional<Description> item = description.filter(record -> kind.equals("item"));
        sql.update("DELETE FROM publication WHERE id = ?", id);
        sql.update(
                "INSERT INTO publication VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                number,
                datestamp,
                kind,
                !offered.isEmpty(),
                String.join(" ", sets),
                digest,
                item.flatMap(found -> Times.of(found, Fields.PLAYING_TIME).or(() -> Times.of(found, Fields.DURATION)))
                        .map(Duration::toMillis)
                        .orElse(0L),
                item.flatMap(found -> found.reading(Fields.BYTE_SIZE))
                        .map(Long::valueOf)
                        .orElse(0L),
                description.map(LedgerGraph::pack).orElse(null),
                words(formats.stream()),
                offered);
        form.ifPresent(present -> present.renderings.forEach((prefix, xml) ->
                sql.update("INSERT INTO rendering VALUES (?, ?, ?)", number, prefix, xml.getBytes(UTF_8))));
        if (id.startsWith(Published.NESTING)) {
            queueNesting(sql.texts("SELECT under FROM listing WHERE id = ?", id.substring(1)).stream());
        } else if (!Entity.isEntity(id)) {
            listings.replace(id, old, description);
            queueNesting(Stream.concat(Stream.of(old), description.stream())
                    .flatMap(record -> Stream.concat(
                            record.releasedParents().stream(),
                            Stream.of(id).filter(own -> record.level().isGroup()))));
        }
        return true;
    }

    /** These sort last in the queue, so a group's finding aid is worked out once, after all that is in it. */
    private void queueNesting(Stream<String> ids) {
        ids.filter(id -> !id.equals(Publication.TOP) && !Entity.isEntity(id))
                .distinct()
                .forEach(id -> queue.add(Published.NESTING + id));
    }

    private static String words(Stream<String> prefixes) {
        return prefixes.filter(prefix -> !prefix.isEmpty())
                .distinct()
                .map(prefix -> " " + prefix + " ")
                .collect(joining());
    }

    /** Returns the specs for the header: those of the record's sets, or of all its former ones, less their supersets. */
    private List<String> memberships(String id, long number, Optional<List<String>> current) {
        sql.update("UPDATE membership SET number = ?, shown = ? WHERE id = ?", number, current.isEmpty(), id);
        for (String spec : current.orElse(List.of())) {
            for (int end = spec.length(); end > 0; end = spec.lastIndexOf(':', end - 1)) {
                sql.update(
                        "INSERT INTO membership VALUES (?, ?, ?, 1) ON CONFLICT (id, spec) DO UPDATE SET shown = 1",
                        id,
                        spec.substring(0, end),
                        number);
            }
        }
        List<String> specs =
                current.orElseGet(() -> sql.texts("SELECT spec FROM membership WHERE id = ? ORDER BY spec", id));
        return specs.stream()
                .filter(spec -> specs.stream().noneMatch(other -> other.startsWith(spec + ":")))
                .toList();
    }
}
