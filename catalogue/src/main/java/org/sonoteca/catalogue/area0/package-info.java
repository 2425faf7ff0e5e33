/** ISBD Area 0: its statements, their RDA equivalents, and what can be derived where a record states neither. */
@NullMarked
package org.sonoteca.catalogue.area0;

import org.jspecify.annotations.NullMarked;
