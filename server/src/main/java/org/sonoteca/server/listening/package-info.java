/** Recordings for listeners: the stream, the player, and the ways to reuse them. */
@NullMarked
package org.sonoteca.server.listening;

import org.jspecify.annotations.NullMarked;
