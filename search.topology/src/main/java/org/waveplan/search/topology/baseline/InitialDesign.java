package org.waveplan.search.topology.baseline;

import java.util.Optional;
import org.waveplan.api.Run;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.rewire.Completion;
import org.waveplan.search.topology.rewire.OldLinks;

/** What each published method for the logical topology does before its search. */
public final class InitialDesign {
    private InitialDesign() {}

    /**
     * Reports the proven bound, and offers the design that the search must begin from, if there is one: the run's start,
     * or else a design within the retuning limit.
     *
     * @throws org.waveplan.model.NoDesignException if no design within the limit was found
     */
    public static Optional<Topology> of(TopologyProblem problem, Run<Topology> run) {
        run.bound(TopologyBounds.lowerBound(problem));
        Optional<Topology> first = run.start();
        if (first.isEmpty() && new OldLinks(problem).limiting()) {
            first = Optional.of(
                    Completion.of(problem, run.random(-1)).orElseThrow(() -> Completion.failure(problem, false)));
        }
        first.ifPresent(design -> run.offer(design, run.scorer().score(design)));
        return first;
    }

    /** Says whether the complete graph is the only topology, so that a search has nothing to spend its budget on. */
    public static boolean leavesNoChoice(TopologyProblem problem) {
        return problem.degree() == problem.size() - 1;
    }
}
