/** Profiles: data files that say what the columns of a sheet mean. */
@NullMarked
package org.sonoteca.mappings.profile;

import org.jspecify.annotations.NullMarked;
