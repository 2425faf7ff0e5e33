/** Recognises, in a source's own words, that a record is not for the public. */
@NullMarked
package org.sonoteca.catalogue.restrictions;

import org.jspecify.annotations.NullMarked;
