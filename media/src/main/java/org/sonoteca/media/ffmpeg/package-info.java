/** Runs FFmpeg. */
@NullMarked
package org.sonoteca.media.ffmpeg;

import org.jspecify.annotations.NullMarked;
