package org.sonoteca.server.drill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Changes records through the API, and remembers what the server acknowledged. */
final class Cataloguer {
    /** Is in each private note, and in each title that a record has while it is closed. */
    static final String SECRET = "xsecretx";

    private static final int ROWS = 150;

    private final Node node;
    private final Random random;

    /** Each title is one word, and is used once. */
    private final Map<String, String> titles = new TreeMap<>();

    /** Changes that were not acknowledged. Each may have been saved, but only whole. */
    private final List<Map<String, String>> inDoubt = new ArrayList<>();

    /** Titles that were public, and were replaced when their records were closed. */
    private final Deque<String> withdrawn = new ArrayDeque<>();

    private final Map<String, byte[]> masters = new TreeMap<>();
    private int serial;
    private int acknowledged;
    private int unanswered;

    Cataloguer(Node node, long seed) {
        this.node = node;
        this.random = new Random(seed);
    }

    private String title() {
        return (random.nextInt(4) == 0 ? SECRET : "t") + ++serial + "x";
    }

    private static String access(String title) {
        return title.contains(SECRET) ? "closed" : "open";
    }

    private String known() {
        List<String> ids =
                titles.keySet().stream().filter(id -> id.startsWith("R")).toList();
        return ids.get(random.nextInt(ids.size()));
    }

    /** Each of these returns whether it was acknowledged. A sheet changes some records, and adds others. */
    boolean importSheet() {
        Map<String, String> rows = new TreeMap<>();
        while (rows.size() < ROWS) {
            rows.put("R" + random.nextInt(titles.size() + ROWS), title());
        }
        String sheet = rows.entrySet().stream()
                .map(row -> String.join(",", row.getKey(), row.getValue(), access(row.getValue()), SECRET) + "\n")
                .collect(joining("", "code,title,access,private_note\n", ""));
        // Without reopen, a row would stay closed if an earlier sheet had it open and an edit closed it since.
        return note(
                rows, node.send("POST", "/api/imports?name=sheet.csv&reopen=true", sheet.getBytes(UTF_8), "text/csv"));
    }

    boolean edit() {
        return save("PATCH", known(), title());
    }

    /** Closes a record: a public one, while there are some. */
    boolean close() {
        String id = Stream.generate(this::known)
                .limit(20)
                .filter(one -> !titles.get(one).contains(SECRET))
                .findFirst()
                .orElseGet(this::known);
        return save("PATCH", id, SECRET + ++serial + "x");
    }

    private boolean save(String method, String id, String title) {
        byte[] json = JsonMapper.shared()
                .writeValueAsBytes(Map.of("fields", Map.of("code", id, "title", title, "access", access(title))));
        return note(
                Map.of(id, title),
                node.send(method, "/api/records" + (method.equals("POST") ? "" : "/" + id), json, "application/json"));
    }

    boolean upload(byte[] master) {
        String id = "TAPE" + ++serial;
        if (!save("POST", id, "t" + serial + "x")
                || !note(Map.of(), node.send("POST", "/api/records/" + id + "/media", master, "audio/wav"))) {
            return false;
        }
        masters.put(id, master);
        return true;
    }

    private boolean note(Map<String, String> change, Node.Answer answer) {
        assertThat(answer.status()).as(answer.body() + node.log()).isIn(0, 200, 201, 503);
        if (answer.status() / 100 != 2) {
            inDoubt.add(change);
            unanswered++;
            return false;
        }
        acknowledged++;
        inDoubt.replaceAll(doubt -> doubt.entrySet().stream()
                .filter(row -> !change.containsKey(row.getKey()))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
        change.forEach((id, title) -> {
            String before = titles.put(id, title);
            if (before != null && title.contains(SECRET)) {
                withdrawn.push(before);
            }
        });
        return true;
    }

    /** Fails if an acknowledged change is lost, or another was saved in part. Ends all doubt. */
    void checkLedger() {
        Map<String, String> stored = new TreeMap<>();
        for (int page = 1, total = 1; (page - 1) * 100 < total; page++) {
            JsonNode list = JsonMapper.shared()
                    .readTree(node.get("/api/records?page=" + page).body());
            total = list.required("total").asInt();
            list.get("records")
                    .forEach(record -> stored.put(
                            record.get("id").asString(),
                            record.at("/fields/title/0/text").asString()));
        }
        for (Map<String, String> change : inDoubt) {
            if (change.entrySet().stream().anyMatch(stored.entrySet()::contains)) {
                titles.putAll(change);
            }
        }
        inDoubt.clear();
        assertThat(stored).as("The ledger").isEqualTo(titles);
    }

    Map<String, String> publicTitles() {
        return titles.entrySet().stream()
                .filter(record -> !record.getValue().contains(SECRET))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The latest first. */
    List<String> withdrawn() {
        return List.copyOf(withdrawn);
    }

    Map<String, byte[]> masters() {
        return masters;
    }

    String tally() {
        return acknowledged + " changes acknowledged, " + unanswered + " refused or cut short, " + titles.size()
                + " records";
    }
}
