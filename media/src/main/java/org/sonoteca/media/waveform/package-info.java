/** Measures and draws a recording from one stream of its samples, in constant memory. */
@NullMarked
package org.sonoteca.media.waveform;

import org.jspecify.annotations.NullMarked;
