package org.sonoteca.repository.publication;

import com.google.gson.Gson;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.catalogue.files.FilePresentation;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.repository.media.MediaReferenceTable;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** The files that the public may have, and the records that have them. */
public record PublicMediaFiles(Database database) {

    private static final String PLAYS =
            "EXISTS (SELECT 1 FROM offering o WHERE (o.type LIKE 'audio/%' OR o.type LIKE 'video/%') AND o.id = ";
    private static final int STEP = 100;
    private static final Gson JSON = new Gson();

    /** In their order, without the ready-made copies. Empty for a record that is not open. */
    public List<MediaFile> of(String id) {
        return withCopies(id).stream().filter(file -> !file.about().isCopy()).toList();
    }

    /** Every file that has an address. */
    public List<MediaFile> withCopies(String id) {
        return database
                .read(sql -> sql.list(
                        "SELECT o.position, o.source, o.type, f.facts, o.about FROM offering o JOIN media_file f ON f.source = o.source WHERE o.id = ? ORDER BY o.position",
                        row -> new MediaFile(
                                row.getInt(1),
                                row.getString(2),
                                row.getString(3),
                                MediaReferenceTable.facts(row.getString(4)),
                                row.getString(5).isEmpty()
                                        ? new FilePresentation(row.getInt(1), "", "", "", "", 0, false, true, List.of())
                                        : JSON.fromJson(row.getString(5), FilePresentation.class),
                                CopyRecipe.plain(row.getString(2))),
                        id))
                .stream()
                .sorted(Comparator.comparing(file -> file.about().order()))
                .toList();
    }

    /** How many items in the group anyone can play. */
    public long countPlayable(String group) {
        return database.read(sql -> sql.number("SELECT playable FROM total WHERE id = ?", group));
    }

    /** The ids of the record and of those in it that anyone can play, in the order of the catalogue. */
    public List<String> playable(String id, int limit) {
        return database.read(sql -> {
            Set<String> found = new LinkedHashSet<>();
            if (sql.number("SELECT " + PLAYS + "?)", id) == 1) {
                found.add(id);
            }
            walk(sql, id, limit, found, new HashSet<>());
            return List.copyOf(found);
        });
    }

    private record Child(String sortKey, String id, boolean plays, boolean holds) {}

    /** Stops at the limit, as a group may hold a million records. */
    private static void walk(Sql sql, String group, int limit, Set<String> found, Set<String> walked) {
        Child last = new Child("", "", false, false);
        for (boolean more = walked.add(group); more && found.size() < limit; ) {
            List<Child> children = sql.list(
                    "SELECT l.sort_key, l.id, " + PLAYS + "l.id), EXISTS (SELECT 1 FROM listing c WHERE c.under = l.id)"
                            + " FROM listing l WHERE l.under = ? AND (l.sort_key, l.id) > (?, ?) ORDER BY l.sort_key, l.id LIMIT ?",
                    row -> new Child(row.getString(1), row.getString(2), row.getBoolean(3), row.getBoolean(4)),
                    group,
                    last.sortKey,
                    last.id,
                    STEP);
            for (Child child : children) {
                if (child.plays && found.size() < limit) {
                    found.add(child.id);
                }
                if (child.holds) {
                    walk(sql, child.id, limit, found, walked);
                }
                last = child;
            }
            more = children.size() == STEP;
        }
    }
}
