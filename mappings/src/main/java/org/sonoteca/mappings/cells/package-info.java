/** What each cataloguing standard packs into one cell. */
@NullMarked
package org.sonoteca.mappings.cells;

import org.jspecify.annotations.NullMarked;
