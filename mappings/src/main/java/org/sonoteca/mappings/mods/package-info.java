/** Reads MODS. */
@NullMarked
package org.sonoteca.mappings.mods;

import org.jspecify.annotations.NullMarked;
