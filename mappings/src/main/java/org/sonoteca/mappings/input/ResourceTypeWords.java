package org.sonoteca.mappings.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.TextFolding;

/** The words by which MODS and other systems name a DCMI type, such as "sound recording" and "video". */
public final class ResourceTypeWords {

    private static final Map<String, List<String>> ROWS =
            ClasspathResource.rows(ResourceTypeWords.class, "resource-types.txt").stream()
                    .flatMap(row ->
                            Stream.of(row.get(0).split(", ")).map(word -> Map.entry(word, row.subList(1, row.size()))))
                    .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private ResourceTypeWords() {}

    /** The DCMI type, and then the RDA content type if the word settles one too. */
    public static Optional<List<String>> find(String word) {
        return Optional.ofNullable(ROWS.get(TextFolding.fold(word)))
                .or(() -> Scheme.DCMI_TYPE.find(word).map(term -> List.of(word)));
    }

    /** Returns whether the word names a type. If it does not, the record is left as it is. */
    public static boolean read(String column, String word, EntryBuilder draft) {
        Optional<List<String>> types = find(word);
        types.ifPresent(found -> {
            draft.read(column, "resource_type", found.get(0));
            found.stream().skip(1).forEach(content -> draft.read(column, "content_type", content));
        });
        return types.isPresent();
    }
}
