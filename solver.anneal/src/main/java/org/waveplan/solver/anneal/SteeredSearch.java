package org.waveplan.solver.anneal;

import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.bound.HopBound;
import org.waveplan.search.topology.bound.TopologyBounds;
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
    private final SearchThread<Topology> thread;
    private final Scorer<Topology> scorer;
    private final HopBound paths;

    private SteeredSearch(TopologyProblem problem, SearchThread<Topology> thread, Scorer<Topology> scorer) {
        this.problem = problem;
        this.thread = thread;
        this.scorer = scorer;
        this.paths = HopBound.create(problem, thread.effort());
    }

    static void solve(TopologyProblem problem, Run<Topology> run, ParallelSearch<Topology> threads) {
        run.bound(TopologyBounds.lowerBound(problem));
        Topology first = run.start()
                .or(() -> Completion.of(problem, run.random(-1)))
                .orElseThrow(() -> Completion.failure(problem, false));
        threads.each(thread -> new SteeredSearch(problem, thread, run.scorer()).search(first));
    }

    private void search(Topology first) {
        reset(first.heads());
        Annealer annealer = new Annealer(problem, thread);
        double scores = FIRST_SCORES_PER_LINK_SQUARED * first.linkCount() * first.linkCount();
        for (; thread.goOn(); scores *= GROWTH) {
            Topology start = thread.best().map(ParallelSearch.Scored::design).orElse(first);
            annealer.anneal(start.heads(), this, Cooling.FROM_MELT, thread.phase(scores * ParallelSearch.STEP, 1));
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
        thread.effort().add(ParallelSearch.STEP);
        Topology design = Topology.of(problem.degree(), heads);
        double score = scorer.score(design, cutoff);
        if (score <= cutoff) {
            thread.offer(design, score);
        }
        return score;
    }
}
