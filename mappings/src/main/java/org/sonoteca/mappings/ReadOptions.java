package org.sonoteca.mappings;

import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.intake.MediaFinder;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Target;

/**
 * What the operator says about the files.
 *
 * @param profile for every sheet, in place of the one that its header suggests; its access phrases hold for any file
 * @param columns what {@code --map} says of columns, by their names
 * @param dateOrder for a column whose own dates, and whose profile, do not show their order
 */
public record ReadOptions(
        Optional<Profile> profile, Map<String, Target> columns, DateOrder dateOrder, MediaFinder media) {}
