package org.sonoteca.benchmark.catalogue;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A native sheet that follows from its size alone. It has fonds, corpora, collections of 20 to 180 records, one collection
 * with a twentieth of the records, and some segments. About one record in eight is hidden.
 */
public final class InventedCatalogue {
    /** An open collection of a twentieth of the records. */
    public static final String LARGE = "LARGE";

    /** An open collection of about 50 items, at the end. */
    public static final String SMALL = "SMALL";

    private static final int SEED = 1877;
    private static final int WORDS = 30_000;
    private static final List<String> COLUMNS = List.of(
            ("code level parent title title@es description recorded duration place country language subject genre "
                            + "instrument collector performer area0 access opens moving_wall license media start end "
                            + "private_note")
                    .split(" "));
    private static final List<String> LANGUAGES =
            List.of("Spanish", "French", "quz", "ayr", "Bambara", "Wolof", "Arabic", "Breton", "Portuguese", "nhe");
    private static final List<String> COUNTRIES =
            List.of("Peru", "France", "Mali", "Bolivia", "Senegal", "Mexico", "Morocco", "Brazil");
    private static final List<String> GENRES =
            List.of("song", "interview", "dance tune", "tale", "lullaby", "speech", "lament", "work song");
    private static final List<String> MONTHS = List.of("marzo de", "July", "août", "octubre de");

    private final int size;
    private final Random random = new Random(SEED);
    private final InventedWords text = new InventedWords(random, WORDS);
    private final InventedWords subjects = new InventedWords(random, 2_000);
    private final InventedWords instruments = new InventedWords(random, 200);
    private final CsvWriter sheet;
    private int written;

    private InventedCatalogue(int size, CsvWriter sheet) {
        this.size = size;
        this.sheet = sheet;
    }

    /** The words of titles and descriptions. */
    public static InventedWords vocabulary() {
        return new InventedWords(new Random(SEED), WORDS);
    }

    public static void write(int size, Path file) throws IOException {
        try (CsvWriter sheet = CsvWriter.builder().build(file)) {
            sheet.writeRecord(COLUMNS);
            new InventedCatalogue(size, sheet).records();
        }
    }

    private void records() {
        int end = size - 51;
        String fonds = "";
        String corpus = "";
        for (int number = 0; written < end - 3; number++) {
            if (number % 200 == 0) {
                fonds = row(group("F" + number / 200, "fonds", ""));
            }
            if (number % 20 == 0) {
                corpus = row(group("K" + number / 20, "corpus", fonds));
            }
            int members = number == 1 ? size / 20 : 20 + random.nextInt(161);
            collection(number == 1 ? LARGE : "C" + number, corpus, Math.min(members, end - written - 1));
        }
        collection(SMALL, corpus, size - written - 1);
    }

    private Map<String, String> group(String code, String level, String parent) {
        Map<String, String> row = new HashMap<>(Map.of("code", code, "level", level, "parent", parent));
        row.put("title", text.phrase(random, 2, 6));
        row.put("description", text.phrase(random, 20, 80) + ".");
        return row;
    }

    private void collection(String code, String corpus, int members) {
        boolean named = code.equals(LARGE) || code.equals(SMALL);
        int lot = named ? 0 : random.nextInt(100);
        int year = 1935 + random.nextInt(85);
        Map<String, String> row = group(code, "collection", corpus);
        row.put("access", lot < 60 ? "open" : lot < 88 ? "metadata" : lot < 94 ? "on-request" : "closed");
        row.put("moving_wall", lot >= 80 && lot < 88 ? "yes" : "");
        row.put("recorded", year + "/" + (year + 3));
        row.put("country", pick(COUNTRIES));
        row.put("language", pick(LANGUAGES));
        row.put("collector", person(random.nextInt(1 + size / 500)));
        row.put("license", "https://creativecommons.org/licenses/by-nc/4.0/");
        row(row);
        int last = written + members;
        for (int number = 1; written < last; number++) {
            String item = row(item(code + "-" + number, code, year + random.nextInt(4), !named));
            for (int part = 0; !named && number % 50 == 0 && part < 3 && written < last; part++) {
                row(Map.of(
                        "code",
                        item + "-" + part,
                        "level",
                        "segment",
                        "parent",
                        item,
                        "title",
                        text.phrase(random, 1, 5),
                        "start",
                        part + ":00",
                        "end",
                        (part + 1) + ":00"));
            }
        }
    }

    private Map<String, String> item(String code, String collection, int year, boolean mayBeClosed) {
        Map<String, String> row = new HashMap<>(Map.of("code", code, "level", "item", "parent", collection));
        String genre = pick(GENRES);
        row.put("title", text.phrase(random, 2, 8));
        row.put("title@es", random.nextInt(3) == 0 ? text.phrase(random, 2, 8) : "");
        row.put(
                "description",
                text.phrase(random, 5, 30) + ", \"" + text.word(random) + "\" & " + text.word(random) + ".");
        row.put("recorded", date(year));
        row.put("duration", (3 + random.nextInt(40)) + ":" + (10 + random.nextInt(50)));
        row.put("place", text.name(random.nextInt(1 + size / 100)));
        row.put("subject", several(4, () -> subjects.word(random)));
        row.put("genre", genre);
        row.put("instrument", several(2, () -> instruments.word(random)));
        row.put("performer", several(3, () -> person(random.nextInt(1 + size / 10))));
        row.put("area0", genre.matches("interview|tale|speech") ? "Spoken word : audio" : "Music (performed) : audio");
        row.put("media", "https://media.example.org/" + code + ".mp3");
        row.put("private_note", random.nextInt(5) == 0 ? text.phrase(random, 3, 12) : "");
        if (mayBeClosed && random.nextInt(100) == 0) {
            row.put("access", "closed");
            row.put("opens", "2090");
        }
        return row;
    }

    private String date(int year) {
        return switch (random.nextInt(10)) {
            case 0 -> "[" + year / 10 + "-?]";
            case 1 -> pick(MONTHS) + " " + year;
            case 2, 3 -> String.valueOf(year);
            default -> LocalDate.ofYearDay(year, 1 + random.nextInt(365)).toString();
        };
    }

    private String person(int number) {
        return text.name(1000 + number % 20_000) + ", " + text.name(number % 997);
    }

    private String several(int most, Supplier<String> value) {
        return Stream.generate(value)
                .limit(1L + random.nextInt(most))
                .distinct()
                .collect(joining(" | "));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns the code. */
    private String row(Map<String, String> cells) {
        sheet.writeRecord(
                COLUMNS.stream().map(column -> cells.getOrDefault(column, "")).toList());
        written++;
        return cells.getOrDefault("code", "");
    }
}
