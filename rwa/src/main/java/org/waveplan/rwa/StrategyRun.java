package org.waveplan.rwa;

import java.util.Optional;
import org.waveplan.api.Run;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.search.rwa.graph.Assignment;

/** What the strategies of one pass do with their run. The problem's bundle proves the bound for them. */
final class StrategyRun {
    private StrategyRun() {}

    /** Hands in the start and the lighting, of which the run keeps the better. */
    static void finish(Run<Lighting> run, Optional<Assignment> lit) {
        run.start().ifPresent(start -> run.offer(start, start.wavelengths()));
        lit.ifPresent(assignment -> run.offer(assignment.toLighting(), assignment.wavelengths()));
    }
}
