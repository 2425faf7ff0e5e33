/** The loaded entries of GeoNames and Glottolog, and the matching of places and languages with them. */
@NullMarked
package org.sonoteca.repository.authorities;

import org.jspecify.annotations.NullMarked;
