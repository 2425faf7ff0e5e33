package org.sonoteca.media.methods;

import com.google.auto.service.AutoService;
import java.io.IOException;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.Findings;
import org.sonoteca.media.signal.Background;
import org.sonoteca.media.signal.Series;
import org.sonoteca.media.signal.Sound;
import org.sonoteca.media.signal.Yin;
import org.sonoteca.media.views.View;

/** The pitch of one voice or instrument. */
@AutoService(Analysis.class)
public final class Pitch implements Analysis {
    private static final View VIEW = new View("pitch", View.Style.DOTS, Yin.LOWEST, Yin.HIGHEST, "Hz");

    @Override
    public Method method() {
        return new Method("pitch", 1, "After YIN (de Cheveigné and Kawahara, 2002)");
    }

    @Override
    public void hear(Sound sound, Findings findings) throws IOException {
        if (sound.isEvery(2)) {
            findings.notes(this).add(sound.pitch().isVoiced() ? sound.pitch().hertz() : Double.NaN);
        }
    }

    /** The hum in a pause has a pitch too, which nobody wants. */
    @Override
    public void conclude(Background background, Findings findings) throws IOException {
        Series pitches = findings.notes(this);
        for (int column = 0; column < pitches.size(); column++) {
            findings.draw(VIEW, background.isSilent(2 * column) ? Double.NaN : pitches.get(column));
        }
    }
}
