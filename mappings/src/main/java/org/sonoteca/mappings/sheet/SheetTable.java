package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.sonoteca.mappings.input.InputFile;

/** Rows that can be read more than once. */
public interface SheetTable {

    InputFile source();

    /** As many of the first rows as can be read. */
    List<SheetRow> firstRows(int count) throws IOException;

    /** @param counted whether this is the pass that a progress bar follows */
    void forEach(boolean counted, Consumer<SheetRow> action) throws IOException;

    /** The name on a workbook's tab. */
    default String name() {
        return "";
    }

    default boolean isHidden() {
        return false;
    }

    default boolean hides(int column) {
        return false;
    }
}
