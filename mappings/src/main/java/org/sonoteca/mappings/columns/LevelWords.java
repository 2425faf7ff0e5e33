package org.sonoteca.mappings.columns;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.TextFolding;

/** What other archives call their levels of description. {@code level-words.txt} explains each list. */
public enum LevelWords {
    GROUP,
    FOLDER,
    ITEM;

    private static final Map<String, LevelWords> BY_WORD =
            ClasspathResource.rows(LevelWords.class, "level-words.txt").stream()
                    .flatMap(row -> Stream.of(row.get(1).split(", "))
                            .map(word -> Map.entry(word, valueOf(row.get(0).toUpperCase(Locale.ROOT)))))
                    .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    public static Optional<LevelWords> of(String word) {
        return Optional.ofNullable(BY_WORD.get(TextFolding.fold(word)));
    }
}
