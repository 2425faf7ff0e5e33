package org.sonoteca.mappings.input;

import java.io.IOException;
import java.util.Optional;

/** A reader of one kind of catalogue. */
public interface CatalogueFormatReader {

    /**
     * Reads the file, if its content is of this kind.
     *
     * @return what to call the format in a summary; empty, with nothing given to the sink, for any other file
     * @throws UnreadableInputException if the file is of this kind but damaged
     */
    Optional<String> read(InputFile source, EntrySink entrySink) throws IOException;
}
