package org.sonoteca.media.analysers;

import com.google.auto.service.AutoService;
import org.sonoteca.media.analysis.Analysis;

/** Talk, in any language, with little behind it. */
@AutoService(Analysis.class)
public final class SpeechDetector extends SoundClassDetector {
    public SpeechDetector() {
        super("speech");
    }

    @Override
    public Method method() {
        return new Method("speech", 1, BASIS);
    }
}
