/** The catalogue cards of NMX-R-002. */
@NullMarked
package org.sonoteca.mappings.nmx;

import org.jspecify.annotations.NullMarked;
