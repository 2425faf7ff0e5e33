/** Recordings that lie on other hosts. */
@NullMarked
package org.sonoteca.media.remote;

import org.jspecify.annotations.NullMarked;
