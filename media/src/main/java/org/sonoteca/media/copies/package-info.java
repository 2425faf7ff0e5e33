/** Makes the public forms of files, in the background. */
@NullMarked
package org.sonoteca.media.copies;

import org.jspecify.annotations.NullMarked;
