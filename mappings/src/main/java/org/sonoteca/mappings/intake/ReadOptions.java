package org.sonoteca.mappings.intake;

import java.util.Map;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.catalogue.values.Remark;

/**
 * What the operator says about the files.
 *
 * @param columns the field for each column that is not named after one, as given to {@code --map}
 * @param dateOrder for a column whose own dates do not show their order
 * @param media gives the stored value for a media cell of a source, and reports a file that cannot be played
 */
public record ReadOptions(Map<String, String> columns, DateOrder dateOrder, MediaFinder media) {

    /** Finds the recording that a cell names. */
    @FunctionalInterface
    public interface MediaFinder {
        Value find(Source source, String typed, Consumer<Remark> remarks);
    }
}
