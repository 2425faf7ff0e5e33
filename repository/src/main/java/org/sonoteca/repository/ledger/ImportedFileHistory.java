package org.sonoteca.repository.ledger;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.TextFolding;

/**
 * Records which file gave which revision, so that an old sheet that is imported again can be told from a sheet with
 * new values.
 */
public record ImportedFileHistory(Sql sql) {

    /** What follows a file's name in an origin: a sheet's name and a line, or a record's IRI. */
    private static final Pattern PLACE = Pattern.compile("(\\[[^\\[\\]]*])?:\\d+$| <.*>$");

    private static final int SHORTEST_STEM = 3;
    private static final int LONGEST_STEM = 40;

    private static final Pattern FOLDER_OR_EXTENSION = Pattern.compile("^.*[/\\\\]|\\.\\w{2,4}$|[^\\p{L}\\p{N}]");

    /**
     * One revision of a record.
     *
     * @param file the key of the file that made it; empty if none did
     * @param repeatedBy the keys of other files that gave the same
     */
    public record Version(Revision revision, long edit, String action, String file, Set<String> repeatedBy) {}

    /** The same for a file in another folder, with another extension, or under the plain name that an upload gets. A URL stays whole. */
    public static String keyOf(String origin) {
        String file = PLACE.matcher(origin).replaceFirst("");
        return file.startsWith("http") && file.contains("://")
                ? Ids.digest(file)
                : FOLDER_OR_EXTENSION.matcher(TextFolding.fold(file)).replaceAll("");
    }

    /** The oldest first. */
    public List<Version> versions(String id) {
        return sql.list(
                """
                SELECT v.revision, v.deleted, v.graph, v.edit, e.action, v.origin FROM revision v JOIN edit e ON e.number = v.edit
                WHERE v.id = ? ORDER BY v.revision""",
                row -> new Version(
                        new Revision(id, row.getInt(1), row.getInt(2) == 1, DescriptionCodec.unpack(row.getBytes(3))),
                        row.getLong(4),
                        row.getString(5),
                        isFromFile(row.getString(5), row.getString(6)) ? keyOf(row.getString(6)) : "",
                        Set.copyOf(sql.texts(
                                "SELECT file FROM repeated_revision WHERE id = ? AND revision = ?",
                                id,
                                row.getInt(1)))),
                id);
    }

    /** A harvest deletes under its bare URL. */
    private static boolean isFromFile(String action, String origin) {
        return action.matches("command|import") && (PLACE.matcher(origin).find() || origin.contains("://"));
    }

    /** Notes that a file has given the record as it already was. */
    public void noteRepeat(Revision record, String origin) {
        if (sql.text("SELECT origin FROM revision WHERE id = ? AND revision = ?", record.id(), record.number())
                .filter(own -> own.equals(origin) || keyOf(own).equals(keyOf(origin)))
                .isEmpty()) {
            sql.update(
                    "INSERT INTO repeated_revision (id, revision, file) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    record.id(),
                    record.number(),
                    keyOf(origin));
        }
    }

    /** Notes that a file with these bytes agrees with the ledger as it now is. Its first import is the one that counts. */
    public void noteImport(String digest) {
        sql.update(
                "INSERT INTO known_file (file, edit) SELECT ?, ? WHERE NOT EXISTS (SELECT 1 FROM known_file WHERE file = ?)",
                digest,
                new EditHistory(sql).last(),
                digest);
    }

    /** Records that an export showed this state of the ledger. Returns how many rows were inserted. */
    public int noteExport(String name, String digest, long edit) {
        return Stream.of(digest, keyOf(name))
                .filter(file -> !file.isEmpty())
                .mapToInt(file -> sql.update(
                        "INSERT INTO known_file (file, edit) VALUES (?, ?) ON CONFLICT DO NOTHING", file, edit))
                .sum();
    }

    /** The edits after which the ledger agreed with a file of these bytes, or with an export whose name this one starts with. */
    public List<Long> agreedAt(String name, String digest) {
        String key = keyOf(name);
        return Stream.concat(
                        Stream.of(digest, key),
                        IntStream.range(SHORTEST_STEM, Math.min(key.length(), LONGEST_STEM))
                                .mapToObj(length -> key.substring(0, length)))
                .flatMap(file ->
                        sql.list("SELECT edit FROM known_file WHERE file = ?", row -> row.getLong(1), file).stream())
                .toList();
    }

    /** Whether one key is the other with something added, as "tapes-v2" and "tapes (1)" are to "tapes". */
    public static boolean areRelated(String key, String other) {
        return Math.min(key.length(), other.length()) >= SHORTEST_STEM
                && (key.startsWith(other) || other.startsWith(key));
    }
}
