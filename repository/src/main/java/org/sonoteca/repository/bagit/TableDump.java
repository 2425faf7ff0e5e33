package org.sonoteca.repository.bagit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.sonoteca.mappings.output.Provenance;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.sql.Sql;

/** Every table as a file of JSON lines, with its graphs as Turtle. This works on any format of the database. */
public final class TableDump {
    private TableDump() {}

    static String fileOf(String table) {
        return "tables/" + table + ".jsonl";
    }

    public static void write(Sql sql, BagWriter bag) throws IOException {
        for (String table : sql.tables()) {
            // The other renderings are made again.
            String rows = "SELECT * FROM " + table
                    + (table.equals("rendering") ? " WHERE format = '" + Provenance.RENDERING + "'" : "");
            bag.add(fileOf(table), out -> sql.forEach(rows, TableDump::asJson, row -> writeLine(row, out)));
        }
    }

    public static void writeLine(JsonObject line, OutputStream out) {
        Uncheck.run(() -> out.write((line + "\n").getBytes(UTF_8)));
    }

    public static void forEachLine(Path file, Consumer<JsonObject> action) {
        try (Stream<String> lines = Files.lines(file)) {
            lines.forEach(line -> action.accept(JsonParser.parseString(line).getAsJsonObject()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (JsonParseException | IllegalStateException e) {
            throw ChangeRefusedException.invalid("backup-damaged.table", file);
        }
    }

    private static JsonObject asJson(ResultSet row) throws SQLException {
        JsonObject json = new JsonObject();
        ResultSetMetaData columns = row.getMetaData();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            Object cell = row.getObject(i);
            if (cell instanceof Number number) {
                json.addProperty(columns.getColumnName(i), number);
            } else {
                json.addProperty(
                        columns.getColumnName(i),
                        cell instanceof byte[] text ? new String(text, UTF_8) : (String) cell);
            }
        }
        return json;
    }

    /** Fills an empty SQLite database of the bag's format. Names of tables and columns never come from the bag. */
    public static void read(Bag bag, Sql sql) {
        for (String table : sql.tables()) {
            List<Map.Entry<String, String>> columns = sql.list(
                    "SELECT name, type FROM pragma_table_info(?)",
                    row -> Map.entry(row.getString(1), row.getString(2)),
                    table);
            String insert = "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(columns.size() - 1) + ")";
            forEachLine(bag.file(fileOf(table)), row -> {
                @Nullable Object[] cells = new Object[columns.size()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = cell(
                            row.get(columns.get(i).getKey()), columns.get(i).getValue());
                }
                sql.update(insert, cells);
            });
        }
    }

    private static @Nullable Object cell(@Nullable JsonElement json, String type) {
        if (json == null || json.isJsonNull()) {
            return null;
        }
        return switch (type) {
            case "BLOB" -> json.getAsString().getBytes(UTF_8);
            case "TEXT" -> json.getAsString();
            default -> json.getAsLong();
        };
    }
}
