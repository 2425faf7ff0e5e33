package org.sonoteca.mappings.sheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.restrictions.RestrictionMarksInTitles;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.vocabularies.Fields;

/**
 * A folder of recordings as a native sheet: a row for each subfolder and each recording, and a column for each kind of tag. The
 * tags' columns name no field, so they stay private until they are mapped.
 */
public final class RecordingFolderTable implements SheetTable {

    private static final List<String> OWN = List.of("code", "parent", "level", "title", "media", "Name restricts");
    private static final int MOST_TAGS = 100;

    private final InputFile folder;
    private final EarlierImports earlier;
    private final Set<String> header = new LinkedHashSet<>(OWN);
    private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();

    /** @param folder its path is that of a file inside it, since media are looked for beside a sheet */
    public RecordingFolderTable(InputFile folder, EarlierImports earlier) {
        this.folder = folder;
        this.earlier = earlier;
    }

    /**
     * Files that differ only in their extensions are one recording.
     *
     * @param steps the names of the subfolders, and then the file's
     */
    public void add(List<String> steps, Map<String, String> tags) {
        String parent = "";
        for (String name : steps.subList(0, steps.size() - 1)) {
            parent = row(parent, name, "collection", RestrictionMarksInTitles.marksSheet(name))
                    .getOrDefault("code", "");
        }
        String stem = FilenameUtils.getBaseName(steps.get(steps.size() - 1));
        Map<String, String> row = row(
                parent,
                stem,
                "item",
                Stream.of(stem.split("[_-]")).anyMatch(RestrictionMarksInTitles::marksSheet)
                        && stem.matches(".*[_-].*"));
        row.merge("media", String.join("/", steps).replace("|", "\\|"), (first, next) -> first + "|" + next);
        tags.forEach((name, value) -> {
            if (name.equals("title")
                    && earlier.records().apply(row.getOrDefault("code", "")).isEmpty()) {
                row.put("title", value);
            } else if (!name.equals("title") && (header.size() < MOST_TAGS || header.contains("tag " + name))) {
                header.add("tag " + name);
                row.putIfAbsent("tag " + name, value);
            }
        });
    }

    /** A record that the archive has keeps its title and its place. */
    private Map<String, String> row(String parent, String name, String level, boolean isMarked) {
        String own = TextCleaning.stored(name).replaceAll("[\\p{Cc}|]", " ");
        String plain = parent.isEmpty() || (own.startsWith(parent) && !own.equals(parent)) ? own : parent + "-" + own;
        String code =
                rows.containsKey(plain) && !level.equals(rows.get(plain).get("kind")) ? plain + "-" + level : plain;
        Optional<Description> known = earlier.records().apply(code);
        return rows.computeIfAbsent(
                code,
                unused -> new HashMap<>(Map.of(
                        "code",
                        code,
                        "kind",
                        level,
                        "parent",
                        known.map(record -> String.join("|", record.texts(Fields.PARENT)))
                                .orElse(parent),
                        "level",
                        known.map(record -> record.level().word()).orElse(level),
                        "title",
                        known.map(record -> record.title().text()).orElse(own.replace('_', ' ')),
                        "Name restricts",
                        isMarked ? "yes" : "")));
    }

    /** Changes when the list of files does. */
    public String digest() {
        return Ids.digest(rows.values().stream()
                .map(row -> row.getOrDefault("media", ""))
                .toList()
                .toString());
    }

    @Override
    public InputFile source() {
        return folder;
    }

    @Override
    public List<SheetRow> firstRows(int count) {
        return List.of(new SheetRow(1, List.copyOf(header), false));
    }

    @Override
    public void forEach(boolean counted, Consumer<SheetRow> action) {
        long line = 1;
        for (Map<String, String> row : rows.values()) {
            action.accept(new SheetRow(
                    ++line,
                    header.stream()
                            .map(column -> NativeCellSyntax.guarded(row.getOrDefault(column, "")))
                            .toList(),
                    false));
        }
    }
}
