package org.sonoteca.repository.importing;

import java.util.Optional;
import org.sonoteca.catalogue.access.Access;

/**
 * How entries become records.
 *
 * @param access for records that state none
 * @param collection the code of the collection for records that have no parent
 * @param strict whether one rejected row keeps out all
 */
public record ImportOptions(Optional<Access> access, Optional<String> collection, boolean strict, boolean dryRun) {

    public static final ImportOptions PLAIN = new ImportOptions(Optional.empty(), Optional.empty(), false, false);
}
