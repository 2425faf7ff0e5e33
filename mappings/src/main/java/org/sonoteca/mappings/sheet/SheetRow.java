package org.sonoteca.mappings.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;

/**
 * The cells of a row, up to the last that is filled.
 *
 * @param line the line or row number at which it starts
 * @param width how many columns it has, the empty ones at its end included
 */
public record SheetRow(long line, List<String> cells, int width, boolean isHidden) {

    public SheetRow {
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        cells = List.copyOf(cells.subList(0, filled));
    }

    public SheetRow(long line, List<String> cells, boolean isHidden) {
        this(line, cells, cells.size(), isHidden);
    }

    /** As it is stored; empty past the last cell. */
    String text(int column) {
        return column < cells.size() ? TextCleaning.stored(cells.get(column)) : "";
    }

    /** The texts that are not blank. */
    Stream<String> texts() {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(TextCleaning::stored)
                .filter(text -> !text.isEmpty());
    }

    boolean isBlank() {
        return texts().findAny().isEmpty();
    }
}
