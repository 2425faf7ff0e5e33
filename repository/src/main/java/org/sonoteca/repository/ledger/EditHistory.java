package org.sonoteca.repository.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Field;

/** Who changed what. An edit is all that one transaction saved. */
public record EditHistory(Sql sql) {
    /** An import that first makes its collection has that option as its note, so its file's name is taken from another record. */
    private static final String EDITS =
            "SELECT number, made_at, account, action, CASE WHEN note LIKE '--%' THEN coalesce("
                    + "(SELECT origin FROM revision o WHERE o.edit = e.number AND origin NOT LIKE '--%' LIMIT 1), '') ELSE note END,"
                    + " (SELECT count(*) FROM revision v WHERE v.edit = e.number)"
                    + " + (SELECT count(*) FROM term_revision t WHERE t.edit = e.number) FROM edit e ";

    /** @param size how many revisions it saved */
    public record Edit(long number, Instant at, EditAuthor author, String note, long size) {}

    /** A field's values before and after. */
    public record Difference(Field field, List<Value> before, List<Value> after) {}

    /**
     * What an edit did to a record or a term. A side is empty where it did not exist, or was deleted.
     *
     * @param revision the record's, after it
     */
    public record Step(String id, int revision, long edit, Description before, Description after) {
        /** As it last was. */
        public Description shown() {
            return after.equals(Description.EMPTY) ? before : after;
        }

        public List<Difference> differences() {
            return Stream.concat(before.values().keySet().stream(), after.values().keySet().stream())
                    .distinct()
                    .sorted()
                    .filter(field -> !before.all(field).equals(after.all(field)))
                    .map(field -> new Difference(field, before.all(field), after.all(field)))
                    .toList();
        }
    }

    /** The number of the latest edit. */
    public long last() {
        return sql.number("SELECT max(number) FROM edit");
    }

    public Optional<Instant> lastTime() {
        return sql.first(
                "SELECT made_at FROM edit ORDER BY number DESC LIMIT 1", row -> Instant.ofEpochSecond(row.getLong(1)));
    }

    public Optional<Edit> edit(long number) {
        return sql.first(EDITS + "WHERE number = ?", EditHistory::edit, number);
    }

    /** The latest first. */
    public List<Edit> edits(long offset, int limit) {
        return sql.list(EDITS + "ORDER BY number DESC LIMIT ? OFFSET ?", EditHistory::edit, limit, offset);
    }

    /** The ids of the records that later edits have touched. */
    public List<String> changedSince(long edit) {
        return sql.texts("SELECT DISTINCT id FROM revision WHERE edit > ?", edit);
    }

    /** The latest edit after that one that this author has made; 0 for none. */
    public long lastBy(EditAuthor author, long after) {
        return sql.number(
                "SELECT max(number) FROM edit WHERE number > ? AND account = ? AND action = ?",
                after,
                author.account(),
                author.action());
    }

    /** Some of the ids of the records and terms that have been saved after that edit, or published after that number. */
    public List<String> touchedSince(long edit, long publicationNumber, int most) {
        return sql.texts(
                "SELECT id FROM revision WHERE edit > ? UNION ALL SELECT id FROM term_revision WHERE edit > ? UNION ALL SELECT id FROM publication WHERE number > ? AND kind NOT IN ('entity', 'nesting') LIMIT ?",
                edit,
                edit,
                publicationNumber,
                most);
    }

    /** Some of the records and terms of an edit, by id. */
    public List<Step> steps(long edit, long offset, int limit) {
        return sql.list(
                """
                SELECT id, min(revision), max(revision) FROM revision WHERE edit = ? GROUP BY id
                UNION ALL SELECT id, 0, 0 FROM term_revision WHERE edit = ? ORDER BY 1 LIMIT ? OFFSET ?""", row -> step(edit, row.getString(1), row.getInt(2), row.getInt(3)), edit, edit, limit, offset);
    }

    public void forEachStep(long edit, Consumer<Step> action) {
        sql.forEach(
                "SELECT id, min(revision), max(revision) FROM revision WHERE edit = ? GROUP BY id UNION ALL SELECT id, 0, 0 FROM term_revision WHERE edit = ?",
                row -> step(edit, row.getString(1), row.getInt(2), row.getInt(3)),
                action,
                edit,
                edit);
    }

    /** Some of a record's revisions, the latest first. */
    public List<Step> stepsOf(String id, long offset, int limit) {
        return sql.list(
                "SELECT edit, revision FROM revision WHERE id = ? ORDER BY revision DESC LIMIT ? OFFSET ?",
                row -> step(row.getLong(1), id, row.getInt(2), row.getInt(2)),
                id,
                limit,
                offset);
    }

    /** The records that were changed last, by that account or, for none, by anyone; each with its edit's time. */
    public Map<String, Instant> recent(Optional<String> account, int limit) {
        Map<String, Instant> found = new LinkedHashMap<>();
        sql.list(
                        "SELECT number, made_at FROM edit WHERE ? = 1 OR account = ? ORDER BY number DESC LIMIT ?",
                        row -> Map.entry(row.getLong(1), Instant.ofEpochSecond(row.getLong(2))),
                        account.isEmpty(),
                        account.orElse(""),
                        limit)
                .forEach(edit -> sql.texts(
                                "SELECT id FROM revision WHERE edit = ? LIMIT ?", edit.getKey(), limit - found.size())
                        .forEach(id -> found.putIfAbsent(id, edit.getValue())));
        return found;
    }

    /** What the edit that made the record was called, if the record is still as that left it. */
    public Optional<String> untouchedSince(Revision record) {
        return sql.text(
                        "SELECT e.action FROM revision v JOIN edit e ON e.number = v.edit WHERE v.id = ? AND v.revision = 1",
                        record.id())
                .filter(action -> revision(record.id(), 1).equals(record.description()));
    }

    /** Empty for a revision that does not exist, or that deleted the record. */
    public Description revision(String id, int number) {
        return sql.first(
                        "SELECT graph FROM revision WHERE id = ? AND revision = ? AND deleted = 0",
                        row -> DescriptionCodec.unpack(row.getBytes(1)),
                        id,
                        number)
                .orElse(Description.EMPTY);
    }

    private Step step(long edit, String id, int first, int last) {
        return Entity.isEntity(id)
                ? new Step(id, 0, edit, term(id, edit - 1), term(id, edit))
                : new Step(id, last, edit, revision(id, first - 1), revision(id, last));
    }

    private Description term(String id, long edit) {
        return sql.first(
                        "SELECT graph FROM term_revision WHERE id = ? AND edit <= ? ORDER BY edit DESC LIMIT 1",
                        row -> Thesaurus.unpack(row.getBytes(1)),
                        id,
                        edit)
                .orElse(Description.EMPTY);
    }

    private static Edit edit(ResultSet row) throws SQLException {
        return new Edit(
                row.getLong(1),
                Instant.ofEpochSecond(row.getLong(2)),
                new EditAuthor(row.getString(3), row.getString(4)),
                row.getString(5).replaceFirst(":\\d+$", ""),
                row.getLong(6));
    }
}
