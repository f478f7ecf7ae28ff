package org.waveplan.solver.ga.converter.analytic;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.Run;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.bound.LagrangianBound;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.analytic.RootPasses.Certified;
import org.waveplan.solver.ga.converter.space.Scored;

/**
 * A greedy placement, improved by swaps, and then {@link BranchAndBound} until it is proven or beaten. A step is one
 * pass of the bound.
 */
public final class AnalyticSearch {
    private static final int STEPS_BETWEEN_KICKS = 25;

    /** The platform stops a run at a gap of 1e-6. A bound that near is held back, so that the proof can finish. */
    private static final double NEARLY_CLOSED = 1 - 1e-5;

    private AnalyticSearch() {}

    /**
     * Searches until the proof is finished or the budget is spent.
     *
     * @param kicks whether to go on looking for better placements by iterated swap search, one on each thread
     */
    public static void solve(ConverterProblem problem, Run<Placement> run, boolean kicks) {
        Budget budget = new Budget(run);
        Sites sites = Sites.busiestFirst(problem);
        Placement first = run.start().orElseGet(sites::first);
        Incumbent incumbent = new Incumbent(run, new Scored(first, problem.objective(first)));
        if (run.stopped()) {
            return;
        }
        BlockingModel model = new BlockingModel(problem);
        if (run.stopped()) {
            return;
        }
        List<SwapSearch> searches = Stream.generate(() -> new SwapSearch(problem, model, sites, run::stopped))
                .limit(kicks ? run.threads() : 1)
                .toList();
        List<SplittableRandom> randoms =
                IntStream.range(0, searches.size()).mapToObj(run::random).toList();
        SwapSearch swaps = searches.get(0);
        run.start().ifPresent(start -> incumbent.consider(swaps.descend(start)));
        incumbent.consider(
                swaps.descend(swaps.complete(Placement.of(sites.taken())).placement()));
        if (run.stopped()) {
            return;
        }
        try (Workers workers = new Workers(run.threads())) {
            LagrangianBound relaxation = new LagrangianBound(model, workers, run::stopped);
            BranchAndBound proof = new BranchAndBound(run, problem, model, relaxation, swaps, incumbent);
            for (long step = 1; !proof.finished() && budget.step(); step++) {
                proof.step();
                run.bound(Math.min(proof.bound(), NEARLY_CLOSED * incumbent.blocking()));
                if (kicks && step % STEPS_BETWEEN_KICKS == 0 && !proof.finished()) {
                    Scored[] found = new Scored[workers.count()];
                    workers.each(worker -> found[worker] =
                            searches.get(worker).kickAndDescend(incumbent.placement(), randoms.get(worker)));
                    Stream.of(found).forEach(incumbent::consider);
                }
            }
            Certified root = proof.certified();
            run.bound(root.bound(), root.certificate());
            run.bound(proof.bound());
        }
    }
}
