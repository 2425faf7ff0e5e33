package org.sonoteca.catalogue;

import static java.util.stream.Collectors.toMap;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.TextFolding;

/** The levels of description, from the top down. */
public enum Level {
    FONDS("fondo"),
    CORPUS("corpus"),
    COLLECTION("coleccion"),
    ITEM("item"),
    SEGMENT("segmento");

    private static final Map<String, Level> BY_WORD = Stream.of(values())
            .flatMap(level -> Stream.of(level.word, level.spanish).distinct().map(word -> Map.entry(word, level)))
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String spanish;

    Level(String spanish) {
        this.spanish = spanish;
    }

    /** Knows the English, French and Spanish words, whatever the case and accents. */
    public static Optional<Level> named(String typed) {
        return Optional.ofNullable(BY_WORD.get(TextFolding.fold(typed)));
    }

    public String word() {
        return word;
    }

    /** The word as a heading or a class name gives it. */
    public String label() {
        return name().charAt(0) + word().substring(1);
    }

    public boolean isGroup() {
        return compareTo(ITEM) < 0;
    }

    /** A level may also hold its own kind, as real archives nest collections. Only an item holds segments. */
    public boolean canHold(Level child) {
        return child == SEGMENT ? this == ITEM : compareTo(child) <= 0;
    }
}
