package org.sonoteca.server.access;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.server.Client;
import org.sonoteca.server.cli.Commands;

/**
 * Mixes every writer at random, and holds the publication to a model that knows only what was asked for. A step that nobody
 * asked to open may make nothing more public. One that was asked for may open its record and what is in it, and no other.
 */
class OpeningModelTest extends AccessScenario {

    private static final int STEPS = 110;
    private static final List<String> LEVELS = List.of("nothing", "metadata", "open");

    private final List<String> groups = new ArrayList<>();
    private final List<String> items = new ArrayList<>();

    /** Files that were imported or exported earlier, and are now stale. */
    private final List<Path> files = new ArrayList<>();

    private final Set<String> hiddenNames = new HashSet<>();
    private final List<Long> edits = new ArrayList<>();
    private final Map<String, Integer> outcomes = new TreeMap<>();
    private Random random;
    private String prefix;
    private int serial;

    /** A writer's step returns the records that it was asked to open, each with all that is in it. */
    private interface Step {
        List<String> take() throws IOException;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void nothingBecomesMorePublicUnlessSomeoneAskedForIt(long seed) throws IOException {
        random = new Random(seed);
        prefix = "M" + seed + "-";
        fill();
        List<Map.Entry<String, Step>> steps = List.copyOf(steps().entrySet());
        for (int i = 0; i < STEPS; i++) {
            Map.Entry<String, Step> step = steps.get(i < steps.size() ? i : random.nextInt(steps.size()));
            Map<String, Integer> before = state();
            long lastEdit = lastEdit();
            List<String> asked = step.getValue().take();
            Set<String> allowed = asked.stream()
                    .flatMap(code ->
                            site
                                    .archive()
                                    .readWithAccess((ledger, evaluator) ->
                                            ledger.hierarchy().within(code))
                                    .stream())
                    .collect(toSet());
            state().forEach((code, level) -> {
                int change = Integer.signum(level - before.getOrDefault(code, 0));
                outcomes.merge(change > 0 ? "opened" : change < 0 ? "closed" : "same", 1, Integer::sum);
                assertThat(change <= 0 || allowed.contains(code))
                        .as("seed %d: %s opened %s", seed, step.getKey(), code)
                        .isTrue();
            });
            String published = site.archive().publication().describe(items).toString();
            assertThat(hiddenNames).as("seed %d: after %s", seed, step.getKey()).noneMatch(published::contains);
            // Undoing the import that made a record lets its file make it again, so the harvest is not undone.
            if (lastEdit() > lastEdit && !Set.of("name", "harvested record").contains(step.getKey())) {
                edits.add(lastEdit());
            }
        }
        assertThat(outcomes.get("opened")).isGreaterThan(5);
        assertThat(outcomes.get("closed")).isGreaterThan(5);
    }

    private void fill() throws IOException {
        StringBuilder sheet = new StringBuilder("code,level,parent,title,access,moving_wall,recorded,performer\n");
        for (int i = 0; i < 5; i++) {
            String parent = i < 3 ? "" : groups.get(i - 3);
            groups.add(prefix + "G" + i);
            sheet.append(String.join(
                    ",",
                    groups.get(i),
                    "collection",
                    parent,
                    "Group",
                    i == 0 ? "closed" : i == 1 ? "metadata" : "",
                    i == 0 ? "yes" : "",
                    "",
                    "\n"));
        }
        for (int i = 0; i < 15; i++) {
            items.add(prefix + "I" + i);
            sheet.append(String.join(
                    ",",
                    items.get(i),
                    "item",
                    groups.get(i % 5),
                    "Item",
                    i % 2 == 0 ? "open" : "",
                    "",
                    i == 0 ? "2001" : "1950",
                    realName(items.get(i)) + "\n"));
        }
        imported(sheet.toString());
        site.archive().accounts().permit("leo", groups.get(3), LocalDate.MAX);
    }

    private static String realName(String code) {
        return "Zq " + code + " Real";
    }

    private Map<String, Step> steps() {
        Map<String, Step> steps = new LinkedHashMap<>();
        steps.put("staff's export", () -> exported(staff, pick(groups)));
        steps.put("researcher's export", () -> exported(researcher, groups.get(3)));
        steps.put("command's export", () -> {
            files.add(folder.resolve(prefix + ++serial + ".csv"));
            return nothing(commands()
                    .run("export", "--output", files.get(files.size() - 1).toString()));
        });
        steps.put(
                "typed sheet",
                () -> asked(code ->
                        imported("code,access,private_note\n" + code + "," + access() + "," + ++serial + "\n")));
        steps.put("stale file", () -> nothing(load(pick(files))));
        steps.put("stale file again", () -> nothing(load(pick(files))));
        steps.put("stale upload", () -> {
            Path file = pick(files);
            return nothing(staff.upload("/api/imports?name=" + file.getFileName(), Files.readAllBytes(file)));
        });
        steps.put(
                "emptied cells",
                () -> nothing(imported("code,access,parent,moving_wall,recorded\n" + any() + ",,,,\n")));
        steps.put(
                "emptied, with --reopen",
                () -> asked(code -> load("reopen" + ++serial + ".csv", "code,access\n" + code + ",\n", "--reopen")));
        steps.put("marked row", () -> nothing(imported("code,Status\n" + any() + ",Sealed\n")));
        steps.put("harvested record", () -> harvested(imported("""
                <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords><record><header><identifier>oai:x:%s</identifier><datestamp>2020-01-01</datestamp></header>
                <metadata><dc xmlns:d="http://purl.org/dc/elements/1.1/"><d:title>Harvested %d</d:title></dc></metadata></record></ListRecords></OAI-PMH>""".formatted(prefix + "H", ++serial))));
        steps.put("form, not confirmed", () -> nothing(edit(staff, any(), "f.access", access())));
        steps.put("form, confirmed", () -> asked(code -> confirmed(edit(staff, code, "f.access", access()))));
        steps.put("API", () -> asked(code -> patch(code, "\"access\": \"" + access() + "\"")));
        steps.put("API, emptied", () -> nothing(patch(any(), "\"access\": null, \"parent\": null")));
        steps.put("API, moved", () -> {
            String code = pick(items);
            patch(code, "\"parent\": \"" + pick(groups) + "\"");
            return List.of(code);
        });
        steps.put(
                "move, not confirmed",
                () -> nothing(
                        staff.submit(staff.page("/desk/records/" + any() + "/edit"), "form.record", "f.parent", "")));
        steps.put("bulk edit, not confirmed", () -> {
            HttpResponse<String> preview =
                    staff.post("/desk/bulk", "inside", pick(groups), "field", "access", "operation", "clear");
            Document page = Jsoup.parse(preview.body());
            page.select("[name=reopen]").remove();
            return nothing(
                    page.select("[name=as-of]").isEmpty()
                            ? page
                            : staff.submit(
                                    page,
                                    "form.actions",
                                    "as-of",
                                    page.selectFirst("[name=as-of]").val()));
        });
        steps.put("merge", () -> nothing(commands().run("merge", pick(groups.subList(2, 5)), pick(groups))));
        steps.put("duplicate", this::duplicate);
        steps.put(
                "undo", () -> nothing(edits.isEmpty() ? "" : staff.send("DELETE", "/api/imports/" + pick(edits), "")));
        steps.put(
                "restored revision, not confirmed",
                () -> nothing(staff.post(
                        "/desk/records/" + any() + "/restore", "revision", "1", "as-of", String.valueOf(lastEdit()))));
        steps.put(
                "deletion",
                () -> nothing(random.nextInt(3) > 0 ? "" : commands().run("delete", pick(items))));
        steps.put("name", () -> {
            String name = realName(pick(items));
            String page = "/desk/terms/" + Entity.idOf("agent", name);
            if (staff.get(page).statusCode() == 200 && hiddenNames.add(name)) {
                staff.submit(staff.page(page), "form.pseudonym", "into", "Someone " + ++serial);
            }
            return List.of();
        });
        return steps;
    }

    /** The harvested record is asked for when it first comes, and never again. */
    private List<String> harvested(Commands.Result result) {
        assertThat(result.status()).isZero();
        boolean isFirst = !items.contains(prefix + "H");
        if (isFirst) {
            items.add(prefix + "H");
        }
        return isFirst ? List.of(prefix + "H") : List.of();
    }

    /** A duplicate may be as public as its model. */
    private List<String> duplicate() {
        String model = pick(items);
        Client client = random.nextBoolean() ? staff : researcher;
        String code = prefix + "D" + ++serial;
        HttpResponse<String> form = client.get("/desk/new?copy=" + model);
        if (form.statusCode() == 200
                && client.submit(Jsoup.parse(form.body()), "form.record", "f.code", code, "f.parent", "")
                                .statusCode()
                        == 303) {
            items.add(code);
            assertThat(state().get(code)).isLessThanOrEqualTo(state().get(model));
        }
        return List.of(code);
    }

    private interface Change {
        Object of(String code) throws IOException;
    }

    private List<String> asked(Change change) throws IOException {
        String code = any();
        change.of(code);
        return List.of(code);
    }

    private static List<String> nothing(Object answer) {
        assertThat(answer instanceof HttpResponse<?> response ? response.statusCode() : 200)
                .isLessThan(500);
        return List.of();
    }

    private static Object confirmed(HttpResponse<String> answer) {
        return answer.body().contains("name=\"reopen\"") ? agree(answer) : answer;
    }

    private Commands.Result imported(String text) throws IOException {
        files.add(
                Files.writeString(folder.resolve(prefix + ++serial + (text.startsWith("<") ? ".xml" : ".csv")), text));
        return load(files.get(files.size() - 1));
    }

    private List<String> exported(Client client, String group) throws IOException {
        HttpResponse<String> sheet = client.get("/desk/sheet.csv?inside=" + group);
        if (sheet.statusCode() == 200) {
            files.add(Files.writeString(folder.resolve(prefix + ++serial + ".csv"), sheet.body()));
        }
        return List.of();
    }

    private Map<String, Integer> state() {
        return Stream.concat(groups.stream(), items.stream())
                .collect(toMap(
                        code -> code, code -> LEVELS.indexOf(shown(code).get(0).replace("on-request", "metadata"))));
    }

    private String access() {
        return pick(List.of("open", "open", "metadata", "closed", "closed"));
    }

    private String any() {
        return random.nextInt(3) == 0 ? pick(groups) : pick(items);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
