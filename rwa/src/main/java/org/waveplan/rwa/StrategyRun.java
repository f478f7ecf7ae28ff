package org.waveplan.rwa;

import java.util.Optional;
import org.waveplan.api.Run;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.rwa.bound.FlowBound;
import org.waveplan.rwa.bound.NodeCutBound;
import org.waveplan.rwa.graph.Assignment;
import org.waveplan.rwa.graph.DemandPairs;
import org.waveplan.rwa.graph.FibreGraph;

/** What every strategy does with its run: hand in lightings and prove bounds. */
final class StrategyRun {
    private StrategyRun() {}

    static void offer(Run<Lighting> run, Assignment assignment) {
        if (assignment.wavelengths() < run.bestScore()) {
            run.offer(assignment.toLighting(), assignment.wavelengths());
        }
    }

    /** Ends a strategy of one pass: hands in the better of its lighting and the start, then proves the bounds. */
    static void finish(Run<Lighting> run, FibreGraph graph, Optional<Assignment> lit) {
        run.start().ifPresent(start -> run.offer(start, start.wavelengths()));
        lit.ifPresent(assignment -> offer(run, assignment));
        if (lit.isPresent() && !run.nested()) {
            run.bound(NodeCutBound.of(graph));
            run.bound(new FlowBound(new DemandPairs(graph), run::stopped).wavelengths());
        }
    }
}
