package org.sonoteca.catalogue;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.sonoteca.vocabularies.Words;

/** The levels of description, from the top down. */
public enum Level {
    FONDS("fondo"),
    CORPUS("corpus"),
    COLLECTION("coleccion"),
    ITEM("item"),
    SEGMENT("segmento");

    private final String spanish;

    Level(String spanish) {
        this.spanish = spanish;
    }

    /** Knows the English, French and Spanish words, whatever the case and accents. */
    public static Optional<Level> named(String typed) {
        String word = Words.fold(typed);
        return Arrays.stream(values())
                .filter(level -> level.word().equals(word) || level.spanish.equals(word))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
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
