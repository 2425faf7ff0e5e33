/** Recordings for listeners: the stream, the player, and the ways to reuse them. */
@NullMarked
package org.sonoteca.server.site.media;

import org.jspecify.annotations.NullMarked;
