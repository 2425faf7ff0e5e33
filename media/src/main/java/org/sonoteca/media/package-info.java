/** The files that hold recordings. */
@NullMarked
package org.sonoteca.media;

import org.jspecify.annotations.NullMarked;
