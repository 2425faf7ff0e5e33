/** Who gets what. {@link org.sonoteca.catalogue.access.AccessRule} is the one place where that is decided. */
@NullMarked
package org.sonoteca.catalogue.access;

import org.jspecify.annotations.NullMarked;
