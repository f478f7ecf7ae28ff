package org.waveplan.solver.anneal;

import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.bound.HopBound;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.lane.Lane;
import org.waveplan.search.topology.lane.Lanes;
import org.waveplan.search.topology.rewire.Annealer;
import org.waveplan.search.topology.rewire.Annealer.Cooling;
import org.waveplan.search.topology.rewire.Completion;
import org.waveplan.search.topology.rewire.Energy;
import org.waveplan.search.topology.rewire.Rewiring;

/**
 * Annealing on an evaluator's own score, of which nothing is assumed. Every valid proposal goes to the evaluator, and no
 * bound on congestion turns one down. Rounds grow longer, and each begins from the best design so far.
 */
final class SteeredSearch implements Energy {
    private static final double FIRST_SCORES_PER_LINK_SQUARED = 10;
    private static final double GROWTH = 3;

    private final TopologyProblem problem;
    private final Lane<Topology> lane;
    private final Scorer<Topology> scorer;
    private final HopBound paths;

    private SteeredSearch(TopologyProblem problem, Lane<Topology> lane, Scorer<Topology> scorer) {
        this.problem = problem;
        this.lane = lane;
        this.scorer = scorer;
        this.paths = HopBound.create(problem, lane.effort());
    }

    static void solve(TopologyProblem problem, Run<Topology> run, Lanes<Topology> lanes) {
        run.bound(TopologyBounds.lowerBound(problem));
        Topology first = run.start()
                .or(() -> Completion.of(problem, run.random(-1)))
                .orElseThrow(() -> Completion.failure(problem, false));
        lanes.each(lane -> new SteeredSearch(problem, lane, run.scorer()).search(first));
    }

    private void search(Topology first) {
        reset(first.heads());
        Annealer annealer = new Annealer(problem, lane);
        double scores = FIRST_SCORES_PER_LINK_SQUARED * first.linkCount() * first.linkCount();
        for (; lane.goOn(); scores *= GROWTH) {
            Topology start = lane.best().map(Lanes.Scored::design).orElse(first);
            annealer.anneal(start.heads(), this, Cooling.FROM_MELT, lane.stint(scores * Lanes.STEP, 1));
        }
    }

    @Override
    public double reset(int[] heads) {
        return score(heads, Double.POSITIVE_INFINITY);
    }

    @Override
    public double ofProposal(Rewiring links, double cutoff) {
        return score(links.proposal(), cutoff);
    }

    @Override
    public void accepted(Rewiring links) {
        paths.keep();
    }

    private double score(int[] heads, double cutoff) {
        if (paths.of(heads, Double.POSITIVE_INFINITY) == Double.POSITIVE_INFINITY) {
            // Not a number passes no threshold, not even the infinite one of a design that the evaluator refuses.
            return Double.NaN;
        }
        lane.effort().add(Lanes.STEP);
        Topology design = Topology.of(problem.degree(), heads);
        double score = scorer.score(design, cutoff);
        if (score <= cutoff) {
            lane.offer(design, score);
        }
        return score;
    }
}
