package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import org.sonoteca.media.analysis.Analysis;

/** Music, played or sung. */
@AutoService(Analysis.class)
public final class MusicDetector extends SoundClassDetector {
    public MusicDetector() {
        super("music");
    }

    @Override
    public Method method() {
        return new Method("music", 1, BASIS);
    }
}
