package org.sonoteca.media.analysis;

import java.io.IOException;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.NoiseFloor;

/**
 * One analysis of a recording. To add one, write a class with {@code @AutoService(Analysis.class)}, and name it in the
 * settings. Each recording gets an instance of its own, which must not take more memory for a longer recording.
 */
public interface Analysis {

    /**
     * @param name as the settings give it
     * @param version raise it when the results change, and recordings are analysed again
     * @param basis the published method that it follows
     */
    record Method(String name, int version, String basis) {}

    Method method();

    /** Is called at each moment. */
    void process(AudioFrame sound, AnalysisOutput output) throws IOException;

    /** Is called after the last moment. */
    default void finish(NoiseFloor noiseFloor, AnalysisOutput output) throws IOException {}
}
