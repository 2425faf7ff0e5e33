package org.sonoteca.mappings.intake;

import java.util.function.Consumer;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Remark;

/** Gives the stored value for a media cell of a source, and reports a file that cannot be played. */
@FunctionalInterface
public interface MediaFinder {
    Value find(Source source, String typed, Consumer<Remark> remarks);
}
