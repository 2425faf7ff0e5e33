package org.sonoteca.repository.backup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.sql.Sql;

/**
 * Finds the rights that accounts lost after a backup, and takes them away again in the restored archive.
 *
 * @param holds false to list those rights without taking them away
 */
record PostBackupAccountLimits(Sql lost, Sql restored, boolean holds) {

    /** A last day is empty for none. */
    private record Row(String name, Role role, String expires, String ranges, String password) {}

    /** Returns each right that the backup would bring back, in words. */
    List<String> carryOver() {
        List<String> found = new ArrayList<>();
        Map<String, Row> later = accounts(lost);
        accounts(restored).forEach((name, old) -> {
            Row last = later.getOrDefault(name, old);
            BiConsumer<String, Runnable> limit = (what, mend) -> {
                found.add("The account " + name + " (" + what + ")");
                if (holds) {
                    mend.run();
                }
            };
            if (endsSooner(last.expires, old.expires)) {
                limit.accept("past its last day, " + last.expires, () -> set("expires", last.expires, name));
            }
            if (!last.role.isAtLeast(old.role)) {
                limit.accept("the role " + old.role.word(), () -> set("role", last.role.word(), name));
            }
            if (!old.ranges.isEmpty() && !last.ranges.equals(old.ranges)) {
                limit.accept("its earlier network addresses", () -> set("ranges", last.ranges, name));
            }
            if (!old.password.isEmpty() && !last.password.equals(old.password)) {
                limit.accept("its earlier password", () -> set("password", last.password, name));
            }
            permits(name, limit);
            restored.texts("SELECT digest FROM secret WHERE account = ?", name).stream()
                    .filter(digest -> lost.number("SELECT count(*) FROM secret WHERE digest = ?", digest) == 0)
                    .forEach(digest -> limit.accept(
                            "a revoked token", () -> restored.update("DELETE FROM secret WHERE digest = ?", digest)));
        });
        return found;
    }

    private void permits(String name, BiConsumer<String, Runnable> limit) {
        String where = " WHERE account = ? AND record = ?";
        for (String record : restored.texts("SELECT record FROM permit WHERE account = ?", name)) {
            Optional<String> last = lost.text("SELECT expires FROM permit" + where, name, record);
            if (last.isEmpty()) {
                limit.accept(
                        "its grant on " + record, () -> restored.update("DELETE FROM permit" + where, name, record));
            } else if (endsSooner(
                    last.get(),
                    restored.text("SELECT expires FROM permit" + where, name, record)
                            .orElseThrow())) {
                limit.accept(
                        "its grant on " + record + ", past " + last.get(),
                        () -> restored.update("UPDATE permit SET expires = ?" + where, last.get(), name, record));
            }
        }
    }

    private static boolean endsSooner(String day, String other) {
        return !day.isEmpty() && (other.isEmpty() || day.compareTo(other) < 0);
    }

    private void set(String column, String value, String name) {
        restored.update("UPDATE account SET " + column + " = ? WHERE name = ?", value, name);
    }

    private static Map<String, Row> accounts(Sql sql) {
        Map<String, Row> rows = new TreeMap<>();
        sql.forEach(
                "SELECT name, role, expires, ranges, password FROM account",
                row -> new Row(
                        row.getString(1),
                        Role.named(row.getString(2)).orElseThrow(),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5)),
                row -> rows.put(row.name, row));
        return rows;
    }
}
