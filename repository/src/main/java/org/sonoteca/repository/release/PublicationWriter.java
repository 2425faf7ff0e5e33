package org.sonoteca.repository.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.mappings.rdf.LedgerGraph;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.sql.Sql;

/** Writes a resource's row of the publication, if it has changed, with the tables that index it. */
final class PublicationWriter {

    /** All that is published of one resource. */
    record Form(
            Description description,
            List<String> sets,
            Optional<String> oaiDc,
            Optional<String> recording,
            String digest) {}

    private record Before(long number, String digest, boolean listed, Description description) {}

    private final Sql sql;
    private final Listings listings;
    private final long datestamp;

    PublicationWriter(Sql sql, PublicationQueue queue) {
        this.sql = sql;
        this.listings = new Listings(sql, queue);
        this.datestamp = sql.number("SELECT watermark FROM archive");
    }

    /**
     * @param form empty to withdraw. What was never released leaves no trace.
     * @return whether anything that the public sees has changed
     */
    boolean write(String id, Optional<Form> form) {
        String digest = form.map(Form::digest).orElse("");
        String recording = form.flatMap(Form::recording).orElse(null);
        if (sql.text("SELECT digest FROM publication WHERE id = ?", id)
                .orElse("")
                .equals(digest)) {
            // A file that has moved is no change to the record.
            sql.update(
                    "UPDATE publication SET recording = ? WHERE id = ? AND recording <> ?", recording, id, recording);
            return false;
        }
        Optional<Before> before = sql.first(
                "SELECT number, digest, listed, graph FROM publication WHERE id = ?",
                row -> new Before(
                        row.getLong(1),
                        row.getString(2),
                        row.getInt(3) == 1,
                        Optional.ofNullable(row.getBytes(4))
                                .map(LedgerGraph::unpack)
                                .orElse(Description.EMPTY)),
                id);
        long number = sql.number("UPDATE archive SET last_number = last_number + 1 RETURNING last_number");
        before.filter(old -> !old.digest.isEmpty()).ifPresent(old -> {
            sql.update("UPDATE archive SET last_retraction = ?", number);
            sql.update("DELETE FROM rendering WHERE number = ?", old.number);
        });
        Optional<Form> harvestable = form.filter(present -> present.oaiDc.isPresent());
        List<String> sets = memberships(id, number, harvestable.map(Form::sets));
        String kind = form.map(present -> Entity.isEntity(id)
                        ? "entity"
                        : present.description.level().word())
                .orElse("withdrawn");
        sql.update("DELETE FROM publication WHERE id = ?", id);
        sql.update(
                "INSERT INTO publication VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                number,
                datestamp,
                kind,
                harvestable.isPresent() || before.filter(Before::listed).isPresent(),
                String.join(" ", sets),
                digest,
                recording,
                form.map(present -> LedgerGraph.pack(present.description)).orElse(null));
        form.flatMap(Form::oaiDc)
                .ifPresent(xml ->
                        sql.update("INSERT INTO rendering VALUES (?, 'oai_dc', ?)", number, xml.getBytes(UTF_8)));
        if (!Entity.isEntity(id)) {
            listings.replace(
                    id, before.map(Before::description).orElse(Description.EMPTY), form.map(Form::description));
        }
        return true;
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
