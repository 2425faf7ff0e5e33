/** What the player draws, written at every zoom; {@code docs/listening.md} gives the files' form. */
package org.sonoteca.media.timeline;
