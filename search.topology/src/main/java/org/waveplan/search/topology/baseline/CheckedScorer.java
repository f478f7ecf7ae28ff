package org.waveplan.search.topology.baseline;

import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.Parts;

/** Scores topologies with a run's evaluator, which never sees one that leaves a demand without a path. For one thread. */
public final class CheckedScorer {
    private static final double RECORD_GAP = 1e-4;

    private final TopologyProblem problem;
    private final Scorer<Topology> scorer;
    private final boolean standardMeasure;

    public CheckedScorer(TopologyProblem problem, Run<Topology> run) {
        this.problem = problem;
        this.scorer = run.scorer();
        this.standardMeasure = run.standardMeasure();
    }

    /** Returns the score as {@link Scorer#score(Object, double)} does, and infinity if a demand has no path. */
    public double score(Topology topology, double cutoff) {
        return Parts.serve(problem, topology) ? scorer.score(topology, cutoff) : Double.POSITIVE_INFINITY;
    }

    /**
     * Like {@link #score}, but lets a router go on while the topology may beat the record. Otherwise its gap would hide
     * the small improvements that a search ends with.
     */
    public double scoreAgainst(double record, Topology topology, double cutoff) {
        double score = score(topology, cutoff);
        if (standardMeasure
                && Double.isFinite(score)
                && scorer instanceof OptimalRouter router
                && router.lowerBound() <= cutoff
                && router.lowerBound() * (1 + RECORD_GAP) < record) {
            return router.refine(RECORD_GAP, record);
        }
        return score;
    }
}
