/** Terms and field declarations, kept as Turtle beside these classes, and typed access to them. */
@NullMarked
package org.sonoteca.vocabularies;

import org.jspecify.annotations.NullMarked;
