/** Finds the files that records name, and tells their media types. */
@NullMarked
package org.sonoteca.media.files;

import org.jspecify.annotations.NullMarked;
