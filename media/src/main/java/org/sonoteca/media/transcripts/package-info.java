/** Timed text: WebVTT, SRT and ELAN. */
@NullMarked
package org.sonoteca.media.transcripts;

import org.jspecify.annotations.NullMarked;
