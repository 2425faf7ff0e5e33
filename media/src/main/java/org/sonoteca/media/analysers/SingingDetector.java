package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import org.sonoteca.media.analysis.Analysis;

/** A singing voice. It must be music too, since an orator also holds vowels. */
@AutoService(Analysis.class)
public final class SingingDetector extends SoundClassDetector {
    public SingingDetector() {
        super("singing", "music");
    }

    @Override
    public Method method() {
        return new Method("singing", 1, BASIS);
    }
}
