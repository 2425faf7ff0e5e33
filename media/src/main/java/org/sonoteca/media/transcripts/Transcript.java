package org.sonoteca.media.transcripts;

import java.util.List;
import java.util.Map;

/**
 * A transcript as it is served.
 *
 * @param lines in the order of their starts, each by the name that a correction gives it
 * @param tiers all that the file has
 * @param language the one that the file states; empty if it states none
 */
public record Transcript(Map<String, TranscriptCue> lines, List<String> tiers, String language) {}
