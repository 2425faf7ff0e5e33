package org.sonoteca.mappings.intake;

import java.io.IOException;
import java.util.Optional;

/** A reader of one kind of catalogue. */
public interface Format {

    /**
     * Reads the file, if its content is of this kind.
     *
     * @return what to call the format in a summary; empty, with nothing given to the intake, for any other file
     * @throws UnreadableInput if the file is of this kind but damaged
     */
    Optional<String> read(Source source, Intake intake) throws IOException;
}
