/** Reads and writes BagIt bags, and the table dumps inside them. */
@NullMarked
package org.sonoteca.repository.bagit;

import org.jspecify.annotations.NullMarked;
