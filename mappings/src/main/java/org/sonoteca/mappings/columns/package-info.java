/** Tells what a column holds, from the words of its header and from its values. */
@NullMarked
package org.sonoteca.mappings.columns;

import org.jspecify.annotations.NullMarked;
