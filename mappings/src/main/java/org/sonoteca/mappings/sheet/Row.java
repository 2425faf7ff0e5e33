package org.sonoteca.mappings.sheet;

import java.util.List;
import org.sonoteca.catalogue.Texts;

/** The cells of a row, and the line or row number at which it starts. */
public record Row(long line, List<String> cells) {

    public static final int LARGEST_CELL = 1_000_000;

    boolean isBlank() {
        return cells.stream().allMatch(cell -> Texts.stored(cell).isEmpty());
    }
}
