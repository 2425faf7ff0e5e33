package org.sonoteca.benchmark.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Times and medians. */
public final class Timing {

    /** Something to time. */
    @FunctionalInterface
    public interface Work {
        void run() throws Exception;
    }

    private Timing() {}

    public static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The first runs, in which Java compiles and caches fill, do not count. */
    public static double warm(int uncounted, int runs, Work work) throws Exception {
        for (int run = 0; run < uncounted; run++) {
            work.run();
        }
        return median(runs, () -> seconds(work));
    }

    public static double median(int runs, Callable<Double> measure) throws Exception {
        List<Double> values = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            values.add(measure.call());
        }
        return median(values);
    }

    public static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    /** A time means nothing if the answer was wrong. */
    public static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
