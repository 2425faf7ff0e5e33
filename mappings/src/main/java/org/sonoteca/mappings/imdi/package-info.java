/** Reads the sessions of language documentation, from IMDI and from lameta. */
@NullMarked
package org.sonoteca.mappings.imdi;

import org.jspecify.annotations.NullMarked;
