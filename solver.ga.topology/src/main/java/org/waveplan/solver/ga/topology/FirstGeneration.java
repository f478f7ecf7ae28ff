package org.waveplan.solver.ga.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.waveplan.api.Run;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.BranchExchange;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.search.topology.Parts;
import org.waveplan.search.topology.baseline.InitialDesign;
import org.waveplan.search.topology.rewire.OldLinks;

/** The topologies of a first generation. */
final class FirstGeneration {
    private static final int MOST_EXCHANGES = 8;

    private FirstGeneration() {}

    /**
     * Opens the run and returns random topologies; under a retuning limit, random neighbours of the links in place. The
     * first is the run's start if it has one, and is always usable, so that even the shortest run has a design.
     */
    static List<Topology> of(TopologyProblem problem, Run<Topology> run, int count, SplittableRandom random) {
        Optional<Topology> start = InitialDesign.of(problem, run).map(Topology::withoutRoutes);
        Topology first = start.orElseGet(
                () -> Parts.join(problem, PartialTopology.random(problem.size(), problem.degree(), random)));
        OldLinks oldLinks = new OldLinks(problem);
        List<Topology> members = new ArrayList<>(List.of(first));
        while (members.size() < count && !run.stopped()) {
            members.add(
                    oldLinks.limiting()
                            ? neighbour(problem, first, oldLinks, random)
                            : PartialTopology.random(problem.size(), problem.degree(), random));
        }
        return members;
    }

    private static Topology neighbour(
            TopologyProblem problem, Topology first, OldLinks oldLinks, SplittableRandom random) {
        Topology current = first;
        for (int left = random.nextInt(MOST_EXCHANGES); left >= 0; left--) {
            Topology next = BranchExchange.mutate(current, random);
            current = oldLinks.countNew(next.heads()) <= oldLinks.mostNew() && Parts.serve(problem, next)
                    ? next
                    : current;
        }
        return current;
    }
}
