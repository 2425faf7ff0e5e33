package org.sonoteca.mappings.sheet;

import java.util.List;
import org.sonoteca.catalogue.Texts;

/** The cells of a row, and the line or row number at which it starts. */
record Row(long line, List<String> cells) {

    boolean isBlank() {
        return cells.stream().allMatch(cell -> Texts.stored(cell).isEmpty());
    }
}
