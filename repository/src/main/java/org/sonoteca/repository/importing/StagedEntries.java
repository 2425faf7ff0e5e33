package org.sonoteca.repository.importing;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** The entries of one import, on disk, so that its size is not bounded by memory. */
final class StagedEntries implements AutoCloseable {

    private final Sql sql = Sql.scratch();
    /** The rows of a sheet share their columns. */
    private final List<EntryLayout> shared = new ArrayList<>();

    private record EntryLayout(Set<FieldColumn> stated, Set<ShaclValidation> validations) {}

    /** The restrictions on sheets that are not imported, by the near key of the text that may name a record. */
    private final Map<String, List<ImportEntry>> restrictions = new HashMap<>();

    private long size;

    private boolean hasLooseLinks;

    StagedEntries() {
        sql.update(
                "CREATE TABLE entry (code TEXT, identifier TEXT, file TEXT, line INTEGER, kind TEXT, graph BLOB, stated INTEGER, is_group INTEGER, restricts INTEGER)");
        sql.update("CREATE TABLE remark (file TEXT, line INTEGER, place TEXT, remark BLOB)");
        sql.update("CREATE INDEX entry_code ON entry (code)");

        sql.update("CREATE TABLE name (name TEXT PRIMARY KEY, code TEXT)");
        sql.update("CREATE TABLE holder (name TEXT PRIMARY KEY)");
        sql.update("CREATE TABLE visit (code TEXT PRIMARY KEY, rejected INTEGER)");
    }

    void addRestriction(ImportEntry entry) {
        restrictions
                .computeIfAbsent(WithholdingReasonFinder.nearKey(entry.values().code()), key -> new ArrayList<>())
                .add(entry);
    }

    /**
     * If a sheet that is not imported restricts a record that only the archive has, adds an entry with that
     * restriction.
     */
    void addRestrictionsOf(Ledger ledger) {
        restrictions.values().stream()
                .flatMap(List::stream)
                .filter(entry -> codeOf(entry.values().code()).isEmpty())
                .forEach(entry -> ledger.named(entry.values().code())
                        .filter(record -> !record.deleted())
                        .ifPresent(record -> add(asRow(entry, entry.values().code()))));
    }

    private static ImportEntry asRow(ImportEntry restriction, String code) {
        return new ImportEntry(
                restriction.origin(),
                ImportEntry.Kind.ROW,
                restriction.values().with(Fields.CODE, Value.of(code)),
                restriction.stated(),
                Set.of());
    }

    /**
     * Remarks are held here until the end, since an import that is interrupted by a restriction starts again and would
     * repeat them.
     */
    void remark(Diagnostic diagnostic) {

        sql.update(
                "INSERT INTO remark (file, line, place, remark) VALUES (?, ?, ?, ?)",
                diagnostic.origin().file(),
                diagnostic.origin().line(),
                diagnostic.column(),
                SerializationUtils.serialize(diagnostic.remark()));
    }

    void forEachRemark(Consumer<Diagnostic> action) {
        sql.forEach(
                "SELECT file, line, place, remark FROM remark ORDER BY rowid",
                row -> new Diagnostic(
                        new SourcePosition(row.getString(1), row.getLong(2)),
                        row.getString(3),
                        SerializationUtils.deserialize(row.getBytes(4))),
                action);
    }

    /** Forgets an earlier attempt at saving the entries. */
    void restart() {
        sql.update("DELETE FROM visit");
        sql.update("DELETE FROM remark");
    }

    void add(ImportEntry entry) {
        Description values = entry.values();
        int terms = shared.lastIndexOf(new EntryLayout(entry.stated(), entry.validations()));
        if (terms < 0) {
            terms = shared.size();
            shared.add(new EntryLayout(entry.stated(), entry.validations()));
        }
        values.names().stream()
                .filter(name -> !name.equals(values.code()))
                .forEach(name ->
                        sql.update("INSERT OR IGNORE INTO name (name, code) VALUES (?, ?)", name, values.code()));
        sql.update(
                "INSERT INTO entry (code, identifier, file, line, kind, graph, stated, is_group, restricts)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                values.code(),
                values.sourceName().orElse(null),
                entry.origin().file(),
                entry.origin().line(),
                entry.kind().name(),
                DescriptionCodec.pack(values),
                terms,
                values.level().isGroup(),
                Access.statedOn(values).filter(level -> level != Access.OPEN).isPresent());
        hasLooseLinks |= values.has(Fields.PART_OF)
                || WithholdingReasonFinder.unmappedParents(values).findAny().isPresent();
        if (!LevelInference.looksLikeSegment(values)) {
            values.texts(Fields.PARENT)
                    .forEach(parent -> sql.update("INSERT OR IGNORE INTO holder (name) VALUES (?)", parent));
        }
        size++;
    }

    long size() {
        return size;
    }

    /**
     * Hands over the import's groups, restricted ones first. Does nothing unless some link may be a misspelt group.
     */
    void forEachGroupThatLinksMayMean(Consumer<String> action) {
        if (hasLooseLinks) {
            sql.forEach(
                    "SELECT code FROM entry WHERE is_group = 1 OR code IN (SELECT name FROM holder) ORDER BY restricts DESC, rowid",
                    row -> row.getString(1),
                    action);
        }
    }

    /** In the order of the files, once for each entry. */
    void forEachCode(Consumer<String> action) {
        sql.forEach("SELECT code FROM entry ORDER BY rowid", row -> row.getString(1), action);
    }

    /**
     * The entries with this code. Each sheet that is not imported adds its first restriction that nearly gives their
     * code or title.
     */
    List<ImportEntry> entries(String code) {
        List<ImportEntry> own = sql.list(
                "SELECT file, line, kind, graph, stated FROM entry WHERE code = ? ORDER BY rowid", this::entry, code);
        if (restrictions.isEmpty()) {
            return own;
        }
        Set<String> files =
                own.stream().map(entry -> entry.origin().file()).collect(Collectors.toCollection(HashSet::new));
        return Stream.concat(
                        own.stream(),
                        Stream.concat(
                                        Stream.of(code),
                                        own.stream().flatMap(entry -> entry.values().texts(Fields.TITLE).stream()))
                                .flatMap(name ->
                                        restrictions
                                                .getOrDefault(WithholdingReasonFinder.nearKey(name), List.of())
                                                .stream())
                                .filter(entry -> files.add(entry.origin().file()))
                                .map(entry -> asRow(entry, code)))
                .toList();
    }

    int count(String code) {
        return (int) sql.number("SELECT count(*) FROM entry WHERE code = ?", code);
    }

    /** The code of the entry that has this name. */
    Optional<String> codeOf(String name) {
        return sql.text(
                "SELECT code FROM entry WHERE code = ? UNION ALL SELECT code FROM name WHERE name = ? LIMIT 1",
                name,
                name);
    }

    boolean hasOtherIdentifier(String code, String identifier) {
        return sql.number("SELECT count(*) FROM entry WHERE code = ? AND identifier <> ?", code, identifier) > 0;
    }

    /** Whether an entry that is no segment names this as its parent. */
    boolean holdsRecords(String code) {
        return sql.number("SELECT 1 FROM holder WHERE name = ?", code) == 1;
    }

    /** True the first time for each code. */
    boolean visit(String code) {
        return sql.update("INSERT OR IGNORE INTO visit (code, rejected) VALUES (?, 0)", code) == 1;
    }

    /**
     * Whether an entry has this name and is no deletion. If the ledger still lacks such a record, it is waiting for
     * its parent.
     */
    boolean isWaiting(String name) {
        return codeOf(name)
                .filter(code -> sql.number("SELECT count(*) FROM entry WHERE code = ? AND kind = 'DELETED'", code) == 0)
                .isPresent();
    }

    void reject(String code) {
        sql.update("UPDATE visit SET rejected = 1 WHERE code = ?", code);
    }

    boolean isRejected(String code) {
        return sql.number("SELECT rejected FROM visit WHERE code = ?", code) == 1;
    }

    private ImportEntry entry(ResultSet row) throws SQLException {
        return new ImportEntry(
                new SourcePosition(row.getString(1), row.getLong(2)),
                ImportEntry.Kind.valueOf(row.getString(3)),
                DescriptionCodec.unpack(row.getBytes(4)),
                shared.get(row.getInt(5)).stated,
                shared.get(row.getInt(5)).validations);
    }

    @Override
    public void close() {
        sql.close();
    }
}
