package org.sonoteca.media.methods;

import com.google.auto.service.AutoService;
import java.io.IOException;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.Findings;
import org.sonoteca.media.analysis.Segment;
import org.sonoteca.media.signal.Background;
import org.sonoteca.media.signal.Sound;

/** Half a second or more of nothing but the background. */
@AutoService(Analysis.class)
public final class Silences implements Analysis {
    /** In moments. A level is taken over two, so a silence seems a little shorter than it is. */
    private static final int SHORTEST = 46;

    private static final int CLICK = 8;

    @Override
    public Method method() {
        return new Method("silences", 1, "Level over a background that is learnt from the pauses");
    }

    @Override
    public void hear(Sound sound, Findings findings) {}

    @Override
    public void conclude(Background background, Findings findings) throws IOException {
        int start = 0;
        double depth = 0;
        for (int moment = 0; moment <= background.moments(); moment++) {
            if (moment < background.moments() && background.isSilent(moment)) {
                depth += background.loud() - background.level(moment);
            } else if (moment - start >= Sound.MOMENTS && isLoneClick(moment, background)) {
                moment += CLICK;
            } else {
                if (moment - start >= SHORTEST) {
                    findings.segment(
                            this, Segment.SILENCE, start, moment, Math.min(1, 0.4 + depth / (moment - start) / 60));
                }
                start = moment + 1;
                depth = 0;
            }
        }
    }

    /** A splice or a scratch, a second from any other sound, does not end a silence. */
    private static boolean isLoneClick(int moment, Background background) throws IOException {
        for (int later = moment + CLICK; later < moment + CLICK + Sound.MOMENTS; later++) {
            if (later >= background.moments() || !background.isSilent(later)) {
                return false;
            }
        }
        return true;
    }
}
