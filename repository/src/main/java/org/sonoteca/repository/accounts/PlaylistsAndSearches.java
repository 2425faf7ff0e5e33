package org.sonoteca.repository.accounts;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.sql.Database;

/** One account's playlists and saved searches. No method here can read or change those of another account. */
public record PlaylistsAndSearches(Database database, Clock clock, String owner) {
    public static final int LONGEST_PLAYLIST = 5000;

    /** @param records their ids, in its order. The owner may no longer be allowed to see some. */
    public record Playlist(String id, String title, String description, List<String> records) {}

    /** @param query that of the search's address */
    public record SavedSearch(String id, String title, String query, Instant saved) {}

    public List<Playlist> playlists() {
        return database.read(sql -> sql.list(
                "SELECT id, title, description FROM playlist WHERE account = ? ORDER BY title, id",
                row -> new Playlist(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        sql.texts(
                                "SELECT record FROM playlist_entry WHERE playlist = ? ORDER BY position",
                                row.getString(1))),
                owner));
    }

    /** @throws ChangeRefusedException if the owner has none with that id */
    public Playlist playlist(String id) {
        return playlists().stream()
                .filter(playlist -> playlist.id.equals(id))
                .findFirst()
                .orElseThrow(ChangeRefusedException::missing);
    }

    /** Returns its id. */
    public String addPlaylist(String title) {
        String id = UUID.randomUUID().toString();
        database.write(sql -> sql.update(
                "INSERT INTO playlist (id, account, title, description)" + " VALUES (?, ?, ?, '')", id, owner, title));
        return id;
    }

    public void describe(String playlist, String title, String description) {
        database.write(sql -> sql.update(
                "UPDATE playlist SET title = ?, description = ? WHERE id = ? AND account = ?",
                title,
                description,
                playlist,
                owner));
    }

    /** @param change gives the new records for the present ones */
    public void arrange(String playlist, UnaryOperator<List<String>> change) {
        database.write(sql -> {
            if (sql.number("SELECT count(*) FROM playlist WHERE id = ? AND account = ?", playlist, owner) == 0) {
                throw ChangeRefusedException.missing();
            }
            List<String> records = change
                    .apply(sql.texts(
                            "SELECT record FROM playlist_entry WHERE playlist = ? ORDER BY position", playlist))
                    .stream()
                    .distinct()
                    .toList();
            if (records.size() > LONGEST_PLAYLIST) {
                throw ChangeRefusedException.invalid("playlist-full");
            }
            sql.update("DELETE FROM playlist_entry WHERE playlist = ?", playlist);
            for (int i = 0; i < records.size(); i++) {
                sql.update(
                        "INSERT INTO playlist_entry (playlist, record, position)" + " VALUES (?, ?, ?)",
                        playlist,
                        records.get(i),
                        i);
            }
            return true;
        });
    }

    public void removePlaylist(String id) {
        database.write(sql -> sql.update(
                        "DELETE FROM playlist_entry WHERE playlist IN (SELECT id FROM playlist WHERE id = ? AND account = ?)",
                        id,
                        owner)
                + sql.update("DELETE FROM playlist WHERE id = ? AND account = ?", id, owner));
    }

    public List<SavedSearch> searches() {
        return database.read(sql -> sql.list(
                "SELECT id, title, query, saved_at FROM saved_search WHERE account = ? ORDER BY saved_at DESC, id",
                row -> new SavedSearch(
                        row.getString(1), row.getString(2), row.getString(3), Instant.ofEpochSecond(row.getLong(4))),
                owner));
    }

    public void saveSearch(String title, String query) {
        database.write(sql -> sql.update(
                "INSERT INTO saved_search (id, account, title, query, saved_at) VALUES (?, ?, ?, ?, ?)",
                UUID.randomUUID().toString(),
                owner,
                title,
                query,
                clock.instant().getEpochSecond()));
    }

    public void removeSearch(String id) {
        database.write(sql -> sql.update("DELETE FROM saved_search WHERE id = ? AND account = ?", id, owner));
    }
}
