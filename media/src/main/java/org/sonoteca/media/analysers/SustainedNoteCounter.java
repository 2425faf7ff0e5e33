package org.sonoteca.media.analysers;

import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.SpectralPartials;

/** Tells whether much of a recording is held notes. Speech, drums and noise have neither a tuning nor a harmony. */
final class SustainedNoteCounter {
    /** The share of a chord's power that must be in partials. Strings with vibrato keep little more steady. */
    static final double TONAL = 0.15;

    private double all;
    private double held;
    private int turns;

    /** Returns whether this chord is held. */
    boolean add(SpectralPartials.Chord chord) {
        boolean isHeld = chord.share(SpectralPartials.Partial::isSteady) > TONAL
                && chord.share(partial -> partial.isSteady() && partial.isAboveHum()) > 0.05;
        all += Math.sqrt(chord.power());
        held += isHeld ? Math.sqrt(chord.power()) : 0;
        turns += isHeld ? 1 : 0;
        return isHeld;
    }

    boolean prevail() {
        return held > 0.3 * all && turns * SpectralPartials.EVERY >= AudioFrame.MOMENTS;
    }
}
