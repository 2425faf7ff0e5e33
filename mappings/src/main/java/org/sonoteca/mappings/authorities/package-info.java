/** Readers of the files of GeoNames and Glottolog. */
@NullMarked
package org.sonoteca.mappings.authorities;

import org.jspecify.annotations.NullMarked;
