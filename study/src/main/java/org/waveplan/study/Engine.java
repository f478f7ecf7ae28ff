package org.waveplan.study;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.waveplan.study.Study.Trial;

/** Where a study's runs are done. Each leaves its result or its failure in the study's folder. */
public interface Engine {
    /** Returns once no run that an earlier call started is under way. */
    default void awaitEarlierRuns() throws IOException, InterruptedException {}

    /** Does the runs, and tells of each that has ended. An interrupt stops them. */
    void run(List<Trial> trials, Consumer<Trial> ended) throws IOException, InterruptedException;
}
