package org.sonoteca.repository.publishing;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.media.MediaReferenceTable;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.repository.publication.SetSpecs;
import org.sonoteca.repository.sql.Sql;

/** Writes a row of the publication, if it has changed, with the tables that index it. */
final class PublicationWriter {

    /** A row as it stands. What was never released has the number 0. */
    record Row(
            long number,
            String kind,
            List<String> sets,
            List<String> formerSets,
            List<String> offered,
            PublicationFingerprint fingerprint,
            String sortKey,
            List<String> under) {

        static final Row NONE =
                new Row(0, "", List.of(), List.of(), List.of(), PublicationFingerprint.WITHDRAWN, "", List.of());

        boolean isGroup() {
            return Level.named(kind).filter(Level::isGroup).isPresent();
        }
    }

    private static final Gson JSON = new Gson();

    private final Sql sql;
    private final BrowseTablesWriter listings;
    private final long datestamp;
    private final Set<String> holders = new HashSet<>();
    private final Map<Long, List<Object>> members = new LinkedHashMap<>();
    private long lastNumber;
    private long lastRetraction;

    PublicationWriter(Sql sql) {
        this.sql = sql;
        listings = new BrowseTablesWriter(sql);
        datestamp = sql.number("SELECT watermark FROM archive");
        lastNumber = sql.number("SELECT last_number FROM archive");
        lastRetraction = sql.number("SELECT last_retraction FROM archive");
    }

    long lastNumber() {
        return lastNumber;
    }

    Row row(String id) {
        return sql.first(
                        "SELECT number, kind, sets, former_sets, offered, own, context, outputs, sort_key, under FROM publication WHERE id = ?",
                        row -> new Row(
                                row.getLong(1),
                                row.getString(2),
                                words(row.getString(3)),
                                words(row.getString(4)),
                                words(row.getString(5)),
                                new PublicationFingerprint(row.getString(6), row.getString(7), row.getString(8)),
                                row.getString(9),
                                row.getString(10).replace(' ', '\n').lines().toList()),
                        id)
                .orElse(Row.NONE);
    }

    /** Returns whether anything that the public sees has changed. What was never released leaves no trace. */
    boolean write(String id, Row before, PublicationRow form) {
        // A file that has moved is no change to the record.
        if (before.number > 0) {
            sql.update("DELETE FROM offering WHERE id = ?", id);
        }
        for (MediaFile file : form.files()) {
            new MediaReferenceTable(sql).noteEdited(file.recipe());
            sql.update(
                    "INSERT INTO offering (id, position, source, type, about) VALUES (?, ?, ?, ?, ?)",
                    id,
                    file.position(),
                    file.source(),
                    file.type(),
                    JSON.toJson(file.about()));
        }
        PublicationFingerprint fingerprint = form.fingerprint();
        if ((form.showsTheSame() || fingerprint.equals(before.fingerprint)) && isIntact(before, form)) {
            if (!fingerprint.context().equals(before.fingerprint.context())) {
                sql.update(
                        "UPDATE publication SET context = ?, outputs = ? WHERE id = ?",
                        fingerprint.context(),
                        fingerprint.outputs(),
                        id);
            }
            return false;
        }
        lastNumber++;
        Description old = before.number > 0 ? remove(before) : Description.EMPTY;
        insert(id, before, form);
        listings.replace(
                id,
                new BrowseTablesWriter.Entry(
                        before.sortKey, before.under, GroupTotals.Sum.ZERO, BrowseTablesWriter.spellingsIn(old)),
                form.entry());
        Stream.of(before.under, form.entry().under())
                .flatMap(BrowseTablesWriter::parents)
                .forEach(holders::add);
        if (before.isGroup() || Level.named(form.kind()).filter(Level::isGroup).isPresent()) {
            holders.add(id);
        }
        return true;
    }

    /** Compares the stored bytes too, since a fingerprint stays the same when they are damaged. */
    private boolean isIntact(Row row, PublicationRow form) {
        byte[] due = form.graph();
        return due == null
                || sql.first(
                                "SELECT graph FROM publication WHERE number = ? AND graph IS NOT NULL",
                                found -> found.getBytes(1),
                                row.number)
                        .filter(stored -> Arrays.equals(stored, due)
                                || DescriptionCodec.unpack(stored).equals(DescriptionCodec.unpack(due)))
                        .isPresent();
    }

    /** Returns the description that the row had. */
    private Description remove(Row row) {
        Optional<Description> old = sql.first(
                        "SELECT graph FROM publication WHERE number = ? AND graph IS NOT NULL",
                        found -> found.getBytes(1),
                        row.number)
                .map(DescriptionCodec::unpack);
        // This row may replace a withdrawal that a store has not applied yet, so the store must wait for this number
        // instead.
        if (!row.kind.equals(PublicationRow.NESTING)) {
            lastRetraction = lastNumber;
        }
        sql.update("DELETE FROM publication WHERE number = ?", row.number);
        sql.update("DELETE FROM rendering WHERE number = ?", row.number);
        members.remove(row.number);
        SetSpecs.keys(row.sets)
                .forEach(spec -> sql.update("DELETE FROM membership WHERE spec = ? AND number = ?", spec, row.number));
        return old.orElse(Description.EMPTY);
    }

    private void insert(String id, Row before, PublicationRow form) {
        List<String> current = form.formats().isEmpty()
                ? List.of()
                : form.sets().stream()
                        .filter(spec -> !spec.startsWith(SetSpecs.LEFT))
                        .toList();
        Set<String> ever = new TreeSet<>(before.formerSets);
        ever.addAll(current);
        // A deleted header is shown in every set that the record has been in.
        Collection<String> specs = form.formats().isEmpty() ? ever : SetSpecs.withLeft(current, ever);
        List<String> header = specs.stream()
                .filter(spec -> specs.stream().noneMatch(other -> other.startsWith(spec + ":")))
                .toList();
        Set<String> offered = new LinkedHashSet<>(before.offered);
        offered.addAll(form.formats());
        sql.update(
                "INSERT INTO publication (number, id, datestamp, kind, sets, former_sets, formats, offered, own, context, outputs, sort_key, under, graph)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                lastNumber,
                id,
                datestamp,
                form.kind(),
                String.join(" ", header),
                String.join(" ", ever),
                betweenSpaces(form.formats()),
                betweenSpaces(offered),
                form.fingerprint().own(),
                form.fingerprint().context(),
                form.fingerprint().outputs(),
                form.entry().sortKey(),
                form.entry().under().isEmpty()
                        ? ""
                        : String.join(" ", form.entry().under()) + " ",
                form.graph());
        form.renderings()
                .forEach((prefix, xml) -> sql.update(
                        "INSERT INTO rendering (number, format, xml)" + " VALUES (?, ?, ?)", lastNumber, prefix, xml));
        List<Object> memberships = new ArrayList<>();
        SetSpecs.keys(header).forEach(spec -> Collections.addAll(memberships, spec, lastNumber));
        if (!memberships.isEmpty()) {
            members.put(lastNumber, memberships);
        }
    }

    /** Saves what the rows since the last call have in common. */
    void flush() {
        listings.flush();
        sql.insert(
                "membership",
                "spec, number",
                "?, ?",
                members.values().stream().flatMap(List::stream).toList());
        members.clear();
        // These sort last in the queue, so a group's finding aid is worked out after all that is in it.
        holders.forEach(id -> new PublicationQueue(sql).add(PublishedResource.NESTING + id));
        holders.clear();
        sql.update("UPDATE archive SET last_number = ?, last_retraction = ?", lastNumber, lastRetraction);
    }

    private static String betweenSpaces(Collection<String> words) {
        return words.isEmpty() ? "" : " " + String.join(" ", words) + " ";
    }

    private static List<String> words(String stored) {
        return stored.isBlank() ? List.of() : List.of(stored.strip().split(" "));
    }
}
