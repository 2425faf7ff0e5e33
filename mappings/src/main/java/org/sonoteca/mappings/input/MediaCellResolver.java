package org.sonoteca.mappings.input;

import java.util.function.Consumer;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;

/** Gives the stored value for a media cell of a source, and reports a file that cannot be played. */
@FunctionalInterface
public interface MediaCellResolver {
    Value find(InputFile source, String typed, Consumer<Remark> remarks);
}
