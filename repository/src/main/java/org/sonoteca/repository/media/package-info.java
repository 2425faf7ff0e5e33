/** The files that records name, and the queue of work on them. */
@NullMarked
package org.sonoteca.repository.media;

import org.jspecify.annotations.NullMarked;
