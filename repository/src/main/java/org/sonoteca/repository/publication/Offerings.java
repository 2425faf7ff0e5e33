package org.sonoteca.repository.publication;

import java.util.List;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.repository.media.MediaUses;
import org.sonoteca.repository.sql.Database;

/** The files that the public may have, and the records that have them. */
public record Offerings(Database database) {

    /** In their order. Empty for a record that is not open. */
    public List<MediaFile> of(String id) {
        return database.read(sql -> sql.list(
                "SELECT o.position, o.source, o.type, f.facts FROM offering o JOIN media_file f ON f.source = o.source WHERE o.id = ? ORDER BY o.position",
                row -> new MediaFile(
                        row.getInt(1), row.getString(2), row.getString(3), MediaUses.facts(row.getString(4))),
                id));
    }

    /** How many items in the group anyone can play. */
    public long countPlayable(String group) {
        return database.read(sql -> sql.number("SELECT playable FROM total WHERE id = ?", group));
    }

    /** The ids of the record and of those in it that anyone can play, in the order of the catalogue. */
    public List<String> playable(String id, int limit) {
        return database.read(sql -> sql.texts("""
                WITH RECURSIVE within (id, path) AS (SELECT CAST(? AS TEXT), ''
                    UNION SELECT l.id, w.path || ' ' || l.sort_key FROM within w JOIN listing l ON l.under = w.id)
                SELECT w.id FROM within w JOIN offering o ON o.id = w.id WHERE o.type LIKE 'audio/%' OR o.type LIKE 'video/%'
                GROUP BY w.id ORDER BY min(w.path) LIMIT ?""", id, limit));
    }
}
