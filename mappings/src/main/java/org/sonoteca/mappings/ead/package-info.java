/** Finding aids in EAD 2002. */
@NullMarked
package org.sonoteca.mappings.ead;

import org.jspecify.annotations.NullMarked;
