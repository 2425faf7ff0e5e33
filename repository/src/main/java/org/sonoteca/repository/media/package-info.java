/** Which records use which files, and the hosts that remote files may come from. */
@NullMarked
package org.sonoteca.repository.media;

import org.jspecify.annotations.NullMarked;
