/** The public form of a record, and the people, places and terms that it names. */
@NullMarked
package org.sonoteca.catalogue.published;

import org.jspecify.annotations.NullMarked;
